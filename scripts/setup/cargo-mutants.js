import { delimiter, join } from "node:path";
import { outputOf, run, say } from "../shell.js";
import { CACHE } from "./cache.js";

/** Exactly this version, since each release makes different mutants, and a seed must give the same sample. */
const VERSION = "27.1.0";

/**
 * Finds or installs cargo-mutants.
 * @returns {NodeJS.ProcessEnv} The variables under which the program `cargo-mutants` is found.
 */
export function ensureCargoMutants() {
  const env = { PATH: join(CACHE, "bin") + delimiter + process.env.PATH };
  if (outputOf("cargo-mutants", ["mutants", "--version"], { env })?.split(" ")[1] === VERSION) return env;

  say(`Building cargo-mutants ${VERSION} into ${CACHE} (about two minutes, once)`);
  const args = ["install", `cargo-mutants@${VERSION}`, "--root", CACHE, "--debug", "--force"];
  const options = { env: { CARGO_PROFILE_DEV_DEBUG: "false" } };
  // A mirror of the registry may lack one of the locked versions, so only the second try shows its errors.
  if (outputOf("cargo", [...args, "--locked"], options) === null) run("cargo", args, options);
  return env;
}
