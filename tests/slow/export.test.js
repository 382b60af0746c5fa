import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { test } from "node:test";
import { init } from "gray-partitions";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { ROOT } from "../../scripts/shell.js";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { AMBER, exported, GREEN, openPaper, pixelsOf, WAYS } from "../support/exported.js";
import { choose } from "../support/share.js";
import { hostPage, open, openExplorer, press, site } from "../support/site.js";

await init();

test("PNG is sharp, and shows the blocks", async () => {
  const sizes = [];
  for (const deviceScaleFactor of [1, 3]) {
    const png = PNG.sync.read(
      await exported(await openPaper("rank=21", { deviceScaleFactor }), {
        format: "png",
        picture: "blocks",
        steps: 1,
      }),
    );
    sizes.push(png.width);
    // Three 4s are green; of the amber 8s there is only the footprint.
    const [green, amber] = [GREEN, AMBER].map((colour) => pixelsOf(png.data, colour));
    assert.ok(green > 10_000 && amber < green / 10);
  }
  assert.deepEqual(sizes, [1200, 1800]);
});

test("an export can be plain, transparent, and black and white, and its name says so", async () => {
  const page = await openPaper("partition=8 4 2 2");
  await choose(page, WAYS.png, { views: ["blocks"], words: "plain", transparent: true });
  const { data } = PNG.sync.read(await exported(page, { format: "png", theme: "black and white", steps: 1 }));
  assert.equal(
    await page.textContent("#share-message"),
    "Saved gray-n16-rank31-blocks-plain-transparent-black-and-white.png.",
  );
  assert.deepEqual([data[3], data.every((value, at) => at % 4 > 0 || value === data[at + 2])], [0, true]);
  const svg = String(await exported(page, { format: "svg", steps: 1 }));
  assert.deepEqual([...svg.matchAll(/<text.*?>(.*?)</g)].map(([, text]) => text).sort(), [
    "2",
    "2",
    "2s",
    "4",
    "4s",
    "8",
    "8s",
  ]);
  assert.match(svg, /^<svg[^>]* xml:space="preserve"/);
});

test("the graph says what its lines are, and a GIF uses one canvas", async () => {
  const page = await openPaper("rank=21");
  const svg = String(await exported(page, { format: "svg", picture: "graph", steps: 1 }));
  assert.match(svg.replace(/<.*?>/g, " "), /All 36 ways.*legal\s+move.*column/);
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.canvases = new Set();
    HTMLCanvasElement.prototype.getContext = function (...args) {
      window.canvases.add(this);
      return getContext.apply(this, args);
    };
  });
  await exported(page, { format: "gif", picture: "ribbon", steps: 3 });
  assert.equal(await page.evaluate(() => window.canvases.size), 1);
});

test("a long export shows progress and can be cancelled, and the limit is stated", async () => {
  const page = await openPaper("n=32");
  page.on("download", () => assert.fail("nothing should be saved"));
  await choose(page, WAYS.gif, { steps: 51 });
  assert.match(await page.textContent("#share-message"), /GIF takes from 1 to 50 steps/);
  assert.equal(await page.locator("#share .result[inert]").count(), 1);
  await choose(page, [], { steps: 50 });
  await press(page, "Save the GIF file");
  await page.waitForFunction(() => document.querySelector("#share .result progress").value > 0);
  await press(page.locator("#share"), "Cancel");
  await page.getByText("Cancelled.").waitFor();
});

test("the browser can paint every picture, as a PNG and as a GIF", async () => {
  const contents = `export * from "./tests/support/figure.js"; export * from "./www/export/formats.js";
    export * from "./www/export/frames.js"; export * from "./www/export/gif.js";`;
  const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, format: "esm", write: false };
  site.pages["/exports.js"] = buildSync(options).outputFiles[0].text;
  const page = await open(hostPage("", { head: "" }));
  for (const link of [
    ...Object.keys(PICTURES).map((name) => `n=10&rank=7&views=${name}`),
    ...Object.keys(BIT_PICTURES).map((name) => `word=0110&views=${name}`),
  ]) {
    const [width, ...files] = await page.evaluate(async (link) => {
      const { figureAt, shared, FORMATS, framesFor, toGif } = await import("/exports.js");
      const [still, moving] = ["png", "gif"].map((format) => shared(figureAt(link), { format }).order);
      // The Node tests draw the frames between these.
      const frames = framesFor(moving).filter((_, index, all) => index === 0 || index === all.length >> 1);
      const files = [await FORMATS.png.make(still), [await toGif(frames, moving.palette, () => {})]];
      const addressOf = (parts) =>
        new Promise((resolve) =>
          Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsDataURL(
            new Blob(parts),
          ),
        );
      return [FORMATS.png.sheet(still).width, ...(await Promise.all(files.map(addressOf)))];
    }, link);
    const [pngBytes, gifBytes] = files.map((address) => Buffer.from(address.split(",")[1], "base64"));
    const [png, gif] = [PNG.sync.read(pngBytes), new GifReader(gifBytes)];
    const shades = new Uint8Array(256);
    for (let at = 0; at < png.data.length; at++) shades[png.data[at]] = 1;
    assert.deepEqual(
      [png.width, shades.filter(Boolean).length > 100, gif.width, gif.numFrames()],
      [2 * width, true, 1.5 * width, 2],
      link,
    );
  }
});

test("a picture with stages, a game and a word each save in every format", async () => {
  for (const [address, title] of [
    ["index.html#views=columns", /Each way to make 10/],
    ["index.html#n=10&rank=7&views=puzzle", /Partition 7/],
    ["bits.html#word=0110&views=xor", /Position 4/],
  ]) {
    const page = await open(address);
    const svg = String(await exported(page, { format: "svg" }));
    assert.match(svg, title);
    const [width] = svg.match(/(?<=width=")\d+/).map(Number);
    assert.equal(PNG.sync.read(await exported(page, { format: "png" })).width, 2 * width);
    const gif = new GifReader(await exported(page, { format: "gif", steps: 2 }));
    assert.ok(gif.width === 1.5 * width && gif.numFrames() >= 2);
  }
});

test("four plain steps are four numbered pictures, with gaps between them", async () => {
  const page = await openExplorer("rank=21&plain");
  const svg = String(await exported(page, { format: "svg", steps: 4 }));
  const boxes = await page.evaluate((svg) => {
    document.body.innerHTML = svg;
    const groups = [...document.querySelectorAll("g")].filter(({ children }) => children.length === 2);
    return groups.map((group) => ({ number: group.textContent, ...group.getBoundingClientRect().toJSON() }));
  }, svg);
  assert.equal(boxes.map(({ number }) => number).join(), "1,2,3,4");
  assert.ok(boxes[1].left - boxes[0].right > 15 && boxes[2].top - boxes[0].bottom > 15);
});
