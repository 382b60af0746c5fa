// What a student reads, read back and checked against the literal model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ruleTable, step, unrank } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { drawRuleTable } from "../../www/pictures/table/draw.js";
import { questionAt } from "../../www/questions/generate.js";
import { markRank, markUnrank } from "../../www/questions/partition-marking.js";
import { solutionOf } from "../../www/questions/wording.js";
import { aloud } from "../../www/text/markup.js";
import { reasonFor } from "../../www/text/reasons.js";
import {
  halved,
  literal,
  moveBetween,
  nameOf,
  partsOf,
  ruleOf,
  stepsOf,
  sumOf,
  trailOf,
  withoutOnes,
} from "../support/model.js";

await load();
const plain = (markup) => markup.replaceAll("\u00a0", " ").replace(/\^\{(\d+)\}/g, "^$1");
const NUMBERS = "no one two three four five six seven eight nine ten".split(" ");
const numberOf = (word) => (NUMBERS.includes(word) ? NUMBERS.indexOf(word) : Number(word));
const copies = (parts, size) => parts.filter((part) => part === size).length;
const sizesOf = (parts) => [...new Set(withoutOnes(parts))];
const sign = (epsilon) => (epsilon > 0 ? "+1" : "−1");
const b = (n) => literal(Number(n)).length;

test("in the table as drawn, just one row fits each step, and it names the move that is made", () => {
  for (const { parts, next, direction } of stepsOf(40)) {
    const cells = drawRuleTable({ rules: ruleTable(), direction }, { width: 500 })
      .shapes.flatMap(({ text }) => text ?? [])
      .slice(5);
    const rows = [0, 1, 2, 3, 4, 5].map((row) => cells.slice(5 * row, 5 * row + 5));
    const sizes = [...sizesOf(parts), 1, 1];
    const [largest, second] = sizes.map((size) => (size > 1 ? copies(parts, size) : 0));
    const fits = (words, count) =>
      ({
        any: true,
        one: count === 1,
        "not one": count !== 1,
        odd: count % 2 === 1,
        even: count % 2 === 0,
        "3, 5, …": count > 1 && count % 2 === 1,
      })[words];
    const { rule, epsilon } = ruleOf(parts, direction);
    const fitting = rows.filter(
      (row) => fits(row[1], largest) && fits(row[2], second) && row[3] === sign(epsilon),
    );
    assert.deepEqual(
      fitting.map(([letter]) => letter),
      [rule],
    );
    const [, verb, which] = fitting[0][4].match(/^(\w+).* (\S+)$/);
    assert.deepEqual({ kind: verb, size: sizes[which === "largest" ? 0 : 1] }, moveBetween(parts, next));
  }
});

function assertReason(sentence, { parts, next, direction }) {
  const { rule, epsilon } = ruleOf(parts, direction);
  const [largest, second] = sizesOf(parts);
  const [, facts, letter, kind, size] = sentence.match(/^(.*), so rule \((.)\): (\w+) \w+ (\d+)/);
  assert.deepEqual([letter, { kind, size: Number(size) }], [rule, moveBetween(parts, next)], sentence);
  assert.ok(facts.endsWith(`ε = ${sign(epsilon)}`), sentence);
  assert.equal(facts.match(/\b(odd|even)\b/g).join(), copies(parts, largest) % 2 ? "odd" : "even", sentence);
  assert.equal(facts.includes("more than one"), rule === "b", sentence);
  const counted = [...facts.matchAll(/(?:is|are|then|just) (?!the )(\w+) (\d+)/g)].map(([, count, size]) => [
    numberOf(count),
    Number(size),
  ]);
  const needed = [largest, "cd".includes(rule) && second].filter(Boolean);
  assert.deepEqual(
    counted,
    needed.map((size) => [copies(parts, size), size]),
    sentence,
  );
}

test("every reason by the table is true", () => {
  for (const taken of stepsOf(40)) {
    const found = step(40n, unrank(40n, BigInt(taken.rank)), taken.direction);
    assertReason(plain(reasonFor(found, 40n)), taken);
  }
});

/** Works out a sum with brackets and values of b. */
const valueOf = (sum) => Function("b", `return ${sum.replaceAll("−", "-").replaceAll(",", "")}`)(b);

