import { tr, trPlural } from "../language/messages.js";
import { ordinal } from "./notation.js";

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
 * "the first bit", "the 3rd bit", "the last bit".
 * @type {(place: number, width: number) => string} `place` counts from the right, from 0.
 */
export function bitName(place, width) {
  if (place === width - 1) return width > 1 ? tr`the first bit` : tr`the bit`;
  return place === 0 ? tr`the last bit` : tr`the ${{ nth: ordinal(BigInt(width - place)) }} bit`;
}

/**
 * Spaces the digits out, so that a screen reader does not read 110 as "one hundred and ten".
 * @param {string} word
 */
export const spelled = (word) => [...word].join(" ");
