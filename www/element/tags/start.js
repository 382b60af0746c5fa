// When and how figures start without stalling the page, and the timers that they then run on.
import { measureNow } from "../../dom/resize.js";
import { nextFrame, yieldToBrowser } from "../../dom/yield.js";
import { LEAST_PLAIN_HEIGHT } from "../../pictures/heights.js";

/** @type {Promise<unknown>} */
let lastTurn = Promise.resolve();

/** @type {import("../../player/clock.js").Timers} */
export const BROWSER_TIMERS = {
  onNextFrame(run) {
    const request = requestAnimationFrame(run);
    return () => cancelAnimationFrame(request);
  },
  after(milliseconds, run) {
    const timer = setTimeout(run, milliseconds);
    return () => clearTimeout(timer);
  },
};

/**
 * Calls `start` once the figure is within a screen's height of the screen. A figure that holds no room
 * on the page starts at once, since appearing later would move the text that an anchor has led to.
 * @type {(figure: Element, start: () => void) => void}
 */
export function whenNear(figure, start) {
  const { top, bottom, height } = figure.getBoundingClientRect();
  if (height < LEAST_PLAIN_HEIGHT || (bottom > -innerHeight && top < 2 * innerHeight)) return start();
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      start();
    },
    { rootMargin: "100%" },
  );
  observer.observe(figure);
}

/**
 * Figures start one at a time, so that the first on a page does not wait for all the rest.
 * @template Result
 * @param {Element} figure
 * @param {() => Result | Promise<Result>} work
 */
export function inTurn(figure, work) {
  const turn = lastTurn.then(work);
  const pause = () => (figure.isConnected ? nextFrame() : undefined);
  lastTurn = turn.then(pause, pause);
  return turn;
}

/**
 * Measures, and so draws, a new figure's pictures, each in a task of its own.
 * @param {Element} frame
 */
export async function drawOneByOne(frame) {
  const surfaces = frame.querySelectorAll(".surface");
  for (const surface of surfaces) surface.toggleAttribute("hidden", true);
  for (const surface of surfaces) {
    await yieldToBrowser();
    surface.removeAttribute("hidden");
    measureNow(/** @type {Element} */ (surface.parentElement));
  }
  await yieldToBrowser();
}
