// Converts shapes to SVG attributes. The live page and the exported file both use this.
import { round } from "./shapes.js";
import { runsOf } from "../text/markup.js";
import { MONO_FONTS, SCRIPT_SCALE } from "./typeset.js";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** @typedef {Record<string, string | number | undefined>} Attributes */

/**
 * @param {import("./shapes.js").Shape} shape
 * @param {(name: string) => string} colour
 * @returns {Attributes}
 */
export function attributesOf(shape, colour) {
  const { fill, stroke, weight, dashed, opacity, name } = shape;
  const share = opacity === undefined ? undefined : round(opacity);
  const paint = {
    fill: fill ? colour(fill) : "none",
    stroke: stroke && colour(stroke),
    "stroke-width": weight,
    "stroke-dasharray": dashed ? "5 4" : undefined,
    // Plain `opacity` would make the browser composite each shape separately in every frame.
    "fill-opacity": fill && share,
    "stroke-opacity": stroke && share,
    "data-name": name,
  };
  if (shape.type === "path") return { d: shape.d, "stroke-linejoin": "round", ...paint };
  const corner = { x: round(shape.x), y: round(shape.y) };
  if (shape.type === "rect") {
    const [width, height] = [shape.w, shape.h].map((side) => round(Math.max(0, side)));
    return { ...corner, width, height, rx: round(shape.radius) || undefined, ...paint };
  }
  return {
    ...corner,
    "font-family": shape.mono ? MONO_FONTS : undefined,
    "font-size": shape.size,
    "font-weight": shape.bold ? 700 : undefined,
    "font-style": shape.italic ? "italic" : undefined,
    "text-anchor": shape.anchor,
    ...paint,
  };
}

/**
 * The `<tspan>`s of a text. They move by `dy`, since Firefox ignores `baseline-shift`.
 * @param {string} markup
 * @param {number} size
 * @returns {{ text: string, attributes?: Attributes }[]} Ordinary text has no attributes.
 */
export function spansOf(markup, size) {
  let baseline = 0;
  return runsOf(markup).map(({ text, shift, isBold }) => {
    const dy = [0.2, 0, -0.36][shift + 1] * size - baseline;
    baseline += dy;
    if (!shift && !isBold && !round(dy)) return { text };
    return {
      text,
      attributes: {
        "font-weight": isBold ? 700 : undefined,
        dy: round(dy) || undefined,
        "font-size": shift ? round(size * SCRIPT_SCALE) : undefined,
      },
    };
  });
}
