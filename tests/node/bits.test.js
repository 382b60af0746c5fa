import assert from "node:assert/strict";
import { test } from "node:test";
import { init } from "../../www/api/index.js";
import { grayFlip, grayHeadings, grayPosition, grayWord } from "../../www/core/core.js";
import { discsOf } from "../../www/pictures/dial/data.js";
import { reflected } from "../support/bit-model.js";

await init();

test("words, positions and the one rule agree with reflection, up to ten bits", () => {
  for (let bits = 1; bits <= 10; bits++) {
    reflected(bits).forEach((spelling, position, code) => {
      const word = parseInt(spelling, 2);
      assert.deepEqual([grayWord(position), grayPosition(word)], [word, position]);
      const flip = grayFlip(word, bits);
      const next = flip === undefined ? undefined : (word ^ (1 << flip)).toString(2).padStart(bits, "0");
      assert.equal(next, code[position + 1]);
      const onesBefore = (index) => spelling.slice(0, index).replaceAll("0", "").length;
      const headings = [...spelling].map((_, index) => 1 - (onesBefore(index) % 2)).join("");
      assert.equal(grayHeadings(word, bits), parseInt(headings, 2));
    });
  }
});

test("crooked sensors read a Gray disc in order, and misread a binary one at every carry", () => {
  for (let bits = 2; bits <= 6; bits++) {
    const [binary, gray] = discsOf(bits);
    const sectors = [...Array(2 ** bits).keys()];
    assert.deepEqual([...new Set(gray.readings.map(({ value }) => value))], sectors);
    assert.ok(gray.readings.every(({ isMisread }) => !isMisread));
    const borders = binary.readings.filter(({ isMisread }) => isMisread).map(({ from }) => Math.round(from));
    assert.deepEqual(
      [...new Set(borders)],
      sectors.map((sector) => sector + 1).filter((border) => border % 2 === 0),
    );
  }
});
