import { el, setAttribute, show } from "../dom/nodes.js";
import { asSum, signed, written } from "../text/notation.js";
import { textWidth } from "../draw/typeset.js";

/** @import { Session } from "./session.js" */

/**
 * The current partition, the one on the other side of the move, the rule and ε.
 * @param {Session} session
 * @param {AbortSignal} signal
 */
export function headline({ player, playback }, signal) {
  const [from, to] = [el("span"), el("span")];
  const arrow = el("span", { class: "arrow", "aria-hidden": "true" }, "→");
  const terms = el("div", { class: "terms" }, from, arrow, to);
  const [sum, shortSum] = [el("span", { class: "roomy" }), el("span", { class: "tight" })];
  const [rule, epsilon] = [el("b", { part: "rule" }), el("b", { part: "epsilon" })];

  /** @type {unknown[]} */
  let shown = [];
  player.watch(() => {
    const { scene: rest, replay: motion } = player;
    const { partition, step, move } = playback.shown.scene;
    if (shown[0] === rest && shown[1] === move) return;
    shown = [rest, move];
    const texts = [written(partition), move ? written(move.to) : step ? "?" : ""];
    show(from, texts[0]);
    show(to, texts[1]);
    // The position changes as a move starts, so in mid-move it is the partition on the right.
    setAttribute(from, "part", motion ? undefined : "partition");
    setAttribute(to, "part", motion ? "partition" : undefined);
    arrow.hidden = !texts[1];
    terms.style.setProperty("--ems", (textWidth(texts.join(""), 1, true) + 2).toFixed(1));
    show(sum, asSum(rest.partition, 66));
    show(shortSum, asSum(rest.partition, 22));
    show(rule, step && move ? step.rule : step ? "?" : "–");
    show(epsilon, step ? signed(step.epsilon) : "–");
  }, signal);

  const chips = el(
    "div",
    { class: "chips" },
    el("span", { class: "chip rule" }, "rule ", rule),
    el("span", { class: "chip epsilon" }, "ε = ", epsilon),
  );
  return el("div", { class: "headline" }, terms, el("div", { class: "sum" }, sum, shortSum), chips);
}
