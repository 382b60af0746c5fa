// A step of the binary Gray code in words. The wasm has chosen the bit.
import { tr } from "../language/messages.js";
import { beatName, beatSentence } from "./beats.js";
import { bitCount, brief, briefFlip, spelled } from "./bits.js";
import { BOLD } from "./markup.js";
import { amount, numeral, sizedNumeral } from "./notation.js";

/** @import { WordPosition, WordScene } from "../paths/bits.js" */

/** @param {WordScene} scene */
function flipSentence(scene) {
  const { rank, word, step, isConcealed, isFast, isLastWord } = scene;
  if (isFast) return tr`Too fast to watch, so these are snapshots. ${BOLD}Every step still flips one bit.`;
  if (isConcealed) return tr`${BOLD}Which bit flips next?`;
  if (step) {
    const flip = BOLD + briefFlip(step);
    const reason =
      step.beat === "tick"
        ? tr`flip the rightmost bit, ${flip}`
        : tr`flip the bit left of the rightmost 1, ${flip}`;
    return beatSentence(scene, step.beat, reason);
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

/** @type {Omit<import("../paths/path.js").PathWords<WordPosition, WordScene, string>, "whyNot">} */
export const BIT_WORDS = {
  rank: () => tr`Position`,
  route: ({ total }) => [tr`(0 to ${{ last: amount((total ?? 1n) - 1n, 11) }})`, ""],
  lead: ({ sequence, total }) =>
    tr`All ${{ count: amount(total ?? 0n, 11) }} words of ${{ bits: bitCount(sequence) }}, each one flip from the last, so that a reading taken in mid-change is never far out.`,
  copyRank: () => tr`Copy the whole position`,
  boundsReversed: () => tr`The last position, “to”, comes before the first, “from”.`,
  outOfBounds: () => tr`That is outside the positions that “from” and “to” allow.`,
  explainChoices: () => ({ rule: tr`The word and a sentence` }),
  term: ({ word }, room) => (word.length <= room ? word : brief(word)),
  label: ({ rank, sequence }) =>
    tr`Position ${{ position: numeral(rank, 20) }} in the Gray code of ${{ bits: bitCount(sequence) }}`,
  reason: flipSentence,
  arrival: ({ rank, word }) =>
    tr`Position ${{ position: sizedNumeral(rank, 20) }}: ${{ word: spelled(word) }}.`,
};

/** @type {(word: string, guess: string) => string} */
export function whyNotFlip(word, guess) {
  const { length } = differingPlaces(word, guess);
  return length > 1
    ? tr`Not that one, because ${{ guess: brief(guess) }} differs from ${{ word: brief(word) }} in ${{ bits: bitCount(length) }}.`
    : tr`Not that one, because that flip is neither ${{ tick: beatName("tick") }} nor ${{ tock: beatName("tock") }}.`;
}
