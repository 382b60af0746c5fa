import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, Stop } from "../shell.js";

/** The tests use Vite and ESLint, which need this. */
export const OLDEST_NODE = "20.19";

/** The oldest Rust that builds the crate. It builds wasm-bindgen too. */
export const oldestRust = () =>
  readFileSync(join(ROOT, "Cargo.toml"), "utf8").split('rust-version = "')[1].split('"')[0];

/**
 * Stops at once, and not minutes later, if a tool is too old.
 * @type {(tool: string, found: string, oldest: string) => void}
 */
export function requireVersion(tool, found, oldest) {
  const version = found.match(/\d+\.\d+/)?.[0] ?? "0";
  if (version.localeCompare(oldest, "en", { numeric: true }) < 0)
    throw new Stop(`This needs ${tool} ${oldest} or later, and found ${version}. Update it and try again.`);
}
