// The questions on bits, against the Gray code built by reflection.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { markStep, markWord } from "../../www/questions/bit-marking.js";
import { questionAt } from "../../www/questions/generate.js";
import { answerOf, solutionOf } from "../../www/questions/wording.js";
import { bitAnswer, counting, reflected } from "../support/bit-model.js";
import { NUMBER_WORDS } from "../support/solver.js";

await load();
const WORD_KINDS = ["next-word", "to-gray", "to-binary"];
const set = (seed, length, only) => Array.from({ length }, (_, index) => questionAt(seed, index, only));
const identity = ({ kind, given, words }) => `${kind} ${given ?? words}`;
const asking = (kind, given) => ({ kind, given, answer: bitAnswer(kind, given) });
const plain = (text) => text.replaceAll("\u00a0", " ");
const changes = (one, other) => [...one].flatMap((bit, index) => (bit === other[index] ? [] : index + 1));
const placesIn = (text) => [...text.matchAll(/(\d)(?:st|nd|rd|th)/g)].map(([, place]) => Number(place));

// Teachers store seeds. If this fails, restore the generator; do not change the test.
test("a seed's questions on bits never change", () => {
  assert.deepEqual(set("monday", 8, "gray").map(identity), [
    "next-word 0110",
    "next-word 1011",
    "to-gray 1110",
    "to-gray 1011",
    "to-binary 1100",
    "to-binary 1101",
    "wrong-step 1111,1010,1011,1001,1000",
    "wrong-step 0100,1101,1111,1110,1010",
  ]);
  const all = ["1", "homework", "ε é"].flatMap((seed) =>
    ["gray", ...WORD_KINDS, "wrong-step"].flatMap((only) => set(seed, 120, only)),
  );
  assert.equal(
    createHash("sha256").update(all.map(identity).join()).digest("hex"),
    "1056d320e1a6f13d578ea492f53d18b7ddedfb31d706fe318423366ae52d14c8",
  );
});

test("of all the words of its length, just the reflected code's is right, and each other gets a cause", () => {
  for (const kind of WORD_KINDS)
    for (const question of set("marking", 40, kind)) {
      const right = bitAnswer(kind, question.given);
      assert.equal(answerOf(question), right);
      for (const word of counting(right.length)) {
        const verdict = markWord(question, word);
        assert.equal(verdict === null, word === right);
        assert.doesNotMatch(String(verdict), /undefined|NaN/);
      }
    }
});

test("just one step is wrong, and what is said of each step is true", () => {
  for (const question of set("steps", 200, "wrong-step")) {
    const { words } = question;
    const code = reflected(words[0].length);
    const verdicts = words.slice(1).map((to, index) => {
      const [from, verdict] = [words[index], markStep(question, index)];
      const next = code[code.indexOf(from) + 1];
      assert.equal(verdict === null, to !== next);
      assert.equal(verdict === null, changes(from, to).length > 1);
      assert.deepEqual(placesIn(verdict ?? solutionOf(question)[0]), changes(from, to));
      if (verdict) return verdict;
      assert.equal(plain(answerOf(question)), `${from} → ${to}`);
      assert.match(solutionOf(question)[1], new RegExp(`has ${next} between`));
      return null;
    });
    assert.equal(verdicts.filter((verdict) => !verdict).length, 1);
  }
});

