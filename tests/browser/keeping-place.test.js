// What the reader has in hand stays there: their place, their focus, their text and their clicker.
import assert from "node:assert/strict";
import { test } from "node:test";
import { grab } from "../support/hand.js";
import { openFigure } from "../support/lesson-page.js";
import {
  atRest,
  enter,
  frames,
  open,
  openExplorer,
  openPost,
  PHONE,
  press,
  rankOf,
  ready,
} from "../support/site.js";

const STILL = { reducedMotion: "reduce" };

async function switchTo(page, name, folder) {
  await page.click(".languages summary");
  await page.getByRole("link", { name }).click();
  await page.waitForURL(new RegExp(`/${folder}/`));
  await page.locator("body.started").waitFor();
}

test("after Back, the labels say which step they name", async () => {
  const page = await openExplorer("n=16&rank=22");
  const labels = await page.locator("#walk").evaluate(async ({ shadowRoot }) => {
    const read = () =>
      [".when", "[part=rule]", "#dock .muted"].map(
        (name) => (shadowRoot.querySelector(name) ?? document.querySelector(name)).textContent,
      );
    scrollTo(0, document.body.scrollHeight);
    while (document.querySelector("#dock").hidden) await window.testing.frames(1);
    shadowRoot.querySelector(".icon.back").click();
    const moving = read();
    await window.testing.atRest();
    return [moving, read()];
  });
  assert.deepEqual([labels[0][0], labels[0][2]], ["back", "Rank 22"]);
  assert.deepEqual(labels[1], ["next", "b", "Rank 21, rule (b)"]);
});

test("the focus stays in the figure when a stage removes its control", async () => {
  for (const [stage, control, key, expected] of [
    [8, "Take the step", "ArrowLeft", "6"],
    [6, "n: more", "ArrowRight", "8"],
  ]) {
    const page = await openPost(
      `<gray-partitions rank="21" views="columns" stage="${stage}"></gray-partitions>`,
      STILL,
    );
    await page.getByRole("button", { name: control }).focus();
    for (let count = stage === 8 ? 2 : 5; count > 0; count--) {
      await page.keyboard.press(key);
      await frames(page);
    }
    assert.deepEqual(await page.evaluate("[document.activeElement.localName, testing.figure().stage]"), [
      "gray-partitions",
      expected,
    ]);
  }
});

test("a finger turns the dial by its side, and the page stays still", async () => {
  const page = await openPost('<gray-code views="dial"></gray-code><p style="height:200vh">', {
    ...PHONE,
    ...STILL,
  });
  const disc = await page.locator(".surface rect").first().boundingBox();
  const side = {
    scrollIntoViewIfNeeded() {},
    boundingBox: () => ({ ...disc, x: disc.x + disc.width * 0.4 }),
  };
  const finger = await grab(page, side, "touch");
  await finger.moveTo(0, -70);
  await finger.release();
  assert.deepEqual(await page.evaluate("[scrollY, document.querySelector(`gray-code`).position > 0n]"), [
    0,
    true,
  ]);
});

test("the stages leave Watch's place alone", async () => {
  for (const [place, rank] of [
    ["sequence=even&rank=123456789", 123456789n],
    ["n=16&rank=1", 1n],
  ]) {
    const page = await openExplorer(place, { tab: true, ...STILL });
    await page.click("#tab-why");
    await press(page.locator("#walk"), "n: more");
    assert.match(await page.locator("#walk .headline").textContent(), /^1\. Each way to make 11 /);
    await press(page, "Stage 8");
    await page.click("#tab-watch");
    assert.equal(await rankOf(page), rank);
  }
});

test("a link keeps the stages' own n, until the figure's n changes", async () => {
  const page = await openExplorer("n=16&rank=21&views=columns", { tab: true, ...STILL });
  await press(page.locator("#walk"), "n: more");
  await page.waitForURL(/rank=21.*example=11/);
  await page.reload();
  await ready(page);
  assert.match(await page.locator("#walk .headline").textContent(), / make 11 /);
  await page.locator("#walk").evaluate((figure) => Object.assign(figure, { n: 8 }).ready);
  assert.match(await page.locator("#walk .headline").textContent(), / make 8 /);
});

