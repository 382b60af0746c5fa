import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { build } from "./build/index.js";
import { ensureTestTools } from "./setup/test-tools.js";
import { requireNode } from "./setup/versions.js";
import { main, ROOT, run, say, Stop } from "./shell.js";

const FOLDERS = ["tests/node", "tests/browser", "tests/packages"];
/** Browser tests spend much of their time waiting, so even two cores run two files at once. */
const RUNNER = [
  "--test",
  "--test-reporter=spec",
  `--test-concurrency=${Math.max(2, availableParallelism() - 1)}`,
];

/** The time since the command began. */
function elapsed() {
  const seconds = Math.round(process.uptime());
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => join(folder, file));

/** @param {string} folder */
const testsIn = (folder) => [...RUNNER, ...filesIn(folder)];

/**
 * Runs the test files that a word names; if it names none, the tests with it in their titles.
 * @param {string} word
 */
function runOnly(word) {
  const files = FOLDERS.flatMap(filesIn);
  const named = files.filter((file) => basename(file).includes(word));
  const pattern = word.replace(/[^\w ]/g, "\\$&");
  const title = new RegExp(`\\btest\\(\\s*["\`].*${pattern}`);
  const titled = files.filter((file) => title.test(readFileSync(join(ROOT, file), "utf8")));
  if (named.length + titled.length === 0)
    throw new Stop(`No test has “${word}” in its file's name or its title.`);
  const args = named.length > 0 ? named : [`--test-name-pattern=${pattern}`, ...titled];
  run(process.execPath, [...RUNNER, ...args], { stdout: 1 });
}

await main(async () => {
  requireNode(process.version);
  await build({ site: true, library: true });
  const missing = ensureTestTools();
  const filter = process.argv.slice(2).join(" ");
  if (filter) return runOnly(filter);

  const node = process.execPath;
  /** @type {[title: string, command: string, args: string[]][]} */
  const checks = [
    ["rustfmt", "cargo", ["fmt", "--all", "--check"]],
    ["Clippy", "cargo", ["clippy", "--all-targets", "--", "--deny=warnings"]],
    ["Clippy, with the bindings", "cargo", ["clippy", "--workspace", "--", "--deny=warnings"]],
    ["Prettier", node, ["node_modules/prettier/bin/prettier.cjs", "--check", "."]],
    ["ESLint", node, ["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."]],
    ["Types", node, ["node_modules/typescript/bin/tsc"]],
    ["Rust tests", "cargo", ["test", "--locked"]],
    ["Node tests", node, testsIn("tests/node")],
    ["Browser tests", node, testsIn("tests/browser")],
    ["Package tests", node, testsIn("tests/packages")],
  ];
  for (const [title, command, args] of checks) {
    say(`${title} (at ${elapsed()})`);
    run(command, args, { stdout: 1 });
  }
  say(
    missing.length > 0
      ? `Passed in ${elapsed()}, but skipped the tests that need: ${missing.join("; ")}`
      : `All checks passed in ${elapsed()}`,
  );
});
