// Dragging in a figure, by mouse, pen and finger.
import assert from "node:assert/strict";
import { test } from "node:test";
import { grab } from "../support/hand.js";
import { literal, nameOf } from "../support/model.js";
import { atRest, frames, openExplorer, PHONE, rankOf, sentenceOf, shown } from "../support/site.js";

const stack = (page, name) => page.locator("[part=blocks]").getByRole("option", { name, exact: true });
const movingXs = (page) =>
  page
    .locator("#walk [data-name=moving]")
    .evaluateAll((nodes) => nodes.map((node) => Math.round(node.x.baseVal.value)));

async function drag(page, name, dx, pointerType) {
  const hand = await grab(page, stack(page, name), pointerType);
  await hand.moveTo(dx);
  await hand.release();
  await atRest(page);
}

for (const pointerType of ["mouse", "pen", "touch"]) {
  test(`by ${pointerType}, a block merges to the left and splits to the right`, async () => {
    const page = await openExplorer("rank=21&speed=4", pointerType === "touch" ? PHONE : {});
    await drag(page, "three 4s", -110, pointerType);
    assert.equal(await rankOf(page), 22n);
    await drag(page, "one 2", 70, pointerType);
    const rank = literal(16).map(nameOf).indexOf("8 4 1^4") + 1;
    assert.deepEqual(
      [(await shown(page)).partition, await rankOf(page), await page.locator(".menu").count()],
      ["8 4 1^4", BigInt(rank), 0],
    );
  });
}

test("the blocks follow the hand, and spring back from short of halfway", async () => {
  const page = await openExplorer("rank=21");
  const before = await movingXs(page);
  const hand = await grab(page, stack(page, "three 4s"));
  await hand.moveTo(-120);
  const [far] = await movingXs(page);
  await hand.moveTo(-35);
  const [near] = await movingXs(page);
  assert.ok(far < near && near < before[0]);
  await hand.release();
  await frames(page, 4, 170);
  assert.deepEqual(
    [await movingXs(page), await rankOf(page), await page.locator(".menu").count()],
    [before, 21n, 0],
  );
});

test("a move off the path is a hop on the map", async () => {
  const page = await openExplorer("rank=21");
  await (await grab(page, stack(page, "three 4s"))).moveTo(40);
  assert.equal(await page.locator("[part=map] [data-name=hop]").count(), 1);
  assert.match(await sentenceOf(page), /^Split a 4: .* off the path/);
});

test("a block that cannot go shakes, and says why", async () => {
  for (const [place, name, dx, words] of [
    ["rank=21", "one 2", -60, "A lone 2 has no twin to merge with"],
    ["rank=21", "two 1s", 30, "A 1 cannot be split"],
    ["rank=21&to=21", "three 4s", -90, "That leads outside this stretch of the path"],
  ]) {
    const page = await openExplorer(place);
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...args) {
        window.hasShaken ||= this.matches("[data-name=block]");
        return animate.apply(this, args);
      };
    });
    await drag(page, name, dx);
    assert.deepEqual(
      [
        await page.locator(".tip:visible").textContent(),
        await page.evaluate(() => window.hasShaken),
        await rankOf(page),
      ],
      [words, true, 21n],
    );
  }
});

test("dragging works in B, in B/2, at a large rank, and enlarged on a projector", async () => {
  for (const [place, name, dx, partition] of [
    ["sequence=even", "spare 1s", -120, /^2$/],
    ["sequence=all&rank=5", "one 1", 90, /^2$/],
    ["sequence=even&rank=1e100", "eight blocks of size 2 to the 24", -90, /^33554432 16777216\^6 /],
    ["rank=21&projector", "three 4s", -170, /^8 4 2 1\^2$/],
  ]) {
    const page = await openExplorer(`${place}&speed=4`);
    await drag(page, name, dx);
    assert.match((await shown(page)).partition, partition);
  }
});

test("a block in the hand goes home if the pictures change, or the figure is moved", async () => {
  for (const change of [
    (figure) => figure.setAttribute("views", "blocks"),
    (figure) => figure.parentNode.insertBefore(figure, figure.nextSibling),
  ]) {
    const page = await openExplorer("rank=21");
    const hand = await grab(page, stack(page, "three 4s"));
    await hand.moveTo(-50);
    await page.locator("#walk").evaluate(change);
    await hand.release();
    // At home, they stand where they do in a figure that nobody has touched.
    await page
      .locator("#walk")
      .evaluate((figure) => figure.parentNode.insertBefore(figure.cloneNode(), figure.nextSibling).ready);
    await page.waitForFunction(() => {
      const [held, fresh] = [...document.querySelectorAll("gray-partitions")].map(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll("[data-name=moving]")]
          .map((node) => [node.getAttribute("x"), node.getAttribute("y")])
          .join(),
      );
      return held && held === fresh;
    });
    assert.equal(await rankOf(page), 21n);
  }
});

test("a swipe up over the map, or blocks that are not about to move, scrolls the page, and moves nothing", async () => {
  for (const target of [
    (page) => stack(page, "one 2"),
    (page) => page.locator("[part=map]").getByRole("option").nth(30),
  ]) {
    const page = await openExplorer("rank=21", PHONE);
    const hand = await grab(page, target(page), "touch");
    const before = await page.evaluate(() => scrollY);
    await hand.moveTo(4, -120);
    await hand.release();
    await page.waitForFunction((before) => scrollY > before, before);
    assert.equal(await rankOf(page), 21n);
  }
});

for (const pointerType of ["mouse", "touch"]) {
  test(`by ${pointerType}, the ring can be dragged along the map`, async () => {
    const page = await openExplorer("rank=21", pointerType === "touch" ? PHONE : {});
    const cells = page.locator("[part=map]").getByRole("option");
    await cells.nth(25).scrollIntoViewIfNeeded();
    const hand = await grab(page, cells.nth(20), pointerType);
    const { width, height } = await cells.nth(20).boundingBox();
    await hand.moveTo(0, 3 * height);
    assert.equal((await shown(page)).rank, "24");
    await hand.moveTo(width, 3 * height);
    await hand.release();
    assert.equal(await rankOf(page), 29n);
  });
}
