import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { OLDEST_NODE, oldestRust, requireVersion } from "../../scripts/setup/versions.js";
import { ROOT } from "../../scripts/shell.js";
import { docText } from "../support/docs.js";
import { runIn } from "../support/scratch.js";

test("a tool that is too old is refused by name, at the versions that the README states", () => {
  assert.throws(
    () => requireVersion("Node", "v20.18.3", OLDEST_NODE),
    /needs Node 20.19 or later, and found 20.18/,
  );
  assert.throws(() => requireVersion("Rust", "rustc 1.9.0 (e4e8b6668)", oldestRust()), /found 1.9\./);
  assert.doesNotThrow(() => requireVersion("Rust", "rustc 1.100.0", oldestRust()));
  assert.ok(docText("README.md").includes(`Node ${OLDEST_NODE} and Rust ${oldestRust()}`));
});

test("a clone gets LF line ends, whatever core.autocrlf says", () => {
  const checkedOut = runIn(ROOT, [
    "git",
    "-c",
    "core.autocrlf=true",
    "cat-file",
    "--filters",
    "HEAD:README.md",
  ]);
  assert.ok(checkedOut.includes("\n") && !checkedOut.includes("\r"));
});

test("the site and the package carry the notices of the code that they hold", () => {
  const [site, library] = ["dist", "lib"].map((folder) =>
    readFileSync(join(ROOT, folder, "NOTICES.txt"), "utf8"),
  );
  for (const name of ["num-bigint", "wasm-bindgen", "gifenc", "uqr", "d3-dsv"])
    assert.match(site, new RegExp(`^# ${name}[-\\d.]*\n\n[^#]*Permission`, "m"), name);
  assert.match(library, /^# num-bigint/m);
});
