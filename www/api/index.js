// The package's main entry. Bad input throws an Error whose `code` is "syntax", "range" or "limit".
import * as core from "../core/core.js";
import { load } from "../core/load.js";
import { toDirection, toNumber, toSequence, toUint64 } from "./arguments.js";
import { Partition, toPartition } from "./partition.js";
import { walkFrom } from "./walk.js";

/** @import { NumberLike, SequenceOptions } from "./arguments.js" */
/** @import { PartitionLike } from "./partition.js" */

export { Partition };

/**
 * In B/2, `rule`, `epsilon`, `i` and `j` describe the doubled partition.
 * @typedef {object} Step
 * @property {Partition} from
 * @property {Partition} to
 * @property {"tick" | "tock"} beat Which of the two moves it is.
 * @property {"a" | "b" | "c" | "d" | "e" | "f"} rule
 * @property {"merge" | "split" | "add" | "remove"} kind
 * @property {number} level The k of 2^k + 2^k ↔ 2^(k+1).
 * @property {1 | -1} epsilon
 * @property {number} i The level of the largest parts.
 * @property {number} j The level of the second-largest parts, or 0.
 */

/**
 * Starts the wasm. Await it before anything else; further calls cost nothing.
 * @returns {Promise<void>}
 */
export function init() {
  return load();
}

/**
 * b(n), the number of binary partitions of n.
 * @param {NumberLike} n
 */
export function count(n) {
  return core.count(toNumber(n));
}

/**
 * The position of a partition in its sequence, from 1.
 * @param {PartitionLike} partition
 * @param {SequenceOptions} [options]
 */
export function rank(partition, options = {}) {
  return core.rank(toSequence(options), Partition.from(partition));
}

/**
 * The partition at a position.
 * @param {NumberLike} rank
 * @param {SequenceOptions} [options]
 */
export function unrank(rank, options = {}) {
  return toPartition(core.unrank(toSequence(options), toNumber(rank)));
}

/**
 * The sums met by dropping the 1s and halving, again and again. In B/2, those of the doubled partition.
 * @param {PartitionLike} partition
 * @param {SequenceOptions} [options]
 */
export function trail(partition, options = {}) {
  return core.trail(core.carry(Partition.from(partition), toSequence(options), "even"));
}

/**
 * One step and its reason, or null at an end of the sequence.
 * @param {PartitionLike} partition
 * @param {SequenceOptions & { direction?: 1 | -1 }} [options]
 * @returns {Step | null}
 */
export function step(partition, options = {}) {
  const taken = core.unrankedStep(
    toSequence(options),
    Partition.from(partition),
    toDirection(options.direction),
  );
  if (!taken) return null;
  const { from, to, beat, rule, kind, level, epsilon, i, j } = taken;
  return { from: toPartition(from), to: toPartition(to), beat, rule, kind, level, epsilon, i, j };
}

/**
 * The terms from rank `from` on. The default is rank 1, or the last rank when walking B(n) backward.
 * @param {SequenceOptions & { from?: NumberLike, direction?: 1 | -1 }} [options]
 * @returns {Generator<{ rank: bigint, partition: Partition }, void>}
 */
export function walk(options = {}) {
  const sequence = toSequence(options);
  const direction = toDirection(options.direction);
  const startsAtEnd = direction < 0 && typeof sequence === "bigint";
  const from = options.from !== undefined ? toNumber(options.from) : startsAtEnd ? core.count(sequence) : 1n;
  return walkFrom(sequence, from, core.unrank(sequence, from), direction);
}

/**
 * The word at a position of the reflected binary Gray code, of up to 64 bits. Positions count from 0.
 * @param {NumberLike} position
 * @returns {bigint}
 */
export function toGray(position) {
  return core.toGray(toUint64(position, /^0[01]+$/));
}

/**
 * The position of a word in the Gray code. As text, the word 0110 is "0b0110".
 * @param {NumberLike} word
 * @returns {bigint}
 */
export function fromGray(word) {
  return core.fromGray(toUint64(word, /^[01]+$/));
}
