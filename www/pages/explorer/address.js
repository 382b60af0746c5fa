import { writeLink } from "../../player/link.js";
import { readFlag, writePlace, writeSpeed } from "../../player/settings.js";

/** @import { Session } from "../../element/session.js" */

/** @param {boolean} isPlain */
export const explorerViews = (isPlain) => (isPlain ? "blocks" : "blocks map rules");

/** Safari throws after 100 history calls in 30 seconds. */
const LEAST_GAP_MS = 1050;

/**
 * The settings that reopen the explorer as it is now.
 * @type {(session: Session, element: Element) => import("../../player/settings.js").Settings}
 */
export function currentSettings({ player, playback }, element) {
  const isPlain = readFlag(element.getAttribute("plain") ?? undefined);
  const kept = ["views", "loop", "controls", "theme", "plain"].map((name) => [
    name,
    element.getAttribute(name) ?? undefined,
  ]);
  return {
    ...writePlace(player.route, player.scene.rank),
    speed: writeSpeed(playback.speed),
    ...Object.fromEntries(kept),
    ...(element.getAttribute("views") === explorerViews(isPlain) && { views: undefined }),
  };
}

/**
 * This page's address, or a neighbour's, with these settings.
 * @param {import("../../player/settings.js").Settings} settings
 */
export function linkTo(settings, page = location.href) {
  return Object.assign(new URL(page, location.href), { search: "", hash: writeLink(settings) }).href;
}

/**
 * Writes the position into the address. It replaces the entry, so Back still leaves the page.
 * @param {Session} session
 * @param {Element} element
 * @param {() => import("../../player/settings.js").Settings} pageFlags What the page adds for itself.
 * @param {() => boolean} isOpening While the opening walk plays, a reload should play it again.
 */
export function keepAddress(session, element, pageFlags, isOpening) {
  const { player, playback } = session;
  const state = () => [player.route, player.scene.rank, playback.speed, writeLink(pageFlags())];
  let written = state();
  let isResting = false;

  function write() {
    if (isResting || isOpening() || player.progress !== null) return;
    const now = state();
    if (now.every((part, index) => part === written[index])) return;
    written = now;
    history.replaceState(null, "", linkTo({ ...currentSettings(session, element), ...pageFlags() }));
    isResting = true;
    setTimeout(() => {
      isResting = false;
      write();
    }, LEAST_GAP_MS);
  }
  player.watch(write);
}
