// The reflected binary Gray code. A sequence is a count of bits, a rank is a position, and a term is a word.
import * as core from "../core/core.js";
import { inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";
import { leadsBack } from "../text/beats.js";
import { BIT_WORDS, whyNotFlip } from "../text/bit-reasons.js";
import { bitCount, bitsOf, valueOf } from "../text/bits.js";
import { numeral } from "../text/notation.js";
import { readBits } from "./bit-reading.js";
import { BIT_NAMES } from "./names.js";

/** @typedef {{ path: import("./path.js").Path, sequence: number, rank: bigint, word: string }} WordPosition */
/** @typedef {{ from: string, to: string, place: number, beat: import("../core/types.js").Beat }} Flip `place` counts from the right, from 0. */
/** @typedef {WordPosition & import("./path.js").SceneDetails<Flip> & { isLastWord: boolean }} WordScene */

const MOST_BITS = 64;
const DEFAULT_BITS = 3;

/** @type {(sequence: number, rank: bigint) => WordPosition} */
export const wordPosition = (sequence, rank) => ({
  path: bits,
  sequence,
  rank,
  word: bitsOf(core.toGray(rank), sequence),
});

/** @type {(word: string, direction: 1 | -1) => Flip | null} */
export function flipFrom(word, direction) {
  const flip = core.flip(valueOf(word), word.length, direction);
  return flip && { ...flip, from: word, to: bitsOf(flip.to, word.length) };
}

/** @param {string} word */
const rankOfWord = (word) => core.fromGray(valueOf(word));

/** @param {bigint | number} count */
function checkedBits(count) {
  if (count < 1 || count > MOST_BITS)
    throw inputError("range", () => tr`A word has from 1 to ${{ most: MOST_BITS }} bits.`);
  return Number(count);
}

/** @type {(position: WordPosition, options?: { direction?: 1 | -1, isEnd?: boolean, before?: WordScene }) => WordScene} */
function sceneAt({ path, sequence, rank, word }, { direction = 1, isEnd = false, before } = {}) {
  const step = isEnd ? null : flipFrom(word, direction);
  const [hidesAhead, isLastWord] = [before?.hidesAhead, rank + 1n === core.wordCount(sequence)];
  return {
    path,
    sequence,
    rank,
    word,
    step,
    move: step,
    direction,
    hidesAhead,
    isLastWord,
    isConcealed: false,
    isFast: false,
  };
}

/** @type {import("./path.js").Path<number, string, Flip, WordPosition, WordScene>} */
export const bits = {
  tag: "gray-code",
  page: "bits.html",
  usualId: "code",
  title: () => tr`The binary Gray code`,
  origin: 0n,
  usual: DEFAULT_BITS,
  sample: 3,
  names: BIT_NAMES,
  readSequence({ bits, word }) {
    if (bits !== undefined) return checkedBits(core.readNumber(bits));
    return word === undefined ? DEFAULT_BITS : checkedBits(readBits(word).length);
  },
  writePosition: (sequence, place) => ({
    bits: String(sequence),
    word: typeof place === "bigint" ? wordPosition(sequence, place).word : place,
  }),
  fileStem: (sequence) => `code-${sequence}bits`,
  // Without its 0b, a spreadsheet would take 0110 for the number 110.
  csvRow: ({ sequence, rank, word, step }) => ({
    position: rank,
    binary: `0b${bitsOf(rank, sequence)}`,
    gray: `0b${word}`,
    "next flip, from the right": step ? String(step.place + 1) : "",
  }),
  readTerm: readBits,
  sequenceOf: Number,
  countOf: core.wordCount,
  checkRank(sequence, rank) {
    if (rank < core.wordCount(sequence)) return;
    const last = core.wordCount(sequence) - 1n;
    throw inputError(
      "range",
      () => tr`With ${{ bits: bitCount(sequence) }}, positions run from 0 to ${{ last: numeral(last, 20) }}.`,
    );
  },
  find(sequence, place) {
    if (typeof place === "bigint") return { position: wordPosition(sequence, place) };
    if (place.length <= sequence) return { position: wordPosition(sequence, rankOfWord(place)) };
    throw inputError(
      "range",
      () => tr`That word has ${{ bits: bitCount(place.length) }}, but this code has ${{ count: sequence }}.`,
    );
  },
  sceneAt,
  after: ({ sequence, rank, direction }) => wordPosition(sequence, rank + BigInt(direction)),
  isSame: (one, other) => one === other,
  sprint: ({ sequence, rank }, most) => wordPosition(sequence, rank + BigInt(most)),
  // The position is kept if the new code is long enough. Otherwise the word loses its leading bits.
  carried: ({ rank, word }, wanted) =>
    wordPosition(wanted, rank < core.wordCount(wanted) ? rank : rankOfWord(word.slice(-wanted))),
  sizes: { name: () => tr`Bits`, least: 1, most: MOST_BITS, stride: 1 },
  words: {
    ...BIT_WORDS,
    whyNot({ word }, guess) {
      const back = flipFrom(word, -1);
      return back?.to === guess ? leadsBack(back.beat) : whyNotFlip(word, guess);
    },
  },
};
