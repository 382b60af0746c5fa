import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, Stop } from "../shell.js";

export const OLDEST_BROWSERS = { chrome: 111, firefox: 121, safari: 16.4 };

/** ESLint takes Node from each of the first two to the end of its major version, and any from the last. */
export const OLDEST_NODES = ["20.19", "22.13", "24"];

/** The oldest Rust that builds the crate. It builds wasm-pack and wasm-bindgen too. */
export const oldestRust = () =>
  readFileSync(join(ROOT, "Cargo.toml"), "utf8").split('rust-version = "')[1].split('"')[0];

/** @type {(version: string, oldest: string) => boolean} */
export const isAtLeast = (version, oldest) => version.localeCompare(oldest, "en", { numeric: true }) >= 0;

/**
 * Stops at once, and not minutes later, if a tool is too old.
 * @type {(tool: string, found: string, oldest: string) => void}
 */
export function requireVersion(tool, found, oldest) {
  const version = found.match(/\d+\.\d+/)?.[0] ?? "0";
  if (!isAtLeast(version, oldest))
    throw new Stop(`This needs ${tool} ${oldest} or later, and found ${version}. Update it and try again.`);
}

/** @param {string} found Such as "v22.1.0". */
export function requireNode(found) {
  const oldest = OLDEST_NODES.find((version) => parseInt(version) >= parseInt(found.slice(1)));
  if (oldest) requireVersion("Node", found, oldest);
}
