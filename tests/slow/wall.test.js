import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { scenesFrom } from "../../www/export/series.js";
import { partitions } from "../../www/paths/partitions.js";
import { PICTURES } from "../../www/pictures/catalog.js";
import { bitsWall } from "../../www/pictures/wall/bits-data.js";
import { sceneAt } from "../../www/paths/partition-scene.js";
import { aloud } from "../../www/text/markup.js";
import { reflected } from "../support/bit-model.js";
import { literal, mergesOf, partsOf, seededRandom } from "../support/model.js";

await load();
const at = (sequence, rank) => ({ path: partitions, sequence, rank, partition: core.unrank(sequence, rank) });
const walk = (sequence, rank, most) => [...scenesFrom(at(sequence, rank), most)];
const draw = (scene, frame, picture = PICTURES.wall) =>
  picture
    .open()(scene)
    .draw({ width: 640, height: 330, t: 0, isLive: true, ...frame });
const all = ({ shapes, moving = [] }) => [...shapes, ...moving];
const named = (drawing, ...names) => all(drawing).filter(({ name }) => names.includes(name));
const fromTheTop = (shapes) => shapes.toSorted((a, b) => heightOf(a) - heightOf(b));
const heightOf = (shape) => shape.y ?? Number(shape.d.split(" ")[2]);
const plainly = (words) => aloud(words).replaceAll("\u00a0", " ");

/** Every place of some short paths, and seeded ones far along all three, with gaps between their sizes. */
function* places() {
  for (const n of [0n, 1n, 2n, 7n, 16n, 33n, 40n])
    for (let rank = 1n; rank <= core.count(n); rank++) yield [n, core.unrank(n, rank)];
  const random = seededRandom(19);
  for (let round = 0; round < 1500; round++) {
    const digits = Array.from({ length: random(100) }, () =>
      BigInt([0, 0, 0, 1, 2, 3, random(999)][random(7)]),
    );
    const sum = digits.reduce((sum, digit, level) => sum + (digit << BigInt(level)), 0n);
    for (const sequence of ["even", "all", sum + BigInt(random(3))])
      yield [sequence, core.fitTo(sequence, { digits, sum })];
  }
}

/** Twenty rows. Every row above the 4s is at its stop. */
const DEEP = core.readPartition("1048576 4 2");
const deep = () =>
  sceneAt({ path: partitions, sequence: "even", rank: core.rank("even", DEEP), partition: DEEP });

test("the wall's rule gives the step, ε, the letter and the trail, both ways", () => {
  const letters = new Set();
  for (const [sequence, partition] of places()) {
    for (const direction of [1, -1]) {
      const where = `${sequence} ${core.format(partition)} ${direction}`;
      const step = core.step(sequence, partition, direction);
      const { rows, mover, top } = core.wall(sequence, partition, partition, partition, direction, 16, 128);
      assert.equal(mover === null, step === null, where);
      if (!step) continue;
      const rowAt = (index) => rows[index - rows[0].index];
      const lays = rowAt(mover).isGrowing === direction > 0;
      const isAdding = step.kind === "add" || step.kind === "remove";
      assert.equal(mover, isAdding ? 1 : step.level + (sequence === "all" ? 2 : 1), where);
      assert.equal(lays, step.kind === "merge" || step.kind === "add", where);
      assert.equal(rowAt(top).isGrowing ? 1 : -1, step.epsilon, where);

      const starts = rowAt(mover).length === 0n && mover >= top;
      const possible = lays ? (starts ? "bf" : "d") : mover === top ? "ae" : "c";
      assert.ok(possible.includes(step.rule), where);
      letters.add(step.rule);

      const trail = core.trail(core.carry(partition, sequence, "even"));
      for (const { index, length } of rows.slice(1)) assert.equal(2n * length, trail[index - 1] ?? 0n, where);
      const after = core.wall(sequence, partition, step.to, partition, direction, 16, 128);
      assert.equal(after.change.row, mover, where);
      for (const { index, hasTurned } of after.rows) assert.equal(hasTurned, index > mover, where);
    }
  }
  assert.equal(letters.size, 6);
});

test("the bright blocks are the partition, before a move and after it", () => {
  const sizes = (drawing) => named(drawing, "size").map(({ text }) => Number(text));
  walk(16n, 1n, 36).forEach((scene, index) => {
    for (const t of scene.step ? [0, 1] : [0])
      assert.deepEqual(
        sizes(draw(scene, { t })).sort((a, b) => b - a),
        literal(16)[index + t],
      );
  });
});

test("a block rises out of its two marked halves, and sinks into them", () => {
  for (const scene of [...walk(16n, 1n, 35), deep()]) {
    const [block, left, right] = named(draw(scene), "marked");
    const times = scene.step.kind === "merge" ? [0.3, 1] : [0.7, 0];
    const [low, high] = times.map((t) => named(draw(scene, { t }), "moving")[0]);
    assert.ok(Math.abs(left.x - block.x) < 1 && Math.abs(right.x + right.w - block.x - block.w) < 1);
    assert.deepEqual([high.x, high.y, low.x], [block.x, block.y, block.x]);
    assert.ok(left.y > block.y && Math.abs(low.y - left.y) < (left.y - block.y) / 4);
  }
});

test("the rows above a move turn, even those with no room", () => {
  // From rank 20 to 21 the row of 2s moves.
  const [before, after] = walk(16n, 20n, 2);
  const arrows = (scene, t) =>
    fromTheTop(named(draw(scene, { t }), "growing", "shrinking")).map(({ name }) => name);
  assert.deepEqual(arrows(before, 1), ["shrinking", "shrinking", "growing", "growing"]);
  assert.deepEqual(arrows(after, 0), ["growing", "growing", "shrinking", "growing"]);
});

