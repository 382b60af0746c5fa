// Where the rows of a wall lie. Lengths are measured in the lowest row's blocks.
import { clamp } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { sizeFor } from "./bricks.js";
import { REACH, TRACK_HEIGHT } from "./track.js";

/** @import { Box } from "../../draw/shapes.js" */

const NOTE_WIDTH = 112;
/** A narrower wall has no room for a note beside each row. */
const NARROWEST_WITH_NOTES = 470;
const LARGEST_UNIT = 120;
const [LOWEST_BLOCK, TALLEST_BLOCK] = [14, 46];
const FOOTER_HEIGHT = 20;

/**
 * @param {import("./draw.js").WallView} view
 * @param {number} width
 * @param {number} height
 */
export function layOut({ scene: { plain }, rows, start, span, footer, isWhole }, width, height) {
  const hasNotes = !plain && width >= NARROWEST_WITH_NOTES;
  const names = rows.map(({ name }) => textWidth(name, sizeFor(name), true));
  const before = Math.max(REACH + 6, ...names) + (start > 0n ? 28 : 10);
  const after = plain ? (isWhole ? 1 : 18) : REACH + 6 + (hasNotes ? NOTE_WIDTH : 0);
  const unit = Math.min(LARGEST_UNIT, (width - before - after) / span);
  const margin = Math.max(0, width - before - after - unit * span) / 2;
  const [left, right] = [margin + before, width - margin - after];

  const lane = plain ? 3 : rows.length > 5 ? TRACK_HEIGHT - 2 : TRACK_HEIGHT + 2;
  const lanes = lane * rows.filter(({ isFixed }) => !isFixed).length;
  const below = (footer ? FOOTER_HEIGHT : 0) + 2;
  const h = clamp(Math.floor((height - lanes - below - 3) / rows.length), LOWEST_BLOCK, TALLEST_BLOCK);
  const needed = h * rows.length + lanes + below + 3;
  // Only a whole wall has the same rows at every step, and so may be less tall than it is asked to be.
  const bottom = isWhole ? needed : Math.max(needed, height);

  const placed = rows.map((row, at) => {
    const y = bottom - needed + 3 + (rows.length - 1 - at) * (h + lane);
    /** The right end of this many blocks, or the edge that it lies beyond. @param {bigint} count */
    const xOf = (count) => left + unit * clamp(Number(count * row.units - start), 0, span);
    /** @type {(count: bigint) => Box} */
    const boxOf = (count) => ({ x: xOf(count), y, w: xOf(count + 1n) - xOf(count), h });
    /** The blocks in view, of those in a range. @type {(from: bigint, to: bigint) => Box[]} */
    function boxesOf(from, to) {
      const boxes = [];
      const first = start / row.units;
      for (let count = from > first ? from : first; count < to && boxOf(count).w > 0; count++)
        boxes.push(boxOf(count));
      return boxes;
    }
    /** @param {bigint} count */
    const isInView = (count) => count * row.units >= start && count * row.units <= start + BigInt(span);
    const band = { x: margin, y: y - 2, w: width - 2 * margin, h: h + lane + 1 };
    return { ...row, y, h, trackY: y + h + lane / 2, band, xOf, boxOf, boxesOf, isInView };
  });
  return { rows: placed, left, right, height: bottom, namesEnd: left - (start > 0n ? 26 : 8), hasNotes };
}

/** @typedef {ReturnType<typeof layOut>} Layout */
/** @typedef {Layout["rows"][0]} PlacedRow */
