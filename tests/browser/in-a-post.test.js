// What an author relies on: one height, links in the prose, and a loop that tells the truth.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  frames,
  hostPage,
  open,
  openExplorer,
  openPost,
  press,
  rankOf,
  ready,
  shown,
} from "../support/site.js";

const walk = (page) => page.locator("#walk");
const heightOf = (page) => walk(page).evaluate(({ offsetHeight }) => offsetHeight);
const isPlaying = (page) => walk(page).getByRole("button", { name: "Pause" }).isVisible();

test("with a height, a plain figure keeps its room and its floor when it first moves", async () => {
  const page = await openPost('<gray-partitions id="walk" plain partition="8 4 2 2" height="160">');
  const place = async () => [
    await heightOf(page),
    (await page.getByText("4s", { exact: true }).boundingBox()).y,
  ];
  const before = await place();
  await walk(page).evaluate((figure) => figure.step());
  await page.locator(".card:not(.replaying)").waitFor();
  assert.deepEqual([before[0], await place()], [160, before]);
});

test("a height can change and go; a bad one gets a sentence, and too small a one scrolls", async () => {
  const page = await openPost('<gray-partitions id="walk" rank="21"></gray-partitions>');
  const natural = await heightOf(page);
  const heightWith = async (height) => {
    await walk(page).evaluate((figure, height) => Object.assign(figure, { height }).ready, height);
    return heightOf(page);
  };
  assert.deepEqual([await heightWith(450), await heightWith("800px"), await heightWith(90)], [450, 800, 90]);
  await press(page, "Next");
  assert.equal(await rankOf(page), 22n);
  await heightWith("tall");
  assert.match((await shown(page)).error, /number of pixels/);
  assert.deepEqual([await heightWith(null), (await shown(page)).error], [natural, ""]);
});

test("a figure that is shrunk to its height can still be dragged, even after Ctrl+A", async () => {
  const page = await openPost('<p>Words<gray-partitions rank="21" height="400"></gray-partitions><p>Words');
  await page.keyboard.press("ControlOrMeta+A");
  const [from, to] = await Promise.all(
    ["moving", "landing"].map((name) => page.locator(`[data-name=${name}]`).first().boundingBox()),
  );
  await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 8 });
  await page.mouse.up();
  assert.equal(await rankOf(page), 22n);
});

const PROSE = `
  <a href="#walk:rank=21">rank</a> <a href="#walk:partition=8+8">term</a>
  <a href="#walk:rank=3&autoplay">play</a> <a href="#walk%3Arank=99">beyond</a>
  <a href="#fig:ü:word=0110&views=cube">word</a> <a href="#walk:rank=4&onclick=x&style=color:red">odd</a>
  <a href="#walk">anchor</a> <a href="#walk:notes">note</a> <a href="#other:rank=2">nobody</a>
  <a href="other.html#walk:rank=2">elsewhere</a>
  <div style="height:2000px"></div>
  <gray-partitions id="walk" n="16" rank="2"></gray-partitions>
  <gray-code id="fig:ü" bits="4" position="1"></gray-code>
  <script>
    routed = [];
    document.addEventListener("click", (event) => event.target.href && (event.preventDefault(), routed.push(event.target.text)));
  </script>`;
const follow = (page, name) => page.getByRole("link", { name, exact: true }).press("Enter");

test("a link in the prose sets a figure, pauses it and brings it into view, as often as it is followed", async () => {
  const page = await openPost(PROSE);
  for (let time = 0; time < 2; time++) {
    await follow(page, "play");
    await page.waitForFunction(() => document.querySelector("#walk").rank > 3n);
    assert.equal(await isPlaying(page), true);
    await page.evaluate(() => scrollTo(0, 0));
    await follow(page, "rank");
    await page.waitForFunction(() => scrollY > 1000);
    assert.deepEqual([await rankOf(page), await isPlaying(page)], [21n, false]);
  }
  await follow(page, "term");
  assert.equal(await rankOf(page), 35n);
  await follow(page, "beyond");
  assert.deepEqual([await rankOf(page), (await shown(page)).error !== ""], [35n, true]);
  await follow(page, "odd");
  assert.doesNotMatch(await walk(page).evaluate(({ outerHTML }) => outerHTML), /onclick|style/);
  await follow(page, "word");
  assert.equal(await page.locator("gray-code").evaluate(({ position }) => position), 4n);
  assert.deepEqual(await page.evaluate(() => [location.hash, window.routed]), ["", []]);
});

test("every other link is left to the page", async () => {
  const page = await openPost(PROSE);
  const others = ["anchor", "note", "nobody", "elsewhere"];
  for (const name of others) await follow(page, name);
  assert.deepEqual([await page.evaluate(() => window.routed), await rankOf(page)], [others, 2n]);
});

test("the same link works in the address", async () => {
  const page = await open(`${hostPage(PROSE)}#walk:rank=21`);
  await ready(page);
  await page.waitForFunction(() => scrollY > 1000);
  assert.equal(await rankOf(page), 21n);
  await page.evaluate(() => (location.hash = "walk:rank=7"));
  await page.waitForFunction(() => document.querySelector("#walk").rank === 7n);
});

test("a loop of one merge never shows a split", async () => {
  const page = await openPost('<gray-partitions from="21" to="22" speed="4" loop></gray-partitions>');
  // A move that was played backward would show its start, 22, while the figure is at 21.
  const moved = await page.locator("gray-partitions").evaluate(async (figure) => {
    const ranks = new Set();
    let changes = 0;
    figure.addEventListener("change", () => changes++);
    for (figure.play(); changes < 5; await new Promise(requestAnimationFrame))
      if (figure.rank === 21n) ranks.add(figure.shadowRoot.querySelector("[part=rank]").textContent);
    return [...ranks];
  });
  assert.deepEqual(moved, ["21"]);
});

test("the projector's keys work on a Russian layout", async () => {
  const page = await openExplorer("rank=21&projector");
  const keyboard = await page.context().newCDPSession(page);
  await keyboard.send("Input.dispatchKeyEvent", { type: "keyDown", key: "р", code: "KeyH" });
  await frames(page);
  assert.equal(
    await page.getByRole("button", { name: "Predict first" }).getAttribute("aria-pressed"),
    "true",
  );
});
