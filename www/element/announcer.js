import { el } from "../dom/nodes.js";
import { aloud } from "../text/markup.js";
import { announcement, reasonFor } from "../text/reasons.js";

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
  let announced = player.scene;
  player.watch(() => {
    const { scene, replay } = player;
    if (scene === announced || (playback.playing && (isQuiet || playback.speed > FASTEST_ANNOUNCED))) return;
    const wasRevealed =
      scene.partition === announced.partition && announced.isConcealed && !scene.isConcealed;
    node.textContent = aloud(
      wasRevealed && scene.step ? reasonFor(scene.step, scene.sequence) : announcement(scene, replay?.scene),
    );
    announced = scene;
  }, signal);
  return node;
}
