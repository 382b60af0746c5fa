import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { choose, codeFor, saved } from "../support/share.js";
import { enter, open, openPost, press, ready, sentenceOf, site } from "../support/site.js";
import { needs } from "../support/tools.js";
const STILL = { reducedMotion: "reduce" };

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
  assert.equal(
    await sentenceOf(await openPost(code, { head: "", ...STILL })),
    "Toca tic: solo un bloque tiene el tamaño mayor, así que divide el 4.",
  );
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
