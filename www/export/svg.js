import { attributesOf, spansOf, SVG_NAMESPACE } from "../dom/svg-node.js";
import { FONT } from "../draw/typeset.js";

/** @import { Palette } from "../draw/palette.js" */

/**
 * Makes text safe in XML and HTML, in any encoding.
 * @param {string} text
 */
function escapeMarkup(text) {
  return text.replace(/[<>&"]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}

/** @param {import("../dom/svg-node.js").Attributes} attributes */
export function attributeList(attributes) {
  const pairs = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${escapeMarkup(String(value))}"`;
  });
  return pairs.join("");
}

/** @type {(name: string, attributes: import("../dom/svg-node.js").Attributes, content?: string) => string} */
export const tag = (name, attributes, content = "") =>
  `<${name}${attributeList(attributes)}>${content}</${name}>`;

/**
 * For the `src` of an image.
 * @param {string} svg
 */
export const svgAddress = (svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/**
 * A file that needs nothing else: no style sheet, script or font.
 * @param {import("./sheets.js").Sheet} sheet
 * @param {Palette} palette
 * @param {import("../dom/svg-node.js").Attributes} [size] In place of the sheet's own.
 */
export function toSvg({ width, height, label, isTransparent, layers }, palette, size) {
  const groups = layers.map(({ x, y, shapes }) =>
    tag(
      "g",
      { transform: `translate(${x} ${y})` },
      shapes.map((shape) => shapeToSvg(shape, palette)).join(""),
    ),
  );
  const root = {
    xmlns: SVG_NAMESPACE,
    width,
    height,
    ...size,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    // Without this, some readers drop the space after a raised digit.
    "xml:space": "preserve",
    "font-family": FONT.replaceAll('"', "'"),
  };
  return tag(
    "svg",
    root,
    tag("title", {}, escapeMarkup(label)) +
      (isTransparent ? "" : tag("rect", { width, height, fill: palette.paper })) +
      groups.join(""),
  );
}

/**
 * A file with a height but no width or ratio, so that it is as tall in any column, even under `height: auto`.
 * @type {(sheet: import("./sheets.js").Sheet, palette: Palette, height: number) => string}
 */
export function toBanner(sheet, palette, height) {
  const ground = tag("rect", { width: "100%", height, rx: 16, fill: palette.paper });
  const middle = { x: "1%", y: "1%", width: "98%", height: "98%" };
  return tag("svg", { xmlns: SVG_NAMESPACE, height }, ground + toSvg(sheet, palette, middle));
}

/** @type {(shape: import("../draw/shapes.js").Shape, palette: Palette) => string} */
function shapeToSvg(shape, palette) {
  const attributes = { ...attributesOf(shape, (name) => palette[name]), "data-name": undefined };
  if (shape.type !== "text") return tag(shape.type, attributes);
  const spans = spansOf(shape.text, shape.size);
  const content = spans.map((span) =>
    span.attributes ? tag("tspan", span.attributes, escapeMarkup(span.text)) : escapeMarkup(span.text),
  );
  return tag("text", attributes, content.join(""));
}
