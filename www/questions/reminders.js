// What stands beside the questions: how to do each kind, and what their words and signs mean.
import { WORKING_DOWN, WORKING_UP } from "../text/jump.js";
import { wholeCode } from "./bit-wording.js";

/** @import { Kind } from "./kinds.js" */

const COUNTING = "count from the start if the length is even, and from the end if odd";

/** @type {Record<Kind, string>} */
export const REMINDERS = {
  "next-word":
    "Give each bit an arrow. The leftmost points up, towards 1. Moving right, the arrow turns over after every 1. Flip the rightmost bit that is not yet where its arrow points.",
  "to-gray":
    "Copy the first bit. Then each Gray bit is the XOR of a binary bit and the binary bit on its left.",
  "to-binary":
    "Copy the first bit. Then each binary bit is the XOR of the Gray bit and the binary bit just found.",
  "wrong-step": "Compare each word with the next, bit by bit. A Gray step changes exactly one.",
  epsilon:
    "Count the blocks that are neither of the largest size nor 1s. An even count gives ε = +1, and an odd count −1.",
  rule: "Count the largest blocks, find ε, and if need be count the second-largest. If only 1s come second, it is never rule (c).",
  move: "Find the row of the table that fits, and make its move. If only 1s come second, rule (d) merges two 1s. Or draw the arrows, and make the leftmost move that can be made.",
  trail: "Write the sum, halve every block, drop the 1s, and repeat until nothing is left.",
  rank: `${WORKING_DOWN} Find each place among the ranks of its row’s length: ${COUNTING}.`,
  unrank: `${WORKING_UP} From the 2s on, find the length that has the rank, and its place there: ${COUNTING}.`,
};

/** @type {Partial<Record<Kind, Kind[]>>} */
const BUILDS_ON = { rule: ["epsilon"], move: ["epsilon"] };

/**
 * The kinds whose reminders someone needs for these, in order.
 * @param {Kind[]} kinds
 */
export function withGroundwork(kinds) {
  return [...new Set(kinds.flatMap((kind) => [...(BUILDS_ON[kind] ?? []), kind]))];
}

/**
 * A definition, and the sign that a text needs it.
 * @returns {[RegExp, string][]}
 */
const glossary = () => [
  [
    /Gray (code|word|step)/,
    `A word is a row of bits. The Gray code lists all words of one length, changing one bit at each step: ${wholeCode(3).join(", ")}.`,
  ],
  [/XOR/, "The XOR of two bits is 1 if they differ, and 0 if they are the same."],
  [/\b(blocks?|partitions?)\b/, "A binary partition is a sum of powers of two, which are its blocks."],
  [/×/, "In a sum, 2\u00a0×\u00a05 stands for five 2s."],
  [
    /one step (forward|back)/,
    "A step along the Gray path merges two equal blocks into one, or splits one block into two halves.",
  ],
  [/\bin B\b/, "B is the Gray path with the 1s left out. A rank is a place in it; rank 1 has no blocks."],
  [
    /\bwall\b/,
    "In a partition’s wall, each block lies on its two halves, down to a row of 2s. A row’s length counts its covered blocks too.",
  ],
  [
    /the arrows/,
    "An arrow between two stacks merges if it points left, and splits if it points right. The rightmost points left, and they flip after each odd stack (1s aside). To step back, reverse them all.",
  ],
];

/**
 * The definitions of the words and signs that these texts use, and no others.
 * @param {string[]} texts
 */
export function notationFor(texts) {
  return glossary().flatMap(([sign, definition]) =>
    texts.some((text) => sign.test(text)) ? definition : [],
  );
}
