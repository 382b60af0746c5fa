// The tags' attributes, which are also the parameters of a link.

/**
 * The attributes that give a path's sequence, rank and term, and the others that only its tag has.
 * @typedef {{ sequence: string[], rank: string, term: string, own: string[] }} Names
 */

/** @type {Names} */
export const PARTITION_NAMES = {
  sequence: ["n", "sequence"],
  rank: "rank",
  term: "partition",
  own: ["explain", "stage", "example", "within"],
};
/** @type {Names} */
export const BIT_NAMES = { sequence: ["bits"], rank: "position", term: "word", own: ["convert", "rows"] };

/** The boolean attributes. */
export const FLAGS = ["autoplay", "loop", "predict", "plain"];

/** @param {Names} names */
export const placeSettings = ({ sequence, rank, term }) => [...sequence, rank, term];

/** @param {Names} names */
export const allSettings = (names) => [
  ...placeSettings(names),
  ...["from", "to", "speed", "views", "controls", "theme", "height", ...FLAGS],
  ...names.own,
];
