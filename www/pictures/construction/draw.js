// Theorem 1: each half of B(n) beside the smaller sequence that it is copied from.
import { amount, sequenceName } from "../../text/notation.js";
import { clamp, paragraph, path, text } from "../../draw/shapes.js";
import { rowMarker, strip } from "../../draw/strip.js";
import { shorten } from "../../draw/typeset.js";
import { asSum } from "../../text/sums.js";

/** @import { Construction, Half, Partition } from "../../core/types.js" */
/** @import { Frame, Drawing, Shape, Target } from "../../draw/shapes.js" */

const GAP_HEIGHT = 22;
/** Past this, neighbouring rows look alike, so the words stand alone. */
const LARGEST_N_DRAWN = 256n;

/**
 * Its targets are the rows, by their rank in the whole walk.
 * @param {{ construction: Construction, rank: bigint }} data `rank` is the row to mark.
 * @param {Frame} frame
 * @returns {Drawing<bigint>}
 */
export function drawConstruction({ construction, rank }, { width }) {
  const { n, start, startRank, first, last, halves } = construction;
  const name = sequenceName(n);
  const result = { x: width * 0.48, w: width * 0.52 - 5 };
  /** @type {Shape[]} */
  const shapes = [];
  /** @type {Target<bigint>[]} */
  const targets = [];
  let y = 0;

  /** @param {string} words */
  const heading = (words) => {
    const lines = paragraph({ x: 2, y, w: width - 4 }, words, { size: 14, bold: true });
    shapes.push(...lines.shapes);
    y = lines.bottom + 6;
  };
  /** @type {(letter: string, partition: Partition | null) => void} */
  const landmark = (letter, partition) => {
    if (!partition) return;
    const words = shorten(`${letter}(${amount(n)}) = ${asSum(partition)}`, width - 8, 13, true);
    shapes.push(text(width - 5, y + 15, words, { anchor: "end", bold: true, fill: "accent", name: letter }));
    y += 22;
  };

  if (halves.length === 0) {
    heading(`${name} has one row, ${asSum(start)}. Everything is built from it.`);
    const row = { x: 5, y, w: 60, h: 30 };
    targets.push({
      ...row,
      label: `Row 1: ${asSum(start)}`,
      value: startRank,
      current: rank === startRank,
    });
    shapes.push(...strip(start, row, 1n));
    y += row.h;
  }
  const rowCount = halves.reduce((rows, half) => rows + half.rows.length, 0);
  const rowHeight = clamp(Math.floor(300 / rowCount), 10, 22);
  for (const half of halves) {
    if (half.doubled) {
      y += 16;
      shapes.push(path(["M", 2, y, "L", width - 48, y], { stroke: "ink", dashed: true, name: "seam" }));
      shapes.push(text(width - 5, y + 4, "seam", { anchor: "end", bold: true }));
      y += 12;
    }
    heading(describe(half, n));
    if (half.doubled) landmark("R", first);
    const drawn =
      n > LARGEST_N_DRAWN
        ? noteHalf(half, rank, y)
        : drawHalf(half, { n, rank, y, rowHeight, result, sourceWidth: width * 0.34 });
    shapes.push(...drawn.shapes);
    targets.push(...drawn.targets);
    y = drawn.bottom;
    if (half.doubled) landmark("S", last);
  }
  shapes.push(...targets.filter(({ current }) => current).map(rowMarker));
  const label = [`How ${name} is built.`, ...halves.map((half) => describe(half, n))].join(" ");
  return { width, height: y + 6, shapes, targets, label };
}

/** @type {(half: Half, n: bigint) => string} */
function describe({ n: m, count, doubled, reversed }, n) {
  const source = `${sequenceName(m)}, ${amount(count)}\u00a0${count === 1n ? "row" : "rows"}`;
  if (!doubled) return `${n % 2n ? "Just" : "First"} ${source}, with a 1 added to each.`;
  return `Then ${source}, doubled and ${reversed ? "reversed" : "in order"}, since n\u00a0≡\u00a0${reversed ? 2 : 0}\u00a0mod\u00a04.`;
}

/** @type {(half: Half, rank: bigint, y: number) => ReturnType<typeof drawHalf>} */
function noteHalf({ rows }, rank, y) {
  const isHere = (rank - rows[0].rank) * (rank - rows[rows.length - 1].rank) <= 0n;
  const words = isHere ? "Too many to draw. You are in this half." : "Too many to draw.";
  return {
    shapes: [text(2, y + 13, words, { fill: isHere ? "ink" : "muted", name: "note" })],
    targets: [],
    bottom: y + 20,
  };
}

/**
 * @param {Half} half
 * @param {{ n: bigint, rank: bigint, y: number, rowHeight: number, result: { x: number, w: number }, sourceWidth: number }} place
 */
function drawHalf(
  { n: m, count, doubled, reversed, rows },
  { n, rank, y, rowHeight: h, result, sourceWidth },
) {
  const hasGap = rows.length < count;
  /** @param {number} index */
  const top = (index) => y + index * h + (hasGap && index >= rows.length / 2 ? GAP_HEIGHT : 0);
  const w = doubled ? Math.min(sourceWidth, result.w / 2) : sourceWidth;

  /** @type {Shape[]} */
  const shapes = [];
  const targets = rows.map((row, index) => {
    const from = { x: 2, y: top(index), w, h };
    const to = { ...result, y: top(reversed ? rows.length - 1 - index : index), h };
    const current = row.rank === rank;
    const link = ["M", from.x + w + 4, from.y + h / 2, "L", to.x - 5, to.y + h / 2];
    shapes.push(...strip(row.source, from, m), ...strip(row.partition, to, n));
    shapes.push(path(link, current ? { stroke: "ink", weight: 2 } : { stroke: "faint", weight: 0.8 }));
    return {
      ...to,
      label: `${asSum(row.source)} becomes ${asSum(row.partition)}`,
      value: row.rank,
      current,
    };
  });
  targets.sort((a, b) => a.y - b.y);

  if (hasGap) {
    const [above, below] = targets.slice(rows.length / 2 - 1);
    const isHere = (rank - above.value) * (rank - below.value) < 0n;
    const words = isHere ? "you are in here" : `${amount(count - BigInt(rows.length), 7)} more`;
    const baseline = above.y + h + 15;
    shapes.push(text(2 + w / 2, baseline, "…", { anchor: "middle", fill: "muted" }));
    shapes.push(
      text(result.x + result.w / 2, baseline, `… ${words} …`, {
        size: 12,
        anchor: "middle",
        fill: isHere ? "ink" : "muted",
        bold: isHere,
      }),
    );
  }
  return { shapes, targets, bottom: top(rows.length - 1) + h + 2 };
}
