// A student's progress, the ways to answer, and the links that name a set.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { choicesOf, triesAt, typedAnswer } from "../../www/questions/answers.js";
import { bitRows } from "../../www/questions/bit-wording.js";
import { questionAt } from "../../www/questions/generate.js";
import { titleOf, TOPICS } from "../../www/questions/kinds.js";
import { Progress, storedSets } from "../../www/questions/progress.js";
import { notationFor, reminderFor } from "../../www/questions/reminders.js";
import { linkFor, readSetLink } from "../../www/questions/set-link.js";
import { readSheetLink } from "../../www/questions/sheet-link.js";
import { answerOf, promptOf } from "../../www/questions/wording.js";
import { solveText, spelledOut } from "../support/solver.js";

await load();
const KINDS = Object.values(TOPICS).flat();
const SET = { seed: "7", kind: "gray" };

function newStorage() {
  const texts = new Map();
  return {
    texts,
    recall: (key) => JSON.parse(texts.get(key) ?? "null"),
    keep: (key, value) => Boolean(texts.set(key, JSON.stringify(value))),
  };
}

/** Answers questions in turn, and goes on. In each of `tries`, y is right and n is wrong. */
function play(progress, tries) {
  for (const marks of tries.split(" ")) {
    for (const mark of marks.replace("-", ""))
      progress.current().attempt.tries.push({ answer: mark, mistake: mark === "y" ? null : "No." });
    progress.goOn();
    progress.save();
  }
}
const outcomesOf = (progress) =>
  progress
    .results()
    .map(({ outcome }) => outcome[0])
    .join("");

test("a round ends in a summary, what was missed can be retried, and retries change no score", () => {
  const progress = new Progress(SET, newStorage());
  assert.deepEqual(progress.current(), {
    number: 1,
    attempt: { tries: [], isOver: false },
    isRetry: false,
    isLast: false,
  });
  play(progress, "y y ny n - y y nn");
  const score = { answered: 7, right: 4, rightOnSecondTry: 1 };
  assert.deepEqual(
    [progress.current(), progress.round, progress.score(), outcomesOf(progress)],
    [undefined, 1, score, "fflmsffm"],
  );
  assert.deepEqual(
    progress.results().map(({ kind }) => kind),
    TOPICS.gray.flatMap((kind) => [kind, kind]),
  );

  progress.retry();
  const retried = ["y", "n", "ny"].map((tries) => {
    const { number, isRetry, isLast } = progress.current();
    assert.ok(isRetry && !progress.canGoBack);
    play(progress, tries);
    return [number, isLast];
  });
  assert.deepEqual(
    [retried, progress.score(), outcomesOf(progress)],
    [
      [
        [4, false],
        [5, false],
        [8, true],
      ],
      score,
      "ffllsffl",
    ],
  );
  progress.retry();
  assert.deepEqual([progress.current().number, progress.current().attempt.tries], [5, []]);
  play(progress, "-");
  progress.goOn();
  play(progress, "y");
  assert.deepEqual(
    [progress.reached, progress.round, progress.results().map(({ number }) => number)],
    [10, 2, [9]],
  );
});

test("one kind is summed up every six questions, unless none was tried; and one can go back", () => {
  const progress = new Progress({ seed: "7", kind: "rank" }, newStorage());
  assert.equal(progress.canGoBack, false);
  for (let skipped = 0; skipped < 6; skipped++) progress.current() && progress.goOn();
  assert.equal(progress.current().number, 7);
  play(progress, "- y - - - -");
  progress.goTo(12);
  assert.deepEqual([progress.current(), progress.canGoBack], [undefined, true]);
  assert.deepEqual(
    [0, 1].map(() => (progress.goBack(), [progress.current().number, progress.canGoBack])),
    [
      [12, true],
      [11, true],
    ],
  );
});

test("progress is kept for its own set, in the released format, until it is cleared", () => {
  const storage = newStorage();
  const kept = {
    number: 2,
    attempts: { 1: { tries: [{ answer: "0110", mistake: null }], isOver: true } },
    retries: {},
    review: null,
  };
  storage.keep("practice#seed=7&kind=gray", kept);
  const progress = new Progress(SET, storage);
  assert.deepEqual(
    [progress.reached, progress.score().right, new Progress({ ...SET, level: 2 }, storage).reached],
    [2, 1, 1],
  );
  play(progress, "ny n y y y y y");
  progress.retry();
  progress.save();
  assert.deepEqual(new Progress(SET, storage).current(), progress.current());
  progress.clear();
  progress.save();
  assert.deepEqual([new Progress(SET, storage).reached, progress.score().answered], [1, 0]);
});

