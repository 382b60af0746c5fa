import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { format, legalMoves, readPartition } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { questionAt } from "../../www/questions/generate.js";
import * as marking from "../../www/questions/partition-marking.js";
import { answerOf, promptOf, solutionOf } from "../../www/questions/wording.js";
import { partitionInNumerals } from "../../www/questions/in-numerals.js";
import { spoken } from "../../www/text/notation.js";
import {
  literal,
  moveBetween,
  nameOf,
  partsOf,
  ruleOf,
  sumOf,
  trailOf,
  withoutOnes,
} from "../support/model.js";
import { NUMBER_WORDS } from "../support/solver.js";

await load();
const KINDS = ["epsilon", "rule", "move", "trail", "rank", "unrank"];
const set = (seed, length, only) => Array.from({ length }, (_, index) => questionAt(seed, index, only));
const plain = (text) => text.replaceAll("\u00a0", " ");
const identity = ({ kind, scene }) => `${kind} ${scene.sequence} ${scene.rank} ${scene.direction}`;

// Teachers store seeds. If this fails, restore the generator; do not change the test.
test("a seed's questions never change", () => {
  assert.deepEqual(set("monday", 12).map(identity), [
    "epsilon 17 12 1",
    "epsilon 16 22 1",
    "rule 16 4 1",
    "rule 17 21 1",
    "move 16 11 1",
    "move 17 12 -1",
    "trail even 34 1",
    "trail even 32 1",
    "rank even 9 1",
    "rank even 25 1",
    "unrank even 12 1",
    "unrank even 29 1",
  ]);
  const all = ["1", "homework", "ε é"].flatMap((seed) =>
    [undefined, ...KINDS].flatMap((only) => set(seed, 120, only)),
  );
  assert.equal(
    createHash("sha256").update(all.map(identity).join()).digest("hex"),
    "cee8142ec77db5e607c62c2367f57264909c9854575cbbc61abaf848ab0e3f8b",
  );
});

test("a topic's questions are those of its kinds in the mixed set", () => {
  const mixed = set("monday", 120);
  for (const [topic, kinds] of Object.entries({ stepping: KINDS.slice(0, 3), ranks: KINDS.slice(3) }))
    assert.deepEqual(
      set("monday", 60, topic).map(identity),
      mixed.filter(({ kind }) => kinds.includes(kind)).map(identity),
    );
});

test("every round, and every six questions of one kind, use all six rules", () => {
  for (const seed of ["1", "2", "3"]) {
    const stepping = set(seed, 120).filter(({ kind }) => KINDS.indexOf(kind) < 3);
    for (const questions of [stepping.slice(0, 6), set(seed, 6, "rule"), set(seed, 12, "move").slice(6)]) {
      assert.equal(
        questions
          .map(({ scene }) => scene.step.rule)
          .sort()
          .join(""),
        "abcdef",
      );
    }
    for (let at = 0; at < stepping.length; at += 6)
      assert.equal(new Set(stepping.slice(at, at + 6).map(({ scene }) => scene.step.rule)).size, 6);
  }
});

test("marking accepts the model's answer alone, and explains every other", () => {
  const terms = literal(40).map(withoutOnes);
  for (const question of set("marking", 120)) {
    const { sequence, partition, direction, rank } = question.scene;
    const parts = partsOf(partition);
    const { rule, epsilon } = ruleOf(parts, direction);
    const trail = trailOf(parts);
    const next = sequence === "even" ? null : nameOf(literal(Number(sequence))[Number(rank) - 1 + direction]);
    const [mark, answers, isRight] = {
      epsilon: [marking.markEpsilon, [1, -1], (answer) => answer === epsilon],
      rule: [marking.markRule, [..."abcdef"], (answer) => answer === rule],
      move: [marking.markMove, legalMoves(sequence, partition), ({ to }) => nameOf(partsOf(to)) === next],
      trail: [
        marking.markTrail,
        [...new Set([trail, trail.slice(1), trail.slice(0, -1), [...trail, 1], [trail[0], 99]].map(String))],
        (answer) => answer === String(trail),
      ],
      rank: [
        marking.markRank,
        terms.map((_, index) => String(index + 1)),
        (answer) => String(terms[answer - 1]) === String(parts),
      ],
      unrank: [marking.markUnrank, terms.map(nameOf), (answer) => answer === nameOf(terms[Number(rank) - 1])],
    }[question.kind];
    assert.equal(answers.filter(isRight).length, 1);
    for (const answer of answers) {
      const verdict = mark(question, answer);
      assert.equal(verdict === null, isRight(answer));
      assert.doesNotMatch(String(verdict), /undefined|NaN/);
    }
    assert.doesNotMatch(
      [promptOf(question), answerOf(question), ...solutionOf(question)].join(),
      /undefined|NaN/,
    );
  }
});

