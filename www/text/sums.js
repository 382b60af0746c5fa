// Writes a partition as a sum. A superscript always means a power here, never a count of blocks.
import { trPlural } from "../language/messages.js";
import { amount, countOf, numberWords, sizeName, stacksOf } from "./notation.js";

/** @import { Partition } from "../core/types.js" */

/** @typedef {{ level: number, count: bigint }} Summand One block, or a run of `count` of them. */

const LONGEST_RUN_SPELLED_OUT = 4n;

/**
 * The summands that fit, largest first. To save room, runs are collapsed first, and then the end is cut off.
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
      for (const summand of run) {
        used += widthOf(summand);
        const isKept = used <= room || summands.length === 0;
        if (!isKept) return false;
        summands.push(summand);
      }
      return true;
    });
    if (fits || longest === 1n) return { summands, isCut: !fits };
  }
}

/**
 * "4", or "five 2s". A times sign is avoided, since readers would take it for arithmetic.
 * @param {Summand} summand
 */
export function summandInWords({ level, count }) {
  if (count === 1n) return sizeName(level);
  // Two numerals side by side would run together, and "16 + 24 blocks" would read as 40.
  return count < numberWords().length
    ? countOf(count, level)
    : `(${trPlural(count)`${{ count: amount(count) }} block of ${{ size: sizeName(level) }} | ${{ count: amount(count) }} blocks of ${{ size: sizeName(level) }}`})`;
}

/**
 * "8 + 8 + 4 + six 1s", trailing off after about `room` characters.
 * @param {Partition} partition
 */
export function asSum(partition, room = 52) {
  const { summands, isCut } = summandsOf(partition, room, (summand) => summandInWords(summand).length + 3);
  return [...summands.map(summandInWords), ...(isCut ? ["…"] : [])].join(" + ") || "∅";
}
