// What the site's pages fetch, and what they do when a fetch fails.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { DIST, serve } from "../support/server.js";
import { hostPage, open, press, ready, site } from "../support/site.js";

const read = (path) => readFileSync(join(DIST, path));
const FAILED_FETCH = /Failed to load resource/;
const noticeOf = (page) => page.getByRole("alert").getByText("could not be loaded");

test("a visit to five pages fetches at most 1.7 times the one-file script, and no export", async () => {
  const host = await serve();
  for (const address of [
    "index.html",
    "bits.html",
    "lesson.html",
    "practice.html#kind=stepping",
    "embed.html",
  ])
    await (await open(host.url + address)).locator("svg[role] text").first().waitFor();
  const files = [...new Set(host.requests)].filter((path) => path !== "/favicon.ico").map(read);
  const fetched = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
  const ratio = fetched / gzipSync(read("gray-partitions.js")).length;
  assert.ok(ratio > 1 && ratio <= 1.7, String(ratio));

  await (await open(`${host.url}worksheet.html`)).locator(".item").first().waitFor();
  const scripts = [...new Set(host.requests)].filter((path) => path.endsWith(".js")).map(read);
  assert.equal(scripts.filter((script) => script.includes("DecompressionStream")).length, 1);
  for (const late of ["tikzpicture", "GIF89a", "Where is this figure going", "questestinterop"])
    assert.ok(!scripts.some((script) => script.includes(late)), late);
});

async function assertShares(page) {
  await press(page, "Share");
  await page.locator("#share-preview .card").waitFor();
}

test("Share loads on first use from a file, a sub-path, a sandbox and under a strict policy", async () => {
  await assertShares(await open(pathToFileURL(join(DIST, "index.html")).href));
  await assertShares(await open((await serve({ base: "/course/week3/" })).url));
  const frame = `<iframe sandbox="allow-scripts" width="1000" height="780" src="${site.url}index.html"></iframe>`;
  await assertShares((await open(hostPage(frame, { head: "" }))).frames()[1]);

  const headers = {
    "content-security-policy":
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:",
  };
  const pages = Object.fromEntries(
    ["/index.html", "/lesson.html"].map((path) => [path, { body: read(path), headers }]),
  );
  const strict = await serve({ pages });
  for (const path of Object.keys(pages)) await assertShares(await open(new URL(path, strict.url).href));
});

/** Opens a page whose requests that match fail, until `mend` is called. */
async function openBroken(address, pattern, fail = (route) => route.abort()) {
  let isBroken = true;
  const before = (page) => page.route(pattern, (route) => (isBroken ? fail(route) : route.continue()));
  return { page: await open(address, { before, expected: FAILED_FETCH }), mend: () => (isBroken = false) };
}

test("a page whose script fails says so, keeps its poster, and starts when it is tried again", async () => {
  for (const address of ["index.html", "embed.html"]) {
    const { page, mend } = await openBroken(address, /shared-/);
    await noticeOf(page).waitFor();
    assert.equal(await page.locator("#walk .poster").isVisible(), address === "index.html");
    await press(page, "Try again");
    await noticeOf(page).waitFor();
    mend();
    await press(page, "Try again");
    await page.locator("[part=rank]").waitFor();
    assert.equal(await noticeOf(page).isVisible(), false);
  }
  const { page } = await openBroken("lesson.html", /\.js/);
  assert.ok(await noticeOf(page).isVisible());
});

test("when a second try fails at once, the notice is seen to go and come back", async () => {
  const { page } = await openBroken("embed.html", /shared-/);
  await noticeOf(page).waitFor();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });
  await press(page, "Try again");
  await noticeOf(page).waitFor();
  const opacity = await page.$eval("#load-failure", (node) => getComputedStyle(node).opacity);
  await devtools.send("Animation.setPlaybackRate", { playbackRate: 1 });
  assert.equal(opacity, "0");
  await page.waitForFunction(() => getComputedStyle(document.getElementById("load-failure")).opacity === "1");
});

test("if Share or a bank cannot be fetched, nothing is lost, and the next try finishes the job", async () => {
  const { page, mend } = await openBroken("index.html#rank=21", /dialog-/);
  await ready(page);
  await press(page, "Share");
  await noticeOf(page).waitFor();
  await press(page, "Not now");
  await press(page, "Next");
  mend();
  await assertShares(page);
  assert.deepEqual([await page.locator("#share").count(), await noticeOf(page).isVisible()], [1, false]);
  assert.match(await page.inputValue("#share textarea"), /rank="22"/);

  const worksheet = await openBroken("worksheet.html#seed=1&kind=gray", /files-/);
  await worksheet.page.locator(".item").first().waitFor();
  await worksheet.page.click("#moodle");
  await noticeOf(worksheet.page).waitFor();
  worksheet.mend();
  const [download] = await Promise.all([
    worksheet.page.waitForEvent("download"),
    press(worksheet.page, "Try again"),
  ]);
  assert.match(download.suggestedFilename(), /moodle\.xml$/);
});

test("after a new deploy has removed its files, an open page offers to reload, at the same place", async () => {
  const { page, mend } = await openBroken("index.html#rank=21", /dialog-/, (route) =>
    route.fulfill({ status: 404 }),
  );
  await ready(page);
  await press(page, "Share");
  await page.getByRole("alert").getByText("updated, reload the page").waitFor();
  mend();
  await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
  await assertShares(page);
  assert.equal(await page.textContent("#walk [part=rank]"), "21");
});
