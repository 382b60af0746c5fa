// Stryker's instrumenter brings Babel and fifty more packages, so it is installed apart, on first use.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { say } from "../shell.js";
import { CACHE } from "./cache.js";
import { npm } from "./node-modules.js";

/** Exactly this version, since each release makes different mutants, and a seed must give the same sample. */
const VERSION = "9.6.1";

export async function loadInstrumenter() {
  const folder = join(CACHE, `stryker-${VERSION}`);
  if (!existsSync(join(folder, "package-lock.json"))) {
    say(`Installing Stryker's instrumenter into ${folder}`);
    npm("install", `@stryker-mutator/instrumenter@${VERSION}`, "--prefix", folder);
  }
  const entry = join(folder, "node_modules/@stryker-mutator/instrumenter/dist/src/index.js");
  const { Instrumenter } = await import(pathToFileURL(entry).href);
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  return new Instrumenter(silent);
}
