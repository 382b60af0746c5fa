// The main thread's time for each step of play. Unlike a frame rate, it has no cap to hide behind.

const STEPS = 24;

/**
 * In milliseconds of the thread's own time, so that other work on the machine does not count.
 * @param {import("playwright-core").Browser} browser
 * @param {string} url An explorer, with its settings.
 */
export async function measureStep(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.goto(`${url}&speed=4`);
  await page.locator("[data-view=graph] [data-name=node]").first().waitFor();
  await page.evaluate("walk.ready");
  /** @param {number} steps */
  async function secondsAfter(steps) {
    await page.evaluate(`new Promise((resolve) => {
      const last = walk.rank + ${steps}n;
      walk.addEventListener("change", () => walk.rank === last && resolve());
      walk.play();
    })`);
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  }
  const before = await secondsAfter(6);
  const after = await secondsAfter(STEPS);
  await page.close();
  return (1000 * (after - before)) / STEPS;
}
