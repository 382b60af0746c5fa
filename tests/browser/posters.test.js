// The pictures that the build draws into the pages, and the live figures that take over from them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { SCREENS } from "../../scripts/build/poster-screens.js";
import { frames, open, ready, scrollsSideways, site } from "../support/site.js";
import { blankTab } from "../support/tabs.js";
import { needs } from "../support/tools.js";

const ADVICE = "If a figure's layout has changed on purpose, run `node scripts/measure-posters.js`.";
const FIGURES = "gray-partitions, gray-code";

/** Opens a page whose scripts arrive only when `release` is called. */
async function openHeld(address, options) {
  const page = await blankTab({ separate: true, reducedMotion: "reduce", ...options });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/shared-/, (route) => released.then(() => route.continue()));
  await page.goto(site.url + address, { waitUntil: "domcontentloaded" });
  await frames(page);
  return { page, release: () => Promise.all([release(), ready(page)]) };
}

/** The boxes of a figure and of its chief parts, relative to the figure. */
const boxesIn = (figure) =>
  figure.evaluate(async (element) => {
    element.scrollIntoView();
    await window.testing.frames(2);
    const holder = element.querySelector(".poster") ?? element.shadowRoot;
    const parts = [...holder.querySelectorAll(".card, .surface, .status, .controls, .transport, .place")];
    const origin = element.getBoundingClientRect();
    return [element, ...parts.filter((part) => part.checkVisibility())].flatMap((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      return [x - origin.x, y - origin.y, width, height];
    });
  });

/** The share of pixels that differ plainly. */
function unlikeness(one, other) {
  const [a, b] = [one, other].map((image) => PNG.sync.read(image).data);
  let count = 0;
  for (let index = 0; index < a.length; index += 4)
    if ([0, 1, 2].some((channel) => Math.abs(a[index + channel] - b[index + channel]) > 80)) count++;
  return count / (a.length / 4);
}

/** A translation is tried on a phone, where its words take the most lines. */
const PAGES = Object.entries(SCREENS).flatMap(([name, screens]) => [
  [name, screens, {}],
  [`es/${name}`, screens.slice(0, 1), {}],
  [`zh-Hans/${name}`, screens.slice(0, 1), needs("Chinese fonts")],
]);

for (const [name, screens, options] of PAGES)
  test(`in ${name}.html, each live figure takes the place and the look of its poster`, options, async () => {
    for (const [index, { width, height }] of screens.entries()) {
      const colorScheme = index % 2 ? "light" : "dark";
      const { page, release } = await openHeld(`${name}.html`, { viewport: { width, height }, colorScheme });
      const figures = await page.locator(FIGURES).all();
      const pageHeight = () => page.evaluate(() => document.documentElement.scrollHeight);
      const reserved = await pageHeight();
      // The first figure's pictures are in the page, and the last one's are files.
      const compared = index < 2 ? [...new Set([figures[0], figures.at(-1)])] : [];
      async function look() {
        const [boxes, images] = [[], []];
        for (const figure of figures) boxes.push(await boxesIn(figure));
        for (const figure of compared) {
          // Both pictures start on a whole pixel, so that their lines are rounded alike.
          await figure.evaluate((node) => {
            Object.assign(node.style, { position: "relative", top: 0 });
            node.scrollIntoView();
            node.style.top = `${-((node.getBoundingClientRect().y + scrollY) % 1)}px`;
          });
          for (const image of await figure.locator("img:visible").all())
            await page.waitForFunction(
              (node) => node.complete && node.naturalWidth > 0,
              await image.elementHandle(),
            );
          await frames(page);
          // Playwright's own screenshot would wait for the scripts that are held back.
          const { x, y, width, height } = await figure.evaluate((node) => {
            const box = node.getBoundingClientRect();
            return { ...box.toJSON(), y: box.y + scrollY };
          });
          const devtools = await page.context().newCDPSession(page);
          const clip = {
            x,
            y,
            width: Math.floor(width),
            height: Math.floor(Math.min(height, 400)),
            scale: 1,
          };
          images.push(Buffer.from((await devtools.send("Page.captureScreenshot", { clip })).data, "base64"));
        }
        return { boxes, images };
      }
      const before = await look();
      await release();
      assert.equal(await page.locator(".poster").count(), 0);
      const after = await look();
      before.boxes.forEach((boxes, figure) => {
        const gaps = after.boxes[figure].map((measure, at) => Math.abs(measure - boxes[at]));
        assert.ok(
          gaps.length >= 16 && gaps.every((gap) => gap < 1.5),
          `Figure ${figure} at ${width} px: ${gaps}. ${ADVICE}`,
        );
      });
      before.images.forEach((image, at) => {
        const share = unlikeness(image, after.images[at]);
        assert.ok(share < 0.015, `${share} of the pixels differ at ${width} px. ${ADVICE}`);
      });
      if (name.endsWith("lesson")) assert.ok(Math.abs((await pageHeight()) - reserved) < 100, ADVICE);
    }
  });

test("a link to another position never shows a poster, and a plain anchor does", async () => {
  for (const [address, isShown] of [
    ["index.html", true],
    ["index.html#rank=21", false],
    ["index.html?n=8", false],
    ["bits.html#word=0110", false],
    ["lesson.html#gray-codes", true],
    ["lesson.html#discs:position=3", false],
    ["lesson.html#discs%3Aposition=3", false],
  ]) {
    const { page, release } = await openHeld(address);
    const shown = await page.locator(".poster:visible, .poster svg:visible").count();
    assert.equal(shown > 0, isShown, address);
    await release();
  }
});

test("with scripts off, the lesson is an illustrated article, and the explorers show their figure", async () => {
  for (const [width, colorScheme] of [
    [1280, "light"],
    [360, "dark"],
  ]) {
    const options = { javaScriptEnabled: false, viewport: { width, height: 800 }, colorScheme };
    const page = await open("lesson.html", options);
    const stills = await page.locator("main figure img:visible").evaluateAll((all) =>
      all.map(({ alt, currentSrc, naturalWidth, width }) => ({
        alt,
        currentSrc,
        scale: width / naturalWidth,
      })),
    );
    // Twelve figures have one still each, and the columns have six.
    assert.equal(stills.length, 18);
    for (const { alt, currentSrc, scale } of stills) {
      assert.ok(alt.length > 10 && scale > 0.85 && scale <= 1, `${currentSrc}: ${scale}`);
      assert.equal(currentSrc.includes("dark"), colorScheme === "dark");
    }
    assert.equal(await page.locator("button:visible, .try:visible, #load-failure:visible").count(), 0);
    assert.equal(await scrollsSideways(page), false);
    for (const [explorer, words] of [
      ["index.html", /sixteen 1s|16 1s/],
      ["bits.html", /Gray code of 4 bits/],
    ]) {
      await page.goto(site.url + explorer);
      assert.ok(await page.getByRole("img", { name: words }).isVisible(), explorer);
    }
  }
});