test("a cleared score can be brought back, after a reload too, until the next try", () => {
  const storage = newStorage();
  const progress = new Progress(SET, storage);
  play(progress, "y ny n");
  const before = [progress.score(), progress.current()];
  progress.clear();
  play(progress, "-");
  const reloaded = new Progress(SET, storage);
  assert.deepEqual([reloaded.score().answered, reloaded.canUndoClear], [0, true]);
  reloaded.undoClear();
  assert.deepEqual([reloaded.score(), reloaded.current(), reloaded.canUndoClear], [...before, false]);
  play(progress, "y");
  assert.equal(progress.canUndoClear, false);
});

test("progress knows whether it is being kept, and can be cleared while it is not", () => {
  const storage = newStorage();
  const { keep } = storage;
  const progress = new Progress(SET, storage);
  play(progress, "y");
  storage.keep = () => false;
  progress.clear();
  progress.save();
  assert.deepEqual([progress.isKept, progress.score().answered], [false, 0]);
  storage.keep = keep;
  play(progress, "y y");
  assert.deepEqual([progress.isKept, new Progress(SET, storage).score().right], [true, 2]);
});

test("stored sets are found, the latest first, whatever their seeds hold", () => {
  const storage = newStorage();
  const sets = [
    { seed: "a&b #c.", kind: undefined, level: undefined },
    { seed: "7", kind: "rank", level: 2 },
    { seed: "8", kind: "gray", level: undefined },
  ];
  sets.forEach((set, index) => {
    const progress = new Progress(set, storage);
    play(progress, index === 1 ? "y y" : "y");
    storage.keep(progress.key, { ...storage.recall(progress.key), savedAt: index === 2 ? 1 : undefined });
  });
  storage.keep("practice#seed=damaged", []);
  assert.deepEqual(
    storedSets([...storage.texts.keys(), "other"], storage.recall).map(({ set }) => set),
    sets.toReversed(),
  );
});

test("damaged storage loses only the progress", () => {
  const good = { number: 3, attempts: {}, retries: {}, review: [2] };
  const withTries = (...tries) => ({ attempts: { 1: { tries: [] }, 2: { tries } } });
  const fair = { answer: "1", mistake: "No." };
  for (const [change, reached] of [
    [withTries(fair), 3],
    ...[
      ...[0, -1, 1.5, "3"].map((number) => ({ number })),
      ...[null, [], { 1: null }, { 1: {} }].flatMap((bad) => [{ attempts: bad }, { retries: bad }]),
      ...[null, { answer: 1, mistake: null }, { answer: "1" }].map((bad) => withTries(fair, bad)),
      ...["x", [2, "x"], [0]].map((review) => ({ review })),
    ].map((change) => [change, 1]),
  ]) {
    const progress = new Progress(SET, { recall: () => ({ ...good, ...change }), keep() {} });
    progress.save();
    assert.equal(progress.reached, reached, JSON.stringify(change));
  }
});

test("a tab that slept through another's answers does not overwrite them", () => {
  const storage = newStorage();
  const [asleep, awake] = [0, 1].map(() => new Progress(SET, storage));
  play(awake, "n y y");
  play(asleep, "ny");
  awake.load();
  assert.deepEqual([outcomesOf(awake), awake.reached], ["lff", 2]);
});

test("each kind is typed or chosen, takes the model's answer alone, and has a second try unless there are two choices", () => {
  for (const kind of KINDS) {
    const question = questionAt("7", 2, kind);
    const { answer } = solveText(promptOf(question), question.words);
    const [typed, choices] = [typedAnswer(question), choicesOf(question)];
    assert.equal(triesAt(question), kind === "epsilon" ? 1 : 2);
    assert.match(spelledOut(answerOf(question)), new RegExp(`${answer.replaceAll("+", "\\+")}\\)?$`));
    assert.equal(Number(Boolean(typed)) + Number(choices.length > 0), kind === "move" ? 0 : 1, kind);
    if (choices.length > 0)
      assert.deepEqual(
        choices.flatMap(({ label, mistake }) => (mistake ? [] : spelledOut(label))),
        [answer],
      );
    if (!typed) continue;
    assert.deepEqual([typed.mark(answer), typeof typed.mark("1")], [null, "string"]);
    assert.equal(typed.keyboard, /^\d+$/.test(answer) ? "numeric" : "text");
    assert.match(typed.example, question.given ? /^5 bits$/ : /^(like|a number)/);
  }
});

