import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import assert from "node:assert/strict";
import { test } from "node:test";
import { path, rect, text } from "../../www/draw/shapes.js";
import { toSvg } from "../../www/export/svg.js";
import { BOLD } from "../../www/text/markup.js";
import { PALETTE, sheetOf } from "../support/sheet.js";

const parser = new DOMParser({ onError: onWarningStopParsing });
const rootOf = (sheet) => parser.parseFromString(toSvg(sheet, PALETTE), "image/svg+xml").documentElement;
const attributesOf = (node) =>
  Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
const childrenOf = (node) => [...node.childNodes].map((child) => [child.nodeName, attributesOf(child)]);
const nodeOf = (shape) => rootOf(sheetOf([shape])).lastChild.firstChild;

test("an SVG has the sheet's size and name, its paper unless it is transparent, and a group to a layer", () => {
  const layers = [
    { x: 10, y: 20, shapes: [] },
    { x: 30, y: 0, shapes: [] },
  ];
  const root = rootOf(sheetOf([], { layers }));
  const { width, height, viewBox, role } = attributesOf(root);
  assert.deepEqual(
    [root.namespaceURI, width, height, viewBox, role, root.firstChild.textContent],
    ["http://www.w3.org/2000/svg", "200", "100", "0 0 200 100", "img", "A sheet"],
  );
  const [title, ...groups] = [
    ["title", {}],
    ["g", { transform: "translate(10 20)" }],
    ["g", { transform: "translate(30 0)" }],
  ];
  const paper = ["rect", { width: "200", height: "100", fill: "#fffefd" }];
  assert.deepEqual(childrenOf(root), [title, paper, ...groups]);
  assert.deepEqual(childrenOf(rootOf(sheetOf([], { layers, isTransparent: true }))), [title, ...groups]);
});

test("an SVG's shapes keep their order and places, in the palette's colours", () => {
  const shapes = [
    rect({ x: 1.004, y: 2, w: 30, h: 40 }, { fill: "accent", opacity: 0.5, name: "block" }, 3),
    path(["M", 0, 1, "L", 2, 3], { stroke: "ink", weight: 2, dashed: true }),
    text(5, 6, "8", { size: 20, anchor: "end", bold: true, italic: true }),
  ];
  const line = {
    stroke: "#010203",
    "stroke-width": "2",
    "stroke-dasharray": "5 4",
    "stroke-linejoin": "round",
  };
  const font = { "font-size": "20", "font-weight": "700", "font-style": "italic", "text-anchor": "end" };
  assert.deepEqual(childrenOf(rootOf(sheetOf(shapes)).lastChild), [
    ["rect", { x: "1", y: "2", width: "30", height: "40", rx: "3", fill: "#a0b0c0", "fill-opacity": "0.5" }],
    ["path", { d: "M 0 1 L 2 3", fill: "none", ...line }],
    ["text", { x: "5", y: "6", fill: "#010203", ...font }],
  ]);
});

test("in an SVG, text comes back to its baseline after a raised or lowered run", () => {
  const node = nodeOf(text(0, 0, `8^{2} d_{i} ${BOLD}so`, { size: 10 }));
  let y = 0;
  const runs = [...node.childNodes].map((run) => {
    const { dy = 0, "font-size": size = 10, "font-weight": weight } = run.attributes ? attributesOf(run) : {};
    y += Number(dy);
    return [run.textContent, Math.sign(y), Number(size), weight === "700"];
  });
  assert.deepEqual(runs, [
    ["8", 0, 10, false],
    ["2", -1, 8, false],
    [" d", 0, 10, false],
    ["i", 1, 8, false],
    [" ", 0, 10, false],
    ["so", 0, 10, true],
  ]);
});

test("any words survive in an SVG, which is all ASCII", () => {
  const words = `<b> &amp; "ε" − ∅ 𝑛`;
  const sheet = sheetOf([text(0, 0, `${words}^{${words}}`)], { label: words });
  assert.match(toSvg(sheet, PALETTE), /^[ -~]+$/);
  const { firstChild: title, lastChild: layer } = rootOf(sheet);
  assert.deepEqual([title.textContent, layer.textContent], [words, words + words]);
});
