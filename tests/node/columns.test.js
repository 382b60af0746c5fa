// The eight stages, as a reader meets them.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { textWidth } from "../../www/draw/typeset.js";
import { framesFor } from "../../www/export/frames.js";
import { gridOf } from "../../www/export/sheets.js";
import { partitions } from "../../www/paths/partitions.js";
import { displayOf } from "../../www/pictures/display.js";
import { memoriesFor } from "../../www/pictures/settings.js";
import { aloud } from "../../www/text/markup.js";
import { literal } from "../support/model.js";
import { spelledOut } from "../support/solver.js";
import { fewOrAll } from "../support/sweep.js";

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

test("Next is the next stage through the story, with two sentences each, and no letter or ε", () => {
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

test("stage 7 shows any column beside its small path, with the same beats", () => {
  for (const width of [280, 1000]) {
    const proof = figure({ sequence: 12n, stage: 7, width });
    for (let column = 2; column <= 6; column++) {
      proof.choose(`Show column ${column}`);
      assert.deepEqual(
        proof.texts("beat"),
        literal(column)
          .slice(1)
          .map((_, index) => (index % 2 ? "tock" : "tick")),
      );
    }
  }
});

test("in stage 7 every end of a column has its join, but for the two ends of the path", () => {
  for (let n = 6; n <= 12; n++) {
    const proof = figure({ sequence: BigInt(n), stage: 7 });
    proof.press();
    const last = n >> 1;
    const labels = proof.draw().targets.map(({ label }) => label);
    assert.equal(labels.length, 2 * last);
    for (const label of labels) {
      proof.choose(label);
      const column = Number(label.at(-1));
      const leadsOn = label.startsWith("Top") === (column % 2 === 0);
      const join = `${leadsOn ? "merges two" : "splits it"}, .* join to column ${column + (leadsOn ? 1 : -1)}`;
      const expected = column === 0 ? "starts here" : column === last && leadsOn ? "ends here" : join;
      assert.match(proof.words(), new RegExp(expected), `${label}, for ${n}`);
    }
    proof.press();
    const steps = literal(n).length - 1;
    assert.deepEqual(
      ["tick", "tock", "stuck"].map((name) => proof.named(name).length),
      [(steps + 1) / 2, (steps - 1) / 2, 2],
    );
  }
});

test("stage 7 fits its room, with no small or cut text, whatever is chosen", () => {
  for (const sequence of [6n, 9n, 10n, 12n])
    for (const [width, room] of [
      [250, 340],
      [250, 140],
      [400, 340],
      [600, 140],
      [760, 140],
      [1100, 340],
    ]) {
      const proof = figure({ sequence, stage: 7, width, height: room });
      const check = () => {
        const { shapes, height, targets } = proof.draw();
        assert.ok(height <= Math.max(room, 300) && targets.length > 0);
        for (const { text, x, y, size, bold, anchor } of shapes.filter(({ text }) => text)) {
          const w = textWidth(text, size, bold);
          const left = x - w * ({ middle: 0.5, end: 1 }[anchor] ?? 0);
          assert.ok(
            size >= 12 && left >= 0 && left + w <= width && y > 9 && y < height,
            `${text} in ${width}`,
          );
        }
      };
      for (let slide = 0; slide < 2; slide++, proof.press())
        for (const { label } of proof.draw().targets) check(proof.choose(label));
      check();
    }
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

test("while readers predict, stage 8 shows no other cell and no arrow", () => {
  const working = figure({ rank: 11n, stage: 8, hidesAhead: true });
  assert.deepEqual([working.named("secret").length, working.named("step").length], [13, 0]);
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

  construction.actions()[0].run();
  assert.equal(construction.named("broken").length, 5);
  construction.actions()[0].run();
  assert.deepEqual(
    [construction.named("broken").length, construction.actions().map(({ label }) => label)],
    [0, ["Open a column", "Undo"]],
  );

  const view = "trail";
  assert.deepEqual(figure({ view, sequence: "even", rank: 86n }).texts("trail"), ["Trail: 24, 10, 4"]);
  assert.deepEqual(figure({ view, sequence: "even", rank: 123456789n }).texts("trail"), [
    "Trail: 648, 306, 122, 58, 28, 14",
  ]);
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
