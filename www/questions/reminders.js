// The help shown beside the questions: how to do each kind, and what their words and signs mean.
import { ENGLISH, inLanguage } from "../language/language.js";
import { tr } from "../language/messages.js";
import { wholeCode } from "./bit-wording.js";

/** @import { Kind } from "./kinds.js" */

/** @param {Kind} kind */
export const reminderFor = (kind) =>
  ({
    "next-word": tr`Count the 1s. If even, tick leads on: flip the rightmost bit. If odd, tock does: flip the bit left of the rightmost 1.`,
    "to-gray": tr`Copy the first bit. Then each Gray bit is the XOR of a binary bit and the binary bit on its left.`,
    "to-binary": tr`Copy the first bit. Then each binary bit is the XOR of the Gray bit and the binary bit just found.`,
    "wrong-step": tr`Compare each word with the next, bit by bit. A Gray step changes exactly one.`,
    epsilon: tr`Count the middle blocks, which are neither largest nor 1s. If even, ε is +1; if odd, −1.`,
    rule: tr`Count the blocks bigger than 1: if even, tick leads on; if odd, tock. The letter names that move’s case. Tick’s merge is (b) if the largest are odd in number, and (f) if even.`,
    move: tr`Find whose turn it is, and then that move’s case. To step back, make the other move.`,
    trail: tr`Write the sum, halve every block, drop the 1s, and repeat until nothing is left. Each sum is twice a column’s number.`,
    rank: tr`Add the cells in earlier columns to your place along your own, counted from the bottom of an even column, or from the top of an odd one. Your rank in the opened column says how far up it you are.`,
    unrank: tr`Find the column that has the rank, and how far up it is: places run from the bottom of an even column, or from the top of an odd one. That height is a rank in the opened column, so repeat until it is 1. Then fill up with 1s and double, back out.`,
  })[kind];

/**
 * Each definition, after a pattern that matches the English texts that need it.
 * @returns {[RegExp, string][]}
 */
const glossary = () => [
  [
    /Gray (code|word|step)/,
    tr`A word is a row of bits. The Gray code lists all words of one length, changing one bit at each step: ${{ words: wholeCode(3).join(", ") }}.`,
  ],
  [/XOR/, tr`The XOR of two bits is 1 if they differ, and 0 if they are the same.`],
  [
    /\b(blocks?|partitions?|one step (forward|back))\b/,
    tr`A binary partition is a sum of powers of two, which are its blocks.`,
  ],
  [
    /one step (forward|back)/,
    tr`A step along the Gray path merges two equal blocks into one, or splits one block into two halves.`,
  ],
  [/\bin B\b/, tr`B is the Gray path with the 1s left out. A rank is a place in it; rank 1 has no blocks.`],
  [
    /\bcolumn/i,
    tr`To open a partition, drop its 1s and halve the rest; what that makes is its column. The bottom row has only 2s and 1s. Going forward, the path goes up even columns, and down odd ones.`,
  ],
];

/**
 * The definitions of the words and signs that these texts use, and no others.
 * @param {() => string[]} getTexts Is called in English, so that every language gets the same definitions.
 */
export function notationFor(getTexts) {
  const texts = inLanguage(ENGLISH, getTexts);
  return glossary().flatMap(([sign, definition]) =>
    texts.some((text) => sign.test(text)) ? definition : [],
  );
}
