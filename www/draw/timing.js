import { clamp } from "./shapes.js";

/**
 * How far t has come from `start` to `end`, from 0 to 1, eased at both ends.
 * @type {(t: number, start: number, end: number) => number}
 */
export function phase(t, start, end) {
  const u = clamp((t - start) / (end - start), 0, 1);
  return u * u * (3 - 2 * u);
}

/** @type {(from: number, to: number, share: number) => number} */
export const mix = (from, to, share) => from + (to - from) * share;
