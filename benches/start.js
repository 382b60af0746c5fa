// How a page starts, with the processor slowed down.
import { slowPage } from "./frames.js";

/** Runs in the page before its own scripts. */
function watchStart() {
  const found = { firstPicture: NaN, live: NaN, longestTask: 0, shift: 0 };
  Object.assign(window, { found });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) found.longestTask = Math.max(found.longestTask, duration);
  }).observe({ type: "longtask" });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) found.shift += entry.toJSON().value;
  }).observe({ type: "layout-shift" });

  /** @type {(root: ParentNode | null | undefined, selector: string) => boolean} */
  const shows = (root, selector) =>
    [...(root?.querySelectorAll(selector) ?? [])].some((node) =>
      node.checkVisibility({ visibilityProperty: true }),
    );
  function look() {
    const figure = document.querySelector("gray-partitions, gray-code");
    const isLive = shows(figure ? figure.shadowRoot : document, "svg[role] text");
    // A task that is queued during a frame runs once that has been painted.
    const still = figure?.querySelector("img");
    if (isLive || (still?.complete && shows(figure, "img")))
      setTimeout(() => (found.firstPicture ||= performance.now()));
    if (isLive) setTimeout(() => (found.live = performance.now()));
    else requestAnimationFrame(look);
  }
  requestAnimationFrame(look);
}

/**
 * One load, in milliseconds but for the layout shift. Browsers report no task under 50 ms.
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 * @returns {Promise<{ firstPicture: number, live: number, longestTask: number, shift: number }>}
 */
export async function measureStart(browser, url) {
  const page = await slowPage(browser);
  await page.addInitScript(watchStart);
  await page.goto(url);
  await page.waitForFunction("found.live", null, { polling: 250 });
  // The rest of the page may still make a long task, or a shift.
  await page.waitForTimeout(500);
  const found = await page.evaluate("found");
  await page.close();
  return found;
}
