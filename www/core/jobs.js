// Computations that can take longer than a frame. Each is passed a progress listener as its last argument.
import { growth, limits, rank, unrank, working } from "./core.js";

/** @type {import("./types.js").Growth[] | undefined} */
let curve;

/** b(n) at each power of ten up to the limit. Cached, since every frame of an export needs it. */
function growthCurve() {
  curve ??= Array.from(String(limits().largestSum), (_, exponent) => growth(10n ** BigInt(exponent)));
  return curve;
}

const JOBS = { rank, unrank, working, growthCurve };

/** @typedef {keyof typeof JOBS} JobName */
/**
 * @template {JobName} Name
 * @typedef {{ name: Name, args: Parameters<(typeof JOBS)[Name]> }} Job
 */
/**
 * @template {JobName} Name
 * @typedef {ReturnType<(typeof JOBS)[Name]>} JobResult
 */

/**
 * @template {JobName} Name
 * @param {Job<Name>} job
 * @param {import("./types.js").Progress} [progress]
 * @returns {JobResult<Name>}
 */
export function runJob({ name, args }, progress) {
  return Reflect.apply(JOBS[name], null, [...args, progress]);
}