/** Writes out the runs in a line's sums: "2 × 3" becomes "2 + 2 + 2". */
const spelledOut = (line) =>
  line.replace(/(\d+) × (\d+)/g, (_, size, count) => Array(Number(count)).fill(size).join(" + "));

function assertEpsilon(line, parts) {
  const counted = withoutOnes(parts).filter((part) => part < parts[0]);
  const listed = [...line.matchAll(/(?:leaves|and) (\w+) (\d+)/g)].filter(([, count]) => count !== "the");
  assert.deepEqual(
    listed.flatMap(([, count, size]) => Array(numberOf(count)).fill(Number(size))),
    counted,
  );
  assert.ok(
    line.endsWith(
      `${counted.length % 2 ? "odd" : "even"} number of blocks, so ε = ${sign(ruleOf(parts).epsilon)}.`,
    ),
  );
}

const CHECKS = {
  epsilon(lines, parts) {
    assertEpsilon(lines[0], parts);
    assert.equal(lines[1].includes("toward"), ruleOf(parts).epsilon > 0);
  },
  rule(lines, parts, { sequence, rank, direction }) {
    const next = literal(Number(sequence))[Number(rank) - 1 + direction];
    assertEpsilon(lines[0], parts);
    assertReason(lines.at(-2), { parts, direction, next });
    const [, arrow, kind, size] = aloud(lines.at(-1)).match(
      /^By the arrows: .* the (.) from .*: (\w+) \w+ (\d+)/,
    );
    assert.deepEqual({ kind, size: Number(size) }, moveBetween(parts, next));
    assert.equal(arrow, kind === "merge" ? "←" : "→");
  },
  move: (...given) => CHECKS.rule(...given),
  trail(lines, parts) {
    assert.equal(lines.length, trailOf(parts).length + 1);
    for (const line of lines.slice(0, -1)) {
      assert.equal(line.replace(/^.*: /, ""), `${parts.join(" + ")} sums to ${sumOf(parts)}.`);
      parts = withoutOnes(halved(parts));
    }
  },
  // wall.test.js follows the lines for each row.
  rank([wall], parts) {
    const lengths = [...wall.matchAll(/(\d+)[;.]/g)].map(([, length]) => 2 * length);
    assert.deepEqual(lengths.reverse(), trailOf(parts), wall);
    for (const [, size, covered, bare, length] of wall.matchAll(
      /(\d+)s have (\d+) covered \+ (\d+) = (\d+)/g,
    ))
      assert.deepEqual([Number(bare), length - covered], Array(2).fill(copies(parts, Number(size))), wall);
  },
  unrank(lines, parts) {
    const [, stacks, sum] = lines.at(-1).match(/leaves (.*): (.*)\.$/);
    assert.equal(sum, parts.join(" + "));
    for (const stack of stacks.split(", ")) {
      const [, counts, size] = stack.match(/^(.*) of the (\d+)s$/);
      for (const count of counts.split(" = "))
        assert.equal(valueOf(count), copies(parts, Number(size)), stack);
    }
  },
};

test("every line of a worked solution is true", () => {
  for (let index = 0; index < 360; index++) {
    const question = questionAt("solutions", index);
    CHECKS[question.kind](
      solutionOf(question).map(plain).map(spelledOut),
      partsOf(question.scene.partition),
      question.scene,
    );
  }
});

test("counting a block from the wrong end is named, and nothing else is called that", () => {
  const terms = literal(40).map(withoutOnes);
  for (let index = 0; index < 24; index++) {
    const question = questionAt("ends", index, "rank");
    const parts = terms[Number(question.scene.rank) - 1];
    const block = terms.filter((other) => sumOf(other) === sumOf(parts));
    const mirrored = block.toReversed()[block.indexOf(parts)];
    for (const other of block.filter((other) => other !== parts)) {
      const verdicts = [
        markRank(question, String(terms.indexOf(other) + 1)),
        markUnrank(question, nameOf(other)),
      ];
      for (const verdict of verdicts) assert.equal(verdict.includes("wrong end"), other === mirrored);
    }
  }
});
