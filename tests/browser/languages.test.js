import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { choose, codeFor, saved } from "../support/share.js";
import { DIST, serve } from "../support/server.js";
import { enter, open, openPost, press, rankOf, ready, sentenceOf, site } from "../support/site.js";
import { needs } from "../support/tools.js";

const read = (path) => readFileSync(join(DIST, path));
const scripts = (...names) =>
  names.map((name) => `<script src="gray-partitions${name}.js"></script>`).join("");
const STILL = { reducedMotion: "reduce" };
const nextLabels = (page) => page.locator(".icon.next").evaluateAll((all) => all.map((node) => node.title));

test("a translated script is ASCII, and at most 150 kB gzipped", () => {
  for (const language of ["es", "zh-Hans"]) {
    const script = read(`gray-partitions.${language}.js`);
    assert.ok(script.every((byte) => byte < 128));
    assert.ok(gzipSync(script).length <= 150_000, language);
  }
});

test("a figure takes its own lang or the nearest, follows a change, and is English if that is not loaded", async () => {
  const page = await openPost(
    `<gray-code></gray-code><gray-code lang="es-MX"></gray-code>
    <div lang="zh-CN"><gray-partitions rank="21"></gray-partitions><gray-code lang="fr"></gray-code></div>`,
    { head: scripts("", ".es"), ...STILL },
  );
  assert.deepEqual(await nextLabels(page), ["Next", "Siguiente", "Next", "Next"]);
  await page.addScriptTag({ url: "gray-partitions.zh-Hans.js" });
  assert.deepEqual(await nextLabels(page), ["Next", "Siguiente", "下一步", "Next"]);
  await page.evaluate(() => (document.documentElement.lang = "es"));
  await page.locator("gray-partitions").evaluate((figure) => (figure.lang = "es"));
  assert.deepEqual(await nextLabels(page), ["Siguiente", "Siguiente", "Siguiente", "Next"]);
  assert.equal(await rankOf(page), 21n);
  // A screen reader must know that the last figure is in English.
  assert.deepEqual(await page.locator(".frame").evaluateAll((all) => all.map(({ lang }) => lang)), [
    "es",
    "es",
    "es",
    "en",
  ]);

  const message = await page.locator("gray-partitions").evaluate(
    (figure) =>
      new Promise((resolve) => {
        figure.addEventListener("error", ({ detail }) => resolve(detail.message));
        figure.partition = "6";
      }),
  );
  assert.deepEqual(
    [message, await page.locator("gray-partitions [part=error]").textContent()],
    ["6 is not a power of two.", "6 no es una potencia de dos."],
  );
});

