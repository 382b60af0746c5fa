// What the build writes to dist/ and lib/.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/shell.js";
import { docText, PAGES } from "../support/docs.js";

test("the site and the package carry the notices of the code that they hold", () => {
  const [site, library] = ["dist", "lib"].map((folder) =>
    readFileSync(join(ROOT, folder, "NOTICES.txt"), "utf8"),
  );
  for (const name of ["num-bigint", "wasm-bindgen", "gifenc", "uqr", "d3-dsv"])
    assert.match(site, new RegExp(`^# ${name}[-\\d.]*\n\n[^#]*Permission`, "m"), name);
  assert.match(library, /^# num-bigint/m);
});

test("the script and the offline page each carry their own notices", () => {
  const inWasm = ["gray-partitions", "num-bigint", "wasm-bindgen", "Rust's standard library"];
  for (const [file, names] of [
    ["dist/gray-partitions.js", inWasm],
    ["dist/offline.html", [...inWasm, "gifenc", "uqr", "d3-dsv"]],
  ]) {
    const text = docText(file);
    for (const name of names)
      assert.ok(
        new RegExp(`^# ${name}[-\\d.]*\n\n[^#]*Copyright[^#]*(Permission|MIT terms above)`, "m").test(text),
        `${file}: ${name}`,
      );
    assert.equal(text.match(/permission notice shall be\s+included/g).length, 1, file);
    assert.ok(!text.includes("NOTICES.txt"), file);
  }
});

test("every built file that the docs name exists", () => {
  for (const page of PAGES)
    for (const [, path] of docText(page).matchAll(/`(dist\/[\w./-]*)`/g))
      assert.ok(existsSync(join(ROOT, path)), `${page}: ${path}`);
});
