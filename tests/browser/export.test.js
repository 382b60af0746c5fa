// Each format is read back by something that had no part in writing it.
import { parse } from "csv-parse/sync";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { init, Partition, unrank } from "gray-partitions";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { literal, nameOf, ruleOf } from "../support/model.js";
import { runIn, scratch } from "../support/scratch.js";
import { openExplorer, press } from "../support/site.js";
import { needs } from "../support/tools.js";

await init();
const GREEN = [0x35, 0xc2, 0x9a];
const AMBER = [0xf7, 0xbd, 0x42];

async function order(page, { steps, ...choices }) {
  if (!(await page.locator("#export").isVisible())) await press(page, "Export");
  for (const [name, value] of Object.entries(choices))
    await page.selectOption(`#export [name=${name}]`, value);
  await page.fill("#export [name=steps]", String(steps));
  await press(page, "Download");
}

async function exported(page, choices) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 120_000 }),
    order(page, choices),
  ]);
  return readFileSync(await download.path());
}

function pixelsOf(rgba, colour) {
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4)
    count += colour.every((channel, index) => rgba[at + index] === channel);
  return count;
}

test("SVG is well-formed and self-contained, for one step or a range", async () => {
  const page = await openExplorer("rank=21");
  const svg = String(await exported(page, { format: "svg", steps: 3 }));
  const text = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return parsed.querySelector("parsererror")
      ? null
      : parsed.documentElement.textContent.replaceAll("\u00a0", " ");
  }, svg);
  assert.match(text, /Rank 21 in B\(16\): rule \(b\), ε = −1.*Rank 22.*rule \(c\).*Rank 23.*rule \(a\)/);
  assert.doesNotMatch(svg, /var\(|href|url\(|<style|<script|undefined/);
});

test("PNG is sharp, and shows the blocks", async () => {
  const sizes = [];
  for (const deviceScaleFactor of [1, 3]) {
    const png = PNG.sync.read(
      await exported(await openExplorer("rank=21", { deviceScaleFactor }), {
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

test("the GIF loops, and two green blocks become an amber one, in exact colours", async () => {
  const gif = new GifReader(
    await exported(await openExplorer("rank=21"), { format: "gif", picture: "blocks", steps: 1 }),
  );
  assert.deepEqual([gif.loopCount(), gif.numFrames()], [0, 19]);
  const canvas = new Uint8Array(gif.width * gif.height * 4);
  const counts = Array.from({ length: gif.numFrames() }, (_, frame) => {
    gif.decodeAndBlitFrameRGBA(frame, canvas);
    return [pixelsOf(canvas, GREEN), pixelsOf(canvas, AMBER)];
  });
  // Once the 8 is whole, no later frame may tint any of it.
  const landing = counts.slice(-4).map(([, amber]) => amber);
  assert.ok(Math.min(...landing) > 0.95 * Math.max(...landing));
  // Areas, in units of one 4.
  const [[green, amber], [greenAfter, amberAfter]] = [counts[0], counts.at(-1)];
  assert.deepEqual(
    [green, amber, greenAfter, amberAfter].map((pixels) => Math.round(pixels / (green / 3))),
    [3, 0, 1, 2],
  );
});

test("TikZ of every picture compiles with pdflatex to one page", needs("TeX", "Poppler"), async () => {
  for (const [place, pictures, steps] of [
    ["rank=21", ["blocks map rules"], 12],
    ["n=32&rank=21", ["carpet", "graph"], 12],
    ["sequence=all", ["blocks", "ribbon", "graph"], 2],
    ["sequence=even&rank=1e100", ["blocks map rules", "ribbon", "carpet", "graph"], 12],
    ["n=14&rank=21", ["compare", "construction", "trail", "growth"], 2],
  ]) {
    const page = await openExplorer(place);
    for (const picture of pictures) {
      const folder = scratch({ "figure.tex": await exported(page, { format: "tex", picture, steps }) });
      runIn(folder, ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex"]);
      const pages = runIn(folder, ["pdftotext", "figure.pdf", "-"]).split("\f").slice(0, -1);
      assert.equal(pages.length, 1, `${place} ${picture}`);
      assert.match(pages[0], place === "rank=21" ? /Rank 21 in B\(16\): rule \(b\)[^]*Rank 32/ : /Rank/);
    }
  }
});

test(
  "the default TikZ picture fits an article, with legible labels and no warnings",
  needs("TeX"),
  async () => {
    const document = String(await exported(await openExplorer("rank=21"), { format: "tex", steps: 1 }));
    const [picture] = document.match(/\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}/);
    const article = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}\noindent ${picture}\end{document}`;
    const log = runIn(scratch({ "paper.tex": article }), [
      "pdflatex",
      "-interaction=nonstopmode",
      "paper.tex",
    ]);
    assert.doesNotMatch(log, /Overfull|Warning/);
    assert.ok(Math.min(...[...picture.matchAll(/scale=([\d.]+)/g)].map(([, scale]) => 10 * scale)) >= 6.5);
  },
);

test("an export can be plain, transparent, and black and white, and its name says so", async () => {
  const page = await openExplorer("partition=8 4 2 2");
  await press(page, "Export");
  for (const name of ["plain", "transparent"]) await page.check(`#export [name=${name}]`);
  const { data } = PNG.sync.read(await exported(page, { format: "png", theme: "black and white", steps: 1 }));
  assert.equal(
    await page.textContent("#export-message"),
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
  const page = await openExplorer("rank=21");
  const svg = String(await exported(page, { format: "svg", picture: "graph", steps: 1 }));
  assert.match(svg.replace(/<.*?>/g, " "), /All 36 ways.*legal\s+move.*1s:/);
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

test("CSV holds the walk; no cell is a formula, and no number is too long for a spreadsheet", async () => {
  const read = async (place, steps) =>
    parse(await exported(await openExplorer(place), { format: "csv", steps }), { bom: true, columns: true });
  const rows = await read("n=16", 100);
  assert.deepEqual(
    rows.map((row) => [row.rank, String(Partition.from(row.partition)), row.rule, row["ε"]]),
    literal(16).map((parts, index) => [
      String(index + 1),
      nameOf(parts),
      ...(index < 35 ? Object.values(ruleOf(parts)).map(String) : ["", ""]),
    ]),
  );
  assert.equal(rows[20].move, "merge 4+4 into 8");

  const long = [
    ...(await read("sequence=even&rank=10^100", 3)),
    ...(await read("sequence=even&partition=(2^60)^1", 2)),
  ];
  assert.equal(BigInt(long[2].rank.replaceAll("_", "")), 10n ** 100n + 2n);
  for (const { rank, partition } of long) assert.deepEqual(unrank(rank), Partition.from(partition));
  for (const cell of [...rows, ...long].flatMap(Object.values))
    assert.doesNotMatch(cell, /^[=+@\t]|^-(?!1$)|^\d{12,}$|^\d+( \d+)+$/);
});

test("a long export shows progress and can be cancelled, and the limit is stated", async () => {
  const page = await openExplorer("n=32");
  page.on("download", () => assert.fail("nothing should be saved"));
  await order(page, { format: "gif", steps: 51 });
  assert.match(await page.textContent("#export-message"), /GIF takes from 1 to 50 steps/);
  await order(page, { format: "gif", steps: 50 });
  await page.waitForFunction(() => document.querySelector("#export progress").value > 0);
  await press(page.locator("#export"), "Cancel");
  await page.getByText("Cancelled.").waitFor();
});
