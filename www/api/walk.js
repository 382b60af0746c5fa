import { changes } from "../core/core.js";
import { toPartition } from "./partition.js";

/** @import { Direction, Sequence, Term } from "../core/types.js" */

const WORDS_PER_STEP = 7;
const LARGEST_BATCH = 4096;

/**
 * Yields terms from `start` on. The wasm steps in batches, and reports the digits that change.
 * @param {Sequence} sequence
 * @param {bigint} rank
 * @param {Term} start
 * @param {Direction} direction
 */
export function* walkFrom(sequence, rank, start, direction) {
  const digits = [...start.digits];
  const stride = BigInt(direction);
  let partition = toPartition(start);
  yield { rank, partition };

  for (let batch = 16; ; batch = Math.min(4 * batch, LARGEST_BATCH)) {
    const words = changes(sequence, partition, direction, batch);
    if (words.length === 0) return;
    for (let at = 0; at < words.length; at += WORDS_PER_STEP) {
      const level = Number(words[at]);
      digits[level] = wide(words, at + 1);
      digits[level + 1] = wide(words, at + 3);
      while (digits.length > 0 && digits[digits.length - 1] === 0n) digits.pop();
      partition = toPartition({ digits: digits.slice(), sum: wide(words, at + 5) });
      rank += stride;
      yield { rank, partition };
    }
  }
}

/**
 * @param {BigUint64Array} words
 * @param {number} at
 */
function wide(words, at) {
  return words[at + 1] === 0n ? words[at] : (words[at + 1] << 64n) | words[at];
}
