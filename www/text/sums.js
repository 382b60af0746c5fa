// A partition as a sum, in which a raised number is only ever a power.
import { amount, countOf, sizeName, sizePlural, stacksOf } from "./notation.js";

/** @import { Partition } from "../core/types.js" */

/** @typedef {{ level: number, count: bigint }} Summand One block, or a run of `count` of them. */

const LONGEST_RUN_SPELLED_OUT = 4n;
const MOST_SUMMANDS_IN_WORDS = 9;
const TEENS = "eleven twelve thirteen fourteen fifteen sixteen".split(" ");

/**
 * The summands that fit, largest first. Runs are folded as far as need be, and then the end is left off.
 * @param {Partition} partition
 * @param {number} room
 * @param {(summand: Summand) => number} widthOf
 */
export function summandsOf(partition, room, widthOf) {
  const stacks = stacksOf(partition);
  for (let longest = LONGEST_RUN_SPELLED_OUT; ; longest--) {
    /** @type {Summand[]} */
    const summands = [];
    let used = 0;
    const fits = stacks.every(({ level, count }) => {
      const run = count > longest ? [{ level, count }] : Array(Number(count)).fill({ level, count: 1n });
      return run.every(
        (summand) => ((used += widthOf(summand)) <= room || summands.length === 0) && summands.push(summand),
      );
    });
    if (fits || longest === 1n) return { summands, isCut: !fits };
  }
}

/** @param {Summand} summand */
export function timesOf({ count }) {
  return count > 1n ? `×\u00a0${count < 1e9 ? amount(count) : `(${amount(count)})`}` : "";
}

/**
 * "8 + 8 + 4 + 1 × 14", trailing off after about `room` characters.
 * @param {Partition} partition
 */
export function asSum(partition, room = 44) {
  /** @param {Summand} summand */
  const wordOf = (summand) => [sizeName(summand.level), timesOf(summand)].filter(Boolean).join("\u00a0");
  const { summands, isCut } = summandsOf(partition, room, (summand) => wordOf(summand).length + 3);
  return [...summands.map(wordOf), ...(isCut ? ["…"] : [])].join(" + ") || "∅";
}

/**
 * "8 + 4 + 4 + six 1s", for a reader who might take "1 × 6" for one 6.
 * @param {Partition} partition
 */
export function asWords(partition) {
  const { summands, isCut } = summandsOf(partition, MOST_SUMMANDS_IN_WORDS, () => 1);
  const words = summands.map(({ count, level }) => (count > 1n ? copiesOf(count, level) : sizeName(level)));
  return [...words, ...(isCut ? ["…"] : [])].join(" + ");
}

/**
 * Two numerals side by side, as in "14 2s", would run together.
 * @type {(count: bigint, level: number) => string}
 */
function copiesOf(count, level) {
  const word = TEENS[Number(count) - 11];
  if (word) return `${word} ${sizePlural(level)}`;
  // "16 + 24 blocks" would read as 40.
  return count > 10n ? `(${amount(count)} blocks of ${sizeName(level)})` : countOf(count, level);
}
