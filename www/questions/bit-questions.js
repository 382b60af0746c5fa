// Questions on the reflected binary Gray code. Words are strings of bits, since their length matters.
import { grayPosition, grayWord, wordCount } from "../core/core.js";
import { bitsOf } from "../text/bits.js";
import { LEVELS, OF_A_KIND_IN_A_ROUND, TOPICS } from "./kinds.js";
import { seeded } from "./seeded.js";

/** @import { BitKind } from "./kinds.js" */

/** @typedef {{ kind: "next-word" | "to-gray" | "to-binary", given: string, answer: string }} WordQuestion */
/**
 * The step from `words[wrongAt]` jumps over `skipped`; the others are steps of the code.
 * @typedef {{ kind: "wrong-step", words: string[], wrongAt: number, skipped: string }} StepQuestion
 */
/** @typedef {WordQuestion | StepQuestion} BitQuestion */

/** The lengths of the words, level by level. */
export const WIDTHS = [4, 5, 6, 7, 8];
const STEPS_TO_CHECK = 4;
/** Below this position, converting in the wrong direction gives the right answer. */
const FIRST_POSITION = 4;

/**
 * A seed's question number `ordinal`, from 0, of this kind.
 * @param {string} seed
 * @param {BitKind} kind
 * @param {number} ordinal
 * @returns {BitQuestion}
 */
export function bitQuestion(seed, kind, ordinal) {
  const round = Math.floor(ordinal / OF_A_KIND_IN_A_ROUND);
  const width = WIDTHS[Math.min(round, LEVELS.length - 1)];
  const random = seeded(`${seed}/${kind}/${ordinal}`);
  // Positions differ modulo 4 from those of the neighbouring questions, so that none answers another.
  const residue =
    (seeded(`${seed}/gray/${round}`)(4) + ordinal + OF_A_KIND_IN_A_ROUND * TOPICS.gray.indexOf(kind)) % 4;
  let position;
  do position = FIRST_POSITION + random(positionCount(kind, width));
  while (position % 4 !== residue);
  return questionOn(kind, width, position, random(STEPS_TO_CHECK));
}

/** @type {(kind: BitKind, level: number) => BitQuestion[]} */
export function everyBitQuestion(kind, level) {
  const width = WIDTHS[level - 1];
  const ways = kind === "wrong-step" ? STEPS_TO_CHECK : 1;
  return Array.from({ length: ways * positionCount(kind, width) }, (_, index) =>
    questionOn(kind, width, FIRST_POSITION + Math.floor(index / ways), index % ways),
  );
}

/** How many positions past its first word a question reaches. @param {BitKind} kind */
const stepsSpanned = (kind) => (kind === "wrong-step" ? STEPS_TO_CHECK + 1 : 1);

/** @type {(kind: BitKind, width: number) => number} */
const positionCount = (kind, width) => Number(wordCount(width)) - FIRST_POSITION - stepsSpanned(kind);

/** @type {(kind: BitKind, width: number, position: number, wrongAt: number) => BitQuestion} */
function questionOn(kind, width, position, wrongAt) {
  const wordAt = (/** @type {number} */ offset) => bitsOf(grayWord(position + offset), width);
  const binary = bitsOf(position, width);
  if (kind === "next-word") return { kind, given: wordAt(0), answer: wordAt(1) };
  if (kind === "to-gray") return { kind, given: binary, answer: wordAt(0) };
  if (kind === "to-binary") return { kind, given: wordAt(0), answer: binary };
  const words = Array.from({ length: stepsSpanned(kind) + 1 }, (_, offset) => wordAt(offset));
  const [skipped] = words.splice(wrongAt + 1, 1);
  return { kind, words, wrongAt, skipped };
}

/** @param {string} bits */
export const numberOf = (bits) => parseInt(bits, 2);

/** @param {string} binary */
export const toGray = (binary) => bitsOf(grayWord(numberOf(binary)), binary.length);

/** @param {string} word */
export const toBinary = (word) => bitsOf(grayPosition(numberOf(word)), word.length);

/**
 * The indexes, from the left, at which two words differ.
 * @type {(one: string, other: string) => number[]}
 */
export const differingIndexes = (one, other) =>
  [...one].flatMap((bit, index) => (bit === other[index] ? [] : index));
