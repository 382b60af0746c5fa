import jsQR from "jsqr";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { examples } from "../support/docs.js";
import { choose, codeFor, saved, tagFor } from "../support/share.js";
import { hostPage, open, openExplorer, openPost, press, rankOf, shown, site } from "../support/site.js";

test("a post gets one short snippet, with the script and a picture for readers without scripts", async () => {
  const page = await openExplorer("n=16&rank=21", { permissions: ["clipboard-read", "clipboard-write"] });
  const snippet = await tagFor(page, site);
  assert.equal(await page.locator("#share-preview [part=rank]").textContent(), "21");
  await press(page.locator("#share .result"), "Copy");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), snippet);
  assert.ok(snippet.length < 330 && !/http|style/.test(snippet), snippet);
  assert.deepEqual(await saved(page, "Save the script"), {
    name: "gray-partitions.js",
    bytes: readFileSync("dist/gray-partitions.js"),
  });

  for (const code of [snippet, await codeFor(page, ["From this site"])]) {
    assert.equal(await rankOf(await openPost(code, { head: "" })), 21n);
    const scriptless = await open(hostPage(code, { head: "" }), { javaScriptEnabled: false });
    const image = scriptless.getByRole("img", { name: /16 = 4 \+ 4 \+ 4 \+ 2 \+ 1 \+ 1/ });
    const { data } = PNG.sync.read(await image.screenshot());
    assert.ok(data.includes(Buffer.from("35c29aff".repeat(20), "hex")), "A green 4 is in the picture.");
  }
});

test("a word has a link and a QR code, and the dialog warns that a local address will not travel", async () => {
  const page = await open("bits.html#word=0110");
  const link = await codeFor(page, ["A link"]);
  assert.equal(link, `${site.url}bits.html#bits=4&word=0110`);
  assert.match(await page.textContent("#share-message"), /on your computer/);
  await choose(page, ["QR code"]);
  const { bytes } = await saved(page);
  const image = `<img width="300" src="data:image/svg+xml;base64,${bytes.toString("base64")}">`;
  const { data, width, height } = PNG.sync.read(await (await open(hostPage(image))).screenshot());
  assert.equal(jsQR(data, width, height).data, link);
});

test("the offline page shares too, and says where its script is", async () => {
  const page = await open("offline.html#rank=21");
  assert.match(await codeFor(page, ["A post"]), /rank="21"/);
  assert.match(await page.textContent("#share .result small"), /gray-partitions\.js/);
});

test("the HTML examples in the docs work", async () => {
  site.pages["/figure.svg"] = "";
  const [plain, quiet, proof, scripted] = examples("docs/embedding.md", "html");
  for (const html of [plain, ...examples("README.md", "html")])
    assert.equal((await shown(await openPost(html, { head: "" }))).partition, "4^3 2 1^2");
  await (
    await openPost(quiet, { head: "" })
  ).waitForFunction(() => document.querySelector("gray-partitions").rank > 21n);
  const columns = await openPost(proof, { head: "" });
  await columns.getByText("the joins").click();
  await columns.getByText("4. Now join the columns", { exact: true }).waitFor();
  assert.equal(await (await openPost(scripted, { head: "" })).textContent("#where"), "4^3 2 1^2");
});
