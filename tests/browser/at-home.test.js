// The figure in other people's pages.
import jsQR from "jsqr";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { PNG } from "pngjs";
import { runIn, scratch } from "../support/scratch.js";
import { choose, codeFor, tagFor } from "../support/share.js";
import {
  atRest,
  enter,
  frames,
  hostPage,
  open,
  openExplorer,
  openPost,
  press,
  rankOf,
  ready,
  scrollsSideways,
  site,
  texts,
} from "../support/site.js";
import { needs } from "../support/tools.js";

const figure = (attributes = "") => `<gray-partitions ${attributes}></gray-partitions>`;
const column = (width, content) => `<div style="width:${width}px">${content}</div>`;
const sizes = (page, selector = "gray-partitions") =>
  page.locator(selector).evaluateAll((all) => all.map((node) => [node.offsetWidth, node.offsetHeight]));
const hasTheme = (page, theme) => page.locator(`.frame[data-theme=${theme}] > .card`).waitFor();

let snippets;
const sharedSnippets = () => (snippets ??= takeSnippets());

async function takeSnippets() {
  const page = await openExplorer("n=16&rank=21&views=blocks+map+rules");
  return {
    beside: await tagFor(page, site),
    script: await codeFor(page, ["From this site"]),
    iframe: await codeFor(page, ["Iframe"]),
  };
}

/** How far apart the lightest and darkest pixels of a part of the screen are, from 0 to 255. */
async function contrastOf(page, locator) {
  await locator.scrollIntoViewIfNeeded();
  const { data } = PNG.sync.read(await page.screenshot({ clip: await locator.boundingBox() }));
  const greens = data.filter((_, at) => at % 4 === 1);
  return greens.reduce((a, b) => Math.max(a, b)) - greens.reduce((a, b) => Math.min(a, b));
}

async function scanQr(page) {
  const { data, width, height } = PNG.sync.read(await page.locator("#qr-button").screenshot());
  return jsQR(data, width, height, { inversionAttempts: "dontInvert" })?.data;
}

test("centred, floated or in a cell, the figure and the iframe have a width, and never more than the room", async () => {
  const { iframe } = await sharedSnippets();
  const boxes = (content) => `
    <div style="display:flex;justify-content:center">${content}</div>
    <div style="display:grid;place-items:center">${content}</div>
    <div style="float:left">${content}</div>
    <table style="clear:both"><tr><td>${content}</table>
    <dialog open style="position:static">${content}</dialog>`;
  for (const width of [1280, 360]) {
    const page = await openPost(boxes(figure()) + boxes(iframe), { viewport: { width, height: 800 } });
    const widths = (await sizes(page, "gray-partitions, iframe")).map(([width]) => width);
    assert.ok(
      widths.length === 10 && widths.every((found) => found >= Math.min(680, width - 70)),
      String(widths),
    );
    assert.equal(await scrollsSideways(page), false);
  }
});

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
      styleOf("[data-name=chosen]", "fill"),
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
    [0, [680, 200]],
  );

  for (const address of ["embed.html#plain", "index.html#plain&rank=3"]) {
    const linked = await open(address);
    await ready(linked);
    assert.equal(await linked.locator("#walk .plain [data-view]").count(), 1);
  }
});

test("under forced colours, a set theme and the QR code stay readable", async () => {
  const options = { forcedColors: "active", colorScheme: "dark" };
  const post = await openPost(figure('theme="light" rank="21"') + figure('theme="light" plain'), options);
  for (const label of [
    post.locator("[data-name=digit]").last(),
    post.locator("[data-name=reason]"),
    post.locator(".plain text", { hasText: "1s" }),
  ])
    assert.ok((await contrastOf(post, label.first())) > 110);
  assert.match(await scanQr(await openExplorer("rank=21&projector&theme=light", options)), /rank=21/);
});

test("under Dark Reader, the lit rule, the marks and the QR code stay readable", async () => {
  const source = readFileSync(createRequire(import.meta.url).resolve("darkreader"), "utf8");
  for (const visit of [() => openPost(figure('rank="21"')), () => openExplorer("rank=21&projector")]) {
    const page = await visit();
    await page.evaluate(`${source}; DarkReader.enable({})`);
    await hasTheme(page, "dark");
    await frames(page, 10);
    for (const selector of [
      "[data-name=lit]",
      "[data-name=odd]",
      "[data-name=digit]",
      "[data-name=size]",
      "[part=rule]",
    ])
      assert.ok((await contrastOf(page, page.locator(selector).last())) > 110, selector);
    if (page.url().includes("projector")) assert.match(await scanQr(page), /rank=21/);
  }
});

test("when the script comes late, snippets and pages have kept its room", async () => {
  const { script, beside } = await sharedSnippets();
  const post = (snippet) =>
    hostPage(`<main style="max-width:680px">${snippet}<p>${"More text. ".repeat(300)}</p></main>`, {
      head: "",
    });
  for (const [address, width] of [
    [post(script), 1000],
    [post(script), 390],
    [post(beside), 1000],
    ["index.html#rank=3", 1280],
    ["lesson.html", 1280],
    ["lesson.html#rules", 1280],
  ]) {
    const page = await open(address, {
      viewport: { width, height: 1000 },
      before: (page) => page.route("**/*.js", (route) => setTimeout(() => route.continue(), 600)),
    });
    await ready(page);
    await frames(page, 10);
    const shift = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    assert.ok(shift <= 0.05, `${address} at ${width}: ${shift}`);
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

test(
  "in print, an iframe far down has its pictures, and a figure is not split",
  needs("Poppler"),
  async () => {
    const { iframe } = await sharedSnippets();
    const page = await openPost(
      `<div style="height:800px"></div>${figure('rank="5"')}<div style="height:5000px"></div>${iframe}`,
    );
    await page.frameLocator("iframe").locator("[part=rank]").waitFor();
    const pages = runIn(scratch({ "post.pdf": await page.pdf() }), ["pdftotext", "post.pdf", "-"]).split(
      "\f",
    );
    const wholes = pages.filter(
      (text) => /rule/.test(text) && /leftmost arrow/.test(text) && /Rank/.test(text),
    );
    assert.deepEqual([wholes.length, pages.filter((text) => text.trim()).length], [2, 2]);
  },
);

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
