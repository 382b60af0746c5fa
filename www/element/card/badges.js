import { button, el, show } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { signed } from "../../text/notation.js";
import { epsilonCaption, ruleCaption } from "../../text/reasons.js";

/**
 * Badges for the rule's letter and ε. Unless a picture explains them, each has a caption, which becomes
 * a button if the page sets `session.showReason`.
 * @type {(session: import("../../session/session.js").Session, signal: AbortSignal, extras: Node[]) => HTMLElement}
 */
export function badges(session, signal, extras) {
  const { player, playback, display } = session;
  const hasCaptions = display.explain === "move" && !display.members.some(({ picture }) => picture.describe);
  const rule = el("b", { part: "rule" });
  const epsilon = el("b", { part: "epsilon" });
  const ruleName = el("span");
  const ruleWords = el("span");
  const epsilonWords = el("span");
  const ruleNote = el("small", {}, ruleWords);
  const epsilonNote = el("small", {}, epsilonWords);

  function update() {
    const { showReason } = session;
    if (showReason && ruleWords.parentNode === ruleNote) {
      ruleNote.append(button(ruleWords, () => showReason("rule"), { title: tr`See the paper’s rules` }));
      epsilonNote.append(
        button(epsilonWords, () => showReason("epsilon"), { title: tr`See where ε comes from` }),
      );
    }
    const { scene } = playback.shown;
    // While the next step is concealed, show the step that the reader has just predicted.
    const step = scene.isConcealed ? scene.answered : scene.step;
    const blank = scene.isConcealed ? "?" : "–";
    show(ruleName, `${scene.isConcealed && step ? tr`that was rule` : tr`rule`} `);
    show(rule, step?.rule ?? blank);
    show(epsilon, step ? signed(step.epsilon) : blank);
    show(ruleWords, step ? ruleCaption(step) : "");
    show(epsilonWords, step ? epsilonCaption(step) : "");
  }
  player.watchValues(() => [playback.shown.scene, session.showReason], update, signal);

  return el(
    "div",
    { class: hasCaptions ? "chips noted" : "chips" },
    el("span", { class: "chip rule" }, el("span", {}, ruleName, rule), hasCaptions ? ruleNote : ""),
    el("span", { class: "chip epsilon" }, el("span", {}, "ε = ", epsilon), hasCaptions ? epsilonNote : ""),
    ...extras,
  );
}
