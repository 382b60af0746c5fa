import * as fs from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ensureWasmTools } from "../setup/wasm-tools.js";
import { ROOT, run, say } from "../shell.js";
import { crateNotices, NOTICES } from "./notices.js";

const PKG = join(ROOT, "pkg");

/** Builds the crate into pkg/. */
export async function buildWasm() {
  const tools = ensureWasmTools();
  say("Building the wasm");
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = [
    "-Ctarget-feature=+simd128",
    // Less inlining saves 3 kB. The size level "z" would too, but it stops the count's loops being vectorised.
    "-Cllvm-args=--inline-threshold=10",
    "-Cllvm-args=--inlinehint-threshold=100",
    `--remap-path-prefix=${join(cargoHome, "registry", "src")}=crates`,
  ];
  const options = ["--target=web", "--profile=small", "--mode=no-install", "--no-pack"];
  const output = [`--out-dir=${PKG}`, "--out-name=bindings"];
  run("wasm-pack", ["--log-level=error", "build", "wasm", ...options, ...output, "--", "--locked"], {
    env: { ...tools, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
  });

  const wasm = join(PKG, "bindings_bg.wasm");
  const wasmOpt = join(ROOT, "node_modules/binaryen/bin/wasm-opt");
  run(process.execPath, [
    wasmOpt,
    "-O3",
    "--gufa",
    "-O3",
    "--strip-debug",
    "--strip-producers",
    wasm,
    "-o",
    wasm,
  ]);

  // Gzipping before base64 makes the served script a quarter smaller than base64 alone.
  writeTextModule("wasm-gzip.js", gzipSync(fs.readFileSync(wasm), { level: 9 }).toString("base64"));
  fs.writeFileSync(join(PKG, NOTICES), crateNotices(tools));
}

/**
 * Writes a module into pkg/ whose default export is `text`.
 * @param {string} name
 * @param {string} text
 */
export function writeTextModule(name, text) {
  fs.writeFileSync(
    join(PKG, name),
    `/** @type {string} */\nconst text = ${JSON.stringify(text)};\nexport default text;\n`,
  );
}
