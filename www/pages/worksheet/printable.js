import { patch, svg } from "../../dom/patch.js";
import { aloud } from "../../text/markup.js";

/** As narrow as a phone's sheet, so that no text is ever scaled down. */
export const FRAME = { width: 270, t: 0 };

/**
 * A picture that scales with the paper, since printing gives no chance to draw it again.
 * @param {import("../../draw/shapes.js").Drawing} picture
 */
export function printable({ width, height, label, shapes, moving = [] }) {
  const node = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": aloud(label) });
  patch(node, [...shapes, ...moving]);
  return node;
}
