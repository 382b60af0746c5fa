// Keeps a picture's memory and its attribute in step, whichever of the two changes.
import { readChoice } from "../core/input-error.js";
import { PICTURE_SETTINGS, valueOfSetting } from "../pictures/settings.js";
import { goToStage } from "./stages.js";

/** @import { Session } from "./session.js" */

/**
 * @param {Session} session
 * @param {string} name
 * @param {string | undefined} text
 * @param {boolean} isShowing Whether a picture is already showing, so that the change can be animated.
 */
export function setPictureAttribute(session, name, text, isShowing) {
  const { view, values } = PICTURE_SETTINGS[name];
  const value = valueOfSetting(name, readChoice(name, text, values.map(String)));
  const memory = session.memories[view];
  if (value === memory[name]) return;
  if (name === "stage" && isShowing && session.display.stages) return goToStage(session, Number(value));
  Object.assign(memory, { [name]: value, subject: undefined });
  session.player.revise();
}

/**
 * Updates an attribute whenever the reader changes that setting in the picture.
 * @type {(element: Element, session: Session) => void}
 */
export function reflectPictureAttributes(element, { player, memories }) {
  // The stages follow a new n, whichever one the reader chose for them before.
  player.watchValues(
    () => [player.scene.sequence],
    () => (memories.columns.example = valueOfSetting("example", undefined)),
  );
  for (const [name, { view, values }] of Object.entries(PICTURE_SETTINGS)) {
    let known = memories[view][name];
    player.watch(() => {
      const value = memories[view][name];
      if (value === known) return;
      known = value;
      if (String(value) !== (element.getAttribute(name) ?? String(values[0])))
        element.setAttribute(name, String(value));
    });
  }
}
