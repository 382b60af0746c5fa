// A step of the binary Gray code in words. The wasm has chosen the bit.
import { bitCount, bitName, brief, briefFlip, spelled } from "./bits.js";
import { BOLD } from "./markup.js";
import { amount, numeral } from "./notation.js";

/** @import { WordScene } from "../paths/bits.js" */

/** @param {WordScene} scene */
function flipSentence({ sequence, rank, word, step, direction, isConcealed, isFast }) {
  if (isFast) return `Too fast to watch, so these are snapshots. ${BOLD}Every step still flips one bit.`;
  if (isConcealed) return `${BOLD}Which bit flips next?`;
  if (step) {
    const flip = `${bitName(step.place, sequence)} flips: ${BOLD}${briefFlip(step)}.`;
    return direction > 0
      ? `Next, ${flip}`
      : `Going back undoes the step from position ${numeral(rank - 1n, 20)}, so ${flip}`;
  }
  if (rank + 1n < 1n << BigInt(sequence)) return `The code goes on, but ${BOLD}this stretch of it ends here.`;
  return `That is all ${amount(rank + 1n)} words, once each. ${BOLD}One more flip leads from ${brief(word)} back to the start.`;
}

/**
 * The places in which two words differ, counted from the right.
 * @type {(one: string, other: string) => number[]}
 */
export const differingPlaces = (one, other) =>
  [...one].flatMap((bit, index) => (bit === other[index] ? [] : one.length - 1 - index));

/** @type {import("../paths/path.js").PathWords} */
export const BIT_WORDS = {
  rank: () => "Position",
  route: ({ total }) => [`(0 to ${amount((total ?? 1n) - 1n, 11)})`, ""],
  term: ({ word }, room) => (word.length <= room ? word : brief(word)),
  spoken: ({ word }) => spelled(word),
  label: ({ rank, sequence }) => `Position ${numeral(rank, 20)} in the Gray code of ${bitCount(sequence)}`,
  reason: flipSentence,
  whyNot({ word }, guess) {
    const { length } = differingPlaces(word, guess);
    return length > 1
      ? `${brief(guess)} differs from ${brief(word)} in ${bitCount(length)}`
      : `${brief(guess)} is one flip away, but this code flips another bit`;
  },
};
