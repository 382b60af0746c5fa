// Theorem 3: halve and drop the 1s, and see where the rank falls each time.
import {
  bare,
  ENTRIES_AT_AN_END,
  LONGEST_EXACT,
  MOST_ENTRIES,
  short,
  signedSums,
} from "../../text/trail-sums.js";
import { arrowhead, clamp, dot, fraction, paragraph, path, rect, text } from "../../draw/shapes.js";
import { shorten, textWidth } from "../../draw/typeset.js";
import { asSum } from "../../text/sums.js";

/** @import { TrailEntry, Working } from "../../core/types.js" */
/** @import { Box, Frame, Drawing, Shape, Target } from "../../draw/shapes.js" */

/** Three longer numbers would not fit on a line of a phone. */
const LONGEST_IN_A_DIFFERENCE = 10n ** 9n - 1n;

/** @param {bigint} number */
const equalling = (number) => `${number > LONGEST_EXACT ? "≈" : "="} ${short(number)}`;

/**
 * Its targets are the entries, by their rank in B.
 * @param {Working} working
 * @param {Frame} frame
 * @returns {Drawing<bigint>}
 */
export function drawTrail(working, { width }) {
  const { entries } = working;
  const isWide = width >= 760;
  const shown = abridged(entries.map((entry, depth) => ({ entry, depth })));
  const taus = abridged(entries).map((entry) => (entry ? bare(entry.tau) : "…"));
  const title =
    entries.length > 0
      ? `Trail: ${taus.join(", ")}`
      : "Rank 1 has an empty trail. Step on, or jump, to see one.";
  const { shapes, bottom } = paragraph({ x: 2, y: 0, w: width - 4 }, title, {
    size: 17,
    bold: true,
    name: "trail",
  });

  /** @type {Target<bigint>[]} */
  const targets = [];
  let y = bottom + 8;
  for (const row of shown) {
    shapes.push(path(["M", 0, y, "L", width, y], { stroke: "line" }));
    if (row) {
      const box = { x: 0, y, w: width, h: isWide ? 70 : 126 };
      shapes.push(...drawEntry(row.entry, row.depth, entries[row.depth + 1]?.rank ?? 1n, box, isWide));
      targets.push({
        ...box,
        label: `Go to rank ${short(row.entry.rank)}`,
        value: row.entry.rank,
        current: row.depth === 0,
      });
      y += box.h;
    } else {
      const words = `… ${entries.length - 2 * ENTRIES_AT_AN_END} more levels, each like these …`;
      shapes.push(text(width / 2, y + 23, words, { anchor: "middle", fill: "muted" }));
      y += 36;
    }
  }

  const sums = signedSums(working);
  const nested = paragraph({ x: 12, y: y + 14, w: width - 24 }, sums.nested, {
    size: 15,
    bold: true,
    name: "sum",
  });
  const flat = paragraph({ x: 12, y: nested.bottom + 2, w: width - 24 }, sums.flat, {
    size: 14,
    name: "values",
  });
  shapes.push(
    rect({ x: 0, y: y + 4, w: width, h: flat.bottom - y + 6 }, { fill: "wash" }, 9),
    ...nested.shapes,
    ...flat.shapes,
  );
  return { width, height: flat.bottom + 12, shapes, targets, label: `${title} ${sums.nested}` };
}

/**
 * A long list's two ends, with null between.
 * @template Item
 * @param {Item[]} items
 */
function abridged(items) {
  return items.length <= MOST_ENTRIES
    ? items
    : [...items.slice(0, ENTRIES_AT_AN_END), null, ...items.slice(-ENTRIES_AT_AN_END)];
}

/** @type {(entry: TrailEntry, depth: number, nextRank: bigint, box: Box, isWide: boolean) => Shape[]} */
function drawEntry(entry, depth, nextRank, { y, w }, isWide) {
  const { partition, rank, tau, low, high, reversed } = entry;
  const name = `τ_{${depth}} ${equalling(tau)}`;
  const order = reversed ? "2 mod 4: reversed" : "0 mod 4: in order";
  const [k, before, end] =
    high > LONGEST_IN_A_DIFFERENCE ? ["rank", "b(τ − 2)", "b(τ)"] : [rank, low, high].map(short);
  const outcome = `${reversed ? `${end} + 1 − ${k}` : `${k} − ${before}`} ${equalling(nextRank)}`;
  const orderPaint = { size: 12, fill: reversed ? "alert" : "muted", bold: reversed, name: "order" };
  if (isWide) {
    const right = w - Math.max(290, w * 0.28);
    return [
      text(8, y + 29, name, { size: 15, bold: true }),
      text(8, y + 52, shorten(asSum(partition), w * 0.22, 14), { size: 14, fill: "muted" }),
      ...interval(entry, { x: w * 0.25, y: y + 6, w: right - w * 0.25 - 28, h: 58 }),
      text(right, y + 29, `${order}, so the next rank is`, orderPaint),
      text(right, y + 51, outcome, { name: "outcome" }),
    ];
  }
  return [
    text(2, y + 22, name, { size: 14, bold: true }),
    text(w - 2, y + 22, shorten(asSum(partition), w - 142, 13), { fill: "muted", anchor: "end" }),
    ...interval(entry, { x: 4, y: y + 28, w: w - 8, h: 58 }),
    text(2, y + 101, `${order}, so the next rank is`, orderPaint),
    text(2, y + 118, outcome, { size: 12, name: "outcome" }),
  ];
}

/**
 * The block of ranks (low, high], with an arrow from the end that it is counted from.
 * @type {(entry: TrailEntry, box: Box) => Shape[]}
 */
function interval({ rank, tau, low, high, reversed }, { x, y, w }) {
  const at = x + 6 + (w - 12) * fraction(2n * (rank - low) - 1n, 2n * (high - low));
  const [axis, from, sign] = [y + 28, reversed ? x + w : x, reversed ? -1 : 1];
  const colour = reversed ? "alert" : "accent";
  const spelled = [`b(${bare(tau - 2n)}) ${equalling(low)}`, `b(${bare(tau)}) ${equalling(high)}`];
  const fits = tau <= LONGEST_EXACT && textWidth(spelled.join(""), 12) < w - 4;
  const bounds = fits ? spelled : ["b(τ − 2)", `b(τ) ${equalling(high)}`];
  const label = `rank ${short(rank)}`;
  const half = textWidth(label, 12, true) / 2;
  return [
    rect({ x, y: axis - 7, w, h: 14 }, { fill: "wash", stroke: "faint" }, 4),
    path(["M", from, axis, "L", at, axis], { stroke: colour, weight: 2.5 }),
    ...(Math.abs(at - from) > 16 ? [arrowhead(at - sign * 5, axis, sign, 0, colour)] : []),
    dot(at, axis, 5, { fill: "ink" }),
    text(clamp(at, x + half, x + w - half), y + 14, label, { size: 12, bold: true, anchor: "middle" }),
    text(x, y + 51, bounds[0], { size: 12, fill: "muted", name: "low" }),
    text(x + w, y + 51, bounds[1], { size: 12, fill: "muted", anchor: "end", name: "high" }),
  ];
}
