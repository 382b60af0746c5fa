// Sets with a level, judged by what their questions print and by the literal models.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { deckOf } from "../../www/questions/deck.js";
import { questionAt, questionsOf } from "../../www/questions/generate.js";
import { versionsOf } from "../../www/questions/versions.js";
import { bitAnswer } from "../support/bit-model.js";
import { identityOf as identity } from "../support/question-sample.js";
import { literal, partsOf, ruleOf, withoutOnes } from "../support/model.js";
import { fewOrAll, oneIn } from "../support/sweep.js";

await load();
const TOPICS = ["gray", "stepping", "ranks"];
const KINDS = "next-word to-gray to-binary wrong-step epsilon rule move trail rank unrank".split(" ");
const LEVELS = [1, 2, 3, 4, 5];
const B = literal(64).map((parts) => String(withoutOnes(parts)));

function first(length, set) {
  const at = questionsOf(set);
  return Array.from({ length }, (_, index) => at(index));
}
const placeOf = ({ scene }) => B.indexOf(String(withoutOnes(partsOf(scene.partition))));

/** Whether `one`, as it is printed, holds the answer to `other` beside what `other` gives. */
function givesAway(one, other) {
  const pair = `${one.kind} ${other.kind}`;
  if (pair === "wrong-step next-word")
    return String(one.words).includes(`${other.given},${bitAnswer(other.kind, other.given)}`);
  if (pair === "to-gray to-binary" || pair === "to-binary to-gray")
    return one.given === bitAnswer(other.kind, other.given);
  if (pair === "rank unrank" || pair === "unrank rank") return placeOf(one) === placeOf(other);
  return (
    pair === "move move" &&
    one.scene.direction !== other.scene.direction &&
    placeOf(one) === placeOf(other) + other.scene.direction
  );
}
const hasPair = (questions) => questions.some((one) => questions.some((other) => givesAway(one, other)));

// Teachers store seeds. If this fails, restore the generator; do not change the test.
test("a seed's questions at a level, and its versions, never change", () => {
  const all = LEVELS.flatMap((level) =>
    [undefined, ...TOPICS, ...KINDS].flatMap((kind) => first(120, { seed: "monday", kind, level })),
  );
  const [one, two] = versionsOf({ seed: "monday", kind: "gray" }, 12);
  assert.equal(
    createHash("sha256")
      .update([...all, ...one, ...two].map(identity).join())
      .digest("hex"),
    "1727f01f7b8b82e57ffa34bb5719b8ab8e20300aab0aa88f68c698ab5ffc57e1",
  );
});

test("a level holds just the questions that its round can ask", () => {
  for (const kind of oneIn(5, KINDS, 1))
    for (const level of LEVELS) {
      const deck = deckOf("any", kind, level).map(identity);
      const all = new Set(deck);
      const round = Array.from({ length: level === 1 ? 1500 : 30 }, (_, seed) =>
        identity(questionAt(String(seed), 2 * (level - 1) + (seed % 2), kind)),
      );
      assert.equal(all.size, deck.length);
      assert.ok(round.every((question) => all.has(question)));
      if (level === 1) assert.deepEqual(all, new Set(round), kind);
    }
});

test("every question has its level's size", () => {
  const sizes = (kind, level) => [
    ...new Set(
      first(60, { seed: "sizes", kind, level }).map(
        ({ given, words, largestSum }) => (given ?? words?.[0])?.length ?? Number(largestSum) & ~1,
      ),
    ),
  ];
  assert.deepEqual(
    TOPICS.map((topic) => LEVELS.flatMap((level) => sizes(topic, level)).join(" ")),
    ["4 5 6 7 8", "16 24 32 48 64", "16 20 24 32 40"],
  );
});

test("no question at a level prints the answer to another, as one without a level may", () => {
  assert.ok(hasPair(first(12, { seed: "wk3", kind: "gray" })));
  for (const kind of [undefined, ...TOPICS, "move"])
    for (const level of [1, 2, 3])
      for (let seed = 0; seed < fewOrAll(2, 12); seed++)
        assert.ok(!hasPair(first(72, { seed: `wk${seed}`, kind, level })), `${kind} ${level} wk${seed}`);
});

test("a question comes again only when each one that is left would give an answer away", () => {
  for (const kind of [...TOPICS, ...KINDS]) {
    const questions = first(500, { seed: "repeats", kind, level: 1 });
    const names = questions.map(identity);
    questions.forEach((question, index) => {
      assert.equal(question.isRepeat, names.indexOf(names[index]) < index);
      if (
        !question.isRepeat ||
        questions.slice(0, index).some((it) => it.isRepeat && it.kind === question.kind)
      )
        return;
      const before = questions.slice(0, index);
      for (const other of deckOf("any", question.kind, 1))
        assert.ok(
          names.slice(0, index).includes(identity(other)) ||
            before.some((one) => givesAway(one, other) || givesAway(other, one)),
        );
    });
    assert.ok(questions.at(-1).isRepeat, kind);
  }
});

test("a sheet of the usual length has no repeat, even on four bits", () => {
  for (let seed = 0; seed < 300; seed++)
    assert.equal(new Set(first(12, { seed: String(seed), kind: "gray", level: 1 }).map(identity)).size, 12);
});

test("the rare rules get their turn", () => {
  const rules = first(6, { seed: "rules", kind: "rule", level: 5 }).map(
    ({ scene }) => ruleOf(partsOf(scene.partition)).rule,
  );
  assert.equal(rules.sort().join(""), "abcdef");
});

test("a question is the same whichever is asked for first, however far on it is", () => {
  const set = { seed: "far", kind: "gray", level: 2 };
  const at = questionsOf(set);
  assert.ok(at(1e9).isRepeat);
  assert.deepEqual(at(37), first(38, set)[37]);
});

test("versions differ, start with the set itself, and end when there are no more", () => {
  const set = { seed: "versions", kind: "to-gray", level: 1 };
  const versions = [...versionsOf(set, 1)].map(([question]) => identity(question));
  assert.deepEqual([versions.length, new Set(versions).size], [11, 11]);
  assert.equal(versions[0], identity(first(1, set)[0]));
});
