import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { outputOf, ROOT, run, say } from "../shell.js";
import { CACHE } from "./cache.js";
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
  const env = { ...compiler, PATH: join(CACHE, "bin") + delimiter + (compiler.PATH ?? process.env.PATH) };
  /** @param {string} program */
  const versionOf = (program) => outputOf(program, ["--version"], { env })?.split(" ")[1] ?? "0";
  requireVersion("Rust", versionOf("rustc"), oldestRust());
  if (!isAtLeast(versionOf("wasm-pack"), WASM_PACK)) install("wasm-pack", "wasm-pack", WASM_PACK, env);
  // wasm-pack would download wasm-bindgen, unless it finds one of the same version as the crate.
  const bindgen = lockedVersion("wasm-bindgen");
  if (versionOf("wasm-bindgen") !== bindgen) install("wasm-bindgen-cli", "wasm-bindgen", bindgen, env);
  return env;
}

/** @param {string} crate */
function lockedVersion(crate) {
  const lock = readFileSync(join(ROOT, "Cargo.lock"), "utf8");
  return lock.split(`name = "${crate}"`)[1].split('"')[1];
}

/**
 * @param {string} crate
 * @param {string} program
 * @param {string} version
 * @param {NodeJS.ProcessEnv} env
 */
function install(crate, program, version, env) {
  say(`Building ${program} ${version} into ${CACHE} (about two minutes, once)`);
  // A debug build compiles far sooner, and runs fast enough.
  const args = ["install", `${crate}@${version}`, "--bin", program, "--root", CACHE, "--debug", "--force"];
  const options = { env: { ...env, CARGO_PROFILE_DEV_DEBUG: "false" } };
  // A mirror of the registry may lack one of the locked versions, so only the second try shows its errors.
  if (outputOf("cargo", [...args, "--locked"], options) !== null) return;
  say("Using the newest versions of its dependencies");
  run("cargo", args, options);
}
