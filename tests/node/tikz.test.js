// What the TikZ says. tex.test.js has pdflatex compile it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { path, rect, text } from "../../www/draw/shapes.js";
import { toTikz } from "../../www/export/tikz.js";
import { BOLD } from "../../www/text/markup.js";
import { PALETTE, sheetOf } from "../support/sheet.js";

const BOX = { x: 1, y: 2, w: 30, h: 10 };

const lineOf = (shape) => toTikz(sheetOf([shape]), PALETTE).match(/\\begin\{scope\}.*\n(.*)\n/)[1];
const texOf = (words) => lineOf(text(0, 0, words)).match(/ at \(0,0\) \{(.*)\};$/)[1];

test("a TikZ picture holds its own colours, its paper and each layer, with y running down", () => {
  const document = toTikz(sheetOf([rect(BOX, { fill: "accent", stroke: "ink" })]), PALETTE);
  const picture = String.raw`
\begin{tikzpicture}[x=0.6pt, y=-0.6pt, inner sep=0pt, line join=round]
\definecolor{gppaper}{HTML}{FFFEFD}
\definecolor{gpaccent}{HTML}{A0B0C0}
\definecolor{gpink}{HTML}{010203}
\path[fill=gppaper, use as bounding box] (0,0) rectangle (200,100);
\begin{scope}[shift={(10,20)}]
\path[fill=gpaccent, draw=gpink, line width=0.6pt] (1,2) rectangle (31,12);
\end{scope}
\end{tikzpicture}
\end{document}
`;
  assert.equal(document.slice(document.indexOf("\n\\begin{tikzpicture}")), picture);
  const [, width, height] = document.match(/papersize=\{(.*?)pt,(.*?)pt\}/).map(Number);
  assert.deepEqual([width, height].map(Math.floor), [121, 61]);
  assert.doesNotMatch(toTikz(sheetOf([], { isTransparent: true }), PALETTE), /fill=/);
});

test("TikZ gets every kind of segment, and no corner rounder than its box", () => {
  const commands = ["M", 0, 1, "L", 2, 3, "C", 4, 5, 6, 7, 8, 9, "Z", "M", -1, 0.5, "L", 3, 3];
  assert.equal(
    lineOf(path(commands, { stroke: "ink", weight: 2, dashed: true, opacity: 0.5 })),
    String.raw`\path[draw=gpink, line width=1.2pt, opacity=0.5, dash pattern=on 3pt off 2.4pt] ` +
      "(0,1) -- (2,3) .. controls (4,5) and (6,7) .. (8,9) -- cycle (-1,0.5) -- (3,3);",
  );
  assert.deepEqual(
    [2, 99].map((radius) => lineOf(rect(BOX, { fill: "ink" }, radius)).match(/rounded corners=(.*)pt/)[1]),
    ["1.2", "3"],
  );
});

test("TikZ labels keep their place, anchor, size and face", () => {
  assert.match(
    lineOf(text(5, 6, "8", { size: 20, fill: "accent", bold: true, italic: true })),
    /text=gpaccent, scale=1\.200, font=.*\\bfseries\\slshape\] at \(5,6\) \{8\};$/,
  );
  assert.doesNotMatch(lineOf(text(0, 0, "8")), /bfseries|slshape/);
  assert.deepEqual(
    [undefined, "middle", "end"].map(
      (anchor) => lineOf(text(0, 0, "8", { anchor })).match(/anchor=(.*?),/)[1],
    ),
    ["base west", "base", "base east"],
  );
});

test("words become plain TeX, with its special characters escaped", () => {
  assert.equal(
    texOf(`8^{2} d_{i} ${BOLD}so`),
    String.raw`8\textsuperscript{2} d\textsubscript{i} \textbf{so}`,
  );
  assert.equal(texOf("# $ % & _ { } ^ ~ \\"), String.raw`\# \$ \% \& \_ \{ \} \^{} \~{} \textbackslash{}`);
  assert.equal(texOf("ε\u00a0=\u00a0−1 < 0"), String.raw`$\varepsilon$~=~$-$1 $<$ 0`);
  assert.match(texOf("∅ ← → ’ ≡ ≈ τ × …"), /^[ -~]+$/);
  assert.equal(texOf("í ñ ś"), String.raw`\'{\i} \~{n} \'{s}`);
  assert.doesNotMatch(texOf("so?“ ja!‘"), /[?!]`/, "TeX would make ¿ and ¡ of these.");
  assert.equal(texOf("方块，（1）"), "方块，（1）");
});
