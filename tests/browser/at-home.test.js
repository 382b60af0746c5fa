// The figure in other people's pages.
import assert from "node:assert/strict";
import { test } from "node:test";
import { choose } from "../support/share.js";
import {
  atRest,
  enter,
  hostPage,
  open,
  openPost,
  press,
  rankOf,
  ready,
  site,
  texts,
} from "../support/site.js";

const figure = (attributes = "") => `<gray-partitions ${attributes}></gray-partitions>`;
const column = (width, content) => `<div style="width:${width}px">${content}</div>`;
const sizes = (page, selector = "gray-partitions") =>
  page.locator(selector).evaluateAll((all) => all.map((node) => [node.offsetWidth, node.offsetHeight]));
const hasTheme = (page, theme) => page.locator(`.frame[data-theme=${theme}] > .card`).waitFor();

test("it is at most 640 px tall in any column from 600 px up", async () => {
  const figures = [600, 640, 672, 680, 900].flatMap((width) => [
    column(width, figure()),
    column(width, figure('views="blocks map rules"')),
  ]);
  const heights = (await sizes(await openPost(figures.join("")))).map(([, height]) => height);
  assert.ok(Math.max(...heights) <= 640, String(heights));
});

test("a key that the figure uses goes no further, and other keys reach the host", async () => {
  const page = await openPost(
    `${figure()}<script>heard = []; document.onkeydown = ({ key }) => heard.push(key)</script>`,
  );
  await press(page, "Next");
  for (const key of ["ArrowRight", " ", "Home", "PageDown", "n", "Escape"]) await page.keyboard.press(key);
  await page.locator("[part=blocks] svg[role]").focus();
  for (const key of ["ArrowDown", "Enter", "Escape"]) await page.keyboard.press(key);
  assert.deepEqual(await page.evaluate(() => window.heard), ["PageDown", "n", "Escape"]);
});

test("with no theme it matches the page, whatever the system prefers, and follows the page's toggle", async () => {
  const style = `<style>.dark { background: #111; color: #eee } .modern { background: oklch(0.2 0 0); color: oklch(0.9 0 0) }
    .slow { transition: background-color 0.3s } .photo { background: linear-gradient(#000, #123); color: #fff }</style>`;
  const page = await openPost(style + figure(), { colorScheme: "dark" });
  for (const [className, theme] of [
    ["", "light"],
    ["dark", "dark"],
    ["", "light"],
    ["modern", "dark"],
    ["", "light"],
    ["photo", "dark"],
    ["slow", "light"],
    ["slow dark", "dark"],
  ]) {
    await page.evaluate((className) => (document.body.className = className), className);
    await hasTheme(page, theme);
  }
  await page.locator("gray-partitions").evaluate((element) => element.setAttribute("theme", "light"));
  await hasTheme(page, "light");
  await hasTheme(await open("embed.html", { colorScheme: "dark" }), "dark");
});

test("the four CSS properties work from above, and a hidden part leaves no words or gap", async () => {
  const page = await openPost(
    `<style>body { --gray-partitions-font: serif; --gray-partitions-paper: #201008; --gray-partitions-ink: #ffeedd; --gray-partitions-accent: #ff8800 }
    ::part(headline), ::part(controls), ::part(map) { display: none }</style>${figure('views="blocks map"')}`,
  );
  const styleOf = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((node, name) => getComputedStyle(node)[name], name);
  assert.deepEqual(
    await Promise.all([
      styleOf("[data-name=digit]", "fontFamily"),
      styleOf(".card", "backgroundColor"),
      styleOf(".card", "color"),
      styleOf(".table-toggle .more", "color"),
    ]),
    ["serif", "rgb(32, 16, 8)", "rgb(255, 238, 221)", "rgb(255, 136, 0)"],
  );
  await hasTheme(page, "dark");
  const [[card], [blocks]] = [...(await sizes(page, ".card")), ...(await sizes(page, "[part=blocks]"))];
  assert.ok(card - blocks < 50);
  assert.doesNotMatch(await page.locator(".card").innerText(), /Rank|rule|36 ways/);
});

test("a plain figure is the position alone, small, and legible at 160 px", async () => {
  const plain = figure('plain partition="8 4 2 2"');
  const page = await openPost(
    column(680, plain) + column(160, plain) + column(680, figure('plain rank="21" views="map"')),
  );
  const [wide, narrow] = await page.locator("gray-partitions").all();
  assert.ok((await sizes(page)).every(([, height]) => height > 50 && height <= 260));
  assert.ok((await sizes(page))[0][1] < 140);
  for (const element of [wide, narrow]) {
    assert.deepEqual((await element.locator("text").allTextContents()).sort(), [
      "2",
      "2",
      "2s",
      "4",
      "4s",
      "8",
      "8s",
    ]);
    const { width } = await element.locator("svg[role]").boundingBox();
    assert.equal(await element.locator("svg[role]").evaluate((svg) => svg.viewBox.baseVal.width), width);
  }
  const extras =
    ":is(button, input, [data-name=moving], [data-name=landing], [data-name=next], [data-name=title]):visible";
  assert.equal(await page.locator(extras).count(), 0);

  await wide.evaluate((element) => element.play());
  await wide.locator("[data-name=moving]").first().waitFor();
  await press(wide, "Pause");
  await atRest(page);
  assert.deepEqual(
    [await wide.locator("[data-name=moving]").count(), (await sizes(page))[0]],
    // The picture takes 200 px, and the row with Pause the rest.
    [0, [680, 242]],
  );

  for (const address of ["embed.html#plain", "index.html#plain&rank=3"]) {
    const linked = await open(address);
    await ready(linked);
    assert.equal(await linked.locator("#walk .plain [data-view]").count(), 1);
  }
});

test("moved to another document and back, it is unchanged", async () => {
  const page = await openPost(`${column(600, figure('rank="21"'))}<iframe width="616"></iframe>`);
  const [before] = await sizes(page);
  const found = await page.evaluate(async () => {
    const element = document.querySelector("gray-partitions");
    const found = [];
    for (const parent of [window.frames[0].document.body, document.querySelector("div")]) {
      parent.append(element);
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      const { fill } = getComputedStyle(element.shadowRoot.querySelector("[data-name=moving]"));
      found.push([fill, element.offsetHeight]);
    }
    return found;
  });
  assert.deepEqual(
    [found[0][0], found[1], await rankOf(page)],
    ["rgb(53, 194, 154)", ["rgb(53, 194, 154)", before[1]], 21n],
  );
});

test("in a sandbox that forbids forms and downloads, the explorer works and claims nothing false", async () => {
  const frame = `<iframe sandbox="allow-scripts" width="1100" height="760" src="${site.url}index.html#rank=1"></iframe>`;
  const page = await open(hostPage(frame, { head: "" }), { expected: /sandbox/i });
  const inner = page.frames()[1];
  await ready(inner);
  await enter(inner, "#rank", "21");
  assert.equal(await rankOf(inner), 21n);
  await inner.fill("#partition", "8 8");
  await press(inner, "Go to partition");
  assert.equal(await rankOf(inner), 35n);
  await press(inner, "Smaller n");
  assert.match((await texts(inner.locator("[part=map]"), "title")).join(), /All 26 ways/);
  await choose(inner, ["A file"]);
  await press(inner, "Save the SVG file");
  assert.match(await inner.locator("#share-message:not(:empty)").textContent(), /^Made .* forbids them/);
  await press(inner, "Close");
  assert.equal(await inner.locator("dialog[open]").count(), 0);
});
