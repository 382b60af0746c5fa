// How figures start without stalling the page, and the timers that they then run on.
import { nextFrame } from "../../dom/yield.js";

let figuresStarting = 0;
let nextStart = Promise.resolve();

/** @type {import("../../player/clock.js").Timers} */
export const BROWSER_TIMERS = {
  now: () => performance.now(),
  onNextFrame(run) {
    const request = requestAnimationFrame(run);
    return () => cancelAnimationFrame(request);
  },
  after(milliseconds, run) {
    const timer = setTimeout(run, milliseconds);
    return () => clearTimeout(timer);
  },
  isTabHidden: () => document.hidden,
  // A figure that appears may push others off screen, so none plays until all have appeared.
  isPlayHeld: () => figuresStarting > 0,
};

/**
 * Suspends playback in every figure until `start` settles.
 * @template Result
 * @param {Promise<Result>} start
 */
export function whileStarting(start) {
  figuresStarting++;
  return start.finally(() => figuresStarting--);
}

/** Figures start to draw a frame apart, so that the first on a page does not wait for all the rest. */
export function waitForTurn() {
  const turn = nextStart;
  nextStart = turn.then(nextFrame);
  return turn;
}

/**
 * Lets a new figure's pictures be measured, and so drawn, one in each frame.
 * @param {Element} frame
 */
export async function drawOneByOne(frame) {
  const surfaces = frame.querySelectorAll(".surface");
  for (const surface of surfaces) surface.toggleAttribute("hidden", true);
  for (const surface of surfaces) {
    await nextFrame();
    surface.removeAttribute("hidden");
  }
  await nextFrame();
}
