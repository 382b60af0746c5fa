// Draws words of bits. Each bit position has its own colour, shown when the bit is 1.
import { hollowOf, paintOf } from "./palette.js";
import { clamp, inset, rect, text } from "./shapes.js";

/** @import { Box, Paint, Shape } from "./shapes.js" */

/** @param {number} place Counted from the right, from 0. */
export const paintOfPlace = (place) => paintOf(place + 1);

/** @param {number} place */
export const hollowOfPlace = (place) => hollowOf(place + 1);

/**
 * One bit, with its digit if that fits.
 * @type {(box: Box, bit: string, place: number, paint?: Paint) => Shape[]}
 */
export function bitCell(box, bit, place, { name, opacity } = {}) {
  const side = Math.min(box.w, box.h);
  const paint = bit === "1" ? paintOfPlace(place) : { fill: "wash", stroke: "line" };
  const cell = rect(
    inset(box, side > 16 ? 1.5 : 0.5),
    { ...paint, weight: side > 16 ? 1 : 0.5, opacity },
    clamp(side / 7, 1, 7),
  );
  if (side < 15) return [cell];
  const size = Math.round(clamp(side * 0.6, 14, 26));
  const fill = bit === "1" ? "label" : "ink";
  const [x, y] = [box.x + box.w / 2, box.y + box.h / 2 + size * 0.36];
  return [cell, text(x, y, bit, { size, bold: true, anchor: "middle", fill, opacity, name })];
}

/**
 * A word's bits, side by side in a box.
 * @type {(box: Box, word: string, paint?: Paint) => Shape[]}
 */
export function wordCells(box, word, paint) {
  const w = box.w / word.length;
  return [...word].flatMap((bit, index) =>
    bitCell({ ...box, x: box.x + index * w, w }, bit, word.length - 1 - index, paint),
  );
}
