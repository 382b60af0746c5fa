// How a page starts, with the processor slowed down.
import { slowPage } from "./frames.js";

/** Runs in the page before its own scripts. */
function watchStart() {
  const found = { firstPicture: NaN, longestTask: 0, shift: 0 };
  Object.assign(window, { found });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) found.longestTask = Math.max(found.longestTask, duration);
  }).observe({ type: "longtask" });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) found.shift += entry.toJSON().value;
  }).observe({ type: "layout-shift" });

  function look() {
    const roots = [document, document.querySelector("gray-partitions, gray-code")?.shadowRoot];
    if (
      !roots.some((root) =>
        root?.querySelector("svg[role] text")?.checkVisibility({ visibilityProperty: true }),
      )
    )
      return void requestAnimationFrame(look);
    // A task that is queued during a frame runs once that has been painted.
    setTimeout(() => (found.firstPicture = performance.now()));
  }
  look();
}

/**
 * One load, in milliseconds but for the layout shift. Browsers report no task under 50 ms.
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 * @returns {Promise<{ firstPicture: number, longestTask: number, shift: number }>}
 */
export async function measureStart(browser, url) {
  const page = await slowPage(browser);
  await page.addInitScript(watchStart);
  await page.goto(url);
  await page.waitForTimeout(3000);
  const found = await page.evaluate("found");
  await page.close();
  return found;
}
