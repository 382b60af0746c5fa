import { round } from "../draw/shapes.js";
import { runsOf } from "../text/markup.js";

/** @import { Shape } from "../draw/shapes.js" */

/** TeX points to a pixel. The smallest labels are then 7 pt. */
const UNIT = 0.6;
/** In pixels. A sheet this wide fits the 345 pt of an `article`. */
export const TIKZ_WIDTH = 574;
/** Every TeX has its fonts at this size, so labels are set in it and then scaled. */
const FONT_POINTS = 10;

/** @type {Partial<Record<string, string>>} */
const SPECIAL = {
  ε: "$\\varepsilon$",
  "∅": "$\\emptyset$",
  "←": "$\\gets$",
  "→": "$\\to$",
  "−": "$-$",
  "’": "'",
  "“": "``",
  "”": "''",
  "⊕": "$\\oplus$",
  "≡": "$\\equiv$",
  "≈": "$\\approx$",
  τ: "$\\tau$",
  "×": "$\\times$",
  "…": "\\ldots{}",
  "\u00a0": "~",
  "\\": "\\textbackslash{}",
  "^": "\\^{}",
  "~": "\\~{}",
  "<": "$<$",
  ">": "$>$",
};

/**
 * A whole document for pdflatex, on a page of the picture's size. Its `tikzpicture` can be copied alone.
 * @param {import("./sheets.js").Sheet} sheet
 * @param {import("../draw/palette.js").Palette} palette
 */
export function toTikz({ width, height, isTransparent, layers }, palette) {
  const used = new Set([
    "paper",
    ...layers.flatMap(({ shapes }) =>
      shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()),
    ),
  ]);
  return [
    "\\documentclass{article}",
    "\\usepackage{tikz}",

    `\\usepackage[papersize={${points(width + 2)},${points(height + 2)}},margin=0pt]{geometry}`,
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, inner sep=0pt, line join=round]`,
    ...[...used].map((name) => `\\definecolor{gp${name}}{HTML}{${palette[name].slice(1).toUpperCase()}}`),
    `\\path[${isTransparent ? "" : "fill=gppaper, "}use as bounding box] (0,0) rectangle (${width},${height});`,
    ...layers.flatMap(({ x, y, shapes }) => [
      `\\begin{scope}[shift={(${x},${y})}]`,
      ...shapes.map(shapeToTikz),
      "\\end{scope}",
    ]),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}

/** @param {number} pixels */
const points = (pixels) => `${round(pixels * UNIT)}pt`;

/** @type {(x: number | string, y: number | string) => string} */
const at = (x, y) => `(${round(Number(x))},${round(Number(y))})`;

/** @param {Shape} shape */
function shapeToTikz(shape) {
  const { fill, stroke, weight = 1, dashed, opacity } = shape;
  if (shape.type === "text") {
    const anchor = { start: "base west", middle: "base", end: "base east" }[shape.anchor ?? "start"];
    const scale = ((shape.size * UNIT) / FONT_POINTS).toFixed(3);
    const font = `\\sffamily\\fontsize{${FONT_POINTS}}{${FONT_POINTS}}\\selectfont${shape.bold ? "\\bfseries" : ""}${shape.italic ? "\\slshape" : ""}`;
    return `\\node[anchor=${anchor}, text=gp${fill}, ${opacity === undefined ? "" : `text opacity=${round(opacity)}, `}scale=${scale}, font=${font}] at ${at(shape.x, shape.y)} {${textToTex(shape.text)}};`;
  }
  const options = [
    fill && `fill=gp${fill}`,
    stroke && `draw=gp${stroke}, line width=${points(weight)}`,
    opacity !== undefined && `opacity=${round(opacity)}`,
    dashed && `dash pattern=on ${points(5)} off ${points(4)}`,
  ];
  if (shape.type === "path") return `\\path[${options.filter(Boolean).join(", ")}] ${pathToTikz(shape.d)};`;
  const { x, y, w, h, radius } = shape;
  options.push(radius > 0 && `rounded corners=${points(Math.min(radius, w / 2, h / 2))}`);
  return `\\path[${options.filter(Boolean).join(", ")}] ${at(x, y)} rectangle ${at(x + w, y + h)};`;
}

/** @param {string} d */
function pathToTikz(d) {
  const segments = d.split(/ (?=[MLCZ])/).map((segment) => {
    const [command, ...n] = segment.split(" ");
    if (command === "Z") return "-- cycle";
    if (command === "C") return `.. controls ${at(n[0], n[1])} and ${at(n[2], n[3])} .. ${at(n[4], n[5])}`;
    return (command === "L" ? "-- " : "") + at(n[0], n[1]);
  });
  return segments.join(" ");
}

/** @param {string} markup */
function textToTex(markup) {
  const runs = runsOf(markup).map(({ text, shift, isBold }) => {
    const tex = [...text]
      .map((character) => SPECIAL[character] ?? character.replace(/[#$%&_{}]/, "\\$&"))
      .join("");
    const placed = shift === 0 ? tex : `\\text${shift > 0 ? "super" : "sub"}script{${tex}}`;
    return isBold ? `\\textbf{${placed}}` : placed;
  });
  return runs.join("");
}
