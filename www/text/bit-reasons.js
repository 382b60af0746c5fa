// A step of the binary Gray code in words. The wasm has chosen the bit.
import { tr } from "../language/messages.js";
import { bitCount, bitName, brief, briefFlip, spelled } from "./bits.js";
import { BOLD } from "./markup.js";
import { amount, numeral, sizedNumeral } from "./notation.js";

/** @import { WordPosition, WordScene } from "../paths/bits.js" */

/** @param {WordScene} scene */
function flipSentence({ sequence, rank, word, step, direction, isConcealed, isFast, isGuessed, isLastWord }) {
  if (isFast) return tr`Too fast to watch, so these are snapshots. ${BOLD}Every step still flips one bit.`;
  if (isConcealed) return tr`${BOLD}Which bit flips next?`;
  if (step) {
    const [bit, flip] = [bitName(step.place, sequence), briefFlip(step)];
    if (isGuessed) return tr`${bit} flips: ${BOLD}${flip}.`;
    return direction > 0
      ? tr`Next, ${bit} flips: ${BOLD}${flip}.`
      : tr`Going back undoes the step from position ${{ position: numeral(rank - 1n, 20) }}, so ${bit} flips: ${BOLD}${flip}.`;
  }
  if (!isLastWord) return tr`The code goes on, but ${BOLD}this stretch of it ends here.`;
  return tr`That is all ${{ count: amount(rank + 1n) }} words, once each. ${BOLD}One more flip leads from ${{ word: brief(word) }} back to the start.`;
}

/**
 * The places in which two words differ, counted from the right.
 * @type {(one: string, other: string) => number[]}
 */
export const differingPlaces = (one, other) =>
  [...one].flatMap((bit, index) => (bit === other[index] ? [] : one.length - 1 - index));

/** @type {import("../paths/path.js").PathWords<WordPosition, WordScene, string>} */
export const BIT_WORDS = {
  rank: () => tr`Position`,
  route: ({ total }) => [tr`(0 to ${{ last: amount((total ?? 1n) - 1n, 11) }})`, ""],
  copyRank: () => tr`Copy the whole position`,
  boundsReversed: () => tr`The last position, “to”, comes before the first, “from”.`,
  outOfBounds: () => tr`That is outside the positions that “from” and “to” allow.`,
  explainChoices: () => ({ arrows: tr`The word and a sentence` }),
  term: ({ word }, room) => (word.length <= room ? word : brief(word)),
  label: ({ rank, sequence }) =>
    tr`Position ${{ position: numeral(rank, 20) }} in the Gray code of ${{ bits: bitCount(sequence) }}`,
  reason: flipSentence,
  arrival: ({ rank, word }) =>
    tr`Position ${{ position: sizedNumeral(rank, 20) }}: ${{ word: spelled(word) }}.`,
  whyNot({ word }, guess) {
    const { length } = differingPlaces(word, guess);
    return length > 1
      ? tr`Not that one, because ${{ guess: brief(guess) }} differs from ${{ word: brief(word) }} in ${{ bits: bitCount(length) }}.`
      : tr`Not that one, because ${{ guess: brief(guess) }} is one flip away, but this code flips another bit.`;
  },
};
