// Wherever a column is said to be reversed or in order, the literal model must agree.
import assert from "node:assert/strict";
import { test } from "node:test";
import { construction, unrank, working } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { drawConstruction } from "../../www/pictures/construction/draw.js";
import { drawTrail } from "../../www/pictures/trail/draw.js";
import { questionAt } from "../../www/questions/generate.js";
import { markRank, markUnrank } from "../../www/questions/partition-marking.js";
import { literal, nameOf, sumOf, trailOf, withoutOnes } from "../support/model.js";

await load();
const TERMS = literal(40).map(withoutOnes);

function assertExplains(words, sum) {
  const isReversed = sum % 4 === 2;
  assert.equal(words.includes("reversed"), isReversed, `${sum}: ${words}`);
  assert.equal(words.includes("in order"), !isReversed, `${sum}: ${words}`);
  for (const [, remainder] of words.matchAll(/(\d)\smod\s4/g))
    assert.equal(Number(remainder), sum % 4, words);
}

test("an answer from the wrong end of a column is told which way that column runs", () => {
  const remainders = new Set();
  for (let index = 0; index < 24; index++) {
    const question = questionAt("ends", index, "rank");
    const parts = TERMS[Number(question.scene.rank) - 1];
    const column = TERMS.filter((other) => sumOf(other) === sumOf(parts));
    const mirrored = column.toReversed()[column.indexOf(parts)];
    if (mirrored === parts) continue;
    const way = sumOf(parts) % 4 === 2 ? "odd, so count from the end" : "even, so count from the start";
    for (const words of [
      markRank(question, String(TERMS.indexOf(mirrored) + 1)),
      markUnrank(question, nameOf(mirrored)),
    ])
      assert.ok(words.endsWith(`The length is ${way}.`), words);
    remainders.add(sumOf(parts) % 4);
  }
  assert.equal(remainders.size, 2);
});

test("the trail says which way each of its columns runs", () => {
  TERMS.forEach((parts, index) => {
    const { shapes } = drawTrail(working("even", unrank("even", BigInt(index + 1))), { width: 800 });
    const lines = shapes.filter(({ name }) => name === "order");
    assert.equal(lines.length, trailOf(parts).length);
    trailOf(parts).forEach((sum, depth) => assertExplains(lines[depth].text, sum));
  });
});

test("the construction says which way its doubled half runs", () => {
  for (let n = 2; n <= 40; n += 2) {
    const data = { construction: construction(BigInt(n), []), rank: 1n };
    assertExplains(drawConstruction(data, { width: 600 }).label, n);
  }
});
