import assert from "node:assert/strict";
import { test } from "node:test";
import { readPartition } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { shorten, textWidth } from "../../www/draw/typeset.js";
import { asSum } from "../../www/text/sums.js";
import { literal, nameOf } from "../support/model.js";
import { NUMBER_WORDS } from "../support/solver.js";

await load();

/** The parts that a sum lists: "4 + three 2s" has 4, 2, 2, 2. */
const partsIn = (summands) =>
  summands.flatMap((summand) => {
    const [, count = "one", size] = summand.match(/^\(?(?:(\w+) (?:blocks of )?)?(\d+)s?\)?$/);
    return Array(Number(count) || NUMBER_WORDS.indexOf(count)).fill(Number(size));
  });

test("a sum lists its parts from the largest, and ends in … just if it leaves some out", () => {
  let shortened = 0;
  for (const parts of literal(31)) {
    for (const room of [1, 12, 20, 44]) {
      const sum = asSum(readPartition(nameOf(parts)), room);
      const summands = sum.split(" + ");
      const trailsOff = summands.at(-1) === "…";
      const listed = partsIn(trailsOff ? summands.slice(0, -1) : summands);
      assert.deepEqual(listed, parts.slice(0, Math.max(1, listed.length)), sum);
      assert.equal(trailsOff, listed.length < parts.length, sum);
      shortened += Number(trailsOff);
    }
  }
  assert.ok(shortened > 100);
});

test("text that is shortened to a width fits it, and ends in …", () => {
  const sum = "64 + 32 + 16 + 8 + 4 + 2 + 1";
  const full = textWidth(sum, 13);
  assert.equal(shorten(sum, full, 13), sum);
  for (let width = 40; width < full; width += 5) {
    const short = shorten(sum, width, 13);
    assert.ok(short.endsWith(" …") && sum.startsWith(short.slice(0, -1)), short);
    assert.ok(textWidth(short, 13) <= width, short);
  }
});
