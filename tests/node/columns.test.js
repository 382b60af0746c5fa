// The eight stages, as a reader meets them.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { framesFor } from "../../www/export/frames.js";
import { gridOf } from "../../www/export/sheets.js";
import { partitions } from "../../www/paths/partitions.js";
import { displayOf } from "../../www/pictures/display.js";
import { memoriesFor } from "../../www/pictures/settings.js";
import { aloud } from "../../www/text/markup.js";
import { literal, moveBetween, ruleOf } from "../support/model.js";
import { spelledOut } from "../support/solver.js";
import { fewOrAll, oneIn } from "../support/sweep.js";

await load();
const plain = (markup) => aloud(markup).replaceAll("\u00a0", " ");
const positionOf = (sequence, rank) => ({
  path: partitions,
  sequence,
  rank,
  partition: core.unrank(sequence, rank),
});

/** A figure without a page. */
function figure({
  view = "columns",
  sequence = 10n,
  rank = 1n,
  stage,
  width = 1000,
  height = 420,
  hidesAhead,
} = {}) {
  const display = displayOf(partitions, { views: [view] }, memoriesFor({ stage: String(stage) }));
  const [{ picture, memory }] = display.members;
  const scene = { ...partitions.sceneAt(positionOf(sequence, rank)), hidesAhead };
  const prepare = (more) => picture.open(undefined, memory)({ ...scene, ...more });
  const draw = () => prepare().draw({ width, height, t: 0, isLive: true });
  const named = (name) => draw().shapes.filter((shape) => shape.name === name);
  return {
    memory,
    draw,
    named,
    texts: (name) => named(name).flatMap(({ text }) => (text ? plain(text) : [])),
    actions: () => prepare().actions,
    title: () => plain(display.describe(scene).title),
    words: () => plain(display.describe(scene).words),
    press: (direction = 1) => display.stages.press(scene, memory, direction)?.run(),
    choose: (label) =>
      draw()
        .targets.find((target) => target.label === label)
        .value.run(),
    /** The frames of the last change. */
    changing: () => {
      const { draw } = prepare({ move: null, changeMilliseconds: 1 });
      return (t) => draw({ width, height, t, isLive: true });
    },
  };
}

test("Next is the next stage through the story, with two sentences each, and no letter or ε before stage 7", () => {
  for (const [sequence, n] of [
    [6n, 6],
    [7n, 7],
    [12n, 12],
    [5n, 10],
    [16n, 10],
    ["even", 10],
  ]) {
    const story = figure({ sequence });
    for (let stage = 1; stage <= 6; stage++, story.press()) {
      assert.equal(story.memory.stage, stage);
      assert.ok(story.words().match(/[.?](\s|$)/g).length <= 2, story.words());
      assert.doesNotMatch(JSON.stringify(story.draw().shapes) + story.words(), /ε|rule/);
      if (stage === 3) assert.match(story.words(), new RegExp(`all ${literal(n).length} ways to make ${n},`));
    }
    assert.equal(story.memory.stage, 7);
  }
});

test("in stage 1 any way can be chosen, and its half is named", () => {
  const story = figure();
  const labels = story.draw().targets.map(({ label }) => label);
  assert.deepEqual(
    labels.map((label) => spelledOut(label)).sort(),
    literal(10)
      .map((parts) => parts.join(" + "))
      .sort(),
  );
  for (const label of labels) {
    story.choose(label);
    const half = spelledOut(label)
      .split(" + ")
      .reduce((sum, part) => sum + (part >> 1), 0);
    assert.deepEqual(story.texts("half"), [`a way to make ${half}`]);
  }
});

