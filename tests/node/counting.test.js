// Counting in binary beside the Gray code.
import assert from "node:assert/strict";
import { test } from "node:test";
import { counting } from "../../www/pictures/counting/data.js";
import { aloud } from "../../www/text/markup.js";
import { reflected } from "../support/bit-model.js";
import { figureAt } from "../support/figure.js";

const sceneAt = (bits, position) => figureAt(`bits=${bits}&position=${position}`).player.scene;
const draw = (scene, frame) =>
  counting
    .open()(scene)
    .draw({ width: 600, t: 0, ...frame });
const texts = ({ shapes }, wanted) => shapes.filter(({ name }) => name === wanted).map(({ text }) => text);

test("both lists are shown, with the carries marked and the flips counted", () => {
  const drawing = draw(sceneAt(3, 7));
  assert.equal(texts(drawing, "binary").join(""), "000001010011100101110111");
  assert.equal(texts(drawing, "gray").join(""), reflected(3).join(""));
  assert.deepEqual(texts(drawing, "carry"), ["×2", "×3", "×2"]);
  assert.deepEqual(texts(drawing, "total"), ["11", "7"]);
  assert.match(aloud(counting.describe(sceneAt(3, 3)).words), /^From 3 to 4, a carry flips 3.bits/);
});

test("a move ends on the picture of the next position, either way", () => {
  for (const bits of [1, 3, 4])
    for (let position = 1; position < 2 ** bits; position++) {
      const [before, after] = [sceneAt(bits, position - 1), sceneAt(bits, position)];
      assert.deepEqual(draw(before, { t: 1 }).shapes, draw(after).shapes);
      assert.deepEqual(
        draw(after.path.sceneAt(after, { direction: -1 }), { t: 1 }).shapes,
        draw(before).shapes,
      );
    }
});

test("words that do not fit are cut, and say so, but all their flips count", () => {
  const drawing = draw(sceneAt(64, 2n ** 63n), { width: 250 });
  assert.ok(texts(drawing, "carry").includes("×64"));
  assert.deepEqual(texts(drawing, "total"), ["1.8×10^{19}", "9.2×10^{18}"]);
  assert.match(drawing.shapes.map(({ text }) => text).join(" "), /stands for the other bits/);
});
