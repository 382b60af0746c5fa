import assert from "node:assert/strict";
import { test } from "node:test";
import { init } from "../../www/api/index.js";
import { flip, grayPosition, grayWord, onesIn } from "../../www/core/core.js";
import { bits } from "../../www/paths/bits.js";
import { discsOf } from "../../www/pictures/dial/data.js";
import { counting, reflected } from "../support/bit-model.js";

await init();

test("words, positions and the one rule agree with reflection, up to ten bits", () => {
  for (let bits = 1; bits <= 10; bits++) {
    reflected(bits).forEach((spelling, position, code) => {
      const word = parseInt(spelling, 2);
      assert.deepEqual([grayWord(position), grayPosition(word)], [word, position]);
      const next = flip(BigInt(word), bits, 1)?.to.toString(2).padStart(bits, "0");
      assert.equal(next, code[position + 1]);
      assert.equal(onesIn(BigInt(word)), BigInt(spelling.replaceAll("0", "").length));
    });
  }
});

test("64 bits are exact: published values, and one flip between neighbours at the very end", () => {
  const wordOf = (width, position) => bits.find(width, position).position.word;
  const positionOf = (word) => bits.find(word.length, word).position.rank;
  assert.equal(wordOf(44, 1145141919810n), "00011000111111010000001001001000000001100011");
  assert.equal(wordOf(5, 0b10110n), "11101");
  assert.deepEqual(["10110", "00100", "11111"].map(positionOf), [0b11011n, 0b00111n, 0b10101n]);
  assert.equal(positionOf("1".repeat(64)), BigInt(`0b${"10".repeat(32)}`));
  const { step } = bits.sceneAt(bits.find(64, 2n ** 63n - 1n).position);
  assert.deepEqual(step, { from: "01".padEnd(64, "0"), to: "11".padEnd(64, "0"), place: 63, beat: "tock" });
});

test("more bits keep the position, and with too few a word loses its first bit", () => {
  const carried = (word, width) => bits.carried(bits.find(word.length, word).position, width).word;
  assert.deepEqual([carried("110", 4), carried("0110", 3), carried("1101", 3)], ["0110", "110", "101"]);
});

test("crooked sensors read a Gray disc in order, and misread a binary one at every carry", () => {
  for (let width = 2; width <= 6; width++) {
    const [binary, gray] = discsOf(width);
    for (const [{ borders, worst }, words] of [
      [binary, counting(width)],
      [gray, reflected(width)],
    ]) {
      const apart = (a, b) => Math.min(Math.abs(a - b), words.length - Math.abs(a - b));
      const expected = words.map((old, slice) => {
        const next = (slice + 1) % words.length;
        return Array.from({ length: width + 1 }, (_, crossed) => {
          const word = words[next].slice(0, crossed) + old.slice(crossed);
          const named = words.indexOf(word);
          return { word, slice: named, mistake: Math.min(apart(named, slice), apart(named, next)) };
        });
      });
      assert.deepEqual(borders, expected);
      assert.equal(worst, borders === gray.borders ? 0 : 2 ** (width - 1) - 1);
    }
  }
});
