// The ways in which embedded widgets fail on other people's sites.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { literal, nameOf, ruleOf } from "../support/model.js";
import { scratch } from "../support/scratch.js";
import { DIST, serve } from "../support/server.js";
import {
  atRest,
  frames,
  hostPage,
  open,
  openPost,
  PHONE,
  press,
  rankOf,
  ready,
  scrollsSideways,
  shown,
  texts,
} from "../support/site.js";

const FIGURE = '<gray-partitions id="g" rank="5">Fallback</gray-partitions>';
const ALL_VIEWS = 'views="blocks rules ribbon carpet graph"';
const policy = (value) => ({ "content-security-policy": value });

async function assertWorks(page) {
  await press(page, "Next");
  await page.locator("[part=rank]").first().getByText(/^6$/).waitFor();
}

async function assertJumpsFar(page) {
  await page.evaluate(() => {
    const element = document.querySelector("gray-partitions");
    element.setAttribute("sequence", "even");
    element.rank = 10n ** 400n;
    return element.ready;
  });
  assert.equal(await rankOf(page), 10n ** 400n);
}

test("every page works under a sub-path, on a host that knows nothing of wasm", async () => {
  const course = await serve({ base: "/course/week3/" });
  for (const name of ["", "embed.html", "offline.html"])
    await assertWorks(await open(`${course.url}${name}#rank=5`));
  for (const name of ["lesson.html#partitions", "practice.html#kind=stepping", "worksheet.html"])
    await (await open(`${course.url}${name}`)).locator("[data-name=block]").first().waitFor();
  assert.deepEqual(
    course.requests.filter((path) => !path.startsWith("/course/week3/") || path.endsWith(".wasm")),
    [],
  );
});

test("dist/ hides nothing, and the one-file script is small, ASCII and only the element", () => {
  assert.deepEqual(
    readdirSync(DIST).filter((file) => /^[._]/.test(file)),
    [],
  );
  const script = readFileSync(join(DIST, "gray-partitions.js"));
  assert.ok(gzipSync(script).length <= 150_000);
  assert.ok(script.every((byte) => byte < 128));
  for (const foreign of ["tikzpicture", "GIF89a", "Not quite", "Where is this figure going"])
    assert.ok(!script.includes(foreign), foreign);
});

test("the offline page and the script work from file://", async () => {
  const offline = await open(`${pathToFileURL(join(DIST, "offline.html"))}#rank=5`, { offline: true });
  await assertWorks(offline);
  await assertJumpsFar(offline);
  assert.equal(await offline.locator("link[rel=stylesheet], script[src]").count(), 0);
  const links = await offline.$$eval("a[href]", (all) => all.map(({ href }) => href));
  assert.deepEqual(links, ["https://arxiv.org/abs/0907.3873"]);

  const folder = scratch({
    "post.html": `<script src="gray-partitions.js"></script>${FIGURE}`,
    "gray-partitions.js": readFileSync(join(DIST, "gray-partitions.js")),
  });
  await assertWorks(await open(pathToFileURL(join(folder, "post.html")).href));
});

test("the script comes from another origin, with no CORS, and long jumps still use a worker", async () => {
  const cdn = await serve();
  const page = await openPost(FIGURE, { head: `<script src="${cdn.url}gray-partitions.js"></script>` });
  await assertWorks(page);
  await Promise.all([page.waitForEvent("worker"), assertJumpsFar(page)]);
});

test("ε and ∅ show with no charset, and in Latin-1", async () => {
  for (const type of ["text/html", "text/html; charset=iso-8859-1"]) {
    const page = await openPost('<gray-partitions sequence="even"></gray-partitions>', {
      headers: { "content-type": type },
    });
    assert.notEqual(await page.evaluate(() => document.characterSet), "UTF-8");
    assert.deepEqual([(await shown(page)).partition, await page.textContent(".epsilon")], ["∅", "ε = +1"]);
  }
});

test("a strict policy keeps the styles, and long jumps do without a worker", async () => {
  const page = await openPost(FIGURE, {
    headers: policy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"),
    expected: /worker/,
  });
  await assertWorks(page);
  assert.equal(
    await page
      .locator("[data-name=block]")
      .first()
      .evaluate((node) => getComputedStyle(node).fill),
    "rgb(198, 204, 214)",
  );
  await assertJumpsFar(page);
});

test("without wasm or without scripts, the fallback stays", async () => {
  const isFallbackShown = (page) => page.locator("#g b").isVisible();
  const body = '<gray-partitions id="g"><b>Fallback</b></gray-partitions>';
  const page = await open(hostPage(body, { headers: policy("script-src 'self'") }));
  await page
    .getByRole("alert")
    .getByText(/WebAssembly.*security policy/)
    .waitFor();
  assert.equal(await isFallbackShown(page), true);
  await assert.rejects(ready(page));
  assert.equal(await isFallbackShown(await open(hostPage(body), { javaScriptEnabled: false })), true);
});

