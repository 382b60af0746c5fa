import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, serve } from "../support/server.js";
import { enter, open, openPost, rankOf, ready, sentenceOf, site } from "../support/site.js";

const read = (path) => readFileSync(join(DIST, path));
const scripts = (...names) =>
  names.map((name) => `<script src="gray-partitions${name}.js"></script>`).join("");
const STILL = { reducedMotion: "reduce" };
const nextLabels = (page) => page.locator(".icon.next").evaluateAll((all) => all.map((node) => node.title));

test("a translated script is ASCII", () => {
  for (const language of ["es", "zh-Hans"]) {
    const script = read(`gray-partitions.${language}.js`);
    assert.ok(script.every((byte) => byte < 128));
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
      const links = [...html.matchAll(/<a hreflang="(.*?)" href="(.*?)"/g)];
      assert.deepEqual(
        links.map(([, language, href]) => `${language} ${new URL(href, `http://site/${folder}`).pathname}`),
        name === "embed" ? [] : [`en /${name}.html`, `es /es/${name}.html`, `zh-Hans /zh-Hans/${name}.html`],
      );
      assert.equal(html.match(/<html lang="(.*?)"/)[1], folder.slice(0, -1) || "en");
    }
});

test("a translated page works from a file, offline, and under a strict policy", async () => {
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
    assert.equal(
      await sentenceOf(page),
      "Toca tic: solo un bloque tiene el tamaño mayor, así que divide el 4.",
    );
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
