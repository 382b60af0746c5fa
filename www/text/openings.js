// Wording for the working of a rank by opening columns, shared by the figure and the solutions.
import { tr, trAs } from "../language/messages.js";
import { numeral, ordinal } from "./notation.js";

/** @import { Opening, RankSum } from "../core/types.js" */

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
