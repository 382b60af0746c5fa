// A partition as a small tiling. Laid largest first in Z-order, its blocks leave no holes.
import { paintOf } from "../../draw/palette.js";
import { outlineOf, path } from "../../draw/shapes.js";

/** @import { Box, Paint, Shape } from "../../draw/shapes.js" */

/**
 * The width and height, in units, of a block of this level: they double by turns.
 * @param {number} level
 */
export const sidesOf = (level) => [2 ** Math.ceil(level / 2), 2 ** Math.floor(level / 2)];

/**
 * Packs bits 0, 2, 4, … of a number together, which gives one coordinate of a Z-order index.
 * @type {(bits: number) => number}
 */
const evenBits = (bits) => bits && (bits & 1) + 2 * evenBits(bits >> 2);

/**
 * One path for each size.
 * @param {number[]} counts How many blocks there are of 1, 2, 4, … units.
 * @param {{ box: Box, unit: number, baseLevel: number }} place `baseLevel` gives the one-unit blocks their colour.
 * @param {Paint} paint
 * @returns {Shape[]}
 */
export function mosaic(counts, { box, unit, baseLevel }, paint) {
  const seam = unit >= 9 ? 0.8 : 0.45;
  const shapes = [];
  let offset = 0;
  for (let level = counts.length - 1; level >= 0; level--) {
    const [w, h] = sidesOf(level).map((side) => side * unit - 2 * seam);
    const outline = Array.from({ length: counts[level] }, () => {
      const x = box.x + evenBits(offset) * unit + seam;
      const y = box.y + box.h - evenBits(offset >> 1) * unit - seam;
      offset += 2 ** level;
      return outlineOf({ x, y, w, h: -h });
    });
    if (outline.length > 0)
      shapes.push(path(outline.flat(), { fill: paintOf(level + baseLevel).fill, ...paint }));
  }
  return shapes;
}