test("a wrong answer gets its specific reason", () => {
  const find = (kind, fits) =>
    set("reasons", 60, kind).find(({ scene }) => fits(scene.step, scene.partition.digits));
  const ones = find("epsilon", ({ i }, digits) => digits[0] % 2n === 1n && digits[i] % 2n === 0n);
  assert.match(marking.markEpsilon(ones, -ones.scene.step.epsilon), /counted the 1s in ε/);
  assert.match(
    marking.markRule(
      find("rule", ({ rule }) => rule === "b"),
      "a",
    ),
    /needs exactly one largest block/,
  );
  assert.match(
    marking.markRule(
      find("rule", ({ rule }) => rule === "f"),
      "b",
    ),
    /needs an odd number/,
  );
  const twos = find("trail", (_, digits) => digits[1] > 0n);
  assert.match(
    marking.markTrail(twos, `${twos.scene.partition.sum} ${twos.scene.partition.sum / 2n}`),
    /did not drop the 1s/,
  );
});

test("a slip on a rank is explained by the columns and their ranks", () => {
  const terms = literal(40).map(withoutOnes);
  for (const question of set("walls", 20, "rank")) {
    const [sum, rank] = [question.scene.partition.sum, question.scene.rank].map(Number);
    const ranks = terms.flatMap((parts, index) => (sumOf(parts) === sum ? index + 1 : []));
    const range = `ranks ${ranks[0]} to ${ranks.at(-1)}`;
    assert.match(plain(marking.markRank(question, "1")), new RegExp(`column ${sum / 2} has ${range}\\.`));
    assert.match(plain(marking.markUnrank(question, "2")), new RegExp(`column ${sum / 2} \\(${range}\\)`));
    const mirrored = ranks.at(-1 - ranks.indexOf(rank));
    const slip = new RegExp(
      `wrong end of column ${sum / 2} \\(${range}\\)\\. .* from the ${sum % 4 ? "top" : "bottom"}\\.`,
    );
    assert.match(plain(marking.markRank(question, String(mirrored))), slip);
    assert.match(plain(marking.markUnrank(question, nameOf(terms[mirrored - 1]))), slip);
  }
});

test("answers are read leniently, and unreadable ones are not marked", () => {
  const question = questionAt("lenient", 0, "trail");
  const trail = trailOf(partsOf(question.scene.partition));
  for (const text of [
    trail.join(" "),
    `τ = (${trail.join(", ")}, 0, …)`,
    `[${trail}]`,
    trail.join(" → "),
    trail.join("，"),
    `${trail.join("->")}.`,
  ]) {
    assert.equal(marking.markTrail(question, text), null, text);
  }
  for (const text of ["", "no idea"])
    assert.throws(() => marking.markTrail(question, text), { code: "syntax" });
});

