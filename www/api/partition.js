import { format, fromParts, readPartition } from "../core/core.js";
import { loadedModule } from "../core/load.js";
import { inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";
import { toNumber } from "./arguments.js";

/** @typedef {Partition | { digits: readonly bigint[], sum: bigint } | string | readonly import("./arguments.js").NumberLike[]} PartitionLike */

const CONSTRUCTOR_KEY = Symbol();
const MOST_PARTS = 1_000_000n;

/** A sum of powers of two. Immutable, with nothing to free. */
export class Partition {
  /**
   * Use `Partition.from`.
   * @param {symbol} key
   * @param {readonly bigint[]} digits
   * @param {bigint} sum
   */
  constructor(key, digits, sum) {
    if (key !== CONSTRUCTOR_KEY) throw inputError("syntax", () => tr`Make a Partition with Partition.from.`);
    /**
     * `digits[k]` is the number of parts of size 2^k.
     * @readonly
     */
    this.digits = Object.freeze(digits);
    /** @readonly */
    this.sum = sum;
    Object.freeze(this);
  }

  /**
   * @param {PartitionLike} value A partition, text such as "8^2 4 2^2", or an array of parts.
   * @returns {Partition}
   */
  static from(value) {
    loadedModule();
    if (value instanceof Partition) return value;
    if (Array.isArray(value)) return toPartition(fromParts(Array.from(value, toNumber)));
    if (typeof value === "string") return toPartition(readPartition(value));
    // A structured clone, or a Partition from the element's copy of this library, has the fields but not the class.
    const { digits, sum } = Object(value);
    if (Array.isArray(digits) && typeof sum === "bigint") {
      const clone = readPartition(format({ digits: Array.from(digits, toNumber), sum }));
      if (clone.sum === sum) return toPartition(clone);
    }
    throw inputError("syntax", () => tr`Expected a Partition, text such as “8 4 2”, or an array of parts.`);
  }

  /** @returns {bigint[]} The parts, largest first. More than a million is a `limit` error. */
  parts() {
    if (this.digits.reduce((count, digit) => count + digit, 0n) > MOST_PARTS)
      throw inputError("limit", () => "That is past the limit: parts() lists up to a million. Use digits.");
    return this.digits.flatMap((digit, level) => Array(Number(digit)).fill(1n << BigInt(level))).reverse();
  }

  /** @returns {string} Such as "8^2 4 2^2", or "∅". */
  toString() {
    return format(this);
  }

  toJSON() {
    return this.toString();
  }
}

/** @param {import("../core/types.js").Partition} partition */
export function toPartition({ digits, sum }) {
  return new Partition(CONSTRUCTOR_KEY, digits, sum);
}
