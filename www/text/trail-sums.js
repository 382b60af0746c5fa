// A trail's numbers, and the sum that gives its rank, as text.
import { amount } from "./notation.js";

/** @import { Working } from "../core/types.js" */

export const MOST_ENTRIES = 8;
export const ENTRIES_AT_AN_END = 3;
export const LONGEST_EXACT = 10n ** 11n - 1n;

/** @param {bigint} number */
export const short = (number) => amount(number, 11);
/** Without separators, for a list. @param {bigint} number */
export const bare = (number) => (number > LONGEST_EXACT ? short(number) : String(number));

/**
 * The rank as the paper writes it, and again with the values and the brackets multiplied out.
 * @param {Working} working
 */
export function signedSums({ entries, lastSubtracted }) {
  const isLong = entries.length > MOST_ENTRIES;
  const shown = isLong ? entries.slice(0, ENTRIES_AT_AN_END) : entries;
  /** @param {boolean} subtracted */
  const sign = (subtracted) => (subtracted ? "−\u00a0" : "+\u00a0");
  const opening = shown.map(({ anchor, reversed }) => `b(${bare(anchor)}) + ${reversed ? "1 − (" : ""}`);
  const closing = ")".repeat(shown.filter(({ reversed }) => reversed).length);
  const values = shown.map(({ reversed, subtracted, low, high }) =>
    reversed ? `${sign(subtracted)}${short(high)} ${sign(subtracted)}1` : sign(subtracted) + short(low),
  );
  const rank = entries[0]?.rank ?? 1n;
  const isExact = rank <= LONGEST_EXACT;
  return {
    nested:
      `${isExact ? short(rank) : "rank"} = ${opening.join("")}${isLong ? "…" : "b(0)"}${closing}`.replace(
        "(b(0))",
        "b(0)",
      ),
    flat: `${isExact ? "=" : "≈"} ${[...values, isLong ? "…" : `${sign(lastSubtracted)}1`].join(" ").slice(2)}`,
  };
}
