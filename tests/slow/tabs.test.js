import assert from "node:assert/strict";
import { test } from "node:test";
import { firstScreen, openTab } from "../support/explorer-tabs.js";
import { drawn } from "../support/site.js";

test("Why it works fits 1280 × 800 in at most 100 words, and a phone has its words, picture and Next together", async () => {
  for (const [width, height] of [
    [1280, 800],
    [390, 844],
    [390, 664],
    [360, 640],
  ]) {
    const page = await openTab("views=columns", { viewport: { width, height }, reducedMotion: "reduce" });
    const next = page.locator("#walk .next");
    const places = new Set();
    for (let isOver = false; !isOver; await next.dispatchEvent("click")) {
      await drawn(page);
      const where = `${width} × ${height}, ${await page.locator("#walk .headline").textContent()}`;
      const words = (await firstScreen(page))
        .flatMap(([text]) => text.split(/\s+/))
        .filter((word) => /\p{L}{2}|^[aAε]$/u.test(word));
      assert.ok(words.length <= 100, `${where}: ${words.length} words: ${words.join(" ")}`);
      const box = await (width > 1000 ? page.locator("#walk") : next).boundingBox();
      assert.ok(box.y + box.height <= height, `${where}: ends at ${box.y + box.height}`);
      places.add(Math.round((await next.boundingBox()).y));
      isOver = (await next.getAttribute("aria-disabled")) === "true";
    }
    assert.equal(places.size, 1, `Next moves about in ${width} × ${height}: ${[...places]}`);
  }
});
