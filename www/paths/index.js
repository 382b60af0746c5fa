import { bits } from "./bits.js";
import { partitions } from "./partitions.js";

/**
 * A sequence says which path it is on: the binary Gray code's is a plain number, its count of bits.
 * @param {unknown} sequence
 */
export const pathOf = (sequence) => (typeof sequence === "number" ? bits : partitions);
