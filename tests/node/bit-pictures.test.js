// The pictures of the binary Gray code, read back and checked against the code built by reflection.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { bits } from "../../www/paths/bits.js";
import { displayOf } from "../../www/pictures/display.js";
import { BIT_PICTURES } from "../../www/pictures/catalog.js";
import { aloud } from "../../www/text/markup.js";
import { counting, reflected } from "../support/bit-model.js";

await load();
const sceneAt = (word, options) => bits.sceneAt(bits.find(word.length, word).position, options);
const concealed = (scene) => ({ ...scene, move: null, isConcealed: true, hidesAhead: true });
function draw(name, scene, { memory, ...frame } = {}) {
  const drawing = BIT_PICTURES[name]
    .open(
      undefined,
      memory,
    )(scene)
    .draw({ width: 640, t: 0, ...frame });
  const named = (wanted) =>
    [...drawing.shapes, ...(drawing.moving ?? [])].filter(({ name }) => name === wanted);
  return { ...drawing, named, texts: (wanted) => named(wanted).map(({ text }) => text) };
}
const plain = (markup) => aloud(markup).replaceAll("\u00a0", " ");
const told = (name, scene, memory = {}) =>
  plain(displayOf(bits, { views: [name] }, { [name]: memory }).describe(scene).words);
const centre = ({ x, y, w, h }) => [x + w / 2, y + h / 2];
const ends = ({ d }) => d.match(/-?[\d.]+/g).map(Number);
const distance = (one, other) => [...one].filter((bit, index) => bit !== other[index]).length;

/** The word whose target holds a point. */
const wordAt = ({ targets }, x, y) =>
  targets.find((box) => Math.hypot(centre(box)[0] - x, centre(box)[1] - y) < 0.1)?.label.replaceAll(" ", "");

test("the cube's edges join just the words that differ in one bit, and pass behind no other corner", () => {
  for (const width of [1, 2, 3, 4]) {
    for (const frame of [
      { width: 200, height: 210 },
      { width: 264, height: 334 },
      { width: 340, height: 360 },
      { width: 900, height: 480 },
      { width: 900, height: 334 },
    ]) {
      const cube = draw("cube", sceneAt("0".repeat(width)), frame);
      const edges = cube.named("edge").map(ends);
      assert.equal(edges.length, width * 2 ** (width - 1));
      for (const [x1, y1, x2, y2] of edges) {
        const joined = [wordAt(cube, x1, y1), wordAt(cube, x2, y2)];
        assert.equal(distance(...joined), 1);
        for (const corner of cube.named("corner")) {
          if (joined.includes(wordAt(cube, ...centre(corner)))) continue;
          for (let share = 0; share <= 1; share += 0.01) {
            const [x, y] = [x1 + share * (x2 - x1) - corner.x, y1 + share * (y2 - y1) - corner.y];
            assert.ok(
              x < -4 || y < -4 || x > corner.w + 4 || y > corner.h + 4,
              `${joined} at ${frame.width}`,
            );
          }
        }
      }
    }
  }
});

test("the cube and the Karnaugh map trace the code as far as the word, and close it at the end", () => {
  for (const name of ["cube", "karnaugh"]) {
    reflected(4).forEach((word, position, code) => {
      const drawing = draw(name, sceneAt(word));
      assert.deepEqual(
        drawing
          .named("walked")
          .map(ends)
          .map(([x1, y1, x2, y2]) => [wordAt(drawing, x1, y1), wordAt(drawing, x2, y2)]),
        code.slice(0, position).map((from, index) => [from, code[index + 1]]),
      );
      assert.equal(wordAt(drawing, ...centre(drawing.named("current")[0])), word);
      assert.equal(drawing.named("closing").length, Number(position === 15));
    });
  }
});

test("the Karnaugh map says that it wraps round, and cells side by side differ in one bit across its edges too", () => {
  const map = draw("karnaugh", sceneAt("0110"));
  assert.match(map.texts("note")[0], /wraps round/);
  const cells = map.shapes.filter(({ text }) => /^[01]{4}$/.test(text ?? ""));
  assert.equal(cells.length, 16 + 8);
  for (const [along, across] of ["xy", "yx"]) {
    for (const line of new Set(cells.map((cell) => cell[across]))) {
      const words = cells.filter((cell) => cell[across] === line).sort((a, b) => a[along] - b[along]);
      words.slice(1).forEach(({ text }, index) => assert.equal(distance(text, words[index].text), 1));
    }
  }
});

test("choosing a corner says whether it was the code's next word", () => {
  const choice = (label) =>
    draw("cube", sceneAt("011")).targets.find((target) => target.label === label).value;
  assert.equal(plain(choice("0 1 0").says), "Right: 010 is the next word after 011.");
  assert.match(
    plain(choice("1 1 1").says),
    /^111 is one bit from 011, so it is a fair move. The reflected code goes to 010 instead/,
  );
  assert.deepEqual(choice("0 1 1"), {});
  const { whyNot } = displayOf(bits, { views: ["cube"] });
  assert.deepEqual(
    ["010", "111", "100"].map((guess) => whyNot(concealed(sceneAt("011")), guess)),
    [
      undefined,
      "Not that one, because that flip is neither tick nor tock.",
      "Not that one, because 100 differs from 011 in 3 bits.",
    ],
  );
});

