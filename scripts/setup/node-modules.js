import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, say } from "../shell.js";

export function ensureNodeModules() {
  const installed = join(ROOT, "node_modules/.package-lock.json");
  const wanted = join(ROOT, "package-lock.json");
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(wanted).mtimeMs) return;
  say("Installing npm packages");
  npm("ci", "--include=dev");
}

/** @param {string[]} command */
export function npm(...command) {
  // Without --ignore-scripts, npm would run `prepare`, which builds.
  const args = [...command, "--ignore-scripts", "--no-audit", "--no-fund"];
  const program = process.env.npm_execpath;
  if (program) run(process.execPath, [program, ...args]);
  else run("npm", args);
}
