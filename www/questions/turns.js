// The first line of a step's solution, on either path: one count says which of the two moves leads on.
import { tr } from "../language/messages.js";
import { beatName } from "../text/beats.js";

/**
 * @param {string} counted A clause that gives the count.
 * @param {boolean} doesTickLeadOn
 */
export function whoseTurn(counted, doesTickLeadOn) {
  const beat = beatName(doesTickLeadOn ? "tick" : "tock");
  return doesTickLeadOn
    ? tr`Whose turn? ${counted}: even, so ${beat} leads on.`
    : tr`Whose turn? ${counted}: odd, so ${beat} leads on.`;
}
