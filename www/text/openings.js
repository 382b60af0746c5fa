// Wording for the method of opening columns, shared by the figure, the solutions and the marking.
import { sentences } from "../language/formats.js";
import { tr, trAs, trPlural } from "../language/messages.js";
import { BOLD } from "./markup.js";
import { numeral, ordinal } from "./notation.js";
import { moveInWords } from "./reasons.js";

/** @import { Move, Opening, Openings, RankSum } from "../core/types.js" */

/** @param {{ isForward: boolean }} opening */
export const directionOf = ({ isForward }) => (isForward ? tr`forward` : tr`backward`);

/** @param {{ isOdd: boolean }} opening */
export const parityOf = ({ isOdd }) => (isOdd ? trAs("of a column")`odd` : trAs("of a column")`even`);

/**
 * From a height in a column to the place along it: "2nd from the bottom", and in an odd column also from the top.
 * @type {(opening: Opening, sum: RankSum) => string}
 */
export function placeWorking({ isOdd }, { height, cells, place }) {
  if (cells === 1n) return tr`its only cell`;
  const up = ordinal(height);
  // Translators: {up} and {down} are ordinals: a cell's place from the bottom of its column, and from the top.
  return isOdd
    ? tr`of ${{ cells: numeral(cells, 9) }} cells, the ${up} from the bottom is the ${{ down: ordinal(place) }} from the top`
    : tr`${up} from the bottom`;
}

/**
 * What happens in the last path, where the partition is in the bottom row.
 * @param {Openings} openings
 */
export function innerStepInWords({ paths, stepDepth, isUpward }) {
  const last = paths[paths.length - 1];
  if (!last.move)
    return stepDepth === null
      ? tr`Your column is finished, and none comes after it, so this path has ended. ${BOLD}Nothing is left outside it, so the walk is over.`
      : tr`Your column is finished, and none comes after it, so this path has ended. ${BOLD}Go back out, until a path has another column.`;
  const [direction, move] = [directionOf(last), moveInWords(last.move)];
  if (isUpward)
    return last.isOdd
      ? tr`Going ${direction}, odd columns are walked upward. So the step is up your column: ${BOLD}${move}.`
      : tr`Going ${direction}, even columns are walked upward. So the step is up your column: ${BOLD}${move}.`;
  const finished = last.isOdd
    ? tr`Going ${direction}, odd columns are walked downward, so yours is finished.`
    : tr`Going ${direction}, even columns are walked downward, so yours is finished.`;
  return sentences(
    last.column < 2n ? tr`Column ${last.column} has only one cell.` : finished,
    last.isForward
      ? tr`Step along the bottom row to the right: ${BOLD}${move}.`
      : tr`Step along the bottom row to the left: ${BOLD}${move}.`,
  );
}

/**
 * The step in an outer path, once all those inside it have ended.
 * @type {(opening: Opening, move: Move) => string}
 */
export function outerStepInWords(opening, taken) {
  const [column, move] = [numeral(opening.column, 9), moveInWords(taken)];
  return opening.isForward
    ? tr`In this path you have finished column ${column}, going forward. So step sideways, to the right: ${BOLD}${move}.`
    : tr`In this path you have finished column ${column}, going backward. So step sideways, to the left: ${BOLD}${move}.`;
}

/** @param {number} count */
export const timesInWords = (count) => (count === 2 ? tr`twice` : trPlural(count)`once | ${count} times`);
