import { inputError } from "../core/input-error.js";

/**
 * The stretch of a sequence that may be walked.
 * @typedef {object} Route
 * @property {import("../paths/path.js").Path} path
 * @property {any} sequence
 * @property {bigint | null} total The length of the whole sequence; null if it has no end.
 * @property {bigint | null} end The last rank of the whole sequence.
 * @property {bigint} first
 * @property {bigint | null} last
 */

/**
 * Throws if a bound is outside the sequence.
 * @param {Route["path"]} path
 * @param {Route["sequence"]} sequence
 * @param {{ from?: bigint, to?: bigint }} [bounds]
 * @returns {Route}
 */
export function routeOf(path, sequence, { from, to } = {}) {
  const [first, total] = [from ?? path.origin, path.countOf(sequence)];
  const end = total === null ? null : path.origin + total - 1n;
  path.checkRank(sequence, first);
  if (to !== undefined) path.checkRank(sequence, to);
  if (to !== undefined && to < first) throw inputError("range", path.words.boundsReversed);
  return { path, sequence, total, end, first, last: to ?? end };
}

/**
 * Whether the route is all of its sequence.
 * @param {Route} route
 */
export function isWhole({ path, first, last, end }) {
  return first === path.origin && last === end;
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
  if (!isOnRoute(route, rank)) throw inputError("range", route.path.words.outOfBounds);
}
