// What a newcomer meets: the opening words, and a walk that starts by itself.
import { show } from "../../dom/nodes.js";
import { readLink } from "../../player/link.js";
import { PLACE_SETTINGS } from "../../player/setting-names.js";
import { amount } from "../../text/notation.js";
import { byId } from "../page.js";

/** @import { Session } from "../../element/session.js" */

/** A link with any of these was made by someone who chose what to show. */
const DELIBERATE = [...PLACE_SETTINGS, "from", "to", "autoplay", "projector"];

const FIRST_LOOK_MS = 600;
/** In steps a second: slow enough to read each sentence. */
const OPENING_SPEED = 0.4;

/** @param {import("../../player/route.js").Route} route */
function waysOf({ sequence, total }) {
  const blocks = "from blocks whose sizes are powers of two.";
  if (total === null || typeof sequence !== "bigint")
    return sequence === "all"
      ? `Every number can be built ${blocks}`
      : `Every even number can be built, with no 1s, ${blocks}`;
  const ways = total === 1n ? "is one way" : `are ${total < 1e11 ? "" : "about "}${amount(total, 11)} ways`;
  return `There ${ways} to build ${amount(sequence, 11)} ${blocks}`;
}

/** @param {Session} session */
export function keepOpeningWords({ player }) {
  /** @type {unknown} */
  let described;
  player.watch(() => {
    if (player.route !== described) show(byId("ways"), waysOf((described = player.route)));
  });
}

/**
 * Plays until the first touch, if the link names no position.
 * @param {Session} session
 * @returns {() => boolean} Whether that first walk is still untouched.
 */
export function playUntilTouched({ playback }) {
  const settings = readLink(location);
  if (playback.prefersStillness() || DELIBERATE.some((name) => name in settings)) return () => false;
  const { speed } = playback;
  const untouched = new AbortController();
  /** @param {Event} event */
  function stop(event) {
    untouched.abort();
    playback.speed = speed;
    // Play and Space are about to pause it themselves.
    const isPlayButton = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches(".play"));
    const isToggle =
      event instanceof KeyboardEvent
        ? event.key === " " || (isPlayButton && event.key === "Enter")
        : isPlayButton;
    if (!isToggle) playback.pause();
  }
  for (const type of ["pointerdown", "keydown", "click", "hashchange"])
    addEventListener(type, stop, { capture: true, signal: untouched.signal });
  if (settings.speed === undefined) playback.speed = OPENING_SPEED;
  playback.play(FIRST_LOOK_MS);
  return () => !untouched.signal.aborted;
}
