import jsQR from "jsqr";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { PNG } from "pngjs";
import { runIn, scratch } from "../support/scratch.js";
import { codeFor, tagFor } from "../support/share.js";
import {
  frames,
  hostPage,
  open,
  openExplorer,
  openPost,
  ready,
  scrollsSideways,
  site,
} from "../support/site.js";
import { needs } from "../support/tools.js";

const figure = (attributes = "") => `<gray-partitions ${attributes}></gray-partitions>`;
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

test("under forced colours, a set theme and the QR code stay readable", async () => {
  const options = { forcedColors: "active", colorScheme: "dark" };
  const post = await openPost(figure('theme="light" rank="21"') + figure('theme="light" plain'), options);
  for (const label of [
    post.locator("[data-name=digit]").last(),
    post.locator("[data-name=question]"),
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
      "[data-name=beat]",
      "[part=beat]",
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
      (text) => /rule/.test(text) && /Next is tick/.test(text) && /Rank/.test(text),
    );
    assert.deepEqual([wholes.length, pages.filter((text) => text.trim()).length], [2, 2]);
  },
);
