// The arrows against the paper's table, and what is said of them against the literal model.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { scenesFrom } from "../../www/export/series.js";
import { partitions } from "../../www/paths/partitions.js";
import { PICTURES } from "../../www/pictures/catalog.js";
import { sceneAt } from "../../www/paths/partition-scene.js";
import { PARTITION_WORDS } from "../../www/paths/partition-words.js";
import { epsilonCaption, ruleCaption } from "../../www/text/reasons.js";
import { aloud } from "../../www/text/markup.js";
import { moveBetween, ruleOf, seededRandom, stepsOf } from "../support/model.js";
import { NUMBER_WORDS } from "../support/solver.js";

await load();
const at = (sequence, rank) => ({ path: partitions, sequence, rank, partition: core.unrank(sequence, rank) });

function assertAgreement(sequence, partition) {
  for (const direction of [1, -1]) {
    const arrows = core.arrows(sequence, partition, direction);
    const step = core.step(sequence, partition, direction);
    const chosen = arrows.filter(({ isChosen }) => isChosen);
    const grows = step && ["merge", "add"].includes(step.kind);
    const level = step && (["add", "remove"].includes(step.kind) ? -1 : step.level);
    assert.deepEqual(
      chosen.map((arrow) => [arrow.level, arrow.pointsLeft]),
      step ? [[level, grows]] : [],
    );
    assert.equal(
      chosen[0],
      arrows.findLast(({ canAct }) => canAct),
    );
    if (step) assert.equal(arrows.find(({ isEpsilon }) => isEpsilon).pointsLeft, step.epsilon === direction);
  }
}

test("the leftmost arrow that can act makes the table's move, and ε is an arrow, on all of B(128)", () => {
  const all = core.terms(128n, core.unrank(128n, 1n), 0, 30_000);
  assert.equal(all.length, 27_338);
  for (const partition of all) assertAgreement(128n, partition);
});

test("and in B, B/2 and odd n, from the start and at large ranks", () => {
  const random = seededRandom(11);
  const ranks = [
    1n,
    ...[9n, 20n, 40n, 100n, 300n, 1000n].map((digits) => BigInt(1 + random(999)) * 10n ** digits),
  ];
  for (const sequence of ["even", "all", 10n ** 38n - 1n]) {
    for (const rank of ranks) {
      for (const partition of core.terms(sequence, core.unrank(sequence, rank), 0, 200))
        assertAgreement(sequence, partition);
    }
  }
});

const draw = (name, scene, t = 0) => {
  const { shapes, moving = [], ...rest } = PICTURES[name].open()(scene).draw({ width: 1000, t });
  return { ...rest, all: [...shapes, ...moving] };
};
const named = ({ all }, pattern) => all.filter(({ name }) => pattern.test(name ?? ""));
const said = (drawing, name) =>
  aloud(
    named(drawing, new RegExp(`^${name}$`))
      .map(({ text }) => text)
      .join(" "),
  ).replaceAll("\u00a0", " ");
const copies = (parts, size) => parts.filter((part) => part === size).length;
const NUMBERS = "no the two three four five six seven eight nine ten".split(" ");

test("the arrows as drawn turn at each odd stack, and the lit one stands where the move is made", () => {
  for (const { parts, next, rank, direction } of stepsOf(31)) {
    const drawing = draw("blocks", sceneAt(at(31n, BigInt(rank)), { direction }));
    const odd = [2, 4, 8, 16].map((size) => copies(parts, size) % 2 === 1);
    const expected = [0, 1, 2, 3].map(
      (gap) => (odd.slice(0, gap).filter(Boolean).length % 2 === 0) === direction > 0,
    );
    assert.deepEqual(
      named(drawing, /^arrow-/).map(({ name }) => name === "arrow-left"),
      expected,
    );

    const digits = named(drawing, /^digit$/).map(({ x }) => x);
    assert.deepEqual(
      named(drawing, /^odd$/).map(({ x }) => x),
      digits.slice(1).filter((_, index) => odd[index] && index < 3),
    );
    const gapOf = (x) => digits.findLastIndex((digit) => digit > x);
    const { kind, size } = moveBetween(parts, next);
    const [pill] = named(drawing, /^chosen$/);
    assert.equal(gapOf(pill.x + pill.w / 2), Math.log2(size) - Number(kind === "split"));
    assert.equal(
      gapOf(Number(named(drawing, /^epsilon-stem$/)[0].d.split(" ")[1])),
      Math.max(0, Math.log2(parts[0]) - 1),
    );

    const { epsilon } = ruleOf(parts);
    const meaning = direction < 0 ? "reversed" : parts[0] === 1 ? "left" : epsilon > 0 ? "toward" : "away";
    assert.match(said(drawing, "epsilon"), new RegExp(`^ε = ${epsilon > 0 ? "\\+" : "−"}1.*${meaning}`));
  }
});