test("a table of bits hides the answer until it is solved, and then marks what changes", () => {
  const rowsOf = (question, isSolved) =>
    bitRows(question, isSolved).map(({ title, cells, marked = [] }) => `${title} ${cells} ${marked}`);
  const next = { kind: "next-word", given: "0110", answer: "0111" };
  assert.deepEqual(rowsOf(next, false), ["Word 0110 ", "Next      "]);
  assert.deepEqual(rowsOf(next, true), ["Word 0110 3", "Next 0111 3"]);
  assert.deepEqual(rowsOf({ kind: "to-gray", given: "0100", answer: "0110" }, true), [
    "Binary 0100 ",
    "Gray 0110 ",
  ]);
  assert.deepEqual(rowsOf({ kind: "to-binary", given: "0110", answer: "0100" }, true), [
    "Gray 0110 ",
    "Binary 0100 ",
  ]);
  const steps = { kind: "wrong-step", words: ["011", "010", "111"] };
  assert.deepEqual(rowsOf(steps, false), ["From 011 ", "then 010 ", "then 111 "]);
  assert.deepEqual(rowsOf(steps, true), ["From 011 ", "then 010 2", "then 111 0,2"]);
});

test("every kind has a name and a method, and just the terms that they use are defined", () => {
  const TERMS = {
    code: /^A word.*000, 001, 011/,
    xor: /^The XOR/,
    partition: /^A binary/,
    step: /^A step/,
    B: /^B is/,
    column: /^To open/,
  };
  const expected = {
    "next-word": "code",
    "to-gray": "code xor",
    "to-binary": "code xor",
    "wrong-step": "code",
    epsilon: "partition",
    rule: "partition step",
    move: "partition step",
    trail: "partition column",
    rank: "B column",
    unrank: "partition B column",
  };
  for (const kind of KINDS) {
    const definitions = notationFor(() => [promptOf(questionAt("7", 1, kind)), reminderFor(kind)]);
    assert.equal(
      definitions.map((text) => Object.keys(TERMS).find((term) => TERMS[term].test(text))).join(" "),
      expected[kind],
    );
    assert.ok(reminderFor(kind).length > 60);
  }
  assert.equal(
    new Set([...KINDS, ...Object.keys(TOPICS)].map(titleOf).filter(Boolean)).size,
    KINDS.length + 3,
  );
});

function read(link, reader = readSetLink) {
  const notes = [];
  const found = reader(new URL(link, "http://localhost"), "spare", (words, offer) =>
    notes.push([words, offer?.href, offer?.label].join("|")),
  );
  return { ...found, notes: notes.join() };
}

test("a set's link reads back, whatever its seed ends in", () => {
  for (const set of [
    { seed: "Go!", kind: undefined, level: undefined },
    { seed: "a b", kind: "rank", level: 5 },
  ]) {
    const found = read(`${linkFor(set)}`);
    assert.deepEqual([found.set, found.notes], [set, ""]);
  }
  assert.equal(linkFor({ seed: "7", kind: "", level: "" }, { key: "" }), "#seed=7&key");
  const { set, notes } = read("?lti=1#seed=%20&kind=%20Gray&level=３&utm_source=x&fbclid=y&methods=0&");
  assert.deepEqual([set, notes], [{ seed: "spare", kind: "gray", level: 3 }, ""]);
});

test("what a link cannot mean is said", () => {
  for (const [link, words, level] of [
    ["#kind=gra", /^No questions are called “gra”/],
    ["#seeds&xkey", /^The link’s “seeds” and “xkey” means nothing/],
    [`#${"x".repeat(99)}`, /“x{40}”/],
    ["#level=hard", /^“level=hard” is not a whole number from 1 to 5, so it is left out/],
    ["#level=9", /taken as 5/, 5],
    ["#level=-2", /taken as 1/, 1],
    ["#level=2.5", /taken as 2/, 2],
    ["#level=3&seed=7.", /ends in the seed “7\.”.*\|#level=3&seed=7\|Use “7” instead\.$/, 3],
    ["#seed=...", /^$/],
    ["#seed=!", /^$/],
  ]) {
    const { set, notes } = read(link);
    assert.match(notes, words);
    assert.equal(set.level, level);
  }
});

test("a worksheet has twelve questions with their methods, and never more than can be printed", () => {
  const usual = read("#seed=7", readSheetLink);
  assert.deepEqual(
    [usual.layout, usual.order.count],
    [{ seed: "7", isKey: false, hasMethods: true, versions: 1 }, 12],
  );
  const most = read("#seed=7&count=900&versions=30&methods=0&key&bank=Week", readSheetLink);
  assert.deepEqual(
    [most.layout, most.order.count, most.order.name],
    [{ seed: "7", isKey: true, hasMethods: false, versions: 7 }, 500, "Week"],
  );
});
