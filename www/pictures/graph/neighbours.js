// What the graph shows when it is too large: the current node, and the edges that leave it.
import { largestLevel, written } from "../../text/notation.js";
import { paintOf } from "../../draw/palette.js";
import { capitalised, moveInWords } from "../../text/reasons.js";
import { dot, paragraph, path, text } from "../../draw/shapes.js";
import { shorten } from "../../draw/typeset.js";

/** @import { Move, Partition } from "../../core/types.js" */
/** @import { Frame, Drawing } from "../../draw/shapes.js" */

/**
 * @typedef {object} Neighbours
 * @property {Partition} partition
 * @property {{ move: Move, role: "next" | "back" | null }[]} edges From the largest sizes down.
 * @property {number} height
 */

const ROW_HEIGHT = 48;

/**
 * @param {Neighbours} neighbours
 * @param {Frame} frame
 * @returns {Drawing<Move>}
 */
export function drawNeighbours({ partition, edges, height }, { width }) {
  const shown = edges.slice(0, Math.floor((height - 62) / ROW_HEIGHT));
  const which = shown.length < edges.length ? "the moves at the largest sizes" : "all the legal moves";
  const label = `Past n = 32 the whole graph is too dense to read. From here, these are ${which}.`;
  const { shapes, bottom } = paragraph({ x: 2, y: 0, w: width - 4 }, label, { fill: "muted" });

  const top = bottom + (height - bottom - shown.length * ROW_HEIGHT) / 2;
  const left = Math.max(14, width / 2 - 320);
  const hub = { x: left, y: top + (shown.length * ROW_HEIGHT) / 2 };
  const x = left + Math.min(220, width * 0.16);
  /** @param {Partition} partition */
  const paintFor = (partition) => paintOf(largestLevel(partition));

  const targets = shown.map(({ move, role }, row) => {
    const y = top + (row + 0.5) * ROW_HEIGHT;
    const paint = role
      ? { stroke: role === "back" ? "ink" : "accent", weight: 2.5, dashed: role === "next" }
      : { stroke: "faint" };
    const words = role ? `${capitalised(role)}: ${moveInWords(move)}` : capitalised(moveInWords(move));
    const room = Math.min(480, width - x - 18);
    shapes.push(
      path(["M", hub.x, hub.y, "C", (hub.x + x) / 2, hub.y, (hub.x + x) / 2, y, x, y], paint),
      dot(x, y, 7, { ...paintFor(move.to), name: "node" }),
      text(x + 15, y - 5, shorten(words, room, 13, Boolean(role)), { bold: Boolean(role) }),
      text(x + 15, y + 16, shorten(written(move.to), room, 13), { fill: "muted" }),
    );
    return {
      x: x - 12,
      y: y - ROW_HEIGHT / 2,
      w: Math.min(520, width - x + 10),
      h: ROW_HEIGHT,
      label: words,
      value: move,
    };
  });
  shapes.push(
    dot(hub.x, hub.y, 11.5, { fill: "paper", stroke: "ink", weight: 2.5 }),
    dot(hub.x, hub.y, 8, paintFor(partition)),
  );
  return { width, height, shapes, targets, label };
}
