// What an author can choose in Share, beyond the figure itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { GifReader } from "omggif";
import { choose, codeFor, saved } from "../support/share.js";
import {
  enter,
  open,
  openExplorer,
  openPost,
  press,
  rankOf,
  ready,
  sentenceOf,
  site,
} from "../support/site.js";

test("a GIF plays a stretch that ends where the path does, and a table stops at its end", async () => {
  const page = await openExplorer("n=16&from=33&to=36&rank=35&views=ribbon");
  await choose(page, ["A file", "GIF"]);
  const { name, bytes } = await saved(page);
  assert.match(name, /rank33-ribbon-3-steps/);
  assert.ok(new GifReader(bytes).numFrames() >= 3);
  const bounded = await openExplorer("n=16&from=3&to=6&rank=3");
  await choose(bounded, ["A file", "CSV"]);
  assert.equal(
    String((await saved(bounded)).bytes)
      .trim()
      .split("\n").length,
    5,
  );
});

test("the theme's name says what a picture will be, and a picture can be copied", async () => {
  const page = await openExplorer("rank=21", {
    colorScheme: "dark",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await choose(page, ["A file", "SVG"]);
  const { name, bytes } = await saved(page);
  assert.equal(await page.locator("[name=theme] :checked").textContent(), "as here: dark");
  assert.match(`${name} ${bytes}`, /-dark\.svg.*fill="#191f29"/);

  await choose(page, ["Slides", "Picture"]);
  await press(page, "Copy the picture");
  await page.getByText("Copied the picture.").waitFor();
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType("image/png"))).width;
  });
  assert.ok(width > 1000);
});

test("a snippet can name the folder of its files, and has an id with a link that drives it", async () => {
  const page = await openExplorer("rank=21", { separate: true });
  await choose(page, ["A post", "Beside my post"], { folder: "/static/figures" });
  const code = await codeFor(page, []);
  const { name, bytes } = await saved(page);
  assert.match(
    code,
    new RegExp(
      `src="/static/figures/gray-partitions.js".*width="\\d+" height="\\d+" src="/static/figures/${name}"`,
      "s",
    ),
  );
  site.pages[`/static/figures/${name}`] = { body: bytes, headers: { "content-type": "image/svg+xml" } };
  const link = await page.textContent("#share-link");
  const post = await openPost(code.replace("/static/figures/gray", "gray") + link, { head: "" });
  await press(post, "First");
  await post.getByRole("link", { name: "rank 22" }).click();
  assert.equal(await rankOf(post), 22n);

  await choose(page, [], { id: 'a "b"' });
  await page.getByText("An id can have only letters").waitFor();
  assert.equal(await page.inputValue("[name=id]"), 'a "b"');
});

test("the TikZ to paste is laid out for the paper that is chosen", async () => {
  const page = await openExplorer("rank=21&views=blocks");
  for (const [paper, most] of [
    ["article", 345],
    ["column", 229],
  ]) {
    const picture = await codeFor(page, ["LaTeX"], { paper });
    const width = picture.match(/\[x=([\d.]+)pt/)[1] * picture.match(/rectangle \(([\d.]+),/)[1];
    assert.ok(width > most - 6 && width <= most, `${paper}: ${width}`);
  }
});

test("a link keeps the direction of XOR and the rows of the Karnaugh map, whose control is below the first screen", async () => {
  const page = await open("bits.html#word=0110&views=xor+karnaugh");
  await ready(page);
  await press(page, "Convert the other way");
  await page.selectOption("#rows", "first");
  await page.waitForURL(/convert=to-binary.*rows=first/);
  const reopened = await open(page.url());
  await ready(reopened);
  assert.match(await sentenceOf(reopened), /^XOR each Gray bit/);
  const [start, fifth] = await Promise.all(
    ["0 0 0 0", "0 1 0 0"].map((name) => reopened.getByRole("option", { name, exact: true }).boundingBox()),
  );
  assert.ok(Math.abs(start.x - fifth.x) < 1 && fifth.y > start.y);

  const alone = await open("bits.html#word=0110&views=karnaugh");
  await ready(alone);
  assert.ok((await alone.locator("#rows").boundingBox()).y > 800);
  await enter(alone, "#word", "5'h1F");
  await alone.getByText("In hex, this word is 0x1F; in Verilog, 5'b11111 or 5'h1F.").waitFor();
});

test("Share offers the figure as it stands, and the other pictures behind one button", async () => {
  const page = await openExplorer("n=16&views=blocks");
  await codeFor(page, ["A link"]);
  assert.equal(await page.getByRole("checkbox").count(), 0);
  await press(page, "Add or change pictures");
  assert.equal(await page.evaluate(() => document.activeElement.value), "blocks");
  await page.getByRole("checkbox", { name: "Carpet" }).check();
  assert.match(await codeFor(page, []), /views=blocks(%20|\+)carpet/);
});
