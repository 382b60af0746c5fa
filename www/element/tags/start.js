// When a figure starts: its session once the wasm has loaded, and its card once it is near the screen.
import { load } from "../../core/load.js";
import { nextFrame, yieldToBrowser } from "../../dom/yield.js";
import { ENGLISH, inLanguage } from "../../language/language.js";
import { LEAST_PLAIN_HEIGHT } from "../../pictures/heights.js";
import { noWasm } from "./problems.js";

/** @import { Session } from "../../session/session.js" */

/**
 * `appeared` settles once the figure has appeared. `hurry` asks for that, near the screen or not.
 * @param {Element} figure
 * @param {import("./frame.js").Frame} frame
 * @param {() => Session} openSession
 */
export function start(figure, frame, openSession) {
  let hurry = () => {};
  /** @type {Promise<void>} */
  const wanted = new Promise((resolve) => (hurry = resolve));

  async function run() {
    // A tag that is being parsed or created has no attributes yet, and no place on the page.
    await yieldToBrowser();
    try {
      await load();
    } catch (cause) {
      const error = new Error(inLanguage(ENGLISH, noWasm), { cause });
      frame.fail(error);
      throw error;
    }
    whenNear(figure, hurry);
    // The figures near the screen are painted before the others do any work.
    await Promise.race([wanted, nextFrame()]);
    const session = openSession();
    await wanted;
    frame.appear(session);
    return session;
  }
  const appeared = run();
  // The figure shows the error, so nobody has to await it.
  appeared.catch(() => {});
  return { appeared, hurry };
}

/**
 * Calls `onNear` once the figure is within a screen's height of the screen. A figure that holds no room
 * on the page starts at once, since appearing later would move the text that an anchor has led to.
 * @type {(figure: Element, onNear: () => void) => void}
 */
function whenNear(figure, onNear) {
  const { top, bottom, height } = figure.getBoundingClientRect();
  if (height < LEAST_PLAIN_HEIGHT || (bottom > -innerHeight && top < 2 * innerHeight)) return onNear();
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      onNear();
    },
    { rootMargin: "100%" },
  );
  observer.observe(figure);
}
