import { sessionOf } from "../../element/tags/internals.js";

/** @import { Session } from "../../session/session.js" */

/**
 * Keeps the figure where the reader takes its preview, so that what is shown is what is shared.
 * A preview that plays counts once it is paused.
 * @param {Session} session
 * @param {Element} preview
 * @param {() => void} onMove
 * @param {AbortSignal} signal
 */
export async function followPreview({ player, memories }, preview, onMove, signal) {
  const shown = await sessionOf(preview);
  await shown.player.settled();
  // A game starts afresh, wherever it has got to.
  if (signal.aborted || shown.display.game) return;
  const state = () => [shown.player.scene.sequence, shown.player.scene.rank, shown.player.revision].join();
  let followed = state();
  shown.player.watch(async () => {
    if (shown.playback.playing || state() === followed) return;
    followed = state();
    const { route, scene } = shown.player;
    const isOnOwnRoute = route.sequence === player.route.sequence && player.allows(scene.rank);
    await player.goTo(scene.rank, isOnOwnRoute ? player.route : route);
    for (const { name, memory } of shown.display.members)
      Object.assign((memories[name] ??= {}), structuredClone(memory));
    player.revise(0);
    if (!signal.aborted) onMove();
  }, signal);
}