test("a typed partition sets n to its sum, and the note goes with the next jump", async () => {
  const page = await openExplorer("n=28", STILL);
  await enter(page, "#partition", "16+8+1+1");
  assert.equal(await page.evaluate("testing.figure().partition.sum"), 26n);
  assert.match(await page.textContent("#partition-message"), /sum to 26/);
  await enter(page, "#rank", "3");
  assert.equal(await page.textContent("#partition-message"), "");
});

test("another language opens the lesson at the same place, with its figures as they were", async () => {
  const page = await open("lesson.html#mirror", STILL);
  await ready(page);
  await press(page.locator("#flips"), "Next");
  for (let count = 0; count < 3; count++) await press(page.locator("#proof"), "Next");
  await page.locator("#proof").evaluate((figure) => figure.scrollIntoView());
  for (const [name, folder] of [
    ["Español", "es"],
    ["简体中文", "zh-Hans"],
  ]) {
    await switchTo(page, name, folder);
    await page.waitForFunction(() => Math.abs(window.proof.getBoundingClientRect().top) < 150);
    assert.match(await page.locator("#proof .headline").textContent(), /^第?4/);
  }
  await page.locator("#flips").scrollIntoViewIfNeeded();
  await page.waitForFunction(() => window.flips.position === 1n);
});

test("another language keeps half-typed text", async () => {
  for (const [address, field] of [
    ["practice.html#seed=49&kind=unrank&level=1", "#answer-form input"],
    ["index.html#rank=3", "#partition"],
  ]) {
    const page = await open(address, STILL);
    await page.fill(field, "8 + 4 +");
    await switchTo(page, "Español", "es");
    assert.equal(await page.inputValue(field), "8 + 4 +");
  }
});

test("no text in the handout's pictures is under 9 pt on A4", async () => {
  const page = await open("lesson.html", { viewport: { width: 695, height: 1000 } });
  await page.locator("body.started").waitFor();
  await page.emulateMedia({ media: "print" });
  const points = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return [...document.querySelectorAll(".still text")].map((text) => {
      const svg = text.ownerSVGElement;
      const scale = svg.getBoundingClientRect().width / svg.viewBox.baseVal.width;
      return 0.75 * scale * parseFloat(getComputedStyle(text).fontSize);
    });
  });
  await page.emulateMedia({ media: null });
  assert.ok(points.length > 100 && Math.min(...points) >= 8.99, String(Math.min(...points)));
});

test("the converter's boxes change as the figure's move lands", async () => {
  const page = await open("bits.html#bits=4&position=5");
  await page.locator("body.started").waitFor();
  const during = await page.locator("#walk").evaluate(({ shadowRoot }) => {
    shadowRoot.querySelector(".icon.next").click();
    return [...document.querySelectorAll("#converter input")].map(({ value }) => value).sort();
  });
  assert.deepEqual(during, ["0101", "0111", "5"]);
  await atRest(page);
  assert.equal(await page.inputValue("#position-form input"), "6");
});

test("the graph's caption is true of a path that uses most of the moves", async () => {
  const page = await openPost('<gray-partitions n="16" views="graph"></gray-partitions>');
  assert.match(await page.locator("figcaption").textContent(), /uses just enough/);
});

test("in the lesson, the clicker goes on through every figure, and back", async () => {
  const { page } = await openFigure("discs");
  const count = await page.locator("figure .tools").count();
  const projected = () =>
    page.evaluate(() =>
      [...document.querySelectorAll("figure > :first-child")].findIndex(
        ({ localName }) => localName === "div",
      ),
    );
  await press(page, "Projector");
  await page.locator("#screen").waitFor();
  const seen = await page.evaluate(async (count) => {
    const seen = new Set();
    for (let presses = 0; presses < 400 && seen.size < count; presses++) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      seen.add(document.querySelector("#fit > *"));
    }
    return seen.size;
  }, count);
  assert.equal(seen, count);
  for (let presses = 0; presses < 30 && (await projected()) === count - 1; presses++)
    await page.keyboard.press("PageUp");
  assert.equal(await projected(), count - 2);
  await page.keyboard.press("Escape");
  assert.equal(await projected(), -1);
});
