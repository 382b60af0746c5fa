import { settingsIn } from "../../pictures/settings.js";
import { currentSettings } from "../../share/links.js";
import { explorerLink } from "../links.js";
import { isProjecting } from "../projector/projector.js";

/** Safari throws after 100 history calls in 30 seconds, which play, a drag or a held key would soon make. */
const THROTTLE_MS = 1050;

/**
 * Writes the figure's state into the address. The history entry is replaced, so Back leaves the page.
 * @param {import("../../session/session.js").Session} session
 * @param {Element} element
 * @param {() => boolean} isOpening Nothing is written during the opening walk, so a reload replays it.
 */
export function syncAddress(session, element, isOpening) {
  const { player, playback } = session;
  const state = () => [
    player.askedRoute,
    player.askedPlace,
    player.scene.hidesAhead,
    playback.speed,
    session.display,
    ...Object.values(settingsIn(session.display.members)),
    isProjecting(),
  ];
  let written = state();
  /** @type {number | undefined} */
  let throttle;

  function write() {
    if (throttle !== undefined || isOpening()) return;
    const now = state();
    if (now.every((part, index) => part === written[index])) return;
    throttle = window.setTimeout(writeNow, THROTTLE_MS);
    const settings = { ...currentSettings(session, element), projector: isProjecting() ? "" : undefined };
    const link = explorerLink(player.path, settings);
    try {
      history.replaceState(null, "", link);
      written = now;
    } catch {
      // A reader can outrun Safari's limit by hand. The throttle's timer tries again.
    }
  }
  function writeNow() {
    clearTimeout(throttle);
    throttle = undefined;
    write();
  }
  player.watch(write);
  // After any press the reader may reload, leave or switch language, so the address must not lag.
  for (const type of ["keyup", "pointerup", "click"]) addEventListener(type, writeNow, true);
}
