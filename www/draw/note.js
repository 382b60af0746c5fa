import { paragraph } from "./shapes.js";

/**
 * A drawing of just one sentence, shown while a picture is being computed or when it cannot be drawn.
 * @param {string} label
 * @param {import("./shapes.js").Frame} frame
 * @returns {import("./shapes.js").Drawing<never>}
 */
export function drawNote(label, { width }) {
  const { shapes, bottom } = paragraph({ x: 2, y: 8, w: width - 4 }, label, { size: 14, fill: "muted" });
  return { width, height: bottom + 8, shapes, label };
}
