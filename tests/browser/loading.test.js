// How the site's pages start: with a late script or none, on awkward hosts, and after a reload.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, serve } from "../support/server.js";
import { frames, hostPage, open, press, site } from "../support/site.js";
import { slowTab, started } from "../support/slow-script.js";

const FAILED_FETCH = /Failed to load resource|MIME type/;

async function assertShares(page) {
  await press(page, "Share");
  await page.locator("#share-preview .card").waitFor();
}

test("the site runs from a file, a sub-path, a sandbox and under a strict policy", async () => {
  await assertShares(await open(pathToFileURL(join(DIST, "index.html")).href));
  await assertShares(await open((await serve({ base: "/course/week3/" })).url));
  const frame = `<iframe sandbox="allow-scripts" width="1000" height="780" src="${site.url}index.html"></iframe>`;
  await assertShares((await open(hostPage(frame, { head: "" }))).frames()[1]);

  const headers = {
    "content-security-policy":
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:",
  };
  const pages = Object.fromEntries(
    ["/index.html", "/lesson.html"].map((path) => [path, { body: readFileSync(join(DIST, path)), headers }]),
  );
  const strict = await serve({ pages });
  for (const path of Object.keys(pages)) await assertShares(await open(new URL(path, strict.url).href));
});

test("what is typed before the script arrives counts, and the link keeps its settings", async () => {
  const { page, visit, release } = await slowTab();
  const values = () => page.$$eval("#converter input", (all) => all.map(({ value }) => value).join());
  for (const [address, field, text, leave] of [
    ["bits.html#views=cube", "#word", "1101", () => page.keyboard.press("Tab")],
    ["es/bits.html#views=cube&position=2", "#binary", "1001", () => page.keyboard.press("Enter")],
    ["zh-Hans/bits.html#views=cube", "#position", "9", () => page.click("h1")],
  ]) {
    await visit(address);
    await page.fill(field, text);
    await leave();
    release();
    await started(page);
    // The opening walk would have begun by now.
    await frames(page, 10, 500);
    assert.equal(await values(), "1101,1001,9", address);
    assert.match(page.url(), /cube/);
    assert.match(page.url(), /word=1101/);
  }

  await visit("bits.html");
  await page.fill("#word", "1x01");
  await page.keyboard.press("Tab");
  release();
  await page.locator("#word-message.problem").waitFor();
  await frames(page, 10, 500);
  assert.equal(await page.inputValue("#word"), "1x01");
});

test("until its script arrives, a page offers no dead control, and after a while says why", async () => {
  const { page, visit, release } = await slowTab();
  const notices = new Set();
  for (const address of [
    "index.html",
    "es/bits.html",
    "zh-Hans/lesson.html",
    "practice.html#seed=1",
    "worksheet.html",
    "embed.html",
  ]) {
    await visit(address);
    const offered = page.locator(":is(button, select, summary, input:not(#converter *)):visible");
    assert.equal(await offered.count(), 0, address);
    const [atFirst, later] = await page.$eval("#waiting", (notice) =>
      [0, 10_000].map((time) => {
        for (const animation of notice.getAnimations()) animation.currentTime = time;
        return notice.checkVisibility({ visibilityProperty: true });
      }),
    );
    assert.deepEqual([atFirst, later], [false, true], address);
    notices.add(await page.textContent("#waiting"));
    release();
    await started(page);
    assert.equal(await page.locator("#waiting").count(), 0);
    await offered.first().waitFor();
  }
  assert.equal(notices.size, 3);
});

test("offline, each press of Save gives one file, with the settings of that moment", async () => {
  const page = await open("worksheet.html#seed=1&kind=gray", { separate: true });
  await started(page);
  await page.context().setOffline(true);
  const names = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  for (const [name, platform] of [
    ["old", "#moodle"],
    ["new", "#canvas"],
  ]) {
    await page.fill("#bank", name);
    await Promise.all([page.waitForEvent("download"), page.click(platform)]);
  }
  await frames(page, 5);
  assert.match(names.join(" "), /^old\S*moodle\.xml new\S*\.zip$/);
});

/**
 * Serves the site under `base` as `npx serve` does: it redirects /es/index.html and /es/ to /es, and
 * /bits.html to /bits. Above the site, the host has a site.js of its own.
 */
async function serveWithShortAddresses(base) {
  const types = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, "http://localhost");
    const short = pathname.replace(/(\/index)?(\.html|\/)?$/, "") || "/";
    if (short !== pathname) return response.writeHead(301, { location: short + search }).end();
    const endings = pathname.startsWith(base) ? ["", ".html", "/index.html"] : [];
    const reads = endings.map((ending) => readFile(join(DIST, pathname.slice(base.length) + ending)));
    const body = await Promise.any(reads).catch(() => (pathname === "/site.js" ? "" : undefined));
    const type = types[extname(pathname)] ?? "text/html";
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return `http://127.0.0.1:${server.address().port}${base}/`;
}

for (const base of ["", "/course"])
  test(`the site at ${base}/ works on a host that drops index.html and the slash`, async () => {
    const url = await serveWithShortAddresses(base);
    const page = await open(`${url}index.html#rank=21`, { expected: FAILED_FETCH });
    async function assertWorks(language) {
      await page.locator(`html[lang=${language}] .started #rest`).waitFor();
      assert.equal(await page.textContent("#walk [part=rank]"), "21");
      assert.equal(await page.$eval("body", (body) => getComputedStyle(body).margin), "0px");
      await page.$eval("#walk img", (image) => image.decode());
    }
    await assertWorks("en");
    for (const language of ["es", "zh-Hans"]) {
      await page.click(".languages summary");
      await page.click(`.languages [hreflang=${language}]`);
      await assertWorks(language);
    }
    await page.reload();
    await assertWorks("zh-Hans");
    await page.click("nav [href='bits.html']");
    await page.locator("html[lang=zh-Hans] .started #converter").waitFor();
  });

test("a reload keeps the reader's place on the pages that are built late, and no seed is stored", async () => {
  const page = await open("teachers.html", { viewport: { width: 390, height: 500 }, separate: true });
  for (const address of [
    "worksheet.html#seed=hush&count=36",
    "es/worksheet.html#seed=hush&count=6&versions=3",
    "practice.html#seed=hush",
    "index.html#rank=21",
    "bits.html#position=3",
  ]) {
    await page.goto(site.url + address);
    await started(page);
    if (address.startsWith("index")) await page.click("#paper summary");
    if (address.includes("worksheet")) await page.locator(".item").first().waitFor();
    await page.evaluate("testing.drawn()");
    const top = await page.evaluate(() => {
      scrollTo(0, document.body.offsetHeight - innerHeight - 40);
      return scrollY;
    });
    assert.ok(top > 300, address);
    await frames(page);
    await page.reload();
    await started(page);
    await page.waitForFunction((top) => scrollY > top - 2, top);
    await page.evaluate("testing.drawn()");
    await frames(page, 3);
    const restored = await page.evaluate("scrollY");
    assert.ok(Math.abs(restored - top) < 2, `${address}: ${restored}, not ${top}`);
  }
  assert.doesNotMatch(await page.evaluate("JSON.stringify(sessionStorage)"), /hush/);

  await page.goto(`${site.url}worksheet.html#seed=other`);
  await started(page);
  assert.equal(await page.evaluate("scrollY"), 0);
});
