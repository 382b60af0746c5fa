import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { outputOf, ROOT, run, say } from "../shell.js";
import { CACHE } from "./cache.js";
import { oldestRust, requireVersion } from "./versions.js";
import { ensureWasmCompiler } from "./wasm-compiler.js";

/**
 * Finds or installs all that turns the crate into wasm.
 * @returns {NodeJS.ProcessEnv} The variables under which they work.
 */
export function ensureWasmTools() {
  const compiler = ensureWasmCompiler();
  const env = { ...compiler, PATH: join(CACHE, "bin") + delimiter + (compiler.PATH ?? process.env.PATH) };
  requireVersion("Rust", outputOf("rustc", ["--version"], { env }) ?? "", oldestRust());
  // The program must be of the same version as the crate.
  ensureTool("wasm-bindgen-cli", "wasm-bindgen", lockedVersion("wasm-bindgen"), env);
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
function ensureTool(crate, program, version, env) {
  if (outputOf(program, ["--version"], { env })?.split(" ")[1] === version) return;
  say(`Building ${program} ${version} into ${CACHE} (about two minutes, once)`);
  // A debug build compiles far sooner, and runs fast enough.
  const args = ["install", `${crate}@${version}`, "--bin", program, "--root", CACHE, "--debug", "--force"];
  const options = { env: { ...env, CARGO_PROFILE_DEV_DEBUG: "false" } };
  try {
    run("cargo", [...args, "--locked"], options);
  } catch {
    // A mirror of the registry may lack one of the locked versions.
    say("Trying again with the newest versions of its dependencies");
    run("cargo", args, options);
  }
}