test("a removed element leaves nothing running, and carries on when it is put back", async () => {
  const page = await openPost(
    '<gray-partitions id="g" sequence="even" speed="6" autoplay></gray-partitions><p id="elsewhere"></p>',
  );
  await page.waitForFunction(() => document.querySelector("#g").rank > 2n);
  const [calls, rank] = await page.evaluate(async () => {
    const { setTimeout } = window;
    (window.element = document.querySelector("#g")).remove();
    let calls = 0;
    for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"])
      window[name] = new Proxy(window[name], { apply: (real, _, args) => (calls++, real(...args)) });
    await new Promise((resolve) => setTimeout(resolve, 500));
    return [calls, window.element.rank];
  });
  assert.equal(calls, 0);
  await page.evaluate(() => document.querySelector("#elsewhere").append(window.element));
  await page.waitForFunction((rank) => window.element.rank > rank, rank);
  assert.equal(await page.locator("gray-partitions .card").count(), 1);
});

test("no listener or observer keeps a removed element alive", async () => {
  const bare = await openPost("");
  await bare.evaluate(async () => {
    const element = document.body.appendChild(document.createElement("gray-partitions"));
    element.play();
    await element.ready;
    element.remove();
    window.weak = new WeakRef(element);
  });
  await frames(bare);
  await bare.requestGC();
  assert.equal(await bare.evaluate(() => window.weak.deref() === undefined), true);
});

test("aggressive CSS changes nothing inside, and nothing leaks out", async () => {
  const aggressive = `<style>html { font-size: 10px; direction: rtl } * { color: red !important; font: italic 30px/3 serif; letter-spacing: 3px;
    text-transform: uppercase; text-align: right; box-sizing: content-box; fill: red; --ink: red; white-space: pre } svg, button { width: 100% }</style>`;
  const body = `<div style="position: fixed; inset: 0; background: white"><gray-partitions rank="21" ${ALL_VIEWS}></gray-partitions></div>`;
  const styled = await (await openPost(aggressive + body)).screenshot();
  const plain = await openPost(body);
  assert.ok((await plain.screenshot()).equals(styled));
  assert.equal(
    await plain.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length),
    0,
  );
});

test("it fits a 280 px column, also in a tab that is shown later", async () => {
  const page = await openPost(
    `<body style="margin: 0"><div id="tab" hidden><gray-partitions sequence="even" rank="1e100" ${ALL_VIEWS}></gray-partitions></div>`,
    { viewport: { width: 280, height: 600 } },
  );
  await page.evaluate(() => (document.querySelector("#tab").hidden = false));
  await page.locator("[data-name=block]").first().waitFor();
  assert.equal(await scrollsSideways(page), false);
  assert.deepEqual(
    await page
      .locator("gray-partitions .card *")
      .evaluateAll((nodes) =>
        nodes
          .filter((node) => !node.closest(".sum") && node.getBoundingClientRect().right > 280)
          .map((node) => node.outerHTML),
      ),
    [],
  );
});

test("scrolling past and typing nearby are not captured; keys act only with the focus", async () => {
  const body = `<meta name="viewport" content="width=device-width">${FIGURE}<textarea></textarea><div style="height: 4000px"></div>`;
  const page = await openPost(body);
  await page.locator("textarea").pressSequentially("a + b");
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual([await page.inputValue("textarea"), await rankOf(page)], ["a + b", 5n]);
  await page.locator("gray-partitions .card").focus();
  await page.keyboard.press("End");
  await frames(page, 10);
  assert.deepEqual([await rankOf(page), await page.evaluate(() => scrollY)], [36n, 0]);
  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 300);
  await page.waitForFunction(() => scrollY > 0);

  const phone = await openPost(body, PHONE);
  const devtools = await phone.context().newCDPSession(phone);
  for (const [type, y] of [["touchStart", 300], ["touchMove", 250], ["touchMove", 150], ["touchEnd"]]) {
    await devtools.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 50, y }] : [] });
  }
  await phone.waitForFunction(() => scrollY > 0);
  assert.deepEqual([await rankOf(phone), await phone.locator(".menu").count()], [5n, 0]);
});

test("ten clicks in mid-animation are exactly ten steps", async () => {
  const page = await openPost('<gray-partitions speed="0.5"></gray-partitions>');
  await page.getByRole("button", { name: "Next" }).click({ clickCount: 10, delay: 20 });
  await atRest(page);
  const parts = literal(16)[10];
  assert.deepEqual(await shown(page), {
    rank: "11",
    partition: nameOf(parts),
    rule: ruleOf(parts).rule,
    epsilon: "−1",
    error: "",
  });
  assert.deepEqual(await texts(page, "digit"), ["6", "1", "0", "1", "0"]);
});

test("on a dense screen it is all vectors, drawn at their own size", async () => {
  const page = await openPost(`<gray-partitions ${ALL_VIEWS}></gray-partitions>`, { deviceScaleFactor: 2 });
  assert.equal(await page.locator("canvas, img, image").count(), 0);
  const misfits = await page
    .locator(".surface > svg[role]")
    .evaluateAll((all) => all.map((svg) => Math.abs(svg.clientWidth - svg.viewBox.baseVal.width)));
  assert.deepEqual(misfits, [0, 0, 0, 0, 0]);
});
