// The reader's state in the eight stages, and how each action changes it.

/** @import { Openings } from "../../core/types.js" */

/**
 * Plain data. All but `stage` is about one `subject` (an n or a position), and resets when that changes.
 * Columns are named by their numbers, as text.
 * @typedef {object} State
 * @property {number} stage
 * @property {string} [subject]
 * @property {string} [chosen] The key of a cell, in stages 1 and 3.
 * @property {string[]} [columns] The columns doubled in stage 2, turned in stage 4, or opened in stage 6.
 * @property {number} [beat] In stages 7 and 8.
 */

/**
 * One press of Next in stage 7 or 8: what it explains, and in which of the nested paths.
 * @typedef {{ topic: "opening" | "step" | "outer step" | "doubling" | "middle blocks" | "rank" | "place", depth: number }} Beat
 */

export const STAGE = { halve: 1, twins: 2, double: 3, broken: 4, snake: 5, open: 6, move: 7, rank: 8 };

/** With more nested paths than this, the middle ones are summarised in one line. */
const MOST_PATHS_SHOWN = 6;

/**
 * The depths of the paths that are shown: the first, the last few, and the one that steps.
 * @param {Openings} openings
 */
export function depthsShown({ paths, stepDepth }) {
  const depths = [...paths.keys()];
  if (paths.length <= MOST_PATHS_SHOWN) return depths;
  return depths.filter((depth) => depth === 0 || depth === stepDepth || depth >= paths.length - 3);
}

/** @type {(stage: number, openings: Openings) => Beat[]} */
export function beatsOf(stage, openings) {
  const depths = depthsShown(openings);
  if (stage === STAGE.rank) {
    /** @type {Beat[]} */
    const sums = depths.map((depth) => ({ topic: "rank", depth }));
    return [...sums, { topic: "place", depth: 0 }];
  }
  const { stepDepth } = openings;
  const last = openings.paths.length - 1;
  /** @type {Beat[]} */
  const beats = depths.map((depth) => ({ topic: "opening", depth }));
  beats.push({ topic: "step", depth: last });
  if (stepDepth !== null && stepDepth < last) beats.push({ topic: "outer step", depth: stepDepth });
  if (stepDepth) beats.push({ topic: "doubling", depth: 0 });
  return [...beats, { topic: "middle blocks", depth: 0 }];
}

/** @type {(columns: string[], column: string) => string[]} */
export const toggled = (columns, column) =>
  columns.includes(column) ? columns.filter((other) => other !== column) : [...columns, column];

/**
 * What Next or Back leads to, if anything.
 * @param {State} state
 * @param {1 | -1} direction
 * @param {number} beats The number of beats in the stage.
 * @returns {State | undefined}
 */
export function afterPress({ stage, beat = 0, columns = [] }, direction, beats) {
  if (beat + direction >= 0 && beat + direction < beats) return { stage, beat: beat + direction };
  if (stage === STAGE.open && direction < 0 && columns.length > 1)
    return { stage, columns: columns.slice(0, -1) };
  const next = stage + direction;
  return next >= STAGE.halve && next <= STAGE.rank ? { stage: next } : undefined;
}
