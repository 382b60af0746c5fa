// The map up to one rank: whole columns to skip, and the way along the last.
import { dot, fraction, paragraph, path, text, textWithin } from "../../draw/shapes.js";
import { amount } from "../../text/notation.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Descent
 * @property {{ rank: bigint, column: bigint, earlier: bigint, height: bigint, goesDown: boolean, row: bigint }} map
 * @property {{ column: bigint, height: bigint }[]} columns
 */

const [TOP, FLOOR] = [26, 262];
export const HEIGHT = FLOOR + 24;
const LARGEST_PITCH = 46;

/**
 * @param {Descent} data
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawDescent({ map, columns }, { width }) {
  const across = Math.min(64, (width - 16) / columns.length);
  const left = (width - across * columns.length) / 2;
  const tallest = Math.min(FLOOR - TOP, LARGEST_PITCH * Number(map.height));
  const pitch = tallest / Number(map.height);
  const isWhole = BigInt(columns.length) > map.column;
  /** @param {number} index */
  const xOf = (index) => left + (index + 0.5) * across;
  /** @param {bigint} row */
  const yOf = (row) => FLOOR - tallest * fraction(row, map.height) + pitch / 2;
  const last = columns.length - 1;
  const radius = Math.min(6, pitch * 0.36, across * 0.3);
  const hasDots = isWhole && radius >= 2;
  const weight = hasDots ? 1.6 : Math.min(8, across * 0.45);

  const skipped = columns.slice(0, last).flatMap(({ height }, index) => {
    const ends = [yOf(1n), yOf(height)];
    const [from, to] = index % 2 ? ends.reverse() : ends;
    const seam = isWhole ? ["L", xOf(index + 1), to] : [];
    return ["M", xOf(index), from, "L", xOf(index), to, ...(hasDots ? seam : [])];
  });
  const [x, y] = [xOf(last), yOf(map.row)];
  const [start, end] = (map.goesDown ? [map.height, 1n] : [1n, map.height]).map(yOf);
  /** @type {Shape[]} */
  const shapes = [
    ...(hasDots ? [] : [path(["M", left, FLOOR, "L", width - left, FLOOR], { stroke: "faint" })]),
    path(skipped, { stroke: "ink", weight }),
    path(["M", x, y, "L", x, end], { stroke: "line", weight }),
    path(["M", x, start, "L", x, y], { stroke: "accent", weight: Math.max(weight, 3) }),
  ];
  const small = { size: 12, fill: "muted" };
  columns.forEach(({ column, height }, index) => {
    for (let row = 1n; hasDots && row <= height; row++) {
      const isAhead = index === last && (map.goesDown ? row < map.row : row > map.row);
      const paint = isAhead
        ? { fill: "paper", stroke: "faint" }
        : { fill: index === last ? "accent" : "ink" };
      shapes.push(dot(xOf(index), yOf(row), radius, { ...paint, name: isAhead ? "ahead" : "cell" }));
    }
    if (hasDots && across >= 18)
      shapes.push(text(xOf(index), yOf(height) - 14, String(height), { ...small, anchor: "middle" }));
    if (index === 0 || (isWhole && across >= 40 && index < last - Number(across < 50)))
      shapes.push(text(xOf(index), FLOOR + 18, String(column), { ...small, anchor: "middle" }));
  });

  const title = `Find rank ${amount(map.rank)}`;
  const note = hasDots
    ? "Each dot is a partition. Column c holds b(c) of them."
    : `Column c is b(c) tall.${isWhole ? "" : " Only some are drawn."}`;
  shapes.push(
    dot(x, y, Math.max(radius, 3) + 4, { stroke: "accent", weight: 2.5, name: "current" }),
    textWithin(x, FLOOR + 18, `column ${amount(map.column)}`, width, {
      size: 12,
      fill: "accent",
      bold: true,
    }),
    text(2, 16, title, { size: 16, bold: true, name: "title" }),
    ...paragraph({ x: 2, y: 22, w: width * 0.52 }, note, small).shapes,
  );
  const label = `${title}: it is in column ${amount(map.column)}, row ${amount(map.row)}`;
  return { width, height: HEIGHT, shapes, label };
}
