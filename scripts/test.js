// Runs one tier of tests: --quick, --slow, or the usual one. With a word, runs only the tests that it names.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./build/index.js";
import { ensureChromium, ensureRustLinters, ensureSlowTools } from "./setup/test-tools.js";
import { requireNode } from "./setup/versions.js";
import { main, ROOT, run, say, Stop } from "./shell.js";
import { AT_ONCE, inMinutes, runStages } from "./stages.js";

/** @import { Stage } from "./stages.js" */

const node = process.execPath;
/** Drawings make many short-lived objects, and collecting them less often saves a tenth of the time. */
const ROOMY_HEAP = "--min-semi-space-size=32";

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => `${folder}/${file}`);

/** @type {(file: string, helper: string) => boolean} */
const uses = (file, helper) => readFileSync(join(ROOT, file), "utf8").includes(`/support/${helper}`);

/**
 * Deals test files to some processes. The files of one process share a browser, and the wasm.
 * A file that swaps the wasm for another has a process to itself.
 * @type {(title: string, files: string[], count: number) => Stage}
 */
function dealt(title, files, count) {
  const alone = files.filter((file) => uses(file, "other-futures.js"));
  const sharing = files.filter((file) => !alone.includes(file));
  const hands = Array.from({ length: Math.min(count, sharing.length) }, (_, turn) =>
    sharing.filter((_, index) => index % count === turn),
  );
  const commands = [...hands, ...alone.map((file) => [file])].map((own) => {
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

const [NODE, BROWSER, SLOW] = ["tests/node", "tests/browser", "tests/slow"].map(filesIn);
/** @param {string[]} files */
const sweepsOf = (files) => files.filter((file) => uses(file, "sweep.js"));
const NODE_TESTS = dealt("Node tests", NODE, AT_ONCE - 1);

/** The quick checks come first, so that they fail early. Rust's tests come last, since they use every idle core. */
const TIERS = {
  quick: { files: NODE, stages: [NODE_TESTS] },
  usual: {
    files: [...NODE, ...BROWSER],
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
      dealt("Browser tests", BROWSER, AT_ONCE),
      NODE_TESTS,
      check("Rust tests", "cargo test --locked"),
    ],
  },
  slow: {
    files: [...SLOW, ...sweepsOf([...BROWSER, ...NODE])],
    stages: [
      dealt("Slow tests", SLOW, SLOW.length),
      dealt("Full sweeps in Chromium", sweepsOf(BROWSER), AT_ONCE),
      dealt("Full sweeps in Node", sweepsOf(NODE), AT_ONCE - 1),
    ],
  },
};

/**
 * Builds and installs what these tests need, and no more.
 * @param {string[]} files
 * @returns {Promise<string[]>} The tools that are missing, and whose tests will be skipped.
 */
async function prepareFor(files) {
  const folders = files.map(dirname);
  const isSlow = folders.includes("tests/slow");
  const needsPages = isSlow || folders.includes("tests/browser");
  await build({ library: true, site: needsPages, types: isSlow });
  if (needsPages) ensureChromium();
  return isSlow ? ensureSlowTools() : [];
}

/**
 * Runs the test files that a word names; if it names none, the tests with it in their titles.
 * @type {(word: string, files: string[]) => Promise<void>}
 */
async function runOnly(word, files) {
  const named = files.filter((file) => basename(file).includes(word));
  const pattern = word.replace(/[^\w ]/g, "\\$&");
  const title = new RegExp(`\\btest\\(\\s*["\`].*${pattern}`);
  const chosen =
    named.length > 0 ? named : files.filter((file) => title.test(readFileSync(join(ROOT, file), "utf8")));
  if (chosen.length === 0)
    throw new Stop(`No test of this tier has “${word}” in its file's name or its title.`);
  await prepareFor(chosen);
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
  if (tier === TIERS.slow) process.env.FULL_SWEEPS = "1";
  if (positionals.length > 0) return runOnly(positionals.join(" "), tier.files);

  const missing = await prepareFor(tier.files);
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