test("each common slip is named", () => {
  for (const [kind, given, typed, cause] of [
    ["next-word", "01101", "01110", /^It looks as if you counted on in binary\./],
    ["next-word", "01101", "01100", /^It looks as if you stepped backward\. Count the 1s/],
    ["next-word", "01110", "01111", /counted on in binary, or else stepped backward/],
    ["next-word", "01101", "01010", /left the next position in binary/],
    ["next-word", "01101", "11101", /^That is neither move: tick flips/],
    ["next-word", "01101", "00101", /^That is neither move: tick flips/],
    ["next-word", "01101", "10001", /changes 3 bits/],
    ["next-word", "01101", "01101", /unchanged/],
    ["next-word", "01101", "1111", /has 4 bits.* 5 bits\. Keep the 0s/],
    ["to-gray", "10110", "11011", /wrong direction/],
    ["to-gray", "10110", "11010", /neighbour on the right/],
    ["to-gray", "11010", "01110", /neighbour on the right/],
    ["to-gray", "11010", "11110", /neighbour on the right/],
    ["to-gray", "10110", "11111", /OR for XOR/],
    ["to-gray", "10110", "01101", /first bit is the same/],
    ["to-gray", "10110", "11001", /first slip is at the 3rd bit/],
    ["to-gray", "10110", "111010", /has 6 bits.* 5 bits\.$/],
    ["to-binary", "10110", "11101", /wrong direction, using the Gray bit on the left/],
    ["to-binary", "10110", "10010", /worked from the right/],
    ["to-binary", "10110", "111011", /has 6 bits/],
  ])
    assert.match(markWord(asking(kind, given), typed), cause, `${kind} ${given} ${typed}`);
});

test("converting the wrong way never gives the right answer", () => {
  for (const { given } of [...set("ways", 200, "to-gray"), ...set("ways", 200, "to-binary")])
    assert.notEqual(bitAnswer("to-gray", given), bitAnswer("to-binary", given));
});

test("a conversion is worked out from the left, with the binary bit before", () => {
  for (const kind of ["to-gray", "to-binary"])
    for (const question of set("working", 40, kind)) {
      const [given, answer] = [question.given, bitAnswer(kind, question.given)];
      const binary = kind === "to-gray" ? given : answer;
      const [first, rest] = solutionOf(question).map(plain);
      assert.equal(first, `Copy the first bit: ${given[0]}.`);
      assert.deepEqual(
        rest.match(/. XOR . = ./g),
        [...given].slice(1).map((bit, at) => `${bit} XOR ${binary[at]} = ${bit ^ binary[at]}`),
      );
      assert.equal(rest.match(/(?<== )./g).join(""), answer.slice(1));
    }
});

test("a next word is worked out by counting its 1s, and then making that move", () => {
  for (const question of set("working", 60, "next-word")) {
    const ones = question.given.replaceAll("0", "").length;
    const next = bitAnswer("next-word", question.given);
    const counted = `Whose turn? The word has ${NUMBER_WORDS[ones]} ${ones > 1 ? "1s" : "1"}`;
    assert.deepEqual(
      solutionOf(question).map(plain),
      next.at(-1) === question.given.at(-1)
        ? [
            `${counted}: odd, so tock leads on.`,
            `Tock: flip the bit left of the rightmost 1, giving ${next}.`,
          ]
        : [`${counted}: even, so tick leads on.`, `Tick: flip the rightmost bit, giving ${next}.`],
    );
  }
});

test("bits are read as people type them, and other text is not marked", () => {
  const question = asking("next-word", "0111");
  for (const text of [
    ...[
      " 0101 ",
      "0 1 0 1",
      "01\u00a001",
      "01_01",
      "0,1,0,1",
      "0b0101",
      "0B 0101",
      "0101b",
      "0101.",
      "'0101'",
    ],
    ...["0101₂", "(0101)_2", "$0101_{2}$", "g = 0101", "0111 → 0101", "0111->0101"],
    ...["0x5", "0x05", "4'b0101", "4’h5", "4'B01_01;", "'d5", "0o5", "0101。", "0.1.0.1"],
    ...["０１０１", "٠١٠١", "\ufeff01\u200b01\r\n"],
  ])
    assert.equal(markWord(question, text), null, text);
  for (const text of ["", " ", "0b", "5", "01012", "O1O1", "-0101", "0xG", "4'b0121", "😀"])
    assert.throws(() => markWord(question, text), { code: "syntax" }, text);
  for (const text of ["101.1", "10,1", ".1", "0b101.1", "0x1.8", "１０１．１"])
    assert.throws(() => markWord(question, text), /whole numbers/, text);
  assert.throws(() => markWord(question, "2'h5"), /needs more bits/);
  for (const text of ["101", "0b101", "00000101"])
    assert.equal(markWord(asking("to-binary", "0111"), text), null);
});
