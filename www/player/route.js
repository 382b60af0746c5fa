import { checkRank, count } from "../core/core.js";
import { refusal } from "../core/refusal.js";

/** @import { Sequence } from "../core/types.js" */

export const DEFAULT_N = 16n;

/**
 * The stretch of a sequence that may be walked.
 * @typedef {object} Route
 * @property {Sequence} sequence
 * @property {bigint | null} total The length of the whole sequence; null if it has no end.
 * @property {bigint} first
 * @property {bigint | null} last
 */

/**
 * Throws if a bound is outside the sequence.
 * @param {Sequence} sequence
 * @param {{ from?: bigint, to?: bigint }} [bounds]
 * @returns {Route}
 */
export function routeOf(sequence, { from = 1n, to } = {}) {
  const total = typeof sequence === "bigint" ? count(sequence) : null;
  checkRank(sequence, from);
  if (to !== undefined) checkRank(sequence, to);
  if (to !== undefined && to < from)
    throw refusal("range", "The last rank, “to”, comes before the first, “from”.");
  return { sequence, total, first: from, last: to ?? total };
}

/**
 * Whether the route is all of its sequence.
 * @param {Route} route
 */
export function isWhole({ first, last, total }) {
  return first === 1n && last === total;
}

/**
 * The rank on the route that is nearest to `rank`.
 * @param {Route} route
 * @param {bigint} rank
 */
export function nearestRank({ first, last }, rank) {
  if (rank < first) return first;
  return last !== null && rank > last ? last : rank;
}

/**
 * @param {Route} route
 * @param {bigint} rank
 */
export function isOnRoute(route, rank) {
  return nearestRank(route, rank) === rank;
}

/**
 * @param {Route} route
 * @param {bigint} rank
 */
export function checkOnRoute(route, rank) {
  if (!isOnRoute(route, rank))
    throw refusal("range", "That is outside the ranks that “from” and “to” allow.");
}