test("the sentence and the lit letter are true of every step, and each letter has one name of its own", () => {
  const descriptions = new Set();
  for (const { parts, next, rank, direction } of stepsOf(41)) {
    const drawing = draw("rules", sceneAt(at(41n, BigInt(rank)), { direction }));
    const sentence = said(drawing, "reason");
    const { kind, size } = moveBetween(parts, next);
    const count = copies(parts, size);
    const stack = count === 1 ? size : `${NUMBERS[count] ?? ""} ${size}s`.trim();
    const reason =
      direction > 0
        ? `${kind === "merge" ? "←" : "→"} from the ${stack}`
        : `^Going back undoes the step from number ${rank - 1}`;
    assert.match(sentence, new RegExp(`${reason}: ${kind} \\w+ ${size}\\D`));
    const [, lack, lacking] = sentence.match(/^(There is no|There are no|A lone) (\d+)/) ?? [];
    if (lack) assert.equal(copies(parts, Number(lacking)), Number(lack === "A lone"), sentence);

    const { rule, epsilon } = ruleOf(parts, direction);
    const [letter, deed, when] = named(drawing, /^lit$/).map(({ text }) => text.replaceAll("\u00a0", " "));
    descriptions.add(`${letter} ${deed}`);
    const isLargest = size === parts[0];
    assert.ok(letter === rule && deed.toLowerCase().startsWith(kind), `${parts}: ${deed}`);
    assert.equal(deed.includes("2nd-largest"), !isLargest, `${parts}: ${deed}`);
    assert.equal(deed.includes("lone"), count === 1);
    if (/odd|even/.test(deed)) assert.equal(deed.includes("odd"), count % 2 === 1);
    const largest = copies(parts, parts[0]);
    const fits = {
      "0,": parts[0] === 1 || largest % 2 === 0,
      just: largest === 1,
      "1,": largest % 2,
      "2,": largest % 2 === 0,
      "3,": largest % 2 && largest > 1,
    };
    assert.ok(fits[when.split(" ")[0]] && when.endsWith(epsilon > 0 ? "+1" : "−1"), `${parts}: ${when}`);
  }
  assert.equal(descriptions.size, 6);
  assert.equal(new Set([...descriptions].map((words) => words.slice(2))).size, 6);
});

test("Watch's captions, and the middle blocks that it marks, are true of every step", () => {
  for (const { parts, next, rank } of stepsOf(32).filter(({ direction }) => direction > 0)) {
    const scene = { ...sceneAt(at(32n, BigInt(rank))), explain: "move" };
    const middle = parts.filter((part) => part > 1 && part < parts[0]).length;
    assert.equal(epsilonCaption(scene.step), `an ${middle % 2 ? "odd" : "even"} number of middle blocks`);
    const [{ text }] = named(draw("blocks", scene), /^middle$/);
    assert.equal(NUMBER_WORDS.indexOf(text.split(" ")[0].replace("zero", "no")), middle, text);

    const [caption, { kind, size }] = [ruleCaption(scene.step), moveBetween(parts, next)];
    const sizes = [...new Set(parts)];
    assert.deepEqual(
      [caption.split(" ")[0], sizes[caption.includes("second") ? 1 : 0]],
      [kind, size],
      caption,
    );
  }
});

test("a wrong move has its reason", () => {
  // At 4 + 4 + 2 + 2 + 2 + 1 + 1, a 4 splits.
  const whyNot = (guess) => PARTITION_WORDS.whyNot(sceneAt(at(16n, 24n)), core.readPartition(guess));
  assert.match(whyNot("4 4 4 2 1 1"), /^Not that one, because its arrow points right/);
  assert.match(whyNot("4 4 2 2 2 2"), /^Not that one, because an arrow further left can act/);
});

test("while a class predicts, no picture of the first screen gives the move away", () => {
  for (const start of [at(16n, 1n), at(100n, 5000n), at("all", 1n), at("even", 10n ** 100n)]) {
    for (const open of scenesFrom(start, 30)) {
      const scene = { ...open, move: null, isConcealed: true, hidesAhead: true };
      const [blocks, map, rules] = ["blocks", "map", "rules"].map((name) => draw(name, scene));
      for (const drawing of [blocks, map, rules])
        assert.deepEqual(named(drawing, /^(chosen|verb|moving|landing|lit|next|hop|epsilon)$/), []);
      assert.equal(new Set(named(blocks, /^arrow-/).map(({ stroke, weight }) => stroke + weight)).size, 1);
      assert.doesNotMatch(rules.label + map.label, /rule \(|merge two|split (a|the)|turns back|leaves/);
      assert.ok(map.targets.every(({ value }) => value.place <= scene.rank));
      assert.equal(named(map, /^node$/).length, map.targets.length);
    }
  }
});
