import { LIGHT } from "../draw/palette.js";
import { attributesOf, spansOf, SVG_NAMESPACE } from "../draw/svg-node.js";
import { fontFor } from "../draw/typeset.js";
import { currentLanguage } from "../language/language.js";
import { asAscii, tag } from "./xml.js";

/** @import { Palette } from "../draw/palette.js" */
/** @import { Sheet } from "./sheets.js" */
/** @import { Tag } from "./xml.js" */

export const MOST_SVG_STEPS = 36;

/**
 * For the `src` of an image.
 * @param {string} svg
 */
export const svgAddress = (svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/**
 * A file that needs nothing else: no style sheet, script or font.
 * @type {(sheet: Sheet, palette: Palette, size?: { width: number, height: number }) => string}
 */
export const toSvg = (sheet, palette, size) => asAscii(svgOf(sheet, palette, size));

/** @type {(sheet: Sheet, palette: Palette, size?: import("./xml.js").Attributes) => Tag} */
function svgOf({ width, height, label, isTransparent, layers }, palette, size) {
  const groups = layers.map(({ x, y, shapes }) =>
    tag("g", { transform: `translate(${x} ${y})` }, ...shapes.map((shape) => shapeToSvg(shape, palette))),
  );
  const root = {
    xmlns: SVG_NAMESPACE,
    width,
    height,
    ...size,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    // Without this, some viewers drop the space after a raised digit.
    "xml:space": "preserve",
    // Viewers choose among Chinese and Japanese fonts by the language.
    "xml:lang": currentLanguage(),
    "font-family": fontFor().replaceAll('"', "'"),
  };
  const background = isTransparent ? "" : tag("rect", { width, height, fill: palette.paper });
  return tag("svg", root, tag("title", {}, label), background, ...groups);
}

/**
 * An image cannot see the page around it. So these colours have no ground, and are as far from white as from black.
 * `onColour` is for text that would have the colour of the paper.
 * @type {Palette}
 */
export const ON_ANY_PAGE = {
  ...LIGHT,
  paper: "none",
  onColour: "#ffffff",
  page: "#8888880d",
  wash: "#8890a01f",
  line: "#8890a059",
  glow: "#f7bd4230",
  muted: "#6f7787",
  ink: "#6f7787",
  accent: "#4a6fe3",
  tick: "#4a6fe3",
  tock: "#c4541f",
  epsilon: "#b94ea3",
  alert: "#d5402f",
  good: "#1a8563",
};

/**
 * An SVG with no width or aspect ratio, so that it keeps its height in any column, even with `height: auto`.
 * @type {(sheet: Sheet, palette: Palette, height: number) => string}
 */
export function toBanner(sheet, palette, height) {
  const background = tag("rect", { width: "100%", height, rx: 16, fill: palette.paper });
  const middle = { x: "1%", y: "1%", width: "98%", height: "98%" };
  return asAscii(tag("svg", { xmlns: SVG_NAMESPACE, height }, background, svgOf(sheet, palette, middle)));
}

/** @type {(shape: import("../draw/shapes.js").Shape, palette: Palette) => Tag} */
function shapeToSvg(shape, palette) {
  /** @param {string} name */
  const colour = (name) =>
    (name === shape.fill && name === "paper" && shape.type === "text" && palette.onColour) || palette[name];
  const attributes = { ...attributesOf(shape, colour), "data-name": undefined };
  if (shape.type !== "text") return tag(shape.type, attributes);
  const spans = spansOf(shape.text, shape.size);
  const content = spans.map((span) =>
    span.attributes ? tag("tspan", span.attributes, span.text) : span.text,
  );
  return tag("text", attributes, ...content);
}
