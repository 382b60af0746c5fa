import jsQR from "jsqr";
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { atRest, frames, openExplorer, press, rankOf, shown, site, texts } from "../support/site.js";

test("projector mode: large type, a clicker, predicting first, and a QR code of the link", async () => {
  const page = await openExplorer("n=16&rank=21&speed=4", {
    tab: true,
    viewport: { width: 1920, height: 1080 },
  });
  const headlineHeight = async () => (await page.locator(".sum").boundingBox()).height;
  const usual = await headlineHeight();
  await press(page, "Projector");
  await page.waitForFunction(() => document.fullscreenElement);
  assert.ok((await headlineHeight()) > 1.4 * usual);

  await page.keyboard.press("h");
  assert.deepEqual(
    [(await shown(page)).rule, await page.locator(".marked").count(), await texts(page, "lit")],
    ["?", 0, []],
  );
  assert.equal(await page.locator("[data-name=moving], [data-name=landing]").count(), 0);
  await page.keyboard.press("PageDown");
  assert.deepEqual([(await shown(page)).rule, await rankOf(page)], ["b", 21n]);
  await page.keyboard.press("PageDown");
  await atRest(page);
  assert.deepEqual([(await shown(page)).rule, await rankOf(page)], ["?", 22n]);

  const { data, width, height } = PNG.sync.read(await page.locator("#qr-button").screenshot());
  assert.equal(
    jsQR(data, width, height).data,
    `${site.url}index.html#n=16&rank=22&speed=4&views=blocks%20map&predict`,
  );
  await page.keyboard.press("PageUp");
  await page.keyboard.press("Escape");
  await atRest(page);
  await frames(page);
  assert.deepEqual([(await shown(page)).rule, await rankOf(page), await headlineHeight()], ["b", 21n, usual]);
});

test("leaving full screen with the QR code enlarged, the projector reopens clean", async () => {
  const page = await openExplorer("n=16&rank=21");
  await press(page, "Projector");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("q");
  await page.locator("#qr-button[aria-pressed=true]").waitFor();
  // In full screen the browser keeps Escape for itself, and does this.
  await page.evaluate(() => document.exitFullscreen());
  await press(page, "Projector");
  assert.equal(await page.getAttribute("#qr-button", "aria-pressed"), "false");
});

test("a link can ask for predicting without the projector, and keeps it", async () => {
  const page = await openExplorer("n=16&rank=21&predict", { tab: true });
  for (let press = 0; press < 2; press++) await page.keyboard.press("ArrowRight");
  await page.waitForURL(/rank=22&predict$/);
  await atRest(page);
  assert.equal((await shown(page)).rule, "?");
});
