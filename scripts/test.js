// Runs one tier of tests: --quick, --slow, or the usual one. With a word, runs only the tests that it names.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./build/index.js";
import { ensureChromium, ensureRustLinters, ensureSlowTools } from "./setup/test-tools.js";
import { requireNode } from "./setup/versions.js";
import { main, ROOT, run, say, Stop } from "./shell.js";
import { inMinutes, runStages } from "./stages.js";

/** @import { Stage } from "./stages.js" */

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
 * @type {(title: string, folder: string, count: number) => Stage}
 */
function testsIn(title, folder, count) {
  const files = filesIn(folder);
  const commands = Array.from({ length: count }, (_, turn) => {
    const own = files.filter((_, index) => index % count === turn);
    const imports = own.slice(0, -1).map((file) => `--import=./${file}`);
    return [node, ROOMY_HEAP, "--test-reporter=spec", ...imports, ...own.slice(-1)];
  });
  return { title, commands };
}

/** @type {(title: string, ...commands: string[]) => Stage} */
const check = (title, ...commands) => ({
  title,
  commands: commands.map((command) => command.split(" ")),
});

const NODE_TESTS = testsIn("Node tests", "tests/node", 4);
/** The quick checks come first, so that they fail early. Rust's tests come last, since they use every idle core. */
const TIERS = {
  quick: { folders: ["tests/node"], stages: [NODE_TESTS] },
  usual: {
    folders: ["tests/node", "tests/browser"],
    stages: [
      check("rustfmt", "cargo fmt --all --check"),
      check("Prettier", "node node_modules/prettier/bin/prettier.cjs --check --cache ."),
      check(
        "ESLint",
        "node node_modules/eslint/bin/eslint.js --max-warnings=0 --cache --cache-location=node_modules/.cache/ .",
      ),
      check(
        "Types",
        "node node_modules/typescript/bin/tsc --incremental --tsBuildInfoFile node_modules/.cache/tsc",
      ),
      check(
        "Clippy",
        "cargo clippy --all-targets -- --deny=warnings",
        "cargo clippy --workspace -- --deny=warnings",
      ),
      testsIn("Browser tests", "tests/browser", 6),
      NODE_TESTS,
      check("Rust tests", "cargo test --locked"),
    ],
  },
  slow: { folders: ["tests/slow"], stages: [testsIn("Slow tests", "tests/slow", 9)] },
};

/**
 * Builds and installs what the tests in these folders need, and no more.
 * @param {string[]} folders
 * @returns {Promise<string[]>} The tools that are missing, and whose tests will be skipped.
 */
async function prepareFor(folders) {
  const isSlow = folders.includes("tests/slow");
  const needsPages = isSlow || folders.includes("tests/browser");
  await build({ library: true, site: needsPages, types: isSlow });
  if (needsPages) ensureChromium();
  return isSlow ? ensureSlowTools() : [];
}

/**
 * Runs the test files that a word names; if it names none, the tests with it in their titles.
 * @type {(word: string, folders: string[]) => Promise<void>}
 */
async function runOnly(word, folders) {
  const files = folders.flatMap(filesIn);
  const named = files.filter((file) => basename(file).includes(word));
  const pattern = word.replace(/[^\w ]/g, "\\$&");
  const title = new RegExp(`\\btest\\(\\s*["\`].*${pattern}`);
  const chosen =
    named.length > 0 ? named : files.filter((file) => title.test(readFileSync(join(ROOT, file), "utf8")));
  if (chosen.length === 0)
    throw new Stop(`No test has “${word}” in its file's name or its title, in ${folders.join(" or ")}.`);
  await prepareFor(chosen.map(dirname));
  const filter = named.length > 0 ? [] : [`--test-name-pattern=${pattern}`];
  run(node, ["--test", "--test-reporter=spec", ...filter, ...chosen], { stdout: 1 });
}

await main(async () => {
  requireNode(process.version);
  const { values, positionals } = parseArgs({
    options: { quick: { type: "boolean" }, slow: { type: "boolean" } },
    allowPositionals: true,
  });
  const tier = values.quick ? TIERS.quick : values.slow ? TIERS.slow : TIERS.usual;
  if (positionals.length > 0) return runOnly(positionals.join(" "), tier.folders);

  const missing = await prepareFor(tier.folders);
  if (tier === TIERS.usual) ensureRustLinters();
  const failed = await runStages(tier.stages);
  const elapsed = inMinutes(process.uptime());
  if (failed.length > 0) throw new Stop(`Failed after ${elapsed}: ${failed.join(", ")}`);
  say(
    missing.length > 0
      ? `Passed in ${elapsed}, but skipped the tests that need: ${missing.join("; ")}`
      : `All checks passed in ${elapsed}`,
  );
});
