// Every ribbon, one to a row.
import { lastResult } from "./last-result.js";
import { amount, numeral, written } from "./notation.js";
import { clamp, text } from "./shapes.js";
import { rowMarker, strip } from "./strip.js";

/** @import { Frame, Picture, Shape } from "./shapes.js" */

/**
 * @typedef {object} Carpet
 * @property {import("../core/types.js").Term[]} terms
 * @property {bigint} firstRank
 * @property {bigint} rank The current one.
 * @property {number} rows How many rows to leave room for.
 * @property {bigint} length The cells in a whole row.
 * @property {bigint} span How many of them to show.
 * @property {boolean} isWhole Whether these are all the terms.
 */

const TOP = 40;

/** @type {ReturnType<typeof lastResult<{ labels: string[], strips: Shape[] }>>} */
const lastRows = lastResult();

/**
 * Its targets are the rows, by rank.
 * @param {Carpet} carpet
 * @param {Frame} frame
 * @returns {Picture<bigint>}
 */
export function drawCarpet({ terms, firstRank, rank, rows, length, span, isWhole }, { width }) {
  const h = clamp(Math.floor(340 / rows), 8, 26);
  /** @param {number} index */
  const row = (index) => ({ x: 5, y: TOP + index * h, w: width - 10, h });
  const { labels, strips } = lastRows([terms, width], () => ({
    labels: terms.map((term, index) => `Rank ${numeral(firstRank + BigInt(index))}: ${written(term)}`),
    strips: terms.flatMap((term, index) => strip(term, row(index), span || 1n)),
  }));
  const targets = terms.map((_, index) => {
    const value = firstRank + BigInt(index);
    const label = labels[index];
    return { ...row(index), label, value, current: value === rank };
  });

  const lastRank = firstRank + BigInt(terms.length - 1);
  const all = terms.length === 1 ? "The only partition" : `All ${terms.length} partitions`;
  const [from, to] = [firstRank, lastRank].map((end) => numeral(end, width < 360 ? 9 : 13));
  const range = isWhole ? all : `Ranks ${from} to ${to}`;
  const cropped = span < length ? `The first ${amount(span, 7)} of ${amount(length, 7)} cells` : "";

  /** @type {Shape[]} */
  const shapes = [text(2, cropped ? 14 : 26, range, { size: cropped ? 13 : 14, fill: "muted" })];
  if (cropped) shapes.push(text(2, 31, cropped, { size: 12, fill: "muted" }));
  shapes.push(...strips, ...targets.filter(({ current }) => current).map(rowMarker));
  return { width, height: TOP + rows * h + 4, shapes, targets, label: `${range}, one to a row` };
}
