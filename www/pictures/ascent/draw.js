// The partitions met on the way back from a jump, to one scale, so that the doubling shows.
import { text } from "../../draw/shapes.js";
import { strip } from "../../draw/strip.js";
import { amount, spoken } from "../../text/notation.js";
import { HEIGHT } from "../descent/draw.js";

/** @import { Drawing, Frame } from "../../draw/shapes.js" */

const TOP = 30;
const MOST_ROWS = 5;
const LARGEST_PITCH = 64;
const LARGEST_UNIT = 44;

/**
 * @param {{ rows: import("../../core/types.js").Partition[], rank: bigint }} data
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawAscent({ rows, rank }, { width }) {
  const shown = rows.slice(-MOST_ROWS);
  const skipped = rows.length - shown.length;
  const pitch = Math.min(LARGEST_PITCH, (HEIGHT - TOP) / shown.length);
  const answer = rows[rows.length - 1];
  const w = Math.min(width - 4, LARGEST_UNIT * Number(answer.sum));

  /** @type {(index: number, sum: bigint) => string} */
  function captionOf(index, sum) {
    if (index === shown.length - 1) return `Double once more: rank ${amount(rank)}`;
    if (index > 0) return `Double, and add 1s to make ${amount(sum)}`;
    return skipped > 0
      ? `After ${skipped} ${skipped > 1 ? "doublings" : "doubling"}, it makes ${amount(sum)}`
      : `The path for ${sum} starts with all 1s`;
  }
  const shapes = shown.flatMap((partition, index) => {
    const y = TOP + index * pitch;
    const isLast = index === shown.length - 1;
    return [
      text(2, y + 12, captionOf(index, partition.sum), {
        fill: isLast ? "accent" : "muted",
        bold: isLast,
        name: "doubling",
      }),
      ...strip(partition, { x: 2, y: y + 18, w, h: pitch - 24 }, answer.sum),
    ];
  });
  const title = "Now build it, from the inside out";
  return {
    width,
    height: HEIGHT,
    shapes: [text(2, 16, title, { size: 16, bold: true, name: "title" }), ...shapes],
    label: `${title}: ${shown.map(spoken).join("; then ")}`,
  };
}
