// Checks what callers pass, before any of it reaches the wasm.
import { readNumber } from "../core/core.js";
import { loadedModule } from "../core/load.js";
import { excerpt, inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";

/** @typedef {bigint | number | string} NumberLike A `bigint`, a safe integer, or text such as "10^100". */

/**
 * With neither option, the sequence is B, whose partitions have no 1s.
 * @typedef {object} SequenceOptions
 * @property {NumberLike} [n] Chooses B(n), the partitions of n.
 * @property {boolean} [all] Chooses B/2, the partitions of every number.
 */

/** @param {unknown} value */
export function toNumber(value) {
  loadedModule();
  if (typeof value === "string") return readNumber(value);
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw inputError(
      "syntax",
      () =>
        tr`Expected a bigint, a number or text, but got ${{ type: value === null ? "null" : typeof value }}.`,
    );
  }
  if (value < 0) throw inputError("range", () => tr`The number is negative.`);
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return BigInt(value);
  if (!Number.isInteger(value)) throw inputError("range", () => tr`${value} is not a whole number.`);
  throw inputError(
    "range",
    () => tr`${value} is 2^53 or more, where a Number loses digits. Pass a bigint or text.`,
  );
}

/**
 * For the Gray code, where the wasm would silently drop any higher bits.
 * @param {unknown} value
 * @param {RegExp} looksBinary Text like this is refused, since it would be read as decimal.
 */
export function toUint64(value, looksBinary) {
  const number = toNumber(value);
  const digits = typeof value === "string" && value.normalize("NFKC").replace(/[\s_]/g, "");
  if (digits && looksBinary.test(digits) && number > 1n)
    throw inputError(
      "syntax",
      () =>
        `“${excerpt(digits)}” could be binary or decimal. Start binary with 0b, and pass decimal as a bigint.`,
    );
  if (number < 2n ** 64n) return number;
  throw inputError("limit", () => "That is past the limit: Gray words and positions have up to 64 bits.");
}

/**
 * @param {SequenceOptions} options
 * @returns {import("../core/types.js").Sequence}
 */
export function toSequence(options) {
  loadedModule();
  if (typeof options !== "object" || options === null) {
    throw inputError("syntax", () => tr`The options must be an object, such as { n: 16 }.`);
  }
  const { n, all } = options;
  if (n === undefined) return all ? "all" : "even";
  if (all) throw inputError("range", () => tr`Choose one sequence: { n } or { all: true }.`);
  return toNumber(n);
}

/**
 * @param {unknown} [direction]
 * @returns {1 | -1}
 */
export function toDirection(direction = 1) {
  if (direction === 1 || direction === -1) return direction;
  throw inputError("range", () => tr`The direction must be 1 or -1.`);
}
