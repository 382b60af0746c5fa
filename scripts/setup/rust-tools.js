// Builds programs that are written in Rust into the cache.
import { delimiter, join } from "node:path";
import { outputOf, run, say } from "../shell.js";
import { CACHE } from "./cache.js";

/** A PATH on which the installed tools come first. */
export const withTools = (path = process.env.PATH) => join(CACHE, "bin") + delimiter + path;

/** @type {(tool: { crate: string, program: string, version: string }, env: NodeJS.ProcessEnv) => void} */
export function installRustTool({ crate, program, version }, env) {
  say(`Building ${program} ${version} into ${CACHE} (about two minutes, once)`);
  // A debug build compiles far sooner, and runs fast enough.
  const args = ["install", `${crate}@${version}`, "--bin", program, "--root", CACHE, "--debug", "--force"];
  const options = { env: { ...env, CARGO_PROFILE_DEV_DEBUG: "false" } };
  // A mirror of the registry may lack one of the locked versions, so only the second try shows its errors.
  if (outputOf("cargo", [...args, "--locked"], options) !== null) return;
  say("Using the newest versions of its dependencies");
  run("cargo", args, options);
}
