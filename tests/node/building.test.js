import assert from "node:assert/strict";
import { test } from "node:test";
import semver from "semver";
import { OLDEST_NODES, oldestRust, requireNode, requireVersion } from "../../scripts/setup/versions.js";
import { ROOT } from "../../scripts/shell.js";
import { docText } from "../support/docs.js";
import { runIn } from "../support/scratch.js";

test("a tool that is too old is refused by name, at the versions that the README states", () => {
  assert.throws(() => requireNode("v20.18.3"), /needs Node 20.19 or later, and found 20.18/);
  assert.throws(() => requireVersion("Rust", "rustc 1.9.0 (e4e8b6668)", oldestRust()), /found 1.9\./);
  assert.doesNotThrow(() => requireVersion("Rust", "rustc 1.100.0", oldestRust()));
  const [first, second, third] = OLDEST_NODES;
  assert.ok(
    docText("README.md").includes(`Node ${first}+, ${second}+ or ${third}+, and Rust ${oldestRust()}+`),
  );
});

test("a Node is accepted just if every package in the lockfile takes it", () => {
  const { packages } = JSON.parse(docText("package-lock.json"));
  const ranges = Object.values(packages).flatMap(
    ({ engines, optional }) => (!optional && engines?.node) || [],
  );
  for (let major = 18; major <= 28; major++) {
    for (let minor = 0; minor <= 25; minor++) {
      const version = `v${major}.${minor}.0`;
      const willDo = ranges.every((range) => semver.satisfies(version, range));
      (willDo ? assert.doesNotThrow : assert.throws)(() => requireNode(version), /needs Node/, version);
    }
  }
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
