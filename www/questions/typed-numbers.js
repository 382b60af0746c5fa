// Reads a rank or a trail as a student types it, in figures or in words.
import { readNumber } from "../core/core.js";
import { asInputError, excerpt, inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";
import { isNumber, isSpelled, rewritten, termsOf } from "./number-words.js";
import { touch, visible } from "./typed-words.js";

/** @import { Term } from "./number-words.js" */

const COMMA = /^[,，、;；→>]$/;
const LIST_SEPARATORS = /(?:[\s,，、;；()（）[\]［］{}$→…]|->|\.{3})+/;

/**
 * Reads a number, and words any fault of spelling to suit the question.
 * @type {(figures: string, wording: () => string) => bigint}
 */
function numberOr(figures, wording) {
  try {
    return readNumber(figures);
  } catch (error) {
    const { id } = asInputError(error);
    throw id === "not-a-number" || id === "no-number" ? inputError("syntax", wording) : error;
  }
}

/**
 * The terms after an opening such as "the rank is".
 * @param {Term[]} terms
 */
function withoutOpening(terms) {
  const start = terms.findIndex(({ isAround, text }) => !isAround && !/^[:：=＝#]$/.test(text));
  return start < 0 ? [] : terms.slice(start);
}

/**
 * Reads "rank 9", "#9", "the 9th", "nine" and "6 + 3 = 9".
 * @param {string} typed
 */
export function readRank(typed) {
  const text = visible(typed);
  const all = withoutOpening(termsOf(text));
  const isWorking =
    /^[+＋][=＝]$/.test(`${all[1]?.text}${all[3]?.text}`) && isNumber(all[0]) && isNumber(all[2]);
  const terms = isWorking ? withoutOpening(all.slice(4)) : all;
  const last = terms.findLast(({ isAround, text }) => !isAround && !/^[.。º°]$/.test(text));
  if (last === terms[0] && isSpelled(last)) return last.value ?? 0n;
  return numberOr(text.slice(terms[0]?.from, last?.to), () =>
    text.trim()
      ? tr`“${{ text: excerpt(text) }}” cannot be read as a rank. Type one number, such as 25.`
      : tr`The text is empty: type a rank, such as 25.`,
  );
}

/**
 * Whether a number in words has clear ends: "twenty four" may be two sums, and so may "treinta y seis".
 * @type {(terms: Term[], at: number, hasCommas: boolean) => boolean}
 */
function standsApart(terms, at, hasCommas) {
  const [before, term, after] = [terms[at - 1], terms[at], terms[at + 1]];
  const [followsComma, meetsComma] = [before, after].map((other) => COMMA.test(other?.text ?? ""));
  if (!isNumber(before) && !isNumber(after))
    return !term.hasSpace || meetsComma || (followsComma && !term.hasAnd);
  const runsOn = (isNumber(before) && touch(before, term)) || (isNumber(after) && touch(term, after));
  return !(runsOn || hasCommas || term.hasSpace || term.multiplies);
}

/**
 * Reads "τ = (24, 10, 4)" and "the trail is 24, ten and 4". Any 0s at the end are dropped.
 * @param {string} typed
 */
export function readTrail(typed) {
  const whole = visible(typed);
  const text = whole.slice(whole.search(/[=＝]/) + 1);
  const terms = withoutOpening(termsOf(text));
  const unreadable = () =>
    tr`“${{ text: excerpt(whole) }}” cannot be read as a trail. Type its sums in figures, with commas, such as 24, 10, 4.`;
  const hasCommas = terms.some((term) => COMMA.test(term.text));
  const changes = terms.flatMap((term, at) => {
    if (term.isAnd || term.text === "。") return { ...term, figures: "," };
    if (!isSpelled(term)) return [];
    if (!standsApart(terms, at, hasCommas)) throw inputError("syntax", unreadable);
    return { ...term, figures: ` ${term.value} ` };
  });
  const opening = { from: 0, to: terms[0]?.from ?? 0, figures: "" };
  const items = rewritten(text, [opening, ...changes])
    .split(LIST_SEPARATORS)
    .filter(Boolean);
  if (items.at(-1) === ".") items.pop();
  if (items.length === 0)
    throw inputError("syntax", () => tr`The text is empty: type the sums, such as 24, 10, 4.`);
  const sums = items.map((item) => numberOr(item, unreadable));
  while (sums.at(-1) === 0n) sums.pop();
  return sums;
}
