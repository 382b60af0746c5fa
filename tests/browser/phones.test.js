import assert from "node:assert/strict";
import { test } from "node:test";
import { faults } from "../support/legibility.js";
import { open, openExplorer, openPost, ready, texts } from "../support/site.js";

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

test("the tip of what a finger touched goes away", async () => {
  const page = await open("embed.html#views=map", phone(360, 640));
  await ready(page);
  await page.evaluate(() => {
    const [tip] = window.testing.all(".tip");
    new MutationObserver(() => (window.tipped ||= !tip.hidden)).observe(tip, { attributes: true });
  });
  await page.locator("[role=option]").nth(5).tap();
  await page.waitForFunction("window.tipped");
  await page.locator(".tip").waitFor({ state: "hidden" });
});

test("Pause covers no part of a plain picture", async () => {
  for (const attributes of ["", 'height="200"', 'views="rules"']) {
    const page = await openPost(
      `<gray-partitions plain autoplay ${attributes}></gray-partitions>`,
      phone(360, 640),
    );
    const [picture, pause] = await Promise.all(
      ["svg[role]", ".pause"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(pause.y >= picture.y + picture.height, attributes);
  }
});

test("every block in the examples of the two moves has its label on a phone", async () => {
  const page = await openPost('<gray-partitions views="rules" style="width: 328px"></gray-partitions>');
  const blocks = await page.locator("[data-name=example]").count();
  assert.ok(blocks > 30);
  assert.equal(
    await page
      .locator("[data-name=example] + text")
      .filter({ hasText: /^[248]$/ })
      .count(),
    blocks,
  );
});

test("no sum of 24 has to scroll on a phone", async () => {
  const page = await openPost(
    '<gray-partitions n="24" views="blocks" style="width: 344px"></gray-partitions>',
    phone(360, 640),
  );
  const cut = await page.locator("gray-partitions").evaluate(async (figure) => {
    const sum = figure.shadowRoot.querySelector("[part=partition]");
    const ranks = [];
    for (let rank = 1; rank <= 94; rank++) {
      figure.rank = rank;
      await figure.ready;
      await window.testing.atRest();
      if (sum.scrollWidth > sum.clientWidth) ranks.push(rank);
    }
    return ranks;
  });
  assert.deepEqual(cut, []);
});

test("on a phone, the tab of the two moves opens with them on the screen", async () => {
  const page = await open("index.html#views=blocks+rules", phone(360, 740));
  await ready(page);
  const { y, height } = await page.locator("#walk [data-view=rules]").boundingBox();
  assert.ok(y + height <= 740, String(y + height));
});