test("the dots of a row are the lengths that it has had since it last turned", () => {
  // Rank 23 is 8 + 2 + 2 + 2 + 1 + 1. Each row's lengths so far: 16s 0; 8s 1; 4s 3, 2; 2s 0 to 7.
  const dots = (name) => named(draw(walk(16n, 23n, 1)[0]), name).length;
  assert.deepEqual([dots("tried"), dots("untried")], [1 + 1 + 2 + 8, 0 + 1 + 2 + 1]);
});

test("every merge and split can be made on the wall, and nothing else", () => {
  for (const scene of walk(16n, 1n, 36)) {
    const parts = partsOf(scene.partition);
    const splits = literal(16).filter((other) => mergesOf(other).some((to) => String(to) === String(parts)));
    const reached = draw(scene, { width: 260 }).targets.map(({ value }) => partsOf(value.place));
    assert.deepEqual(reached.sort(), [...mergesOf(parts), ...splits].sort());
  }
});

test("while readers predict, nothing marks the move or ε; a plain wall has only its blocks", () => {
  const [scene] = walk(16n, 21n, 1);
  const telling = ["mover", "marked", "note", "epsilon", "sign"];
  assert.deepEqual(new Set(named(draw(scene), ...telling).map(({ name }) => name)), new Set(telling));
  assert.deepEqual(named(draw({ ...scene, move: null, isConcealed: true }), ...telling), []);
  assert.deepEqual(named(draw({ ...scene, move: null, plain: "still" }), ...telling, "knob", "stop"), []);
});

test("at any rank and width the move is in view, text is legible, and shapes are few", () => {
  const starts = [
    [33n, 150n],
    [34n, 200n],
    [100n, 1n],
    [100n, 5000n],
    ["all", 1n],
    ["even", 10n ** 1000n],
  ];
  for (const scene of [deep(), ...starts.flatMap(([sequence, rank]) => walk(sequence, rank, 45))]) {
    for (const width of [254, 640]) {
      for (const t of [0, 0.5]) {
        const drawing = draw(scene, { width, height: 290, t });
        const where = `${scene.sequence} ${core.format(scene.partition)} ${width} ${t}`;
        // The words and the lights beside the rows only come and go.
        const travelling = drawing.moving.filter(({ name }) => !/^(note|sign|mover|turned)$/.test(name));
        assert.ok(all(drawing).length < 260 && travelling.length < 26, where);
        assert.ok(drawing.height <= 290, where);
        for (const { type, x, y, w, h, size } of all(drawing)) {
          if (type === "text") assert.ok(size >= 14, where);
          if (type === "rect")
            assert.ok(x >= 0 && y >= 0 && x + w <= width && y + h <= drawing.height && w > 0, where);
        }
        if (t > 0 && scene.step) assert.equal(named(drawing, "moving").length, 1, where);
      }
    }
  }
});

test("one sentence says which row moves, and why", () => {
  const tell = (scene) => plainly(PICTURES.wall.describe(scene).words);
  const [scene] = walk(16n, 22n, 1);
  assert.equal(
    tell(scene),
    "Now the row of 4s is the highest that can move, so it loses a block: split the 4.",
  );
  const whyNot = (guess) => PICTURES.wall.whyNot(scene, core.readPartition(guess));
  assert.equal(whyNot("4 4 4 2 1 1"), "Not that one, because the row of 8s is growing.");
  assert.match(whyNot("8 4 2 2"), /^Not that one, because a higher row can move/);
  assert.doesNotMatch(tell({ ...scene, move: null, isConcealed: true }), /\d|lift|lay/);
  assert.match(tell(walk(16n, 36n, 1)[0]), /^Every row is at its stop/);
  assert.equal(PICTURES.wall.describe(sceneAt(scene, { isEnd: true })), undefined);
  assert.match(tell(walk("all", 1n, 1)[0]), /^Now the row of 1s .* add a 1\.$/);
});

test("beside the wall, the map's axis is a row's track", () => {
  for (const scene of [...walk(16n, 1n, 36), ...walk("all", 30n, 20), ...walk("even", 10n ** 30n, 40)]) {
    const [map, wall] = [draw({ ...scene, hasWall: true }, {}, PICTURES.map), draw(scene)];
    const [name] = named(map, "axis");
    const row = fromTheTop(named(wall, "row")).findIndex(({ text }) => text === name.text);
    const [length, arrow] = [["length"], ["growing", "shrinking"]].map(
      (names) => fromTheTop(named(wall, ...names))[row],
    );
    assert.equal(named(map, "length")[0].text, length.text);
    assert.equal(named(map, arrow.name).length, 1);
  }
});

test("the same rule walks the binary Gray code", () => {
  for (const width of [1, 4, 9]) {
    const words = reflected(width);
    words.forEach((word, position) => {
      for (const direction of [1, -1]) {
        const [to, bits] = [words[position + direction], BigInt(`0b${word}`)];
        const flipped = to ? [...word].findIndex((bit, index) => bit !== to[index]) : null;
        assert.equal(core.bitWall(width, bits, bits, bits, direction, 6).mover, flipped);
      }
    });
  }
  const step = { from: "0110", to: "0111", place: 0 };
  const scene = { sequence: 4, rank: 4n, word: "0110", step, move: step, direction: 1, isConcealed: false };
  const drawing = draw(scene, { t: 1 }, bitsWall);
  assert.deepEqual(
    fromTheTop(named(drawing, "length")).map(({ text }) => text),
    [..."1110"],
  );
  assert.deepEqual(
    drawing.targets.map(({ value }) => value.place),
    ["0111", "0100", "0010", "1110"],
  );
  assert.match(
    plainly(bitsWall.describe(scene).words),
    /^Now the row of the last bit .* gains a block: 0110 → 0111\.$/,
  );
});
