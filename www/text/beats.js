// The names of the two moves, and the sentence that both paths make of a step.
import { tr, trAs } from "../language/messages.js";
import { BOLD } from "./markup.js";

/** @import { Beat } from "../core/types.js" */

/** @param {Beat} beat */
export const beatName = (beat) =>
  beat === "tick" ? trAs("one of the two moves")`tick` : trAs("one of the two moves")`tock`;

/**
 * "Next, tick: the 8 is …, so split it."
 * @param {import("../paths/path.js").AnyScene} scene Says whether the step is to come, just made, or undone.
 * @param {Beat} which
 * @param {string} reason A clause that ends with the move.
 */
export function beatSentence({ direction, hasLanded, isGuessed }, which, reason) {
  const beat = beatName(which);
  if (direction < 0) return tr`Back, by ${beat}: ${reason}.`;
  if (isGuessed) return tr`That was ${beat}: ${reason}.`;
  return hasLanded ? tr`Just now, ${beat}: ${reason}.` : tr`Next is ${beat}: ${reason}.`;
}

/** @param {Beat} beat */
export const leadsBack = (beat) =>
  tr`Not that one, because it is ${{ beat: beatName(beat) }}, which leads back from here. ${BOLD}Make the other move.`;
