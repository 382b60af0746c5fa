// The two ways in which a poster holds a picture: inside the page, or as a file that loads when it is near.
import svgpath from "svgpath";
import { el } from "../../www/dom/nodes.js";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { SVG_NAMESPACE } from "../../www/draw/svg-node.js";
import { fontFor } from "../../www/draw/typeset.js";

const SHAPES = "rect, text, path";

/**
 * Rounds coordinates, and makes paths relative, so that more of them repeat and gzip does better.
 * @param {Element} surface
 */
export function roundShapes(surface) {
  for (const shape of surface.querySelectorAll(SHAPES))
    for (const { name, value } of [...shape.attributes]) {
      if (name === "d") shape.setAttribute(name, svgpath(value).rel().round(1).toString());
      if (/^(x|y|width|height|rx)$/.test(name))
        shape.setAttribute(name, String(Math.round(2 * Number(value)) / 2));
    }
}

/** @type {(surface: Element, palette: typeof LIGHT) => string} */
function fileOf(surface, palette) {
  const layers = [...surface.children].map(({ innerHTML }) => innerHTML).join("");
  const shapes = layers
    .replaceAll("&nbsp;", "&#160;")
    .replace(/style="([^"]*)"/g, (_, style) =>
      [...style.matchAll(/(fill|stroke): (?:var\(--(\w+)\)|none)/g)]
        .map(([, name, colour]) => `${name}="${palette[colour] ?? "none"}"`)
        .join(" "),
    );
  const viewBox = surface.firstElementChild?.getAttribute("viewBox");
  return `<svg xmlns="${SVG_NAMESPACE}" viewBox="${viewBox}" preserveAspectRatio="xMidYMax" font-family='${fontFor()}'>${shapes}</svg>`;
}

/**
 * Replaces a surface's drawing with an image, and returns the image's files.
 * @param {Element} surface
 * @param {string} name
 */
export function moveToFiles(surface, name) {
  const [light, dark] = [`posters/${name}.svg`, `posters/${name}-dark.svg`];
  const files = { [light]: fileOf(surface, LIGHT), [dark]: fileOf(surface, DARK) };
  const source = el("source", { media: "screen and (prefers-color-scheme: dark)", srcset: dark });
  surface.replaceChildren(el("picture", {}, source, el("img", { loading: "lazy", src: light, alt: "" })));
  return files;
}
