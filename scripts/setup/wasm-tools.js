import { readFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf, ROOT } from "../shell.js";
import { installRustTool, withTools } from "./rust-tools.js";
import { isAtLeast, oldestRust, requireVersion } from "./versions.js";
import { ensureWasmCompiler } from "./wasm-compiler.js";

/** The first with `--profile`. Later ones will do, but need a newer Rust to build than the crate does. */
const WASM_PACK = "0.14.0";

/**
 * Finds or installs all that turns the crate into wasm.
 * @returns {NodeJS.ProcessEnv} The variables under which they work.
 */
export function ensureWasmTools() {
  const compiler = ensureWasmCompiler();
  const env = { ...compiler, PATH: withTools(compiler.PATH) };
  /** @param {string} program */
  const versionOf = (program) => outputOf(program, ["--version"], { env })?.split(" ")[1] ?? "0";
  requireVersion("Rust", versionOf("rustc"), oldestRust());
  if (!isAtLeast(versionOf("wasm-pack"), WASM_PACK))
    installRustTool({ crate: "wasm-pack", program: "wasm-pack", version: WASM_PACK }, env);
  // wasm-pack would download wasm-bindgen, unless it finds one of the same version as the crate.
  const bindgen = lockedVersion("wasm-bindgen");
  if (versionOf("wasm-bindgen") !== bindgen)
    installRustTool({ crate: "wasm-bindgen-cli", program: "wasm-bindgen", version: bindgen }, env);
  return env;
}

/** @param {string} crate */
function lockedVersion(crate) {
  const lock = readFileSync(join(ROOT, "Cargo.lock"), "utf8");
  return lock.split(`name = "${crate}"`)[1].split('"')[1];
}
