// The explorer's frame rate during play, with the processor slowed down.

const SECONDS = 4;
export const THROTTLE = 4;

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url The explorer, with its settings.
 * @param {string} [scrollTo] A figure to have on screen, in place of the blocks.
 */
export async function measureFrames(browser, url, scrollTo) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(url);
  await page.locator('[data-view=trail] svg[role]:not([aria-label^="Working"])').waitFor();
  await page.locator("[data-view=growth] [data-name=exact]").first().waitFor();
  if (scrollTo) await page.locator(`[data-view=${scrollTo}]`).evaluate((node) => node.scrollIntoView());
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });

  const result = await page.evaluate(async (seconds) => {
    const element = /** @type {import("../www/element/index.js").GrayPartitions} */ (
      document.querySelector("gray-partitions")
    );
    element.play();
    await new Promise((resolve) => setTimeout(resolve, 500));
    const times = [await new Promise(requestAnimationFrame)];
    const from = element.rank ?? 0n;
    while (times[times.length - 1] - times[0] < seconds * 1000)
      times.push(await new Promise(requestAnimationFrame));
    const elapsed = (times[times.length - 1] - times[0]) / 1000;
    return {
      framesPerSecond: (times.length - 1) / elapsed,
      stepsPerSecond: Number((element.rank ?? 0n) - from) / elapsed,
    };
  }, SECONDS);
  await page.close();
  return result;
}
