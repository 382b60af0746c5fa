// A page of the path, with one strip to a row.
import { tr } from "../../language/messages.js";
import { amount, numeral } from "../../text/notation.js";
import { clamp, text } from "../../draw/shapes.js";
import { strip } from "../../draw/strip.js";
import { asSum } from "../../text/sums.js";

/** @import { Drawing, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Page
 * @property {import("../../core/types.js").Partition[]} terms
 * @property {bigint} firstRank
 * @property {number} rows How many rows to leave room for.
 * @property {bigint} length The cells in a whole row.
 * @property {bigint} span How many of them to show.
 * @property {boolean} isWhole Whether these are all the terms.
 */

const TOP = 40;

/** @type {(page: Page, width: number) => Drawing<{ place: bigint }>} */
export function drawCarpet({ terms, firstRank, rows, length, span, isWhole }, width) {
  const h = clamp(Math.floor(340 / rows), 8, 26);
  const targets = terms.map((partition, index) => {
    const place = firstRank + BigInt(index);
    const label = tr`Rank ${{ rank: numeral(place) }}: ${{ partition: asSum(partition) }}`;
    return { x: 5, y: TOP + index * h, w: width - 10, h, label, value: { place } };
  });

  const lastRank = firstRank + BigInt(terms.length - 1);
  const all = terms.length === 1 ? tr`The only partition` : tr`All ${{ count: terms.length }} partitions`;
  const [from, to] = [firstRank, lastRank].map((end) => numeral(end, width < 360 ? 9 : 13));
  const range = isWhole ? all : tr`Ranks ${from} to ${to}`;
  const cropped =
    span < length ? tr`The first ${{ count: amount(span, 7) }} of ${{ total: amount(length, 7) }} cells` : "";

  /** @type {Shape[]} */
  const shapes = [text(2, cropped ? 14 : 26, range, { size: cropped ? 13 : 14, fill: "muted" })];
  if (cropped) shapes.push(text(2, 31, cropped, { size: 12, fill: "muted" }));
  shapes.push(...terms.flatMap((partition, index) => strip(partition, targets[index], span || 1n)));
  return { width, height: TOP + rows * h + 4, shapes, targets, label: tr`${range}, one to a row` };
}
