import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { examples } from "../support/docs.js";
import { snippetsOf } from "../support/share.js";
import {
  frames,
  hostPage,
  open,
  openExplorer,
  openPost,
  press,
  rankOf,
  shown,
  site,
} from "../support/site.js";

test("each snippet of the Share dialog works in a post, and can be copied", async () => {
  const page = await openExplorer("n=16&rank=21", { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Share");
  const snippets = await snippetsOf(page);
  assert.equal(await page.locator("#share-preview [part=rank]").textContent(), "21");
  for (const [index, text] of Object.values(snippets).entries()) {
    await page.locator("#snippets button[aria-describedby]").nth(index).click();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
  }

  assert.equal(snippets.link, `${site.url}index.html#n=16&rank=21`);
  for (const snippet of [snippets.script, snippets.beside])
    assert.equal(await rankOf(await openPost(snippet, { head: "" })), 21n);
  assert.ok(snippets.beside.length < 260 && !snippets.beside.includes("http"));
  const [script] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /^Download/ }).click(),
  ]);
  assert.deepEqual(
    [script.suggestedFilename(), readFileSync(await script.path())],
    ["gray-partitions.js", readFileSync("dist/gray-partitions.js")],
  );
  const scriptless = await open(hostPage(snippets.script, { head: "" }), { javaScriptEnabled: false });
  assert.ok((await scriptless.getByRole("img", { name: /Rank 21/ }).boundingBox()).height > 300);

  const [, file, link] = snippets.markdown.match(/^\[!\[.+\]\((.+)\)\]\((.+)\)$/);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save the picture")]);
  assert.deepEqual([download.suggestedFilename(), link], [file, snippets.link]);
  assert.ok(PNG.sync.read(readFileSync(await download.path())).width > 1000);
});

test("the options reach the preview and the snippets, and the iframe cuts nothing off at any width", async () => {
  const page = await openExplorer("n=32&rank=21");
  await press(page, "Share");
  const usual = await snippetsOf(page);
  for (const name of ["Graph", "Carpet", "Loop"]) await page.getByRole("checkbox", { name }).check();
  await page.locator("#share").getByLabel("Steps").first().selectOption("7");
  await page.waitForFunction(() => document.querySelector("#snippet-link").value.includes("to=28"));
  const rich = await snippetsOf(page);
  assert.match(
    rich.script,
    /<gray-partitions n="32" rank="21" views="blocks map rules carpet graph" loop="" from="21" to="28">/,
  );
  assert.equal(await page.locator("#share-preview [data-view]").count(), 5);

  for (const { iframe } of [usual, rich]) {
    const post = await open(hostPage(`<body style="margin: 0">${iframe}`, { head: "" }));
    await post.frameLocator("iframe").locator("[part=rank]").waitFor();
    for (let width = 280; width < 1400; width += 23) {
      await post.setViewportSize({ width, height: 800 });
      await post.frames()[1].waitForFunction((width) => innerWidth === Math.min(width, 1160), width);
      await frames(post.frames()[1], 5);
      const hidden = await post
        .frames()[1]
        .evaluate(() => document.documentElement.scrollHeight - innerHeight);
      assert.equal(hidden, 0, `${width} px`);
    }
  }
});

test("the HTML examples in the docs work", async () => {
  const [plain, quiet, scripted] = examples("docs/embedding.md", "html");
  for (const html of [plain, ...examples("README.md", "html")])
    assert.equal((await shown(await openPost(html, { head: "" }))).partition, "4^3 2 1^2");
  await (
    await openPost(quiet, { head: "" })
  ).waitForFunction(() => document.querySelector("gray-partitions").rank > 21n);
  assert.equal(await (await openPost(scripted, { head: "" })).textContent("#where"), "4^3 2 1^2");
});
