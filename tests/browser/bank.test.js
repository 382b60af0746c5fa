import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { open, press } from "../support/site.js";

test("the worksheet saves the bank that its link and its fields ask for, and says what to do with it", async () => {
  const page = await open("worksheet.html#seed=monday&kind=gray&level=1&count=500&methods=0&bank=Week+2");
  await page.locator(".sheet").waitFor();
  await page.fill("#bank", "Week 3");
  for (const [platform, extension, read, item] of [
    ["Moodle", "xml", String, /<questiontext /g],
    [
      "Canvas",
      "zip",
      (bytes) =>
        Object.values(unzipSync(bytes))
          .map((file) => strFromU8(file))
          .join(),
      /<item /g,
    ],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press(page, `Save for ${platform}`),
    ]);
    const name = `week-3-test-gray-level-1-${platform.toLowerCase()}.${extension}`;
    const text = read(readFileSync(await download.path()));
    assert.deepEqual(
      [download.suggestedFilename(), text.match(item).length, text.includes("Week 3 (test)")],
      [name, 25, true],
    );
    assert.match(
      await page.textContent("#outcome"),
      /^Saved week-3.* 25 different questions.* (Moodle XML|QTI)/,
    );
  }
});
