// The explorer's frame rate during play, with the processor slowed down.

const SECONDS = 6;
export const THROTTLE = 4;

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url The explorer, with its settings.
 * @param {string} [scrollTo] A picture to have on screen, in place of the blocks.
 */
export async function measureFrames(browser, url, scrollTo) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(url);
  await page.locator("[data-view=graph] [data-name=node]").first().waitFor();
  await page.locator("#walk progress").waitFor({ state: "hidden" });
  if (scrollTo) await page.locator(`[data-view=${scrollTo}]`).evaluate((node) => node.scrollIntoView());
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });

  const result = await page.evaluate(async (seconds) => {
    const element = /** @type {import("../www/element/index.js").GrayPartitions} */ (
      document.querySelector("gray-partitions")
    );
    element.play();
    await new Promise((resolve) => setTimeout(resolve, 500));
    const isMoving = () => Boolean(element.shadowRoot?.querySelector(".replaying"));
    const frame = async () => ({ time: await new Promise(requestAnimationFrame), isMoving: isMoving() });
    const frames = [await frame()];
    const from = element.rank ?? 0n;
    while (frames[frames.length - 1].time - frames[0].time < seconds * 1000) frames.push(await frame());

    const gaps = frames.slice(1).map(({ time }, index) => ({
      seconds: (time - frames[index].time) / 1000,
      isMoving: frames[index].isMoving,
    }));
    /** @param {typeof gaps} some */
    const duration = (some) => some.reduce((sum, gap) => sum + gap.seconds, 0);
    const moving = gaps.filter((gap) => gap.isMoving);
    return {
      overall: gaps.length / duration(gaps),
      whileMoving: moving.length / duration(moving),
      steps: Number((element.rank ?? 0n) - from) / duration(gaps),
    };
  }, SECONDS);
  await page.close();
  return result;
}
