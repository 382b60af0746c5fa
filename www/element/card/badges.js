// The labels of the step on show: its beat and, for partitions, the paper's letter and ε.
import { el, setAttribute, show } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { beatName } from "../../text/beats.js";
import { signed } from "../../text/notation.js";

/** @import { Session } from "../../session/session.js" */

/**
 * Calls `update` with the step that the labels name. While the next step is concealed, that is the one
 * which the reader has just predicted; `blank` stands in if there is none.
 * @type {(session: Session, signal: AbortSignal, update: (step: any, blank: string) => void) => void}
 */
function watchStep({ player, playback }, signal, update) {
  function listener() {
    const { isConcealed, answered, step } = playback.shown.scene;
    update(isConcealed ? answered : step, isConcealed ? "?" : "–");
  }
  player.watchValues(() => [playback.shown.scene, playback.shown.t === 1], listener, signal);
}

/**
 * The beat, after a word that says which step all the labels name.
 * @type {(session: Session, signal: AbortSignal) => HTMLElement}
 */
export function beatBadge(session, signal) {
  const when = el("span", { class: "when" });
  const beat = el("b", { part: "beat", class: "beat" });
  watchStep(session, signal, (step, blank) => {
    const { scene, t } = session.playback.shown;
    const isPast = step && (scene.isConcealed || t === 1);
    show(when, scene.direction < 0 ? tr`back` : isPast ? tr`last` : tr`next`);
    show(beat, step ? beatName(step.beat) : blank);
    setAttribute(beat, "data-beat", step?.beat);
  });
  return el("span", { class: "chip", part: "step" }, when, beat);
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement[]} */
export function paperBadges(session, signal) {
  const rule = el("b", { part: "rule" });
  const epsilon = el("b", { part: "epsilon" });
  watchStep(session, signal, (step, blank) => {
    show(rule, step?.rule ?? blank);
    show(epsilon, step ? signed(step.epsilon) : blank);
  });
  return [
    el("span", { class: "rule" }, `${tr`rule`} `, rule),
    el("span", { class: "epsilon" }, "ε = ", epsilon),
  ];
}
