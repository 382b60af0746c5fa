// Every listing on the site, taken as a reader would take it, run in Python and compared with the core.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { runIn, scratch } from "../support/scratch.js";
import { open, press, scrollsSideways } from "../support/site.js";
import { needs } from "../support/tools.js";

await load();

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const SOLUTION = fileURLToPath(new URL("../support/walk.py", import.meta.url));
const LABELS = { "": "Copy the code", "es/": "Copiar el código", "zh-Hans/": "复制代码" };

const blocksOf = ({ digits }) =>
  digits.flatMap((count, level) => Array(Number(count)).fill(2 ** level)).reverse();
const PATHS = Array.from({ length: 65 }, (_, index) => {
  const n = BigInt(index);
  return core.terms(n, core.unrank(n, 1n), 0, Number(core.count(n))).map(blocksOf);
});
const CODES = Array.from({ length: 10 }, (_, index) =>
  core.grayCode(index + 1).map((word) => word.toString(2).padStart(index + 1, "0")),
);

/** The value of an expression, after a listing has run. */
function evaluated(listing, expression) {
  const program = `${listing}\nimport json\njson.dump(${expression}, open("value.json", "w"))\n`;
  const folder = scratch({ "listing.py": program });
  runIn(folder, ["python3", "listing.py"]);
  return JSON.parse(readFileSync(`${folder}/value.json`, "utf8"));
}
const pathsBy = (listing, name) => evaluated(listing, `[list(${name}(n)) for n in range(65)]`);

async function copied(page, label) {
  await press(page, label);
  return (await page.waitForFunction(() => navigator.clipboard.readText())).jsonValue();
}

for (const [folder, label] of Object.entries(LABELS))
  test(`"${label}" gives Python that lists both paths`, needs("Python"), async () => {
    const partitions = await copied(await open(`${folder}index.html#views=blocks+code`, CLIPBOARD), label);
    assert.deepEqual(pathsBy(partitions, "partitions"), PATHS);
    const words = await copied(await open(`${folder}bits.html#views=code`, CLIPBOARD), label);
    assert.deepEqual(evaluated(words, "[list(words(bits)) for bits in range(1, 11)]"), CODES);
  });

test("the lesson's listings run, and fit a narrow phone", needs("Python"), async () => {
  const page = await open("lesson.html#programmers", { ...CLIPBOARD, viewport: { width: 280, height: 640 } });
  const [conversions, count, path, ...others] = await page.locator("pre").allInnerTexts();
  assert.deepEqual(
    evaluated(count, "[count(n) for n in range(65)]"),
    PATHS.map(({ length }) => length),
  );
  assert.deepEqual(pathsBy(path, "path"), PATHS);
  assert.deepEqual(
    evaluated(conversions, "[[to_gray(k), from_gray(k)] for k in range(1024)]"),
    core.grayCode(10).map((word, k) => [word, core.grayPosition(k)]),
  );
  assert.deepEqual(others, []);
  await page.locator("#listing").scrollIntoViewIfNeeded();
  assert.deepEqual(pathsBy(await copied(page, LABELS[""]), "partitions"), PATHS);

  assert.equal(await scrollsSideways(page), false);
  for (const node of await page.locator("pre").all())
    assert.ok(await node.evaluate((pre) => pre.scrollWidth <= pre.clientWidth));
  const picture = page.locator("#program [data-view=code]");
  const { x, width } = await picture.boundingBox();
  for (const node of await picture.locator("text").all()) {
    const box = await node.boundingBox();
    assert.ok(box.x + box.width <= x + width, await node.textContent());
  }
});

test("a model solution prints the assignment's example and its reference", needs("Python"), async () => {
  const printed = (n) => runIn(scratch(), ["python3", SOLUTION, n]).replaceAll("\r", "");
  for (const folder of Object.keys(LABELS)) {
    const page = await open(`${folder}teachers.html`);
    assert.equal(`${await page.locator("pre").first().innerText()}\n`, printed("6"));
    const [saved] = await Promise.all([page.waitForEvent("download"), page.click("main a[download]")]);
    assert.equal(saved.suggestedFilename(), "path-64.txt");
    const reference = readFileSync(await saved.path(), "utf8");
    assert.equal(reference, printed("64"));
    assert.equal(reference.match(/\n/g).length, 1828);
  }
});
