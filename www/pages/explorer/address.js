import { settingsIn } from "../../pictures/settings.js";
import { currentSettings } from "../../share/links.js";
import { explorerLink } from "../links.js";
import { isProjecting } from "../projector/projector.js";

/** Safari throws after 100 history calls in 30 seconds. */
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
    player.route,
    player.scene.rank,
    player.scene.hidesAhead,
    playback.speed,
    session.display,
    ...Object.values(settingsIn(session.display.members)),
    isProjecting(),
  ];
  let written = state();
  let isThrottled = false;

  function write() {
    if (isThrottled || isOpening() || player.progress !== null) return;
    const now = state();
    if (now.every((part, index) => part === written[index])) return;
    written = now;
    const settings = { ...currentSettings(session, element), projector: isProjecting() ? "" : undefined };
    history.replaceState(null, "", explorerLink(player.path, settings));
    isThrottled = true;
    setTimeout(() => {
      isThrottled = false;
      write();
    }, THROTTLE_MS);
  }
  player.watch(write);
  // The language switch copies the address, which must then be up to date.
  document.querySelector(".languages")?.addEventListener(
    "click",
    () => {
      isThrottled = false;
      write();
    },
    true,
  );
}
