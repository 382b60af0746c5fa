// What docs/architecture.md promises about the folders, tried on code that breaks it.
import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/shell.js";

const eslint = new ESLint({ cwd: ROOT });
const broken = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

test("a drawing can reach neither the wasm nor the page, and keeps nothing between calls", async () => {
  for (const [code, rule] of [
    ['import "../../core/core.js";', "no-restricted-imports"],
    ['import "../../../pkg/bindings.js";', "no-restricted-imports"],
    ['import "../../paths/partition-scene.js";', "no-restricted-imports"],
    ['import "./data.js";', "no-restricted-imports"],
    ['import "../../dom/nodes.js";', "no-restricted-imports"],
    ['import("../../core/core.js");', "no-restricted-syntax"],
    ['document.title = "";', "no-undef"],
    ['globalThis.document.title = "";', "no-restricted-globals"],
    ["export const cache = new Map();", "no-restricted-syntax"],
    ["const widths = []; export const keep = (code) => (widths[code] ??= 1);", "no-restricted-syntax"],
    ["export const known = {};", "no-restricted-syntax"],
    ["let last; export const keep = (value) => (last ??= value);", "no-restricted-syntax"],
  ]) {
    assert.deepEqual(await broken("www/pictures/blocks/draw.js", code), [rule], code);
  }
  assert.deepEqual(await broken("www/pictures/blocks/data.js", 'import "../../core/core.js";'), []);
});

test("imports point one way, and only core/ touches the bindings", async () => {
  for (const [file, path] of [
    ["www/draw/shapes.js", "../core/core.js"],
    ["www/player/player.js", "../pictures/blocks/draw.js"],
    ["www/element/card.js", "../../pkg/bindings.js"],
  ]) {
    assert.deepEqual(await broken(file, `import "${path}";`), ["no-restricted-imports"], file);
  }
});

test("every folder of www/ has its rule", async () => {
  for (const folder of readdirSync(join(ROOT, "www"))) {
    const { rules } = await eslint.calculateConfigForFile(`www/${folder}/any.js`);
    assert.ok(rules["no-restricted-imports"], folder);
  }
});
