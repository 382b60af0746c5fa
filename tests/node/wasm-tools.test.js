// How the build gets wasm-pack, tried with shell scripts in place of Rust's tools.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/shell.js";
import { docText } from "../support/docs.js";
import { scratch } from "../support/scratch.js";

const SHELL = { skip: process.platform === "win32" && "needs a POSIX shell" };
const [, BINDGEN] = docText("Cargo.lock").match(/name = "wasm-bindgen"\nversion = "(.*)"/);
const SETUP = `import { ensureWasmTools } from "./scripts/setup/wasm-tools.js";
  import { main } from "./scripts/shell.js";
  await main(ensureWasmTools);`;

/** Sets up with this wasm-pack on PATH, and a cargo that fails if its arguments match `failing`. */
function setUp({ wasmPack, failing = "nothing" }) {
  const programs = {
    rustc: 'if [ "$1" = --print ]; then echo "$HERE"; else echo rustc 1.999.0; fi',
    cargo: `echo "$*" >> "$HERE/calls"; case "$*" in ${failing}) echo "error: unresolved" >&2; exit 1;; esac`,
    "wasm-bindgen": `echo wasm-bindgen ${BINDGEN}`,
    ...(wasmPack && { "wasm-pack": `echo wasm-pack ${wasmPack}` }),
  };
  const folder = scratch({
    "libstd-.rlib": "",
    calls: "",
    ...Object.fromEntries(Object.entries(programs).map(([name, code]) => [name, `#!/bin/sh\n${code}`])),
  });
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", SETUP], {
    cwd: ROOT,
    env: { HERE: folder, PATH: folder, XDG_CACHE_HOME: folder },
    encoding: "utf8",
  });
  return { status, stderr, calls: readFileSync(join(folder, "calls"), "utf8").split("\n").filter(Boolean) };
}

test("a wasm-pack on PATH is used if it will do, and otherwise one is installed in the cache", SHELL, () => {
  assert.deepEqual(setUp({ wasmPack: "0.14.0" }), { status: 0, stderr: "", calls: [] });
  for (const wasmPack of ["0.13.1", "0.9.1", undefined]) {
    const { status, calls } = setUp({ wasmPack });
    assert.equal(status, 0);
    assert.match(calls.join("\n"), /^install wasm-pack@.* --root .*\/gray-partitions .*--locked$/);
  }
});

test("an install that cannot resolve shows cargo's error only if the retry fails too", SHELL, () => {
  const retried = setUp({ failing: "*--locked" });
  assert.deepEqual([retried.status, retried.calls.length], [0, 2]);
  assert.doesNotMatch(retried.stderr, /error/);
  const failed = setUp({ failing: "*" });
  assert.deepEqual([failed.status, failed.stderr.match(/error: unresolved/g).length], [1, 1]);
});
