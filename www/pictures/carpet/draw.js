// Every ribbon, one to a row.
import { amount, numeral } from "../../text/notation.js";
import { clamp, text } from "../../draw/shapes.js";
import { rowMarker, strip } from "../../draw/strip.js";
import { asSum } from "../../text/sums.js";

/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Carpet
 * @property {import("../../core/types.js").Partition[]} terms
 * @property {bigint} firstRank
 * @property {bigint} rank The current one.
 * @property {number} rows How many rows to leave room for.
 * @property {bigint} length The cells in a whole row.
 * @property {bigint} span How many of them to show.
 * @property {boolean} isWhole Whether these are all the terms.
 */

const TOP = 40;

/**
 * Its targets are the rows, by rank.
 * @param {Carpet} carpet
 * @param {Frame} frame
 * @param {import("../../draw/last-result.js").Remember<{ labels: string[], strips: Shape[] }>} remember
 * @returns {Drawing<bigint>}
 */
export function drawCarpet({ terms, firstRank, rank, rows, length, span, isWhole }, { width }, remember) {
  const h = clamp(Math.floor(340 / rows), 8, 26);
  /** @param {number} index */
  const row = (index) => ({ x: 5, y: TOP + index * h, w: width - 10, h });
  const { labels, strips } = remember([terms, width], () => ({
    labels: terms.map(
      (partition, index) => `Rank ${numeral(firstRank + BigInt(index))}: ${asSum(partition)}`,
    ),
    strips: terms.flatMap((partition, index) => strip(partition, row(index), span || 1n)),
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
