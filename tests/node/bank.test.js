import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { bankFile } from "../../www/export/bank/files.js";
import { describeBank } from "../../www/questions/bank-size.js";
import { nameOfBank } from "../../www/questions/bank-name.js";
import { groupsFor } from "../../www/questions/bank.js";
import { promptOf } from "../../www/questions/wording.js";
import { identityOf } from "../support/question-sample.js";
import { fewOrAll, oneIn } from "../support/sweep.js";

await load();
const bank = (order) => groupsFor({ seed: "wk3", count: 12, hasMethods: true, ...order });

test("the first press gives six different questions for each kind and level", () => {
  for (const [kind, groupCount] of [
    [undefined, 30],
    ["gray", 20],
    ["move", 5],
  ])
    assert.deepEqual(
      bank({ kind }).map(({ questions }) => questions.length),
      Array(groupCount).fill(6),
    );
});

test("no question comes twice, and each level's partitions are larger than all of the level before", () => {
  for (const kind of oneIn(3, ["epsilon", "rule", "move", "trail", "rank", "unrank"], 2)) {
    const levels = bank({ kind, count: 500 }).map(({ questions }) =>
      questions.map(({ question }) => question),
    );
    assert.equal(new Set(levels.flat().map(promptOf)).size, levels.flat().length);
    const ranks = levels.map((questions) => questions.map(({ scene }) => Number(scene.rank)));
    for (let level = 1; level < 5; level++)
      assert.ok(Math.min(...ranks[level]) > Math.max(...ranks[level - 1]));
  }
});

test("a test shares neither a name nor a question with the practice bank of its seed, and keeps its seed to itself", () => {
  const questionsIn = (hasMethods) =>
    bank({ hasMethods }).flatMap(({ questions }) => questions.map(({ question }) => identityOf(question)));
  assert.equal(new Set([...questionsIn(true), ...questionsIn(false)]).size, 360);
  for (const name of [undefined, "Week 3"]) {
    const [practice, exam] = [true, false].map((hasMethods) => nameOfBank({ seed: "wk3", name, hasMethods }));
    assert.notEqual(practice, exam);
    assert.doesNotMatch(exam, /wk3/);
  }
});

test("no practice bank shares a question with a test bank, whatever their seeds and sizes", () => {
  for (const [kind, count, seed] of [
    ["gray", 12, "wk3"],
    ["gray", 500, "other"],
    [undefined, fewOrAll(12, 500), "other"],
  ]) {
    const asked = (order) =>
      bank({ kind, count, ...order }).flatMap(({ questions }) =>
        questions.map(({ question }) => identityOf(question)),
      );
    const practice = new Set(asked({}));
    assert.deepEqual(
      asked({ seed, hasMethods: false }).filter((question) => practice.has(question)),
      [],
    );
  }
});

test("a name survives Moodle's importer, which splits at lone slashes and strips tags", () => {
  for (const [order, expected] of [
    [{ name: "n<16" }, "n＜16 (practice)"],
    [{ name: "/x", hasMethods: false }, "/x (test)"],
    [{ name: "//a/ <b>/" }, "//a/ ＜b>/ (practice)"],
    [{ name: `x${"😀".repeat(100)}` }, `x${"😀".repeat(99)} (practice)`],
    [{ seed: "a<b" }, "Gray paths practice, seed “a＜b”"],
  ]) {
    const usual = { seed: "wk3", kind: "to-gray", level: 1, count: 6, hasMethods: true };
    const [, path] = bankFile("moodle", { ...usual, ...order }).content.match(/<category><text>(.*?)</);
    const names = path
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .split(/(?<!\/)\/(?!\/)/)
      .map((name) =>
        name
          .replaceAll("//", "/")
          .trim()
          .replace(/<(?!\s)[^>]*>?/g, ""),
      );
    assert.deepEqual(names, ["$course$", "top", expected, "Binary to Gray", "Level 1"]);
  }
});

test("a word may be typed in groups", () => {
  const [{ questions }] = bank({ kind: "to-gray", level: 3 });
  for (const { question, answers } of questions)
    for (const pattern of [/.../g, /../g])
      assert.equal(
        answers.find(({ text }) => text === question.answer.match(pattern).join(" ")).mistake,
        null,
      );
});

test("a rank's likely slips each have their own feedback", () => {
  for (const { question, answers } of bank({ kind: "rank", level: 2 })[0].questions) {
    const rank = Number(question.scene.rank);
    for (const slip of [rank - 1, rank + 1])
      assert.match(answers.find(({ text }) => text === String(slip)).mistake, /off by one|wrong end/);
  }
});

test("a bank's name fits a platform's field, and a blank one is no name", () => {
  const nameOf = (order) => nameOfBank({ seed: "wk3", hasMethods: true, ...order });
  assert.deepEqual(
    [nameOf({ name: " Week 3 " }), nameOf({ name: " " })],
    ["Week 3 (practice)", "Gray paths practice, seed “wk3”"],
  );
  for (const order of [{ name: "x".repeat(999) }, { seed: "x".repeat(999) }])
    assert.ok(nameOf(order).length < 200);
  const tests = ["a", "b", "c"].map((seed) => nameOf({ seed, hasMethods: false }));
  assert.ok(new Set(tests).size === 3 && tests.every((name) => /^Gray paths test \d{2,3}$/.test(name)));
});

test("what is said of a bank before it is made is true of its file", () => {
  for (const [order, draw, name] of [
    [
      { kind: "gray", hasMethods: true, count: 12 },
      "20: one of each kind and level",
      "gray-paths-practice-seed-wk3-gray-moodle.xml",
    ],
    [
      { kind: "to-gray", level: 3, hasMethods: false, count: 9, name: "Wk 3" },
      "one",
      "wk-3-test-to-gray-level-3-moodle.xml",
    ],
  ]) {
    const file = bankFile("moodle", { seed: "wk3", ...order });
    const total = file.content.match(/<questiontext /g).length;
    const purpose = order.hasMethods ? "For practice; leave the methods out for a test." : "A test.";
    assert.equal(
      describeBank(order),
      `${purpose} It holds up to ${total} questions, and each student draws ${draw}.`,
    );
    assert.match(
      file.advice,
      new RegExp(
        `^It has ${total} different questions in ${order.level ? "one group" : "20 groups, and a quiz draws one from each"}\\. In the question bank`,
      ),
    );
    assert.deepEqual([file.name, file.type], [name, "application/xml"]);
  }
});
