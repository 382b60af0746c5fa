// Wording for the method of opening columns, shared by the figure, the solutions and the marking.
import { BOLD } from "./markup.js";
import { numeral, sizeName } from "./notation.js";
import { moveInWords } from "./reasons.js";

/** @import { Move, Opening, Openings, RankSum } from "../core/types.js" */

/** @param {{ isForward: boolean }} opening */
export const directionOf = ({ isForward }) => (isForward ? "forward" : "backward");

/** @param {{ isOdd: boolean }} opening */
export const parityOf = ({ isOdd }) => (isOdd ? "odd" : "even");

/**
 * "4 + 4 → 8".
 * @param {Pick<Move, "kind" | "level">} move
 */
export function moveAsSum({ kind, level }) {
  const [halves, whole] = [`${sizeName(level)} + ${sizeName(level)}`, sizeName(level + 1)];
  return (kind === "merge" ? `${halves} → ${whole}` : `${whole} → ${halves}`).replaceAll(" ", "\u00a0");
}

/**
 * "3rd".
 * @param {bigint} number
 */
export function ordinal(number) {
  const ending =
    number % 100n > 10n && number % 100n < 14n ? "th" : ["th", "st", "nd", "rd"][Number(number % 10n)];
  return `${numeral(number, 9)}${ending ?? "th"}`;
}

/**
 * From a height in a column to the place along it: "2nd up", or "2nd up of 6 cells is 5th down".
 * @type {(opening: Opening, sum: RankSum) => string}
 */
export function placeWorking({ isOdd }, { height, cells, place }) {
  if (cells === 1n) return "its only cell";
  return `${ordinal(height)} up${isOdd ? ` of ${numeral(cells, 9)} cells is ${ordinal(place)} down` : ""}`;
}

/**
 * What happens in the last path, where the partition is in the bottom row.
 * @param {Openings} openings
 */
export function innerStepInWords({ paths, stepDepth, isUpward }) {
  const last = paths[paths.length - 1];
  if (!last.move) {
    const onward =
      stepDepth === null
        ? "Nothing is left outside it, so the walk is over."
        : "Go back out, until a path has another column.";
    return `Your column is finished, and none comes after it, so this path has ended. ${BOLD}${onward}`;
  }
  const going = `Going ${directionOf(last)}, ${parityOf(last)} columns are walked`;
  const moveWords = `${BOLD}${moveInWords(last.move)}.`;
  if (isUpward) return `${going} upward. So the step is up your column: ${moveWords}`;
  const reason =
    last.column < 2n ? `Column ${last.column} has only one cell` : `${going} downward, so yours is finished`;
  return `${reason}. Step along the bottom row to the ${last.isForward ? "right" : "left"}: ${moveWords}`;
}

/**
 * The step in an outer path, once all those inside it have ended.
 * @type {(opening: Opening, move: Move) => string}
 */
export const outerStepInWords = (opening, move) =>
  `In this path you have finished column ${numeral(opening.column, 9)}, going ${directionOf(opening)}. So step sideways, to the ${opening.isForward ? "right" : "left"}: ${BOLD}${moveInWords(move)}.`;

/** @param {number} count */
export const timesInWords = (count) => ["once", "twice"][count - 1] ?? `${count} times`;
