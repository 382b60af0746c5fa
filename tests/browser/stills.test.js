// The stills that the build puts in the pages, and the live figures that take over from them.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { frames, open, press, ready, scrollsSideways, site } from "../support/site.js";
import { slowTab, started } from "../support/slow-script.js";

const FIGURES = ":is(gray-partitions, gray-code)";
const WIDE = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 800 };

/** The files of the images that are on show and have loaded. */
const shownImages = (page, selector) =>
  page
    .locator(`${selector}:visible`)
    .evaluateAll((all) => Promise.all(all.map((image) => image.decode().then(() => image.currentSrc))));

test("before any script, every figure shows its still, in the reader's colours", async () => {
  const { page, visit } = await slowTab();
  for (const [address, colorScheme] of [
    ["index.html", "light"],
    ["es/bits.html", "dark"],
    ["zh-Hans/lesson.html", "dark"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await visit(address);
    // Until the script has run, the lesson's stills load as the reader comes to them.
    for (const figure of await page.locator(FIGURES).all()) await figure.scrollIntoViewIfNeeded();
    const stills = await shownImages(page, `${FIGURES} img`);
    assert.equal(stills.length, await page.locator(FIGURES).count());
    for (const file of stills) assert.equal(file.includes("dark"), colorScheme === "dark", file);
  }
});

test("a full-page screenshot and a reader mode have a picture for each of the lesson's figures", async () => {
  const page = await open("lesson.html");
  await started(page);
  const count = await page.locator(FIGURES).count();
  const stills = await shownImages(page, `${FIGURES} img`);
  assert.ok(stills.length > count / 2);
  assert.equal(stills.length + (await page.locator(`${FIGURES} .card:visible`).count()), count);

  await press(page, "Start again");
  await page.addScriptTag({
    path: createRequire(import.meta.url).resolve("@mozilla/readability/Readability.js"),
  });
  const article = await page.evaluate("new Readability(document.cloneNode(true)).parse().content");
  assert.equal(article.match(/<img [^>]*stills\/lesson/g).length, count);
});

test("with scripts off, the lesson is an illustrated article, and the explorers show their figure", async () => {
  for (const [width, colorScheme] of [
    [1280, "light"],
    [360, "dark"],
  ]) {
    const options = { javaScriptEnabled: false, viewport: { width, height: 800 }, colorScheme };
    const page = await open("lesson.html", options);
    assert.equal(await page.locator("main figure:not(:has(img:visible))").count(), 0);
    const stills = await page
      .locator("main figure img:visible")
      .evaluateAll((all) =>
        all.map((image) => [image.alt, image.currentSrc, image.width / image.naturalWidth]),
      );
    for (const [alt, file, scale] of stills) {
      assert.ok(alt.length > 10 && scale > 0.85 && scale <= 1, `${file}: ${scale}`);
      assert.equal(file.includes("dark"), colorScheme === "dark");
    }
    assert.equal(await scrollsSideways(page), false);
    for (const [address, words] of [
      ["lesson.html", /Gray code of 3 bits/],
      ["index.html", /sixteen 1s|16 1s/],
      ["offline.html", /sixteen 1s|16 1s/],
      ["bits.html", /Gray code of 4 bits/],
    ]) {
      await page.goto(site.url + address);
      const still = page.getByRole("img", { name: words }).first();
      assert.ok(await still.evaluate((image) => image.naturalWidth > 0), address);
      assert.equal(await page.locator(":is(button, input, .try):visible").count(), 0, address);
      const notices = await page.$$eval(
        "#waiting",
        (all) => all.filter((node) => node.checkVisibility()).length,
      );
      assert.equal(notices, 0);
    }
  }
});

test("once the script has run, a still does not pass for another position that a link asks for", async () => {
  // The wasm never loads, so the stills stay for as long as the test needs.
  const before = (page) =>
    page.addInitScript(() => (WebAssembly.compile = WebAssembly.instantiate = () => new Promise(() => {})));
  const page = await open("teachers.html", { before });
  for (const [address, isShown] of [
    ["index.html", true],
    ["index.html?utm_source=post", true],
    ["index.html#rank=21", false],
    ["es/index.html?n=8", false],
    ["bits.html#word=0110", false],
    ["lesson.html#gray-codes", true],
    ["lesson.html#discs:position=3", false],
    ["lesson.html#discs%3Aposition=3", false],
  ]) {
    await page.goto("about:blank");
    await page.goto(site.url + address);
    await frames(page);
    assert.equal(await page.locator(":is(#walk, #discs) img").isVisible(), isShown, address);
  }
});

const layoutShift = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });

for (const [viewport, folder] of [
  [WIDE, ""],
  [PHONE, ""],
  [PHONE, "es/"],
]) {
  const where = `in /${folder} at ${viewport.width} px`;

  test(`${where}, no page shifts by 0.05 as it starts`, async () => {
    const { page, visit, release } = await slowTab({ viewport, reducedMotion: "reduce" });
    const shifts = {};
    for (const address of [
      ...["index.html", "index.html#views=columns", "bits.html", "bits.html#bits=40&views=xor", "embed.html"],
      ...["lesson.html", "lesson.html#dial", "lesson.html#puzzle"],
      ...["practice.html", "practice.html#seed=1", "worksheet.html#seed=1"],
    ]) {
      await visit(folder + address);
      release();
      await started(page);
      const shift = await layoutShift(page);
      if (shift >= 0.05) shifts[address] = shift;
    }
    assert.deepEqual(shifts, {});
  });

  // A change of a tenth of the screen's height, half way down it, is a shift of 0.05.
  test(`${where}, each of the lesson's stills is about as tall as its figure`, async () => {
    const { page, visit, release } = await slowTab({ viewport });
    const heights = () =>
      page.$$eval("main > section > figure", (all) => all.map((node) => node.offsetHeight));
    await visit(`${folder}lesson.html`);
    const before = await heights();
    release();
    await ready(page);
    const changes = (await heights()).map((height, index) => height - before[index]);
    assert.ok(
      changes.every((change) => Math.abs(change) < viewport.height / 10),
      `${changes}: does pictureHeight in www/svg/sizes.js still follow the styles?`,
    );
  });
}
