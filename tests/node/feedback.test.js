// Every wrong answer gets the first reason that applies to it, worked out here from the literal model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { legalMoves } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { triesAt } from "../../www/questions/answers.js";
import {
  markEpsilon,
  markMove,
  markRank,
  markRule,
  markTrail,
} from "../../www/questions/partition-marking.js";
import { questionOn } from "../../www/questions/partition-questions.js";
import {
  literal,
  moveBetween,
  partsOf,
  ruleOf,
  stepsOf,
  sumOf,
  trailOf,
  withoutOnes,
} from "../support/model.js";
import { NUMBER_WORDS } from "../support/solver.js";

await load();
const plain = (text) => text.replaceAll("\u00a0", " ");
const copies = (parts, size) => parts.filter((part) => part === size).length;
const counted = (parts, size) =>
  `${NUMBER_WORDS[copies(parts, size)] ?? copies(parts, size)} ${size}${copies(parts, size) > 1 ? "s" : ""}`;

/** Each step of B(24) and B(25) that can be asked about. */
function* questions(kind) {
  for (const n of [24, 25])
    for (const step of stepsOf(n).filter(({ direction }) => direction > 0 || kind === "move")) {
      const question = questionOn(kind, BigInt(n), BigInt(step.rank), step.direction);
      if (question) yield { ...step, n, question };
    }
}

test("a wrong ε is put down to the slip that would give it", () => {
  for (const { question, parts } of questions("epsilon")) {
    const { epsilon } = ruleOf(parts);
    const said = markEpsilon(question, -epsilon);
    const [ones, largest] = [1, parts[0]].map((size) => copies(parts, size) % 2 === 1);
    const sizes = new Set(withoutOnes(parts)).size - 1;
    const bySizes = !ones && !largest && (sizes % 2 ? -1 : 1) !== epsilon;
    assert.deepEqual(
      [/the 1s/, new RegExp(`the ${parts[0]}s`), /the sizes/, /swapped the signs/].map((slip) =>
        slip.test(said),
      ),
      [ones, largest, bySizes, !ones && !largest && !bySizes],
      said,
    );
  }
});

test("a wrong rule is told the first of its conditions that fails, and what is there instead", () => {
  const isTick = (rule) => "abf".includes(rule);
  for (const { question, parts } of questions("rule")) {
    const right = ruleOf(parts).rule;
    const [largest, next] = [...new Set(parts)].map((size) => `but here you have ${counted(parts, size)}.`);
    for (const rule of [..."abcdef"].filter((rule) => rule !== right)) {
      const [, expected] = [
        [
          isTick(rule) !== isTick(right),
          `is a ${isTick(rule) ? "tick" : "tock"}, which does not lead on from here. Count the blocks bigger than 1.`,
        ],
        [rule === "a", `needs exactly one largest block, ${largest}`],
        ["ef".includes(rule), `needs an even number of largest blocks, ${largest}`],
        ["ef".includes(right), `needs an odd number of largest blocks, ${largest}`],
        [rule === "b", `needs three or more largest blocks, ${largest}`],
        [rule === "c", `needs one block of the next size, ${next}`],
        [rule === "d", `needs more of the next size, ${next}`],
      ].find(([applies]) => applies);
      assert.equal(plain(markRule(question, rule)), `Rule (${rule}) ${expected}`);
    }
  }
});

test("a wrong move is the wrong way, the wrong deed or the wrong stack, and of two moves there is no second try", () => {
  for (const { question, parts, next, rank, direction, n } of questions("move")) {
    const moves = legalMoves(question.scene.sequence, question.scene.partition);
    assert.equal(triesAt(question), moves.length === 2 ? 1 : 2);
    for (const move of moves.filter(({ to }) => String(partsOf(to)) !== String(next))) {
      const { kind, size } = moveBetween(parts, partsOf(move.to));
      const isOpposite = String(partsOf(move.to)) === String(literal(n)[rank - 1 - direction]);
      const [on, back] = rank % 2 ? ["tick", "tock"] : ["tock", "tick"];
      const [, expected] = [
        [isOpposite, direction > 0 ? `is ${back}, which leads back` : `is ${on}, which leads on`],
        [
          size === moveBetween(parts, next).size,
          `the right stack, but ${direction > 0 ? on : back} does not ${kind} there`,
        ],
        [size < [...new Set(parts)][1], "only take from the two largest sizes"],
        [true, `does not take from the ${size}s`],
      ].find(([applies]) => applies);
      assert.ok(markMove(question, move).includes(expected), `${parts}: ${markMove(question, move)}`);
    }
  }
});

/** Each partition of B(20) that can be asked about, without its 1s. */
const ranked = (kind) =>
  literal(20).flatMap((parts, index) => {
    const question = questionOn(kind, 20n, BigInt(index + 1), 1);
    return question ? { question, parts: withoutOnes(parts), rank: index + 1 } : [];
  });

test("a wrong trail is told where it goes wrong", () => {
  for (const { question, parts } of ranked("trail")) {
    const trail = trailOf(parts);
    for (const [given, expected] of [
      [[...trail, 2], `too long: after ${trail.at(-1)},`],
      [trail.slice(0, -1), `too soon: after ${trail.at(-2)},`],
      [trail.with(0, 2), `starts with the sum of the blocks, which is ${trail[0]}.`],
      [trail.with(-1, 99), `right as far as ${trail.at(-2)}, but the next sum is not 99.`],
      ...(parts.includes(2)
        ? [[trail.with(1, trail[0] / 2), `After ${trail[0]} you halved, but did not drop`]]
        : []),
    ])
      assert.ok(markTrail(question, given.join(", ")).includes(expected), expected);
    for (const text of [`τ = (${trail.join(" -> ")}, 0, 0...)`, `[${trail.join("→")}]`])
      assert.equal(markTrail(question, text), null);
  }
  assert.throws(() => markTrail(ranked("trail")[0].question, " , "), { code: "syntax", message: /empty/ });
});

test("a wrong rank is from the wrong end, off by one, in the wrong column, or elsewhere in the right one", () => {
  for (const { question, parts, rank } of ranked("rank")) {
    const column = sumOf(parts) / 2;
    const [first, last] = [literal(2 * column - 2).length + 1, literal(2 * column).length];
    for (let given = first - 3; given <= last + 3; given++) {
      const [, expected] = [
        [given === rank, null],
        [
          given === first + last - rank,
          `wrong end of column ${column} (ranks ${first} to ${last}). It is ${column % 2 ? "odd, so count from the top" : "even, so count from the bottom"}`,
        ],
        [Math.abs(given - rank) === 1, "off by one"],
        [given < first || given > last, `column ${column} has ranks ${first} to ${last}`],
        [true, `The column is right, but rank ${given} is`],
      ].find(([applies]) => applies);
      const said = markRank(question, String(given));
      assert.ok(
        expected === null ? said === null : plain(said).includes(expected),
        `${rank}, ${given}: ${said}`,
      );
    }
  }
});