test("the switch keeps the place, every page names its translations, and English loads none", async () => {
  const host = await serve({ base: "/course/" });
  const page = await open(`${host.url}index.html#n=12&rank=7`, { locale: "es-ES", ...STILL });
  await ready(page);
  assert.equal(await page.getAttribute("html", "lang"), "en");
  assert.deepEqual(
    host.requests.filter((path) => /\/(es|zh-Hans)\//.test(path)),
    [],
  );
  for (const [name, folder, rank] of [
    ["Español", "es/", 9n],
    ["简体中文", "zh-Hans/", 11n],
    ["English", "", 13n],
  ]) {
    await page.locator("#walk .icon.next").click({ clickCount: 2 });
    await page.click(".languages summary");
    await page.getByRole("link", { name }).click();
    await page.waitForURL(new RegExp(`/course/${folder}index.html#`));
    await ready(page);
    assert.equal(await rankOf(page), rank);
  }
  assert.match(await page.textContent(".languages p"), /language model, and no native speaker/);
  assert.deepEqual(read("es/es.po"), readFileSync(join(DIST, "../languages/es.po")));

  for (const name of ["index", "bits", "lesson", "teachers", "practice", "worksheet", "embed"])
    for (const folder of ["", "es/", "zh-Hans/"]) {
      const html = String(read(`${folder}${name}.html`));
      const links = [...html.matchAll(/<link rel="alternate" hreflang="(.*?)" href="(.*?)"/g)];
      assert.deepEqual(
        links.map(([, language, href]) => `${language} ${new URL(href, `http://site/${folder}`).pathname}`),
        [`en /${name}.html`, `es /es/${name}.html`, `zh-Hans /zh-Hans/${name}.html`],
      );
      assert.equal(html.match(/<html lang="(.*?)"/)[1], folder.slice(0, -1) || "en");
    }
});

test("a translated page works from a file, offline, and under a strict policy, and retries its catalogue", async () => {
  const headers = {
    "content-security-policy":
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:",
  };
  const strict = await serve({ pages: { "/es/index.html": { body: read("es/index.html"), headers } } });
  for (const address of [
    `${strict.url}es/index.html`,
    ...["index", "offline"].map((name) => pathToFileURL(join(DIST, `es/${name}.html`)).href),
  ]) {
    const page = await open(`${address}#rank=5`, STILL);
    await ready(page);
    assert.equal(await sentenceOf(page), "Ahora, divide el 4.");
  }
  const page = await open("es/embed.html", {
    before: (tab) => tab.route(/catalogue/, (route) => route.abort()),
    expected: /Failed to load/,
  });
  await page.getByText("No se pudo cargar").waitFor();
  await page.getByRole("button", { name: "Reintentar" }).waitFor();
  await page.unroute(/catalogue/);
  await press(page, "Reintentar");
  await page.getByRole("button", { name: "Siguiente" }).waitFor();
});

test("the explorer reads a partition as its own sentences write it", async () => {
  for (const [folder, text] of [
    ["", "4 + six 1s"],
    ["es/", "4 + seis unos"],
    ["zh-Hans/", "4 + 六个1"],
  ]) {
    const page = await open(`${folder}index.html#n=10`, STILL);
    await ready(page);
    await enter(page, "#partition", text);
    assert.equal(await page.locator("#walk").evaluate(({ partition }) => String(partition)), "4 1^6");
  }
});

test("one score is kept for a seed in every language, and a wrong try is explained in the current one", async () => {
  const page = await open("es/practice.html#seed=5&kind=rank");
  await page.locator("#answer").waitFor();
  await enter(page, "#answer", "el rango es 1");
  assert.match(await page.textContent("#feedback"), /^No es correcto\. Reducidos a la mitad/);
  await page.click(".languages summary");
  await page.getByRole("link", { name: "简体中文" }).click();
  await page.getByText("已答1题，答对0题").waitFor();
  await enter(page, "#answer", "2");
  await page.goto(`${site.url}practice.html#seed=5&kind=rank`);
  await page.getByText("0 of 1 right").waitFor();
  assert.match(await page.textContent("#feedback"), /^Not quite\. Halved, the blocks make/);
});

test("Enter submits nothing while an input method is composing", async () => {
  const page = await open("zh-Hans/practice.html#seed=5&kind=rank");
  await page.fill("#answer", "1");
  const devtools = await page.context().newCDPSession(page);
  const pressEnter = (windowsVirtualKeyCode) =>
    devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode });
  await devtools.send("Input.imeSetComposition", { text: "ge", selectionStart: 2, selectionEnd: 2 });
  await pressEnter(13);
  // Safari's order: the composition ends first, and then comes a key with code 229.
  await devtools.send("Input.insertText", { text: "个" });
  await pressEnter(229);
  assert.deepEqual(
    [await page.textContent("#feedback"), await page.textContent("#answer-message")],
    ["", ""],
  );
  await pressEnter(13);
  assert.match(await page.textContent("#feedback"), /^不对/);
});

test("Share's snippets and links keep the page's language", async () => {
  const page = await open("es/index.html#rank=5", STILL);
  await ready(page);
  await press(page, "Compartir");
  await page.locator("#share").waitFor();
  assert.match(
    await codeFor(page, ["Alojada en mi blog"]),
    /src="gray-partitions\.es\.js"[^]*lang="es"[^]*alt="Bloques y Mapa/,
  );
  assert.equal(
    await page.getByText("Guardar el script").getAttribute("href"),
    `${site.url}gray-partitions.es.js`,
  );
  assert.match(await codeFor(page, ["Iframe"]), /\/es\/embed\.html#/);
  const code = await codeFor(page, ["Desde este sitio"]);
  assert.equal(await sentenceOf(await openPost(code, { head: "", ...STILL })), "Ahora, divide el 4.");
});

test("a Chinese SVG and PNG show their characters", needs("Chinese fonts"), async () => {
  const page = await open("zh-Hans/index.html#views=columns", STILL);
  await ready(page);
  await press(page, "分享");
  await page.locator("#share").waitFor();
  await choose(page, ["文件", "PNG"]);
  const { data, width } = PNG.sync.read((await saved(page, /^保存PNG/)).bytes);
  await choose(page, ["SVG"]);
  site.pages["/chinese.svg"] = (await saved(page, /^保存SVG/)).bytes;
  const picture = await open("chinese.svg");
  const title = picture.locator("text").first();
  assert.equal(await title.textContent(), "第1阶段：10的每种拼法里都藏着较小的数的拼法");
  // A missing character is a box, and every box has the same amount of ink.
  const boxes = await title.evaluate((node) =>
    [7, 8, 9, 10, 11].map((index) => node.getExtentOfChar(index)).map(({ x, width }) => [x, width]),
  );
  const inks = boxes.map(([left, size]) => {
    let ink = 0;
    for (let y = 2 * 20; y < 2 * 48; y++)
      for (let x = Math.round(2 * (20 + left)); x < 2 * (20 + left + size); x++)
        ink += Number(data[4 * (y * width + x)] < 128);
    return ink;
  });
  assert.ok(Math.min(...inks) > 300 && Math.max(...inks) - Math.min(...inks) > 30, String(inks));
});
