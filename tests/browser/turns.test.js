// Pictures that are off screen are not drawn while anything moves, and are never left behind.
import assert from "node:assert/strict";
import { test } from "node:test";
import { caughtUp, frames, hostPage, open, openExplorer, press } from "../support/site.js";

const markedRank = (page) =>
  page
    .locator("[data-view=graph] [aria-selected=true]")
    .evaluate((node) => parseInt(node.ariaLabel.slice(5)));

/** The explorer, five steps into a walk that has not touched the graph below the first screen. */
async function playedOn() {
  const page = await openExplorer("n=32&speed=6");
  await frames(page, 3);
  await press(page, "Play");
  await page.waitForFunction(() => document.querySelector("#walk").rank > 6n);
  assert.equal(await markedRank(page), 1);
  assert.equal(await page.locator("[data-view=graph]").getAttribute("aria-busy"), "true");
  return page;
}

test("a picture off screen waits during play, and catches up at rest", async () => {
  const page = await playedOn();
  await press(page, "Pause");
  await caughtUp(page);
  assert.equal(await markedRank(page), Number(await page.textContent("[part=rank]")));
});

test("it catches up during play when it is scrolled to, or printed", async () => {
  const scrolled = await playedOn();
  await scrolled.locator("[data-view=graph]").scrollIntoViewIfNeeded();
  await scrolled.locator('[data-view=graph] [aria-selected=true]:not([aria-label^="Rank 1:"])').waitFor();
  assert.ok((await markedRank(scrolled)) < 150);

  const printed = await playedOn();
  await printed.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok((await markedRank(printed)) > 5);
});

test("`ready` brings a picture that is off screen up to date", async () => {
  const page = await openExplorer();
  await frames(page, 3);
  const labels = await page.evaluate(async () => {
    const element = document.querySelector("#walk");
    const label = () => window.testing.all("[data-view=graph] [aria-selected=true]")[0].ariaLabel;
    element.rank = 30;
    await null;
    const before = label();
    await element.ready;
    return [before, label()].map((text) => text.split(":")[0]);
  });
  assert.deepEqual(labels, ["Rank 1", "Rank 30"]);
});

test("the fallback stays until every picture is drawn, and autoplay waits for that", async () => {
  const page = await open(
    hostPage(`<gray-partitions views="blocks map rules" speed="max" n="1000" autoplay><p>Wait</p></gray-partitions>
    <script>
      const [element, states] = [document.querySelector("gray-partitions"), new Set()];
      window.seen = new Promise(function look(resolve) {
        const drawn = [...element.shadowRoot.querySelectorAll("svg[role]")];
        const visible = drawn.filter((node) => node.checkVisibility({ visibilityProperty: true }));
        const isWaiting = element.querySelector("p").checkVisibility();
        states.add(isWaiting ? visible.length + " pictures at rank " + (element.rank ?? 1) : visible.length + " pictures");
        if (isWaiting) requestAnimationFrame(() => look(resolve));
        else resolve([...states]);
      });
    </script>`),
  );
  assert.deepEqual(await page.evaluate("seen"), ["0 pictures at rank 1", "3 pictures"]);
});
