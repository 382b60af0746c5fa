// Programs that are written in Rust: ready-built from conda-forge where that can be had, or else built from source.
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findOnPath, outputOf, run, say } from "../shell.js";
import { CACHE } from "./cache.js";

/** @typedef {{ crate: string, program: string, version: string }} Tool */

const BIN = join(CACHE, "bin");

/** A PATH on which the installed tools come first. */
export const withTools = (path = process.env.PATH) => BIN + delimiter + path;

/**
 * Says whether that worked. It needs micromamba on PATH, and a package for this system.
 * @param {Tool} tool
 */
function installReadyBuilt({ crate, program, version }) {
  if (!findOnPath("micromamba")) return false;
  const prefix = join(CACHE, "conda", `${crate}-${version}`);
  const source = ["--override-channels", "--channel=conda-forge", `${crate}=${version}`];
  const built = join(prefix, "bin", program);
  if (
    outputOf("micromamba", ["create", "--yes", `--prefix=${prefix}`, ...source]) === null ||
    !existsSync(built)
  )
    return false;
  mkdirSync(BIN, { recursive: true });
  rmSync(join(BIN, program), { force: true });
  symlinkSync(built, join(BIN, program));
  say(`Installed ${program} ${version} from conda-forge`);
  return true;
}

/** @type {(tool: Tool, env: NodeJS.ProcessEnv) => void} */
export function installRustTool(tool, env) {
  if (installReadyBuilt(tool)) return;
  const { crate, program, version } = tool;
  say(`Building ${program} ${version} into ${CACHE} (about two minutes, once)`);
  // A debug build compiles far sooner, and runs fast enough.
  const args = ["install", `${crate}@${version}`, "--bin", program, "--root", CACHE, "--debug", "--force"];
  const options = { env: { ...env, CARGO_PROFILE_DEV_DEBUG: "false" } };
  // A mirror of the registry may lack one of the locked versions, so only the second try shows its errors.
  if (outputOf("cargo", [...args, "--locked"], options) !== null) return;
  say("Using the newest versions of its dependencies");
  run("cargo", args, options);
}
