import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "./build/index.js";
import { ensureTestTools } from "./setup/test-tools.js";
import { requireNode } from "./setup/versions.js";
import { main, ROOT, run, say, Stop } from "./shell.js";
import { inMinutes, runStages } from "./stages.js";

const FOLDERS = ["tests/node", "tests/browser", "tests/packages"];
const node = process.execPath;
/** Drawings make many short-lived objects, and collecting them less often saves a tenth of the time. */
const ROOMY_HEAP = "--min-semi-space-size=32";

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => `${folder}/${file}`);

/**
 * Deals a folder's test files to some processes. The files of one process share a browser, and the wasm.
 * @type {(folder: string, count: number) => string[][]}
 */
function testsIn(folder, count) {
  const files = filesIn(folder);
  return Array.from({ length: count }, (_, turn) => {
    const own = files.filter((_, index) => index % count === turn);
    const imports = own.slice(0, -1).map((file) => `--import=./${file}`);
    return [node, ROOMY_HEAP, "--test-reporter=spec", ...imports, ...own.slice(-1)];
  });
}

/** @type {(program: string, ...args: string[]) => string[][]} */
const npmTool = (program, ...args) => [[node, `node_modules/${program}`, ...args]];

/**
 * The quick checks come first, so that they fail early. Rust's tests come last, since they use every idle core.
 * @type {import("./stages.js").Stage[]}
 */
const STAGES = [
  { title: "rustfmt", commands: [["cargo", "fmt", "--all", "--check"]] },
  { title: "Prettier", commands: npmTool("prettier/bin/prettier.cjs", "--check", "--cache", ".") },
  {
    title: "ESLint",
    commands: npmTool(
      "eslint/bin/eslint.js",
      "--max-warnings=0",
      "--cache",
      "--cache-location=node_modules/.cache/",
      ".",
    ),
  },
  {
    title: "Types",
    commands: npmTool("typescript/bin/tsc", "--incremental", "--tsBuildInfoFile", "node_modules/.cache/tsc"),
  },
  {
    title: "Clippy",
    commands: ["--all-targets", "--workspace"].map((scope) => [
      "cargo",
      "clippy",
      scope,
      "--",
      "--deny=warnings",
    ]),
  },
  { title: "Package tests", commands: testsIn("tests/packages", 2) },
  { title: "Browser tests", commands: testsIn("tests/browser", 8) },
  { title: "Node tests", commands: testsIn("tests/node", 8) },
  { title: "Rust tests", commands: [["cargo", "test", "--locked"]] },
];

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
  run(node, ["--test", "--test-reporter=spec", ...args], { stdout: 1 });
}

await main(async () => {
  requireNode(process.version);
  await build({ site: true, library: true });
  const missing = ensureTestTools();
  const filter = process.argv.slice(2).join(" ");
  if (filter) return runOnly(filter);

  const failed = await runStages(STAGES);
  const elapsed = inMinutes(process.uptime());
  if (failed.length > 0) throw new Stop(`Failed after ${elapsed}: ${failed.join(", ")}`);
  say(
    missing.length > 0
      ? `Passed in ${elapsed}, but skipped the tests that need: ${missing.join("; ")}`
      : `All checks passed in ${elapsed}`,
  );
});
