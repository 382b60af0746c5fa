// The tags' attributes, which are also the parameters of a link.

/** @typedef {import("./path.js").Path["names"]} Names */

/** @type {Names} */
export const PARTITION_NAMES = { sequence: ["n", "sequence"], rank: "rank", term: "partition" };
/** @type {Names} */
export const BIT_NAMES = { sequence: ["bits"], rank: "position", term: "word" };

/** The boolean attributes. */
export const FLAGS = ["autoplay", "loop", "predict", "plain"];

/** @param {Names} names */
export const placeSettings = ({ sequence, rank, term }) => [...sequence, rank, term];

/** @param {Names} names */
export const allSettings = (names) => [
  ...placeSettings(names),
  ...["from", "to", "speed", "views", "controls", "theme", "height", ...FLAGS],
  ...(names === PARTITION_NAMES ? ["explain", "stage"] : ["convert", "rows"]),
];