test("a long word shows the part of the cube around it", () => {
  const cube = draw("cube", sceneAt("1010110"));
  assert.match(cube.texts("note")[0], /Words that start with 101$/);
  const code = reflected(7);
  const next = cube.targets.find(({ value }) => value.says?.includes("Right"));
  assert.equal(next.value.place, code[code.indexOf("1010110") + 1]);
});

test("the mirror lists each code beside the last, and joins a word to its reflection", () => {
  for (const width of [1, 2, 3, 4]) {
    const lists = Array.from({ length: width }, (_, index) => reflected(index + 1));
    assert.equal(
      draw("mirror", sceneAt("0".repeat(width)))
        .texts("bit")
        .join(""),
      lists.flat().join(""),
    );
  }
  for (const word of reflected(4)) {
    const mirror = draw("mirror", sceneAt(word));
    const end = ends(mirror.named("reflection")[0]).at(-1);
    const twin = mirror.targets.find((row) => Math.abs(centre(row)[1] - end) < 0.1);
    assert.equal(twin.label.split(":")[1].replaceAll(" ", ""), 1 - word[0] + word.slice(1));
  }
  assert.equal(draw("mirror", sceneAt("110101")).texts("bit").join(""), reflected(6).slice(32, 48).join(""));
  assert.equal(draw("mirror", concealed(sceneAt("0110"))).targets.length, 5);
});

test("XOR's working is true in both directions, and flipping a bit changes its own row", () => {
  reflected(4).forEach((word, position) => {
    for (const isFromGray of [false, true]) {
      const xor = draw("xor", sceneAt(word), { memory: { convert: isFromGray ? "to-binary" : "to-gray" } });
      const binary = counting(4)[position];
      const [given, found] = isFromGray ? [word, binary] : [binary, word];
      assert.deepEqual([xor.texts("binary").join(""), xor.texts("gray").join("")], [binary, word]);
      assert.deepEqual(xor.texts("working"), [
        "copy",
        ...[1, 2, 3].map((index) => `${binary[index - 1]}⊕${given[index]}=${found[index]}`),
      ]);
      assert.deepEqual(
        [xor.targets[0].value.place, xor.targets[4].value.place],
        [BigInt((position + 8) % 16), 1 - word[0] + word.slice(1)],
      );
    }
  });
  assert.match(told("xor", sceneAt("0101")), /^Position 6 is 0110 in binary.* word is 0101\.$/);
  assert.match(
    told("xor", sceneAt("0101"), { convert: "to-binary" }),
    /0101 gives 0110, which is position 6\.$/,
  );
});

test("the dial speaks its bits, names its mistakes as it turns, and sums up a full turn", () => {
  const readings = [0, 0.35, 0.6, 0.9].map((t) =>
    draw("dial", sceneAt("010"), { t }).texts("reading").join(" / "),
  );
  assert.deepEqual(readings, [
    "slice 3 / slice 3",
    "slice 7: wrong / slice 4",
    "slice 5: wrong / slice 4",
    "slice 4 / slice 4",
  ]);
  const dial = draw("dial", sceneAt("010"));
  assert.equal(
    dial.label,
    "Binary disc reads 0 1 1, slice 3. Largest mistake: 3. Gray code disc reads 0 1 0, slice 3. No mistakes.",
  );
  assert.deepEqual(dial.texts("scale").slice(0, 2), ["0", "7"]);
  assert.match(told("dial", sceneAt("010")), /010 → 110.*011 → 100, and on the way names slice 7, then 5\.$/);
  assert.match(told("dial", sceneAt("110", { direction: -1 })), /slice 3 to 4/);
  assert.match(told("dial", sceneAt("100")), /misreads 4 of the 8 borders, by up to 3 slices/);
  assert.match(draw("dial", sceneAt("0".repeat(7))).label, /Choose 6 or fewer/);
});

test("the sentence names the bit that flips, says when it goes back, and ends", () => {
  assert.deepEqual(
    [sceneAt("0110"), sceneAt("0010"), sceneAt("0111", { direction: -1 }), sceneAt("1000")].map((scene) =>
      told("cube", scene),
    ),
    [
      "Next is tick: flip the rightmost bit, 0110 → 0111.",
      "Next is tock: flip the bit left of the rightmost 1, 0010 → 0110.",
      "Back, by tick: flip the rightmost bit, 0111 → 0110.",
      "That is all 16 words, once each. One more flip leads from 1000 back to the start.",
    ],
  );
});

test("however the Karnaugh map's rows are labelled, each word has its own cell, and each step is to a neighbour", () => {
  for (const [word, rows, rowBits] of [
    ["0000", "last", /..$/],
    ["0000", "first", /^../],
    ["000", "first", /^./],
    ["000", "last-two", /..$/],
    ["000", "first-two", /^../],
    ["0", "first-two", /^/],
  ]) {
    const { targets } = draw("karnaugh", sceneAt(word), { memory: { rows } });
    const cells = reflected(word.length).map((bits) => ({
      bits,
      ...targets.find(({ label }) => label.replaceAll(" ", "") === bits),
    }));
    assert.equal(new Set(cells.map(({ x, y }) => `${x} ${y}`)).size, cells.length);
    for (const [index, cell] of cells.slice(1).entries()) {
      const isSameRow = cell.bits.match(rowBits)[0] === cells[index].bits.match(rowBits)[0];
      assert.deepEqual(
        [cell.y === cells[index].y, cell.x === cells[index].x],
        [isSameRow, !isSameRow],
        `${rows} ${cell.bits}`,
      );
    }
  }
});
