import { sizeName, stacksOf } from "../text/notation.js";
import { paintOf } from "./palette.js";
import { block, fraction, outlineOf, path, rect } from "./shapes.js";

/** @import { Box, Shape } from "./shapes.js" */

/** Beyond this many sizes the rest is one plain bar, so that drawing costs the same at any rank. */
const MOST_SIZES = 12;

/**
 * The parts end to end, to scale. The box shows `length` cells, from cell `start` on.
 * @param {import("../core/types.js").Partition} partition
 * @param {Box} box
 * @param {bigint} length
 */
export function strip(partition, box, length, start = 0n) {
  /** @type {Shape[]} */
  const shapes = [];
  const end = start + length < partition.sum ? start + length : partition.sum;
  /** @type {(from: bigint, to: bigint) => Box} */
  const span = (from, to) => {
    const [left, right] = [from < start ? start : from, to > end ? end : to].map(
      (cell) => box.w * fraction(cell - start, length),
    );
    return { ...box, x: box.x + left, w: right - left };
  };

  let from = 0n;
  let sizesDrawn = 0;
  for (const { count, level } of stacksOf(partition)) {
    if (from >= end) break;
    if (sizesDrawn === MOST_SIZES)
      return [...shapes, rect(span(from, end), { fill: "wash", stroke: "faint", weight: 0.6 })];
    const size = 1n << BigInt(level);
    const to = from + count * size;
    if (to > start) {
      const first = from < start ? start - (start % size) : from;
      shapes.push(
        ...drawRun(
          level,
          { first, last: to < end ? to : end, partWidth: (box.w * Number(size)) / Number(length) },
          span,
        ),
      );
      sizesDrawn++;
    }
    from = to;
  }
  return shapes;
}

/**
 * The parts of one size: as blocks if they are large, as a ruled bar if small, as a plain bar if tiny.
 * @param {number} level
 * @param {{ first: bigint, last: bigint, partWidth: number }} extent
 * @param {(from: bigint, to: bigint) => Box} span
 */
function drawRun(level, { first, last, partWidth }, span) {
  const whole = span(first, last);
  const paint = { ...paintOf(level), weight: 0.6, name: "run" };
  if (partWidth < 3.5) return whole.w < 0.2 ? [] : [rect(whole, paint)];

  const size = 1n << BigInt(level);
  const parts = [];
  for (let cell = first; cell < last; cell += size) parts.push(span(cell, cell + size));
  if (whole.h >= 20 && partWidth >= 9) return parts.flatMap((part) => block(part, level, sizeName(level)));
  const rules = parts.slice(1).flatMap(({ x, y, h }) => ["M", x, y, "L", x, y + h]);
  return [
    rect(whole, paint),
    ...(rules.length > 0 ? [path(rules, { stroke: paint.stroke, weight: 0.8 })] : []),
  ];
}

/**
 * Merges the bars of each colour into one path, so that the same strips take fewer shapes.
 * @param {Shape[]} shapes
 */
export function mergedByColour(shapes) {
  /** @type {Map<string, { paint: import("./shapes.js").Paint, commands: (string | number)[] }>} */
  const paths = new Map();
  const others = shapes.filter((shape) => {
    if (shape.type === "text" || (shape.type === "rect" && shape.radius > 0)) return true;
    const { fill, stroke, weight } = shape;
    const key = `${fill} ${stroke} ${weight}`;
    const group = paths.get(key) ?? { paint: { fill, stroke, weight }, commands: [] };
    paths.set(key, group);
    group.commands.push(...(shape.type === "path" ? [shape.d] : outlineOf(shape)));
    return false;
  });
  return [...[...paths.values()].map(({ commands, paint }) => path(commands, paint)), ...others];
}

/**
 * The frame around the current row of a list of strips.
 * @param {Box} row
 */
export function rowMarker({ x, y, w, h }) {
  return rect({ x: x - 3, y: y - 1, w: w + 6, h: h + 2 }, { stroke: "ink", weight: 2, name: "current" }, 3);
}
