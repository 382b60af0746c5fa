import { el } from "../render/dom.js";
import { aloud } from "../views/notation.js";
import { announcement, reasonFor } from "../views/reasons.js";

/** @import { Session } from "./session.js" */

/** Faster than this, a screen reader could not finish its sentences. */
const FASTEST_ANNOUNCED = 1;

/**
 * Tells a screen reader of each step.
 * @param {Session} session
 * @param {AbortSignal} signal
 * @param {boolean} isQuiet Whether to stay silent during play at any speed.
 */
export function announcer({ player, playback }, signal, isQuiet) {
  const node = el("div", { class: "unseen", role: "status" });
  let announced = player.rest;
  player.watch(() => {
    const { rest, motion } = player;
    if (rest === announced || (playback.playing && (isQuiet || playback.speed > FASTEST_ANNOUNCED))) return;
    const wasRevealed = rest.partition === announced.partition && rest.move && !announced.move;
    node.textContent = aloud(
      wasRevealed && rest.step ? reasonFor(rest.step, rest.sequence) : announcement(rest, motion?.scene),
    );
    announced = rest;
  }, signal);
  return node;
}
