// The partitions that the reader has found, in the recurrence's two groups: with 1s and without.
import { text } from "../../draw/shapes.js";
import { rowMarker, strip } from "../../draw/strip.js";
import { withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { asSum } from "../../text/sums.js";

/** @import { Partition } from "../../core/types.js" */
/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const TOP = 26;

/**
 * @param {{ found: Partition[], current: Partition }} data `current` is one of `found`.
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawShelf({ found, current }, { width }) {
  const w = width / 2 - 12;
  const pitch = 27;
  const groups = [true, false].map((hasOne) => found.filter(({ digits }) => digits[0] > 0n === hasOne));
  /** @type {Shape[]} */
  const shapes = groups.flatMap((group, side) => {
    const x = 5 + side * (w + 14);
    return [
      text(x, 15, side ? tr`With no 1s` : tr`With 1s`, { size: 14, bold: true }),
      ...group.flatMap((partition, row) => {
        const box = { x, y: TOP + row * pitch, w, h: pitch - 3 };
        return [...strip(partition, box, partition.sum), ...(partition === current ? [rowMarker(box)] : [])];
      }),
    ];
  });
  const rows = Math.max(6, ...groups.map(({ length }) => length));
  const label = tr`Found so far: ${{ partitions: withSemicolons(found.map((partition) => asSum(partition))) }}`;
  return { width, height: TOP + rows * pitch, shapes, label };
}
