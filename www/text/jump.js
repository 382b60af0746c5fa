// A rank worked out on the wall, a row at a time. The figure, the solutions and the hints share these words.
import { BOLD } from "./markup.js";
import { numeral } from "./notation.js";

/**
 * A row's length has the ranks from `first` to `last`. The row and all above it have `rank`, which
 * is at `place` among those: the rank of the rows above alone.
 * @typedef {{ length: bigint, covered: bigint, first: bigint, last: bigint, isOdd: boolean, place: bigint, rank: bigint }} JumpRow
 */

/**
 * The rows that have blocks, from below.
 * @param {import("../core/types.js").Working} working
 * @returns {JumpRow[]}
 */
export function jumpRows({ entries }) {
  return entries.map(({ tau, low, high, reversed, rank }, depth) => ({
    length: tau / 2n,
    covered: entries[depth + 1]?.tau ?? 0n,
    first: low + 1n,
    last: high,
    isOdd: reversed,
    place: entries[depth + 1]?.rank ?? 1n,
    rank,
  }));
}

export const WORKING_DOWN =
  "Work down the wall, starting with place 1. Each rank is the place for the row below.";
export const WORKING_UP =
  "Work up the wall, until you get place 1. Each place is the rank for the row above.";

/** @param {bigint} number */
const short = (number) => numeral(number, 9);

/** "ranks 7 to 10". @param {{ first: bigint, last: bigint }} row */
export const ranksOf = ({ first, last }) =>
  first === last ? `rank\u00a0${first}` : `ranks ${short(first)} to\u00a0${short(last)}`;

/** @param {{ isOdd: boolean }} row */
export const countingOf = ({ isOdd }) =>
  `The length is ${isOdd ? "odd" : "even"}, so count from the ${isOdd ? "end" : "start"}`;

/** From the rows above to the rank. @param {JumpRow} row */
export function towardRank(row) {
  const has = `Length ${short(row.length)} has`;
  if (row.first === row.last) return `${has} only ${BOLD}${ranksOf(row)}.`;
  return `${has} ${ranksOf(row)}. ${countingOf(row)}: place\u00a0${short(row.place)} is ${BOLD}rank\u00a0${short(row.rank)}.`;
}

/** From the rank to the row's length, and the rank of the rows above. @param {JumpRow} row */
export function towardWall(row) {
  const needs = `Rank ${short(row.rank)} needs length\u00a0${short(row.length)}`;
  if (row.first === row.last) return `${needs}, which has no other rank: ${BOLD}place\u00a01.`;
  return `${needs} (${ranksOf(row)}). ${countingOf(row)}: ${BOLD}place\u00a0${short(row.place)}.`;
}
