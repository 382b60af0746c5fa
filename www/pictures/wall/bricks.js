// The blocks of one row of a wall. Uncovered ones are bright; covered ones are pale.
import { paintOf } from "../../draw/palette.js";
import { outlineOf, path, rect, text } from "../../draw/shapes.js";
import { SCRIPT_SCALE, textWidth } from "../../draw/typeset.js";

/** @import { Box, Paint, Shape } from "../../draw/shapes.js" */

/** @typedef {{ level: number, mark: string }} BrickStyle What a row's blocks look like. */

export const SMALLEST_TEXT = 14;
const COVERED_OPACITY = 0.3;

/**
 * Text whose middle is at `y`. A power is set larger, so that its raised number is not too small.
 * @type {(x: number, y: number, words: string, lettering: import("../../draw/shapes.js").Lettering) => Shape}
 */
export function label(x, y, words, lettering) {
  const size = sizeFor(words, lettering.size);
  const drop = size * (words.includes("^") ? 0.46 : 0.36);
  return text(x, y + drop, words, { bold: true, anchor: "middle", ...lettering, size });
}

/** @type {(words: string, size?: number) => number} */
export const sizeFor = (words, size = SMALLEST_TEXT) =>
  words.includes("^") ? SMALLEST_TEXT / SCRIPT_SCALE : size;

/** A block's box, less the gaps at its sides. @type {(box: Box) => Box} */
function faceOf(box) {
  const joint = Math.min(1.5, box.w / 9);
  return { ...box, x: box.x + joint, w: box.w - 2 * joint };
}

/** @type {(box: Box, paint: Paint) => Shape} */
export const slab = (box, paint) => rect(faceOf(box), paint, Math.min(5, box.w / 5));

/** @type {(box: Box, words: string, paint: Paint) => Shape[]} */
export function labelOn({ x, y, w, h }, words, paint) {
  const size = sizeFor(words, Math.min(w, h) > 30 ? 17 : SMALLEST_TEXT);
  const fits = textWidth(words, size, true) <= w - 5 && size + 3 <= h;
  return fits ? [label(x + w / 2, y + h / 2, words, { size, ...paint })] : [];
}

/** @type {(box: Box, style: BrickStyle, paint?: Paint) => Shape[]} */
export function brick(box, { level, mark }, { opacity, name = "block" } = {}) {
  if (opacity === 0) return [];
  return [
    slab(box, { ...paintOf(level), opacity, name }),
    ...labelOn(box, mark, { fill: "label", opacity, name: "size" }),
  ];
}

/** Many blocks as one shape. @type {(boxes: Box[], paint: Paint) => Shape[]} */
export const outlines = (boxes, paint) =>
  boxes.length > 0 ? [path(boxes.map(faceOf).flatMap(outlineOf), paint)] : [];

/** @type {(boxes: Box[], style: BrickStyle) => Shape[]} */
export const coveredBricks = (boxes, { level, mark }) => [
  ...outlines(boxes, { ...paintOf(level), opacity: COVERED_OPACITY, name: "covered" }),
  // Without labels, the pale blocks would look like empty space.
  ...boxes.flatMap((box) => labelOn(box, mark, { fill: "faint" })),
];
