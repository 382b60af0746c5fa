import { evaluate } from "@mdx-js/mdx";
import assert from "node:assert/strict";
import { test } from "node:test";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as runtime from "react/jsx-runtime";
import { choose, codeFor, saved, tagFor } from "../support/share.js";
import { frames, hostPage, open, openExplorer, PHONE, press, ready, site } from "../support/site.js";

const FIGURE = ":is(gray-partitions, gray-code)";
const started = (page) =>
  page.locator(FIGURE).evaluate(async (figure) => {
    await customElements.whenDefined(figure.localName);
    await figure.ready;
  });

/** The scale of a figure's card, and how far it reaches below the figure. */
const fitOf = (scope) =>
  scope.locator(FIGURE).evaluate((figure) => {
    const card = figure.shadowRoot.querySelector(".card");
    const { width, bottom } = card.getBoundingClientRect();
    return { scale: width / card.offsetWidth, over: bottom - figure.getBoundingClientRect().bottom };
  });

test("the snippet compiles as MDX, and the page that React makes of it has the live figure", async () => {
  const page = await open("bits.html#word=0110");
  const snippet = await tagFor(page, site, { views: ["cube"], loop: true });
  const { default: Post } = await evaluate(`# A cube\n\n${snippet}\n\nMore words.`, runtime);
  const post = await open(hostPage(renderToStaticMarkup(createElement(Post)), { head: "" }));
  await started(post);
  assert.deepEqual(await post.locator("gray-code").evaluate(({ word, bits, loop }) => [word, bits, loop]), [
    "0110",
    "4",
    true,
  ]);
  assert.ok(await post.locator("[data-view=cube] svg[role]").isVisible());
});

for (const [address, options] of [
  ["index.html#n=16&rank=21"],
  ["index.html#n=16&rank=21&views=blocks+map+rules"],
  ["index.html#partition=8+4+2+2&plain"],
  ["bits.html#word=0110", { views: ["dial"] }],
]) {
  test(`the snippet from ${address} keeps its room in any column, and the figure is whole and legible`, async () => {
    const snippet = await tagFor(await open(address), site, options);
    for (const style of ["", "img { max-width: 100%; height: auto }", "img { display: block }"]) {
      const widths = [320, 576, 900];
      const columns = widths.map(
        (width) => `<div style="width:${width}px">${snippet.replace(/<script.*/, "")}</div><p>After</p>`,
      );
      const post = await open(hostPage(columns.join(""), { head: `<style>${style}</style>` }), {
        viewport: { width: 1000, height: 3000 },
      });
      const tops = () =>
        post.locator("body > p").evaluateAll((all) => all.map((node) => node.getBoundingClientRect().y));
      const before = await tops();
      await post.addScriptTag({ url: "gray-partitions.js" });
      await ready(post);
      await post.locator(FIGURE).evaluateAll((all) => all.forEach((figure) => figure.step()));
      await frames(post, 5);
      for (const [index, y] of (await tops()).entries()) {
        const { scale, over } = await fitOf(post.locator("body > div").nth(index));
        assert.ok(
          Math.abs(y - before[index]) < 1 && over < 1 && scale > 0.79,
          `${widths[index]} px, ${style}: from ${before[index]} to ${y}, scale ${scale}, ${over} over`,
        );
      }
    }
  });
}

test("the options reach the preview and the snippets, and the iframe cuts nothing off at any width", async () => {
  const page = await openExplorer("n=32&rank=21&views=blocks+map+rules");
  const usual = await codeFor(page, ["A post", "Iframe"]);
  const views = ["blocks", "map", "rules", "carpet", "graph"];
  const rich = await codeFor(page, [], { views, loop: true, steps: 7 });
  assert.match(
    await codeFor(page, ["Beside my post"]),
    /<gray-partitions id="walk-\w+" n="32" rank="21" views="blocks map rules carpet graph" loop="" from="21" to="28" height=/,
  );
  await page.locator("#share-preview [data-view]").nth(4).waitFor();
  assert.match(await codeFor(page, [], { words: "none" }), /views="blocks map carpet graph" explain="none"/);
  await page.locator("#share-preview .card").waitFor();
  assert.doesNotMatch(await page.locator("#share-preview .card").innerText(), /ε|rule/);

  for (const iframe of [usual, rich]) {
    const post = await open(hostPage(`<body style="margin: 0">${iframe}`, { head: "" }));
    await post.frameLocator("iframe").locator("[part=rank]").waitFor();
    const inside = post.frames()[1];
    for (let width = 280; width < 1400; width += 69) {
      await post.setViewportSize({ width, height: 800 });
      await inside.waitForFunction((width) => innerWidth === Math.min(width, 1160), width);
      await frames(inside, 5);
      const hidden = await inside.evaluate(() => document.documentElement.scrollHeight - innerHeight);
      assert.ok(hidden === 0 && (await fitOf(inside)).over < 1, `${width} px`);
    }
  }
});

test("Markdown links a picture to the figure, and a loop is a GIF", async () => {
  for (const [settings, read] of [
    ["n=16&rank=21", (bytes) => PNG.sync.read(bytes).width > 1000],
    ["n=16&rank=21&from=21&to=22&loop", (bytes) => new GifReader(bytes).numFrames() === 19],
  ]) {
    const page = await open(`index.html#${settings}`);
    const [, file, link] = (await codeFor(page, ["Markdown"])).match(/^\[!\[.+\]\((.+)\)\]\((.+)\)$/);
    const { name, bytes } = await saved(page);
    assert.deepEqual([name, link, read(bytes)], [file, `${site.url}index.html#${settings}`, true]);
  }
});

test("every figure of the lesson shares itself, and a game is saved as far as it has got", async () => {
  const page = await open("lesson.html");
  const figures = await page.locator(`figure:has(> ${FIGURE})`).all();
  assert.ok(figures.length >= 10);
  for (const figure of figures) {
    await press(figure, "Share");
    const [tag, views] = await figure.locator(FIGURE).evaluate(({ localName, views }) => [localName, views]);
    assert.match(await codeFor(page, ["A post"]), new RegExp(`<${tag} `));
    await page
      .locator(`#share-preview [data-view=${views.split(" ").at(-1)}]`)
      .first()
      .waitFor();
    await page.keyboard.press("Escape");
    assert.ok(await figure.getByRole("button", { name: "Share" }).evaluate((node) => node.matches(":focus")));
  }

  const puzzle = page.locator("figure:has(> [views~=puzzle])");
  for (const name of ["Hint", "Hint", "Share"]) await press(puzzle, name);
  await choose(page, ["A file", "SVG"]);
  assert.match(String((await saved(page)).bytes), /3 of 10 visited/);
});

test("on a phone nothing in the dialog runs off the side", async () => {
  const page = await openExplorer("rank=21", PHONE);
  for (const titles of [["A post"], ["Slides"], ["LaTeX"], ["A file", "CSV"]]) {
    await choose(page, titles, { steps: 2 });
    await page.locator("#share .result:not([inert])").waitFor();
    assert.equal(await page.locator("#share").evaluate((node) => node.scrollWidth - node.clientWidth), 0);
  }
});
