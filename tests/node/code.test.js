// The picture of the code: which line is lit, and whether it fits.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LIGHT } from "../../www/draw/palette.js";
import { MONO_WIDTH } from "../../www/draw/typeset.js";
import { toSvg } from "../../www/export/svg.js";
import { toTikz } from "../../www/export/tikz.js";
import { styled } from "../../www/paths/path.js";
import { figureAt } from "../support/figure.js";

function drawingAt(link, direction = 1, width = 640) {
  const { player, display } = figureAt(`${link}&views=code`);
  const scene = direction > 0 ? player.scene : player.path.sceneAt(player.scene, { direction });
  return display.members[0].picture
    .open()(styled(scene, display, "resting"))
    .draw({ width, t: 0 });
}
const litAt = (...place) =>
  drawingAt(...place).shapes.flatMap(({ name, text }) => (name === "lit" ? text : []));

test("each of the six rules lights its line, and the last partition the return", () => {
  for (const [link, direction, line] of [
    ["n=10&partition=8+2", 1, "if k == 1: split(p, 0)"],
    ["n=16&rank=21", 1, "else: merge(p, 0)"],
    ["n=16&rank=22", 1, "split(p, k)"],
    ["n=16&rank=20", 1, "else: merge(p, k)"],
    ["n=24&rank=86", 1, "split(p, k - 1)"],
    ["n=16&rank=1", 1, "else: merge(p, 0)"],
    ["n=16&rank=22", -1, "if k == 1: split(p, 0)"],
    ["n=16&rank=21", -1, "split(p, k)"],
    ["n=16&rank=36", 1, "return"],
    ["word=0110", 1, "w = flip(w, i)"],
    ["word=0110", -1, "w = flip(w, i - 1)"],
    ["word=1000", 1, "return"],
  ])
    assert.deepEqual(litAt(link, direction), [line], `${link}, ${direction}`);
});

test("nothing is lit while readers predict, or where the loop does not run", () => {
  for (const link of ["rank=21", "n=16&rank=36", "word=0110", "word=1000"]) {
    assert.deepEqual(litAt(`${link}&predict`), [], link);
    assert.equal(drawingAt(`${link}&predict`).label, "The two moves in Python.");
  }
  for (const link of ["n=0", "n=1", "n=16&rank=5&to=5"]) assert.deepEqual(litAt(link), [], link);
});

test("every line fits a narrow phone at 12 px, and exports are monospace", () => {
  for (const link of ["n=16", "bits=4"]) {
    const drawing = drawingAt(link, 1, 216);
    for (const { x, text, size } of drawing.shapes.filter(({ mono }) => mono))
      assert.ok(size >= 12 && x + text.length * MONO_WIDTH * size <= 216, text);
    const sheet = { ...drawing, layers: [{ x: 0, y: 0, shapes: drawing.shapes }] };
    assert.match(toSvg(sheet, LIGHT), /monospace"[^>]*>def /);
    assert.match(toTikz(sheet, LIGHT), /\\ttfamily.*\{def\\ /);
  }
});
