// The prompt, answer and worked solution of each question on bits. The bits themselves come from the wasm.
import { grayCode, onesIn } from "../core/core.js";
import { listOf, listWithAnd } from "../language/formats.js";
import { tr, trAs, trPlural } from "../language/messages.js";
import { flipFrom } from "../paths/bits.js";
import { bitsOf } from "../text/bits.js";
import { countOf, ordinal } from "../text/notation.js";
import { differingIndexes, numberOf } from "./bit-questions.js";
import { whoseTurn } from "./turns.js";

/** @import { BitQuestion, StepQuestion } from "./bit-questions.js" */

/**
 * One row of a table of bits. `marked` holds the indexes of the cells to highlight.
 * @typedef {{ title: string, cells: string, marked?: number[] }} BitRow
 */

const rowTitles = () => ({
  "next-word": [tr`Word`, trAs("the next word")`Next`],
  "to-gray": [tr`Binary`, tr`Gray`],
  "to-binary": [tr`Gray`, tr`Binary`],
});

/**
 * "the 2nd and 4th bits from the left".
 * @param {number[]} indexes
 */
export function bitsAt(indexes) {
  const nth = listWithAnd(indexes.map((index) => ordinal(BigInt(index + 1))));
  return trPlural(indexes.length)`the ${nth} bit from the left | the ${nth} bits from the left`;
}

/** @param {StepQuestion} question */
export function stepsOf({ words }) {
  return words.slice(1).map((word, index) => `${words[index]}\u00a0→\u00a0${word}`);
}

/** @param {number} width */
export function wholeCode(width) {
  return grayCode(width).map((word) => bitsOf(word, width));
}

/** @param {BitQuestion} question */
export function bitPrompt(question) {
  if (question.kind === "wrong-step") return tr`Which of these steps is not a Gray step?`;
  return {
    "next-word": tr`Which word follows ${question.given} in the Gray code?`,
    "to-gray": tr`Convert the binary number ${question.given} to a Gray word.`,
    "to-binary": tr`Convert the Gray word ${question.given} to binary.`,
  }[question.kind];
}

/** @param {BitQuestion} question */
export function bitAnswer(question) {
  return question.kind === "wrong-step" ? stepsOf(question)[question.wrongAt] : question.answer;
}

/** @param {BitQuestion} question */
export function bitSolution(question) {
  if (question.kind === "wrong-step") {
    const { words, wrongAt, skipped } = question;
    return [
      tr`${{ step: bitAnswer(question) }} changes ${{ bits: bitsAt(differingIndexes(words[wrongAt], words[wrongAt + 1])) }}. Each other step changes just one bit.`,
      tr`The Gray code has ${skipped} between those two words.`,
    ];
  }
  const { kind, given, answer } = question;
  if (kind === "next-word") {
    const isTick = flipFrom(given, 1)?.beat === "tick";
    const ones = onesIn(BigInt(numberOf(given)));
    return [
      whoseTurn(tr`The word has ${{ ones: countOf(ones, 0) }}`, isTick),
      isTick
        ? tr`Tick: flip the rightmost bit, giving ${answer}.`
        : tr`Tock: flip the bit left of the rightmost 1, giving ${answer}.`,
    ];
  }
  const binary = kind === "to-gray" ? given : answer;
  const xors = [...given]
    .slice(1)
    .map((bit, left) => [bit, tr`XOR`, binary[left], "=", answer[left + 1]].join("\u00a0"));
  return [
    tr`Copy the first bit: ${{ bit: answer[0] }}.`,
    kind === "to-gray"
      ? tr`Each later Gray bit is the XOR of a binary bit and the binary bit on its left: ${{ xors: listOf(xors) }}.`
      : tr`Each later binary bit is the XOR of the Gray bit and the binary bit just found: ${{ xors: listOf(xors) }}.`,
  ];
}

/**
 * The question's words, one above another. Until it is solved, the answer's row is blank.
 * @type {(question: BitQuestion, isSolved: boolean) => BitRow[]}
 */
export function bitRows(question, isSolved) {
  if (question.kind === "wrong-step")
    return question.words.map((cells, index, words) => ({
      title: index > 0 ? tr`then` : tr`From`,
      cells,
      marked: isSolved && index > 0 ? differingIndexes(cells, words[index - 1]) : [],
    }));
  const { kind, given, answer } = question;
  const [asked, found] = rowTitles()[kind];
  const rows = [
    { title: asked, cells: given },
    { title: found, cells: isSolved ? answer : " ".repeat(answer.length) },
  ];
  if (!isSolved || kind !== "next-word") return rows;
  return rows.map((row) => ({ ...row, marked: differingIndexes(given, answer) }));
}
