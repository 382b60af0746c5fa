// Each function gives null for a right answer, and otherwise says what went wrong. Text that cannot
// be read throws, and does not count as an answer.
import { grayWord } from "../core/core.js";
import { sentences } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { bitCount, bitsOf } from "../text/bits.js";
import { differingIndexes, toBinary, toGray, numberOf } from "./bit-questions.js";
import { readBits } from "../paths/bit-reading.js";
import { bitsAt } from "./bit-wording.js";

/** @import { StepQuestion, WordQuestion } from "./bit-questions.js" */

/**
 * A common mistake: the word that it leads to, what was done, and what to do instead.
 * @typedef {[word: string, mistake: string, advice: string]} Slip
 */

/** @param {string} bits */
const mirrored = (bits) => [...bits].reverse().join("");

/** @type {Record<WordQuestion["kind"], (given: string) => Slip[]>} */
const SLIPS = {
  "next-word"(word) {
    const [width, position] = [word.length, numberOf(toBinary(word))];
    return [
      [bitsOf(numberOf(word) + 1, width), tr`counted on in binary`, tr`A Gray step does not add 1.`],
      [
        bitsOf(grayWord(position - 1), width),
        tr`stepped backward`,
        tr`Count the 1s: if even, tick leads on.`,
      ],
      [bitsOf(position + 1, width), tr`left the next position in binary`, tr`Convert it back to Gray.`],
    ];
  },
  "to-gray"(binary) {
    const fromTheRight = mirrored(toGray(mirrored(binary)));
    const words = new Set([fromTheRight, binary[0] + fromTheRight.slice(1)]);
    return [
      [
        toBinary(binary),
        tr`converted in the wrong direction, from Gray to binary`,
        tr`XOR two binary bits each time, never the Gray bit that you have just found.`,
      ],
      ...[...words].map(
        /** @returns {Slip} */
        (word) => [
          word,
          tr`XORed each bit with its neighbour on the right`,
          tr`Use the neighbour on the left.`,
        ],
      ),
      [
        bitsOf(numberOf(binary) | (numberOf(binary) >> 1), binary.length),
        tr`used OR for XOR`,
        tr`1 XOR 1 is 0.`,
      ],
    ];
  },
  "to-binary": (word) => [
    [
      toGray(word),
      tr`converted in the wrong direction, using the Gray bit on the left`,
      tr`XOR with the binary bit that you have just found.`,
    ],
    [mirrored(toBinary(mirrored(word))), tr`worked from the right`, tr`Start with the leftmost bit.`],
  ],
};

/**
 * The wrong words that the common mistakes lead to.
 * @param {WordQuestion} question
 */
export const slippedWords = ({ kind, given }) => [...SLIPS[kind](given).map(([word]) => word), given];

/** @type {(question: WordQuestion, text: string) => string} */
export function readWord({ kind, answer }, text) {
  const typed = readBits(text, answer.length);
  // A number is the same without its leading 0s, but a word of the code is not.
  return kind === "to-binary" ? typed.replace(/^0+/, "").padStart(answer.length, "0") : typed;
}

/** @type {(question: WordQuestion, text: string) => string | null} */
export function markWord(question, text) {
  const { kind, given, answer } = question;
  const word = readWord(question, text);
  if (word === answer) return null;
  if (word.length !== answer.length) {
    return sentences(
      tr`That has ${{ bits: bitCount(readBits(text, answer.length).length) }}, but the answer is as long as ${given}: ${{ wanted: bitCount(given.length) }}.`,
      word.padStart(answer.length, "0") === answer && tr`Keep the 0s at the front.`,
    );
  }

  const slips = SLIPS[kind](given).filter(([slipped]) => slipped === word);
  if (slips.length > 0) {
    const [mistakes, advice] = [1, 2].map((part) => slips.map((slip) => slip[part]));
    const slipped = mistakes.reduce((one, other) => tr`${one}, or else ${other}`);
    // Translators: {slipped} is what the student did, such as “stepped backward”.
    return sentences(tr`It looks as if you ${slipped}.`, ...advice);
  }
  if (word === given) return tr`That is the word that you were given, unchanged.`;
  if (kind === "next-word") return wrongFlip(given, word);
  const [first] = differingIndexes(word, answer);
  return first === 0
    ? tr`The first bit is the same in binary and in Gray: copy it.`
    : tr`The first slip is at ${{ bit: bitsAt([first]) }}. XOR gives 1 if two bits differ, and 0 if they are the same.`;
}

/** @type {(given: string, word: string) => string} */
function wrongFlip(given, word) {
  const changed = differingIndexes(given, word);
  return changed.length > 1
    ? tr`That changes ${{ bits: bitCount(changed.length) }}, but a Gray step changes just one.`
    : tr`That is neither move: tick flips the rightmost bit, and tock the bit left of the rightmost 1.`;
}

/**
 * @param {StepQuestion} question
 * @param {number} index Of the word that the chosen step starts from.
 */
export function markStep({ words, wrongAt }, index) {
  if (index === wrongAt) return null;
  const [from, to] = words.slice(index);
  return sentences(
    tr`That is a Gray step: it changes only ${{ bit: bitsAt(differingIndexes(from, to)) }}.`,
    numberOf(to) === numberOf(from) + 1
      ? tr`It happens to be a step of binary counting too.`
      : tr`Read as binary it goes from ${{ from: numberOf(from) }} to ${{ to: numberOf(to) }}, but only the number of bits that change matters.`,
  );
}
