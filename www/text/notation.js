// How numbers, sizes and partitions are written and spoken. Text may hold ^{raised} runs.

/** @import { Sequence, Partition } from "../core/types.js" */

const LAST_LEVEL_WRITTEN_OUT = 16;
const MOST_SIZES_SPOKEN = 5;
export const NUMBER_WORDS =
  `no one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen twenty`.split(/\s+/);

/** @param {string} digits */
export const withCommas = (digits) => digits.replace(/\B(?=(\d{3})+\b)/g, ",");

/**
 * A number with thousands separators. Beyond `most` digits, its middle is replaced by "…".
 * @param {bigint} number
 */
export function numeral(number, most = 15) {
  const digits = String(number);
  if (digits.length <= most) return digits.length > 4 ? withCommas(digits) : digits;
  const end = Math.floor((most - 1) / 2);
  return `${digits.slice(0, end)}…${digits.slice(-end)}`;
}

/**
 * A number whose size matters more than its digits: past `most` of them, "1.2×10^{34}", cut not rounded.
 * @param {bigint} number
 */
export function amount(number, most = 9) {
  const digits = String(number);
  return digits.length <= most ? numeral(number) : `${digits[0]}.${digits[1]}×10^{${digits.length - 1}}`;
}

/**
 * Like `numeral`, but a shortened number is followed by its count of digits.
 * @param {bigint} number
 */
export function sizedNumeral(number, most = 15) {
  const { length } = String(number);
  return numeral(number, most) + (length > most ? ` (${numeral(BigInt(length))}\u00a0digits)` : "");
}

/** @param {number} level */
export function sizeName(level) {
  return level <= LAST_LEVEL_WRITTEN_OUT ? String(2 ** level) : `2^{${level}}`;
}

/** @param {number} level */
export function sizePlural(level) {
  return level <= LAST_LEVEL_WRITTEN_OUT ? `${2 ** level}s` : `blocks of size ${sizeName(level)}`;
}

/**
 * The label under a stack: "4s", or just the size if that is written as a power.
 * @param {number} level
 */
export function stackName(level) {
  return level <= LAST_LEVEL_WRITTEN_OUT ? sizePlural(level) : sizeName(level);
}

/**
 * "a 4", "an 8".
 * @param {number} level
 */
export function aPart(level) {
  return `${sizeName(level).startsWith("8") ? "an" : "a"} ${sizeName(level)}`;
}

/** @param {bigint} count */
export const countInWords = (count) => NUMBER_WORDS[Number(count)] ?? numeral(count, 9);

/**
 * "one 4", "three 4s".
 * @param {bigint} count
 * @param {number} level
 */
export function countOf(count, level) {
  return `${countInWords(count)} ${count === 1n ? sizeName(level) : sizePlural(level)}`;
}

/** @param {Partition} partition */
export function largestLevel({ digits }) {
  return Math.max(0, digits.length - 1);
}

/**
 * Each level that has parts, from the largest down.
 * @param {Partition} partition
 */
export function stacksOf({ digits }) {
  const stacks = [];
  for (let level = digits.length - 1; level >= 0; level--) {
    if (digits[level] > 0n) stacks.push({ count: digits[level], level });
  }
  return stacks;
}

/**
 * "two 8s, one 4, two 2s".
 * @param {Partition} partition
 */
export function spoken(partition) {
  const stacks = stacksOf(partition);
  const words = stacks.slice(0, MOST_SIZES_SPOKEN).map(({ count, level }) => countOf(count, level));
  return (words.join(", ") || "no blocks") + (stacks.length > MOST_SIZES_SPOKEN ? " and smaller blocks" : "");
}

/** @param {Sequence} sequence */
export function sequenceName(sequence) {
  if (typeof sequence === "bigint") return `B(${amount(sequence, 11)})`;
  return sequence === "all" ? "B/2" : "B";
}

/** @param {number} sign */
export function signed(sign) {
  return sign > 0 ? "+1" : "−1";
}
