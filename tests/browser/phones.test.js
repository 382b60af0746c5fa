import assert from "node:assert/strict";
import { test } from "node:test";
import { faults } from "../support/legibility.js";
import { open, openExplorer, ready, texts } from "../support/site.js";

const phone = (width, height) => ({
  viewport: { width, height },
  hasTouch: true,
  isMobile: true,
  reducedMotion: "reduce",
});

test("all of a long partition can be reached on a phone", async () => {
  const page = await openExplorer("sequence=even&rank=123456789", { tab: true, ...phone(390, 664) });
  const counts = await texts(page.locator("#walk"), "digit");
  assert.ok(counts.filter((count) => count === "0").length <= 1, String(counts));
  const last = await page.locator("#walk [part=partition]").evaluate((sum) => {
    sum.scrollLeft = sum.scrollWidth;
    const block = sum.lastElementChild;
    const isInView = block.getBoundingClientRect().right <= sum.getBoundingClientRect().right;
    return [block.firstElementChild.dataset.text.endsWith("2s"), isInView];
  });
  assert.deepEqual(last, [true, true]);
});

for (const [address, width, height] of [
  ...[1, 5, 6, 7, 8].flatMap((stage) => [
    [`index.html#rank=21&views=columns&stage=${stage}`, 360, 640],
    [`index.html#rank=21&views=columns&stage=${stage}`, 844, 390],
  ]),
  ["bits.html#bits=4&position=6&views=karnaugh", 844, 390],
]) {
  test(`sentence, picture and Next fit together in ${width} × ${height}: ${address}`, async () => {
    const page = await open(address, phone(width, height));
    await ready(page);
    const boxes = await Promise.all(
      [".status", ".surface > svg[role]", ".next"].map((part) => page.locator(`#walk ${part}`).boundingBox()),
    );
    const span = Math.max(...boxes.map((box) => box.y + box.height)) - Math.min(...boxes.map(({ y }) => y));
    assert.ok(span <= height, `They take ${span} px.`);
    assert.deepEqual(await faults(page), []);
    // The path for 10 has twenty-three 2s.
    if (/stage=[56]/.test(address)) {
      const labels = await texts(page.locator("#walk"), "size");
      assert.ok(labels.filter((label) => label === "2").length >= 23, String(labels));
    }
  });
}

test("a tap on the columns leaves no tip over them", async () => {
  const page = await open("index.html#views=columns&stage=4", phone(360, 640));
  await ready(page);
  await page.locator("#walk [role=option]").first().tap();
  assert.equal(await page.locator("#walk .tip").isVisible(), false);
});
