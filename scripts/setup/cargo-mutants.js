import { outputOf } from "../shell.js";
import { installRustTool, withTools } from "./rust-tools.js";

/** Exactly this version, since each release makes different mutants, and a seed must give the same sample. */
const VERSION = "27.1.0";

/**
 * Finds or installs cargo-mutants.
 * @returns {NodeJS.ProcessEnv} The variables under which the program `cargo-mutants` is found.
 */
export function ensureCargoMutants() {
  const env = { PATH: withTools() };
  if (outputOf("cargo-mutants", ["mutants", "--version"], { env })?.split(" ")[1] !== VERSION)
    installRustTool({ crate: "cargo-mutants", program: "cargo-mutants", version: VERSION }, env);
  return env;
}