test("doubling every path, mending every join and opening a column each lead on by hand", () => {
  const story = figure({ sequence: 12n, stage: 2 });
  for (let column = 0; column <= 6; column++) {
    assert.equal(story.memory.stage, 2);
    story.choose(`Double the path for ${column}`);
  }
  assert.equal(story.memory.stage, 3);
  story.press();
  const broken = () => story.named("broken").length;
  assert.match(
    story.words(),
    /four joins are broken: no single move leads from 4 \+ eight 1s to .*2.* six 1s/,
  );
  const counts = [broken()];
  for (const column of [6, 6, 3]) {
    story.choose(`Turn column ${column}`);
    counts.push(broken());
  }
  assert.deepEqual([counts, story.memory.stage], [[4, 4, 4, 2], 4]);
  story.choose("Turn column 5");
  assert.deepEqual([broken(), story.memory.stage, story.named("marked").length], [0, 5, 12]);

  for (const column of [6, 3, 1, 0]) {
    story.choose(`Open column ${column}`);
    assert.match(story.words(), new RegExp(`is the path for ${column},`));
  }
  assert.deepEqual(story.draw().targets, []);
  story.press(-1);
  assert.match(story.words(), /is the path for 1,/);
});

test("nothing cuts: each change starts as the picture was, ends as it will be, and no block jumps", () => {
  const blocksOf = ({ shapes }) =>
    shapes.filter(({ name, opacity = 1 }) => name === "block" && opacity > 0.99);
  const outline = (drawing) =>
    blocksOf(drawing)
      .map(({ x, y, w, fill }) => [fill, ...[x, y, w].map(Math.round)].join())
      .sort();
  const story = figure({ rank: 11n });
  for (const direction of [1, -1]) {
    for (let before = story.draw(); story.press(direction); before = story.draw()) {
      const [frameAt, title] = [story.changing(), story.title()];
      assert.deepEqual(
        [outline(frameAt(0)), outline(frameAt(0.99999))],
        [outline(before), outline(story.draw())],
        story.title(),
      );
      const keysOf = (drawing) => drawing.shapes.flatMap(({ key }) => key ?? []);
      assert.equal(new Set(keysOf(before)).size, keysOf(before).length);
      assert.ok(
        blocksOf(story.draw()).some(({ key }) => key && keysOf(before).includes(key)),
        story.title(),
      );
      for (let t = 0; t < 0.99; t += fewOrAll(0.1, 0.01)) {
        const next = new Map(blocksOf(frameAt(t + 0.01)).map((block) => [block.key, block]));
        for (const { key, x, y } of blocksOf(frameAt(t)).filter(({ key }) => key && next.has(key)))
          assert.ok(Math.hypot(next.get(key).x - x, next.get(key).y - y) < 60, `${title} at ${t}`);
      }
    }
  }
});

test("stage 7 opens one column to a press, and ends on the next move and ε", () => {
  oneIn(7, [...literal(24).entries()]).forEach(([index, parts]) => {
    const working = figure({ sequence: 24n, rank: BigInt(index + 1), stage: 7 });
    const said = [];
    for (let rows = 1; working.memory.stage === 7; working.press(), rows++) {
      assert.equal(working.named("total").length, Math.min(rows, Math.max(1, Math.log2(parts[0]))));
      assert.ok(working.words().match(/[.?](\s|$)/g).length <= 2, working.words());
      said.push({ words: working.words(), moves: working.texts("move") });
    }
    const epsilon = ruleOf(parts).epsilon > 0 ? "+1" : "−1";
    assert.deepEqual(
      said.flatMap(({ words }) => words.match(/ε = (..)/)?.[1] ?? []),
      [epsilon, epsilon],
    );
    const next = literal(24)[index + 1];
    const { kind, size } = next ? moveBetween(parts, next) : {};
    const move = kind === "merge" ? `${size} + ${size} → ${2 * size}` : `${size} → ${size / 2} + ${size / 2}`;
    assert.equal(said.at(-1).moves[0], next ? move : "ended");
  });
});

