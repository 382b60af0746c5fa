import { bits } from "./bits.js";
import { partitions } from "./partitions.js";

/**
 * The path that a sequence belongs to. Only the binary Gray code's sequences are numbers: counts of bits.
 * @param {unknown} sequence
 */
export const pathOf = (sequence) => (typeof sequence === "number" ? bits : partitions);
