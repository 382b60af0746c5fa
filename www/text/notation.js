// How numbers, sizes and partitions are written and spoken. Text may hold ^{raised} runs.
import { decimalMark, formatNumber, itemsOf, listOf, ordinalCategory } from "../language/formats.js";
import { oncePerLanguage } from "../language/language.js";
import { tr, trAs, trPlural } from "../language/messages.js";

/** @import { Sequence, Partition } from "../core/types.js" */

const LAST_LEVEL_WRITTEN_OUT = 16;
const MOST_SIZES_SPOKEN = 5;

/** Translators: the numbers from 0 to 20, as they stand before a noun: “no 4s”, “one 4”. Keep the commas. */
export const numberWords = oncePerLanguage(() =>
  itemsOf(
    tr`no, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen, twenty`,
  ),
);

/** Translators: several blocks of each small size, as in “two 4s”. Keep the commas. */
export const smallSizePlurals = oncePerLanguage(() => itemsOf(tr`1s, 2s, 4s, 8s`));

/**
 * A number with thousands separators. Beyond `most` digits, its middle is replaced by "…".
 * @param {bigint} number
 */
export function numeral(number, most = 15) {
  const digits = String(number);
  if (digits.length <= most) return digits.length > 4 ? formatNumber(number) : digits;
  const end = Math.floor((most - 1) / 2);
  return `${digits.slice(0, end)}…${digits.slice(-end)}`;
}

/**
 * A number whose size matters more than its digits: past `most` of them, "1.2×10^{34}", cut not rounded.
 * @param {bigint} number
 */
export function amount(number, most = 9) {
  const digits = String(number);
  return digits.length <= most
    ? numeral(number)
    : `${digits[0]}${decimalMark()}${digits[1]}×10^{${digits.length - 1}}`;
}

/**
 * Like `numeral`, but a shortened number is followed by its count of digits.
 * @param {bigint} number
 */
export function sizedNumeral(number, most = 15) {
  const { length } = String(number);
  const shown = numeral(number, most);
  return length > most ? tr`${{ number: shown }} (${{ count: numeral(BigInt(length)) }}\u00a0digits)` : shown;
}

/**
 * "3rd".
 * @param {bigint} count
 */
export function ordinal(count) {
  const number = numeral(count, 9);
  const category = ordinalCategory(count);
  // Translators: ordinals. The four endings stand for the Unicode categories one, two, few and other.
  return { one: tr`${number}st`, two: tr`${number}nd`, few: tr`${number}rd` }[category] ?? tr`${number}th`;
}

/** @param {number} level */
export function sizeName(level) {
  return level <= LAST_LEVEL_WRITTEN_OUT ? String(2 ** level) : `2^{${level}}`;
}

/** @param {number} level */
export function sizePlural(level) {
  const size = sizeName(level);
  if (level > LAST_LEVEL_WRITTEN_OUT) return tr`blocks of size ${size}`;
  // Translators: several blocks of one size, as in “two 16s”.
  return smallSizePlurals()[level] ?? tr`${size}s`;
}

/**
 * The label under a stack: "4s", or just the size if that is written as a power.
 * @param {number} level
 */
export function stackName(level) {
  const size = sizeName(level);
  return level <= LAST_LEVEL_WRITTEN_OUT ? trAs("the short label under a stack")`${size}s` : size;
}

/**
 * "a 4", "an 8".
 * @param {number} level
 */
export function aPart(level) {
  const size = sizeName(level);
  return size.startsWith("8") ? tr`an ${size}` : tr`a ${size}`;
}

/** @param {bigint} count */
export const countInWords = (count) => numberWords()[Number(count)] ?? numeral(count, 9);

/**
 * "one 4", "three 4s".
 * @param {bigint} count
 * @param {number} level
 */
export function countOf(count, level) {
  const [number, blocks] = [countInWords(count), count === 1n ? sizeName(level) : sizePlural(level)];
  // Translators: “one 4”, “three 4s”.
  return trPlural(count)`${number} ${blocks} | ${number} ${blocks}`;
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
  const blocks = listOf(stacks.slice(0, MOST_SIZES_SPOKEN).map(({ count, level }) => countOf(count, level)));
  return stacks.length > MOST_SIZES_SPOKEN ? tr`${blocks} and smaller blocks` : blocks || tr`no blocks`;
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
