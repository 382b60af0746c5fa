// What a student reads, read back and checked against the literal model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { questionAt } from "../../www/questions/generate.js";
import { markRank, markUnrank } from "../../www/questions/partition-marking.js";
import { solutionOf } from "../../www/questions/wording.js";
import { halved, literal, nameOf, partsOf, ruleOf, sumOf, trailOf, withoutOnes } from "../support/model.js";
import { NUMBER_WORDS, spelledOut } from "../support/solver.js";

await load();
const plain = (markup) => markup.replaceAll("\u00a0", " ").replace(/\^\{(\d+)\}/g, "^$1");
const numberOf = (word) => (NUMBER_WORDS.includes(word) ? NUMBER_WORDS.indexOf(word) : Number(word));
const sign = (epsilon) => (epsilon > 0 ? "+1" : "−1");
const b = (n) => literal(Number(n)).length;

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
                ...(isOdd ? [cells, height, place] : [height]),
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
