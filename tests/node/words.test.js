// What a student reads, read back and checked against the literal model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ruleTable, step, unrank } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { drawRuleTable } from "../../www/pictures/rules/table.js";
import { questionAt } from "../../www/questions/generate.js";
import { markRank, markUnrank } from "../../www/questions/partition-marking.js";
import { solutionOf } from "../../www/questions/wording.js";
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
import { NUMBER_WORDS, spelledOut } from "../support/solver.js";

await load();
const plain = (markup) => markup.replaceAll("\u00a0", " ").replace(/\^\{(\d+)\}/g, "^$1");
const numberOf = (word) => (NUMBER_WORDS.includes(word) ? NUMBER_WORDS.indexOf(word) : Number(word));
const copies = (parts, size) => parts.filter((part) => part === size).length;
const sizesOf = (parts) => [...new Set(withoutOnes(parts))];
const sign = (epsilon) => (epsilon > 0 ? "+1" : "−1");
const b = (n) => literal(Number(n)).length;

test("in the table as drawn, just one row fits each step, and it names the move that is made", () => {
  for (const { parts, next, direction } of stepsOf(40)) {
    const cells = drawRuleTable({ rules: ruleTable(direction) }, { width: 500 })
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

function assertEpsilon(line, parts) {
  const counted = withoutOnes(parts).filter((part) => part < parts[0]);
  const listed = [...line.matchAll(/(?:leaves|and|,) (\w+) (\d+)/g)].filter(([, count]) => count !== "the");
  assert.deepEqual(
    listed.flatMap(([, count, size]) => Array(numberOf(count)).fill(Number(size))),
    counted,
  );
  assert.ok(
    line.endsWith(`${counted.length % 2 ? "odd" : "even"} number, so ε = ${sign(ruleOf(parts).epsilon)}.`),
  );
}

const numbersIn = (text) => text.match(/\d+/g).map(Number);
const rankIn = (parts) => literal(sumOf(parts)).findIndex((other) => String(other) === String(parts)) + 1;

/** A partition and its halves, down to the one with only 2s and 1s. */
const nested = (parts) => (parts[0] > 2 ? [parts, ...nested(halved(parts))] : [parts]);

function assertColumns(line, parts) {
  const listed = nested(parts).map(
    (own, depth) => `${(depth ? own : withoutOnes(own)).join(" + ")} is in column ${sumOf(halved(own))}`,
  );
  assert.ok(spelledOut(line).startsWith(`Open until the bottom row: ${listed.join("; ")}.`), line);
}

/** The numbers of one partition's rank, found by looking through its path. */
function sumFor(own) {
  const column = sumOf(halved(own));
  const [before, cells] = [column ? b(2 * column - 2) : 0, b(column)];
  const [rank, height] = [rankIn(own), rankIn(halved(own))];
  return { column, before, cells, rank, height, place: rank - before, isOdd: column % 2 === 1 };
}

const CHECKS = {
  epsilon: (lines, parts) => assertEpsilon(lines.at(-1), parts),
  trail([columns, trail], parts) {
    assertColumns(columns, parts);
    assert.deepEqual(numbersIn(trail), trailOf(parts));
  },
  rank([columns, ...sums], parts) {
    assertColumns(columns, parts);
    assert.deepEqual(
      sums.map(numbersIn),
      nested(parts)
        .toReversed()
        .map(sumFor)
        .map(({ column, before, cells, rank, height, place, isOdd }) =>
          cells === 1
            ? [column, rank, before, place, rank]
            : [
                column,
                before + 1,
                before + cells,
                height,
                ...(isOdd ? [cells, place] : []),
                before,
                place,
                rank,
              ],
        ),
    );
  },
  unrank(lines, parts) {
    assert.deepEqual(
      lines.slice(0, -1).map(numbersIn),
      nested(parts)
        .map(sumFor)
        .map(({ column, before, cells, rank, height, place, isOdd }) => [
          rank,
          before,
          place,
          column,
          ...(isOdd && cells > 1 ? [place, cells] : []),
          height,
          ...(height > 1 ? [height] : []),
        ]),
    );
    assert.deepEqual(
      [...spelledOut(lines.at(-1)).matchAll(/(\d+)[a-z1 ]*, and double: ([\d +]+)\./g)].map(
        ([, column, sum]) => [Number(column), sum],
      ),
      nested(parts)
        .toReversed()
        .map((own) => [sumOf(halved(own)), withoutOnes(own).join(" + ")]),
    );
  },
};

test("every line of a worked solution for ε or a rank is true", () => {
  for (let index = 0; index < 360; index++) {
    const question = questionAt("solutions", index);
    if (question.kind === "rule" || question.kind === "move") continue;
    CHECKS[question.kind](solutionOf(question).map(plain), partsOf(question.scene.partition));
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
