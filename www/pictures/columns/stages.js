// The reader's state in the eight stages, and how each action changes it.

/**
 * Plain data. All but `stage` is about one `subject` (an n or a position), and resets when that changes.
 * Columns are named by their numbers, as text.
 * @typedef {object} State
 * @property {number} stage
 * @property {string} [subject]
 * @property {string} [chosen] The key of a cell, in stages 1, 3 and 7.
 * @property {string[]} [columns] The columns doubled in stage 2, turned in stage 4, or opened in stage 6.
 * @property {number} [slide] Stages 7 and 8 take several presses of Next, and each press shows one slide.
 */

export const STAGE = { halve: 1, twins: 2, double: 3, broken: 4, snake: 5, open: 6, proof: 7, rank: 8 };

export const PROOF_SLIDES = /** @type {const} */ (["inside", "between", "whole"]);

/** With more nested paths than this, the middle ones are summarised in one line. */
const MOST_PATHS_SHOWN = 6;

/**
 * The depths of the nested paths that stage 8 shows: the first and the last few.
 * @param {unknown[]} paths
 */
export const depthsShown = (paths) =>
  [...paths.keys()].filter(
    (depth) => paths.length <= MOST_PATHS_SHOWN || depth === 0 || depth >= paths.length - 3,
  );

/**
 * The slides of stage 8: the sum in each of those paths, and then the place along the first column.
 * @type {(paths: unknown[]) => { topic: "rank" | "place", depth: number }[]}
 */
export const rankSlides = (paths) => [
  ...depthsShown(paths).map((depth) => ({ topic: /** @type {const} */ ("rank"), depth })),
  { topic: "place", depth: 0 },
];

/** @type {(columns: string[], column: string) => string[]} */
export const toggled = (columns, column) =>
  columns.includes(column) ? columns.filter((other) => other !== column) : [...columns, column];

/**
 * What Next or Back leads to, if anything.
 * @param {State} state
 * @param {1 | -1} direction
 * @param {number} slides The number of slides in the stage.
 * @returns {State | undefined}
 */
export function afterPress({ stage, slide = 0, columns = [] }, direction, slides) {
  if (slide + direction >= 0 && slide + direction < slides) return { stage, slide: slide + direction };
  if (stage === STAGE.open && direction < 0 && columns.length > 1)
    return { stage, columns: columns.slice(0, -1) };
  const next = stage + direction;
  return next >= STAGE.halve && next <= STAGE.rank ? { stage: next } : undefined;
}
