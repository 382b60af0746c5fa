// What Share gives is what it shows, and suits any post.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { choose, codeFor } from "../support/share.js";
import {
  atRest,
  frames,
  hostPage,
  open,
  openExplorer,
  openPost,
  press,
  ready,
  sentenceOf,
  texts,
} from "../support/site.js";

const TAG = ["A post", "From this site"];
const codeHas = (page, text) =>
  page.waitForFunction((text) => document.querySelector("#share-code").value.includes(text), text);

/** The share of a screenshot's pixels that are nearly white. */
async function whiteShare(locator) {
  const { data } = PNG.sync.read(await locator.screenshot());
  return data.filter((blue, index) => index % 4 === 2 && blue > 245).length / (data.length / 4);
}

test("the code follows the preview, which keeps the focus", async () => {
  const page = await openExplorer("n=16&rank=21");
  await codeFor(page, TAG);
  await page.locator("#share-preview .card").press("ArrowRight");
  await codeHas(page, 'rank="22"');
  await page.keyboard.press("ArrowRight");
  await codeHas(page, 'rank="23"');
  assert.match(await codeFor(page, ["A link"]), /rank=23/);
});

test("a link and a snippet open within a stage", async () => {
  const page = await openExplorer("n=16&rank=21&views=columns&stage=7");
  await press(page, "Next");
  await ready(page);
  await page.evaluate("testing.atRest()");
  const sentence = await sentenceOf(page);
  const [snippet, link] = [await codeFor(page, TAG), await codeFor(page, ["A link"])];
  await press(page.locator("#share-preview"), "Next");
  await codeHas(page, "slide3");
  assert.equal(await sentenceOf(await openPost(snippet, { head: "" })), sentence);
  const linked = await open(link);
  await ready(linked);
  assert.equal(await sentenceOf(linked), sentence);
});

test("snippets have ids of their own, and a sample link that does something", async () => {
  const page = await openExplorer("n=16&rank=36");
  const ids = [];
  for (const [views, sample, isNewDialog] of [
    [["blocks"], /:rank=35"/],
    [["columns"], /:stage=2"/, true],
    [["columns"], /:stage=2"/],
  ]) {
    ids.push((await codeFor(page, TAG, { views })).match(/ id="(.+?)"/)[1]);
    assert.match(await page.textContent("#share-link"), sample);
    if (isNewDialog) await press(page, "Close");
  }
  assert.equal(new Set(ids).size, 3);
  await choose(page, ["Iframe"]);
  assert.match(await page.textContent("#share .output > .hint"), /cannot drive it/);
  assert.equal(await page.locator("[name=theme] :checked").textContent(), "as the reader’s browser");
});

test("a plain iframe brings its own ground, and a fallback picture brings none", async () => {
  const frame = '<iframe src="embed.html#plain&rank=21" width="400" height="200"></iframe>';
  const light = await open(hostPage(frame, { head: "" }), { colorScheme: "dark" });
  await light.frameLocator("iframe").locator("[data-theme=dark] > .card").waitFor();
  await frames(light);
  assert.ok((await whiteShare(light.locator("iframe"))) < 0.2);

  const code = await codeFor(await openExplorer("n=16&rank=21"), TAG);
  const head = "<style>body{background:#111;color:#eee}</style>";
  const dark = await open(hostPage(code, { head }), { javaScriptEnabled: false });
  assert.ok((await whiteShare(dark.locator("img"))) < 0.05);
});

test("the height holds between a phone's width and a blog's", async () => {
  for (const views of ["xor&bits=4", "cube%20karnaugh&bits=4"]) {
    const code = await codeFor(await open(`bits.html#position=5&views=${views}`), ["A post", "Iframe"]);
    const [, src, height] = code.match(/src="(.+?)".* height="(\d+)"/);
    const page = await open(src.replaceAll("&amp;", "&") + `&height=${height}`);
    await ready(page);
    for (let width = 280; width <= 720; width += 37) {
      await page.locator("#walk").evaluate((figure, width) => (figure.style.width = `${width}px`), width);
      await frames(page, 3);
      assert.equal(await page.locator(".scrolls, .tight").count(), 0, `${views} at ${width}`);
    }
  }
});

test("a link to `construction` or `trail` opens as the preview was left", async () => {
  const wordsOf = async (scope) =>
    [await texts(scope, "title"), await texts(scope, "sentence")].flat().join(" ");
  for (const [settings, within, use] of [
    ["n=16&views=construction", "stage4", (preview) => press(preview, "Join the columns")],
    ["n=16&rank=21&views=trail", "slide2", (preview) => preview.locator("[role=option]").nth(1).click()],
  ]) {
    const page = await openExplorer(settings, { reducedMotion: "reduce" });
    await codeFor(page, ["A link"]);
    const preview = page.locator("#share-preview");
    const before = await wordsOf(preview);
    await use(preview);
    await codeHas(page, `within=${within}`);
    await atRest(page);
    const [after, link] = [await wordsOf(preview), await page.inputValue("#share-code")];
    assert.notEqual(after, before);
    const linked = await open(link);
    await ready(linked);
    assert.equal(await wordsOf(linked.locator("#walk")), after);
  }
});
