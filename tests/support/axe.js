import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { drawn, frames, site } from "./site.js";

// As a file, it is compiled once for all pages.
site.pages["/axe.js"] = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"));
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

export async function assertAccessible(page, where = page.url()) {
  await frames(page, 3);
  await drawn(page);
  const { faults, passes } = await page.evaluate(async (runOnly) => {
    if (!window.axe) await import("/axe.js");
    const results = await window.axe.run({ runOnly, preload: false, resultTypes: ["violations"] });
    return {
      faults: results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      passes: results.passes.length,
    };
  }, TAGS);
  assert.deepEqual(faults, [], where);
  assert.ok(passes > 10);
}
