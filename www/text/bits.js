import { trPlural } from "../language/messages.js";

/**
 * The last `width` bits of a number.
 * @type {(value: number | bigint, width: number) => string}
 */
export const bitsOf = (value, width) => BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, "0");

/** @param {string} word */
export const valueOf = (word) => BigInt(`0b${word}`);

/**
 * A word that fits in a sentence: the middle of a long word is replaced by "…".
 * @param {string} word
 */
export const brief = (word) => (word.length > 16 ? `${word.slice(0, 4)}…${word.slice(-8)}` : word);

/** "0110 → 0111". @param {{ from: string, to: string }} flip */
export const briefFlip = ({ from, to }) => `${brief(from)}\u00a0→\u00a0${brief(to)}`;

/** @type {(word: string, index: number) => string} `index` counts from the left. */
export const withFlipped = (word, index) =>
  word.slice(0, index) + (1 - Number(word[index])) + word.slice(index + 1);

/** @param {number | bigint} count */
export const bitCount = (count) => trPlural(count)`${count} bit | ${count} bits`;

/**
 * Spaces the digits out, so that a screen reader does not read 110 as "one hundred and ten".
 * @param {string} word
 */
export const spelled = (word) => [...word].join(" ");
