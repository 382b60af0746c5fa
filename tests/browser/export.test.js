// Each format is read back by something that had no part in writing it.
import { parse } from "csv-parse/sync";
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, Partition, unrank } from "gray-partitions";
import { GifReader } from "omggif";
import { AMBER, exported, GREEN, openPaper, pixelsOf } from "../support/exported.js";
import { literal, nameOf, ruleOf } from "../support/model.js";
import { open } from "../support/site.js";

await init();

test("SVG is well-formed and self-contained, for one step or a range", async () => {
  const page = await openPaper("rank=21");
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

test("the GIF loops, and two green blocks become an amber one, in exact colours", async () => {
  const gif = new GifReader(
    await exported(await openPaper("rank=21"), { format: "gif", picture: "blocks", steps: 1 }),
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

test("CSV holds the walk; no cell is a formula, and no number is too long for a spreadsheet", async () => {
  const read = async (place, steps) =>
    parse(await exported(await openPaper(place), { format: "csv", steps }), { bom: true, columns: true });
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

test("a whole TikZ document can be saved", async () => {
  const document = String(await exported(await openPaper("rank=21"), { format: "tex", steps: 2 }));
  assert.match(document, /^\\documentclass[^]*Rank 21[^]*Rank 22[^]*\\end\{document\}\n$/);
});

test("the CSV of the bits is the code's table", async () => {
  const bytes = await exported(await open("bits.html#bits=3"), { format: "csv" });
  assert.deepEqual(parse(bytes, { bom: true }).slice(1).map(String), [
    "0,0b000,0b000,1",
    "1,0b001,0b001,2",
    "2,0b010,0b011,1",
    "3,0b011,0b010,3",
    "4,0b100,0b110,1",
    "5,0b101,0b111,2",
    "6,0b110,0b101,1",
    "7,0b111,0b100,",
  ]);
});

test("a picture for readers who predict does not give the move away", async () => {
  const page = await open("bits.html#word=0110&views=cube&predict");
  assert.doesNotMatch(String(await exported(page, { format: "svg" })), /flip the rightmost bit/);
  assert.match(String(await exported(page, { format: "svg", predict: false })), /flip the rightmost bit/);
});
