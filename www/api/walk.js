import { changes } from "../core/core.js";
import { toPartition } from "./partition.js";

/** @import { Direction, Partition, Sequence } from "../core/types.js" */

/** The level k, then the new d_k, d_(k+1) and sum. Each of those three takes two 64-bit words. */
const WORDS_PER_STEP = 7;
const LARGEST_BATCH = 4096;

/**
 * Yields terms from `start` on. The wasm steps in batches, and reports the digits that change.
 * @param {Sequence} sequence
 * @param {bigint} rank
 * @param {Partition} start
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
    // Reading a word as a bigint allocates, so levels and zero checks use 32-bit halves.
    const halves = new Uint32Array(words.buffer);
    for (let at = 0; at < words.length; at += WORDS_PER_STEP) {
      const level = halves[2 * at];
      digits[level] = readUint128(words, halves, at + 1);
      digits[level + 1] = readUint128(words, halves, at + 3);
      while (digits.length > 0 && digits[digits.length - 1] === 0n) digits.pop();
      partition = toPartition({
        digits: digits.slice(),
        sum: level === 0 ? readUint128(words, halves, at + 5) : partition.sum,
      });
      rank += stride;
      yield { rank, partition };
    }
  }
}

/**
 * Reads a 128-bit number from two words, low word first.
 * @param {BigUint64Array} words
 * @param {Uint32Array} halves
 * @param {number} at
 */
function readUint128(words, halves, at) {
  return (halves[2 * at + 2] | halves[2 * at + 3]) === 0 ? words[at] : (words[at + 1] << 64n) | words[at];
}
