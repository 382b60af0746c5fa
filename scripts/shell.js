import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv }} RunOptions */

/** A failure whose message says all that the user needs. */
export class Stop extends Error {}

/** @param {string} message */
export function say(message) {
  console.error(`» ${message}`);
}

/**
 * Runs a command in view of the user. Its output goes to stderr, which keeps `npm pack --json` clean.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions & { stdout?: number }} [options]
 */
export function run(command, args, { cwd = ROOT, env, stdout = 2 } = {}) {
  const { status } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", stdout, "inherit"],
  });
  if (status !== 0) throw new Stop(`Failed: ${command} ${args.join(" ")}`);
}

/**
 * What a command prints, or null if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function outputOf(command, args, { cwd = ROOT, env } = {}) {
  const result = spawnSync(command, args, { cwd, env: { ...process.env, ...env }, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : null;
}

/** @param {string} name */
export function findOnPath(name) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

/**
 * Runs a script's work, and ends with a sentence rather than a stack trace on a `Stop`.
 * @param {() => unknown} work
 */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}
