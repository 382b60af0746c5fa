// The opening walk, which an explorer plays by itself until the visitor does something.
import { placeSettings } from "../../paths/names.js";
import { readLink } from "../../player/link.js";

/** @import { Session } from "../../session/session.js" */

/** A link with a position or any of these settings chooses what to show, so it gets no opening walk. */
const EXPLICIT_SETTINGS = ["from", "to", "autoplay", "projector"];

const START_DELAY_MS = 600;
/** In steps a second: slow enough to read each sentence. */
const OPENING_SPEED = 0.4;

/**
 * Plays until the first click, touch or key press, if the link names no position.
 * @param {Session} session
 * @returns {() => boolean} Whether the opening walk is still uninterrupted.
 */
export function playUntilTouched({ player, playback, display }) {
  const settings = readLink(location);
  if (
    playback.prefersReducedMotion() ||
    display.stages ||
    // The visitor entered a field before the page had loaded.
    document.activeElement instanceof HTMLInputElement ||
    [...placeSettings(player.path.names), ...EXPLICIT_SETTINGS].some((name) => name in settings)
  )
    return () => false;
  const { speed } = playback;
  const untouched = new AbortController();
  /** @param {Event} event */
  function stop(event) {
    untouched.abort();
    playback.speed = speed;
    // The Play button and Space toggle playback, so pausing here too would start it again.
    const isPlayButton = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches(".play"));
    const isToggle =
      event instanceof KeyboardEvent
        ? event.key === " " || (isPlayButton && event.key === "Enter")
        : isPlayButton;
    if (!isToggle) playback.pause();
  }
  for (const type of ["pointerdown", "keydown", "click", "input", "hashchange"])
    addEventListener(type, stop, { capture: true, signal: untouched.signal });
  if (settings.speed === undefined) playback.speed = OPENING_SPEED;
  playback.autoplay(START_DELAY_MS);
  return () => !untouched.signal.aborted;
}
