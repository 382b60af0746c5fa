import { round } from "../draw/shapes.js";
import { FULL_WIDTH } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { codeToTex, textToTex } from "./tex-text.js";

/** @import { Shape } from "../draw/shapes.js" */

/** TeX points to a pixel. The smallest labels are then 7 pt. */
const UNIT = 0.6;

/**
 * Room for a picture, in TeX points. A sheet is laid out `layoutWidth` pixels wide, and scaled down if it must be.
 * @typedef {{ title: () => string, width: number, height: number, layoutWidth: number }} Paper
 */

/** @type {Record<string, Paper>} */
export const PAPERS = {
  article: { title: () => tr`An article`, width: 344.4, height: 540, layoutWidth: 574 },
  column: { title: () => tr`One column of two`, width: 228.6, height: 540, layoutWidth: 381 },
  beamer: { title: () => tr`A beamer frame`, width: 306, height: 205, layoutWidth: 620 },
};

/** Every TeX has its fonts at this size, so labels are set in it and then scaled. */
const FONT_POINTS = 10;

/** Chinese needs another engine. `opening` is inside the picture, so that a copy of the picture has it too. */
const XELATEX = {
  preamble: ["% !TeX program = xelatex", "\\documentclass{article}", "\\usepackage{xeCJK}"],
  opening: [
    "% Compile with xelatex, and put \\usepackage{xeCJK} in the preamble.",
    // The lines were measured with no space between a Chinese character and a digit.
    "\\xeCJKsetup{CJKecglue={}}",
  ],
};
const PDFLATEX = { preamble: ["\\documentclass{article}"], opening: [] };

/**
 * A whole document, on a page of the picture's size. Its `tikzpicture` can be copied alone.
 * @param {import("./sheets.js").Sheet} sheet
 * @param {import("../draw/palette.js").Palette} palette
 * @param {Paper} [paper] The space that the picture must fit.
 */
export function toTikz({ width, height, isTransparent, layers }, palette, paper) {
  const fitting = paper ? Math.min(UNIT, paper.width / width, paper.height / height) : UNIT;
  const unit = Math.floor(fitting * 10_000 + 0.01) / 10_000;
  const used = new Set([
    "paper",
    ...layers.flatMap(({ shapes }) =>
      shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()),
    ),
  ]);
  const hasChinese = layers.some(({ shapes }) =>
    shapes.some((shape) => shape.type === "text" && FULL_WIDTH.test(shape.text)),
  );
  const engine = hasChinese ? XELATEX : PDFLATEX;
  return [
    ...engine.preamble,
    "\\usepackage{tikz}",
    `\\usepackage[papersize={${points(width + 2, unit)},${points(height + 2, unit)}},margin=0pt]{geometry}`,
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, inner sep=0pt, line join=round]`,
    ...engine.opening,
    ...[...used].map((name) => `\\definecolor{gp${name}}{HTML}{${palette[name].slice(1).toUpperCase()}}`),
    `\\path[${isTransparent ? "" : "fill=gppaper, "}use as bounding box] (0,0) rectangle (${width},${height});`,
    ...layers.flatMap(({ x, y, shapes }) => [
      `\\begin{scope}[shift={(${x},${y})}]`,
      ...shapes.map((shape) => shapeToTikz(shape, unit)),
      "\\end{scope}",
    ]),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}

/** @type {(pixels: number, unit: number) => string} */
const points = (pixels, unit) => `${round(pixels * unit)}pt`;

/** @type {(x: number | string, y: number | string) => string} */
const at = (x, y) => `(${round(Number(x))},${round(Number(y))})`;

/** @type {(shape: Shape, unit: number) => string} */
function shapeToTikz(shape, unit) {
  const { fill, stroke, weight = 1, dashed, opacity } = shape;
  if (shape.type === "text") {
    const anchor = { start: "base west", middle: "base", end: "base east" }[shape.anchor ?? "start"];
    const scale = ((shape.size * unit) / FONT_POINTS).toFixed(3);
    const font = `\\${shape.mono ? "tt" : "sf"}family\\fontsize{${FONT_POINTS}}{${FONT_POINTS}}\\selectfont${shape.bold ? "\\bfseries" : ""}${shape.italic ? "\\slshape" : ""}`;
    return `\\node[anchor=${anchor}, text=gp${fill}, ${opacity === undefined ? "" : `text opacity=${round(opacity)}, `}scale=${scale}, font=${font}] at ${at(shape.x, shape.y)} {${(shape.mono ? codeToTex : textToTex)(shape.text)}};`;
  }
  const options = [
    fill && `fill=gp${fill}`,
    stroke && `draw=gp${stroke}, line width=${points(weight, unit)}`,
    opacity !== undefined && `opacity=${round(opacity)}`,
    dashed && `dash pattern=on ${points(5, unit)} off ${points(4, unit)}`,
  ];
  if (shape.type === "path") return `\\path[${options.filter(Boolean).join(", ")}] ${pathToTikz(shape.d)};`;
  const { x, y, w, h, radius } = shape;
  options.push(radius > 0 && `rounded corners=${points(Math.min(radius, w / 2, h / 2), unit)}`);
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