test("a partition may be typed as the page writes it, or with times signs that have one meaning", () => {
  const fullWidth = (text) =>
    text.replace(/\s/g, "").replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));
  const questions = set("runs", 30, "unrank");
  const withTimes = ({ scene }) =>
    nameOf(partsOf(scene.partition))
      .replaceAll(" ", " + ")
      .replace(/\^(?!(1|2|4|8|16|32)\b)/g, " × ");
  assert.ok(questions.some((question) => /five 2s/.test(answerOf(question))));
  for (const question of questions)
    for (const text of [
      answerOf(question),
      ...["×", "x", "*", "\\times", "∗", "х", "✖️"].map((times) =>
        withTimes(question).replaceAll("×", times),
      ),
      fullWidth(withTimes(question)),
      `${withTimes(question).replaceAll("+", "﹢")}。`,
      fullWidth(withTimes(question).replaceAll("×", "*")),
      spoken(question.scene.partition),
    ])
      assert.equal(marking.markUnrank(question, text), null, text);
});

test("blocks may be counted in words, and what is not clear is refused", () => {
  const read = (text) => format(readPartition(partitionInNumerals(text)));
  for (const text of [
    "two 8s, one 4, two 2s",
    "Two 8’s, a 4 and two 2’s.",
    "two 8s one 4 two 2s",
    "two eights,one four,two twos",
    "2 8s, 1 block of 4, 2 2s",
    "8,8,4,two 2s",
    "8^2 4 two 2s",
    "24 = 8 + 8 + 4 + (2 blocks of 2)",
    "no 16s, two blocks of size 8, one 4, ２ ２s",
  ])
    assert.equal(read(text), "8^2 4 2^2", text);
  assert.deepEqual(["8 4s", "8 4", "16,385 2s", "twenty one 2s", "twenty-one 2s"].map(read), [
    "4^8",
    "8 4",
    "2^16385",
    "2^21",
    "2^21",
  ]);
  for (const text of ["8 + 4s", "two 42s", "two 2^3", "8^2 4s"])
    assert.throws(() => read(text), { code: "syntax" }, text);
  assert.throws(() => read("1.5 4s"), /1.5 is not a whole number/);
});

test("a rank may be typed with the words round it", () => {
  const question = questionAt("monday", 1, "rank");
  for (const text of ["25th", "rank 25", "Rank: ２５", "２５。"])
    assert.equal(marking.markRank(question, text), null);
  assert.notEqual(marking.markRank(question, "rank 9"), null);
});

test("no question, answer or solution raises or multiplies a number, or speaks of the wall or the arrows", () => {
  for (const question of set("sums", 120))
    assert.doesNotMatch(
      [promptOf(question), answerOf(question), ...solutionOf(question)].join(),
      /[\^…×]|wall|arrow/,
    );
});

test("a step is solved by one count for the turn, then the move's own case, then its letter", () => {
  for (const question of [...set("steps", 120, "rule"), ...set("steps", 120, "move")]) {
    const { sequence, rank, direction, partition } = question.scene;
    const parts = partsOf(partition);
    const [turn, move, letter] = solutionOf(question).map(plain);
    const count = withoutOnes(parts).length;
    const [on, back] = rank % 2n ? ["tick", "tock"] : ["tock", "tick"];
    assert.equal(
      turn.toLowerCase(),
      `whose turn? ${NUMBER_WORDS[count] ?? count} ${count > 1 ? "blocks are" : "block is"} bigger than 1: ${count % 2 ? "odd" : "even"}, so ${on} leads on.` +
        (direction < 0 ? ` the other move, ${back}, leads back.` : ""),
    );
    const [, beat, kind, size] = move.toLowerCase().match(/^(\w+): .*, so (\w+) \w+ (\d+)/);
    const next = literal(Number(sequence))[Number(rank) - 1 + direction];
    assert.deepEqual(
      [beat, { kind, size: Number(size) }],
      [direction > 0 ? on : back, moveBetween(parts, next)],
    );
    if (question.kind === "move") continue;
    const { rule } = ruleOf(parts);
    const why = {
      b: `The count of ${parts[0]}s is odd, so that`,
      f: `The count of ${parts[0]}s is even, so that`,
    };
    assert.equal(letter, `${why[rule] ?? "That"} is rule (${rule}).`);
  }
});
