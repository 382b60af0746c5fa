import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "../../scripts/shell.js";

const folders = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder outside the checkout that holds these files, and goes when the tests end. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "gray-partitions-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a command, free of the settings that `npm test` passes down, and gives what it prints. */
export function runIn(cwd, [command, ...args], variables = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|userconfig))|NODE_TEST)/.test(name),
  );
  // On Windows npm is a batch file, which only a shell can start.
  const shell = command === "npm" && process.platform === "win32";
  return execFileSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    shell,
    cwd,
    env: { ...Object.fromEntries(inherited), ...variables },
    encoding: "utf8",
    stdio: "pipe",
  });
}

/** Runs an ES module in a process of its own, at the top of the project, and gives what it prints. */
export const runModule = (code) => runIn(ROOT, [process.execPath, "--input-type=module", "--eval", code]);
