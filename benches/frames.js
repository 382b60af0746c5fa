// Frame rates, with the processor slowed down.

/** @import { Browser, Page } from "playwright-core" */

const SECONDS = 5;
export const THROTTLE = 4;

/** @param {Browser} browser */
export async function slowPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });
  return page;
}

/** @param {Page} page */
function framesASecond(page) {
  return page.evaluate(async (seconds) => {
    const start = await new Promise(requestAnimationFrame);
    let [now, frames] = [start, 0];
    for (; now - start < seconds * 1000; frames++) now = await new Promise(requestAnimationFrame);
    return (1000 * frames) / (now - start);
  }, SECONDS);
}

/** The baseline: a page that moves one rectangle. @param {Browser} browser */
export async function measureRectangle(browser) {
  const page = await slowPage(browser);
  await page.setContent(`<svg width="1200" height="600"><rect id="box" width="80" height="80"/></svg>
    <script>(function move(now) { box.setAttribute("x", (now / 4) % 1000); requestAnimationFrame(move); })(0)</script>`);
  return framesASecond(page).finally(() => page.close());
}

/**
 * Plays an explorer's figure at its usual speed.
 * @type {(browser: Browser, url: string) => Promise<number>}
 */
export async function measurePlay(browser, url) {
  const page = await slowPage(browser);
  await page.goto(url);
  await page.locator("#rest").waitFor();
  await page.evaluate("walk.ready.then(() => walk.play())");
  await page.waitForTimeout(1000);
  return framesASecond(page).finally(() => page.close());
}

/**
 * Drags to and fro from the middle of something, once a second.
 * @param {Browser} browser
 * @param {string} url
 * @param {string} selector
 * @param {[number, number]} reach
 */
export async function measureDrag(browser, url, selector, [dx, dy]) {
  const page = await slowPage(browser);
  await page.goto(url);
  const handle = page.locator(selector).first();
  await handle.scrollIntoViewIfNeeded();
  await page.waitForTimeout(1500);
  const { x = 0, y = 0, width = 0, height = 0 } = (await handle.boundingBox()) ?? {};
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  // Playwright's own moves run a script in the page each time, which would be timed too.
  const devtools = await page.context().newCDPSession(page);
  let isMeasuring = true;
  const rate = framesASecond(page).finally(() => (isMeasuring = false));
  for (const start = Date.now(); isMeasuring;) {
    const share = Math.abs(Math.sin(((Date.now() - start) * Math.PI) / 1000));
    const point = { x: x + width / 2 + share * dx, y: y + height / 2 + share * dy };
    await devtools.send("Input.dispatchMouseEvent", {
      type: "mouseMoved",
      button: "left",
      buttons: 1,
      ...point,
    });
  }
  await page.close();
  return rate;
}

/**
 * Goes through the columns' first six stages and back, with a press as soon as each change has ended.
 * @type {(browser: Browser, url: string) => Promise<number>}
 */
export async function measureStages(browser, url) {
  const page = await slowPage(browser);
  await page.goto(url);
  await page.waitForTimeout(1500);
  const rate = await page.evaluate(async () => {
    const card = /** @type {Element} */ (document.querySelector("#walk")?.shadowRoot?.querySelector(".card"));
    let [frames, milliseconds] = [0, 0];
    for (const name of [...Array(5).fill("next"), ...Array(5).fill("back")]) {
      const start = await new Promise(requestAnimationFrame);
      /** @type {HTMLElement} */ (card.querySelector(`.stages > .${name}`)).click();
      let now = start;
      for (; card.matches(".replaying"); frames++) now = await new Promise(requestAnimationFrame);
      milliseconds += now - start;
    }
    return (1000 * frames) / milliseconds;
  });
  await page.close();
  return rate;
}