test("stage 8 gives the rank as a sum that can be redone from the picture", () => {
  for (let rank = 1; rank <= 36; rank++) {
    const working = figure({ sequence: 16n, rank: BigInt(rank), stage: 8 });
    const terms = [...working.texts("count"), ...working.texts("place")].map((text) =>
      Number(text.match(/\d+/)[0]),
    );
    assert.equal(
      terms.reduce((sum, term) => sum + term),
      rank,
    );
    assert.ok(
      working.words().endsWith(`${rank - terms.at(-1)} + ${terms.at(-1)} = ${rank}.`),
      working.words(),
    );
  }
  const working = figure({ sequence: "even", rank: 67n, stage: 8 });
  assert.deepEqual(working.texts("result").join(" "), "60 + 7 = 67 6 + 2 = 8 1 + 1 = 2");
});

test("at any rank, stages 7 and 8 take few presses and few shapes, and sum up the paths between", () => {
  for (const [sequence, rank] of [
    ["even", 10n ** 100n],
    ["all", 10n ** 30n],
    [10n ** 38n, 5n],
    [0n, 1n],
  ]) {
    for (const width of [280, 1000]) {
      const working = figure({ sequence, rank, stage: 7, width });
      let presses = 0;
      do {
        const { shapes } = working.draw();
        assert.ok(shapes.length < 900);
        assert.doesNotMatch(JSON.stringify(shapes) + working.words(), /NaN|null|undefined/);
      } while (working.press() && ++presses);
      assert.ok(presses < 17, `${presses}`);
      assert.equal(working.named("gap").length > 0, rank > 5n);
    }
  }
});

test("while readers predict, stage 7 shows no other cell and no arrow until it reaches the step", () => {
  const working = figure({ rank: 11n, stage: 7, hidesAhead: true });
  assert.deepEqual([working.named("secret").length, working.named("step").length], [13, 0]);
  for (let press = 0; press < 3; press++) working.press();
  assert.deepEqual([working.named("secret").length, working.named("next").length], [0, 1]);
});

test("the older names keep their own n and position, and mark R, S and the trail", () => {
  const construction = figure({ view: "construction", sequence: 14n, rank: 9n });
  assert.deepEqual(
    [construction.texts("R"), construction.texts("S")],
    [["R(14) = 4 + 4 + 4 + 2"], ["S(14) = seven 2s"]],
  );
  const { targets } = construction.draw();
  assert.deepEqual([targets.length, targets.find(({ current }) => current).label], [26, "4 + 4 + six 1s"]);
  assert.deepEqual(targets.find(({ label }) => label === "8 + six 1s").value.place, core.unrank(14n, 10n));
  assert.deepEqual(figure({ view: "construction", sequence: 100n }).texts("S"), [
    "S(100) = (25 blocks of 4)",
  ]);

  const seams = figure({ view: "seams", sequence: 14n });
  assert.equal(seams.named("broken").length, 5);
  seams.actions()[0].run();
  assert.deepEqual(
    [seams.named("broken").length, seams.actions().map(({ label }) => label)],
    [0, ["Open a column", "Undo"]],
  );

  for (const view of ["trail", "jump"]) {
    assert.deepEqual(figure({ view, sequence: "even", rank: 86n }).texts("trail"), ["Trail: 24, 10, 4"]);
    assert.deepEqual(figure({ view, sequence: "even", rank: 123456789n }).texts("trail"), [
      "Trail: 648, 306, 122, 58, 28, 14",
    ]);
  }
});

test("an export's steps are presses of Next, from the figure's stage to the end of the story", () => {
  const order = {
    position: positionOf(16n, 11n),
    steps: 12,
    look: { views: ["columns"], memories: { columns: { stage: 4 } } },
  };
  const titlesOf = ({ layers }) =>
    layers.flatMap(({ shapes }) => shapes.flatMap(({ text }) => text?.match(/^\d(?=\. )/)?.[0] ?? []));
  assert.deepEqual(titlesOf(gridOf(order)), ["4", "5", "6"]);
  const frames = framesFor(order);
  assert.deepEqual(
    frames.filter(({ delay }) => delay > 3000).flatMap(({ draw }) => titlesOf(draw())),
    ["4", "5", "6"],
  );
  assert.ok(new Set(frames.map(({ draw }) => JSON.stringify(draw()))).size > 20);
});
