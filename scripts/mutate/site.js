// Stryker makes the mutants of www/. Its own runner cannot sample them, or try the quickest tests first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { ensureBankReaders } from "../setup/bank-readers.js";
import { loadInstrumenter } from "../setup/stryker.js";
import { ROOT, say, Stop } from "../shell.js";
import { seededSample } from "./sample.js";

/** @typedef {{ line: number, column: number }} Place Both count from 0. */
/** @typedef {{ id: string, fileName: string, replacement: string, location: { start: Place, end: Place } }} Mutant */
/** @typedef {{ file: string, milliseconds: number, reached: Set<string> }} TestFile `reached` holds the ids of mutants. */

/** The rules that need no page, by area. */
const AREAS = {
  clock: /^www\/player\/(clock|cue|playback)\.js/,
  player: /^www\/(player|session)\//,
  banks: /^www\/(export\/bank\/|questions\/(bank|machine-marked))/,
  questions: /^www\/questions\//,
  exports: /^www\/(share\/|export\/(?!raster|gif))/,
  layout: /^www\/pictures\/.*\/(layout|grid|mosaic)\.js/,
};
/** These test files check the project's own files or the built package, or are too slow to run for each mutant. */
const LEFT_OUT =
  /^(api|building|docs|fuzz|language-files|languages|layers|link-tags|svg-entry|wasm-tools|watch|workflows)\./;
/** The slow tests of these rules that need no browser. */
const SLOW_TESTS = ["tests/slow/bank-files.test.js", "tests/slow/chance.test.js"];
const WORK = join(ROOT, "target", "mutate-site");
const OPTIONS = { plugins: null, excludedMutations: [], ignorers: [] };

/** @param {string} file */
const areaOf = (file) => Object.entries(AREAS).find(([, pattern]) => pattern.test(file))?.[0];

/** @param {Mutant} mutant */
const nameOf = ({ fileName, location: { start, end }, replacement }) =>
  `${fileName}:${start.line + 1}:${start.column + 1}-${end.line + 1}:${end.column + 1} ${replacement.replace(/\s+/g, " ")}`;

/**
 * Copies all that the Node tests read, so that the checkout is never mutated.
 * @param {{ name: string, content: string }[]} instrumented
 */
function copyProject(instrumented) {
  fs.rmSync(WORK, { recursive: true, force: true });
  for (const part of ["www", "pkg", "languages", "scripts", "tests", "package.json"])
    fs.cpSync(join(ROOT, part), join(WORK, part), { recursive: true });
  for (const { name, content } of instrumented) fs.writeFileSync(join(WORK, name), content);
}

/** @type {(args: string[], env: object, timeout?: number) => Promise<"passed" | "failed" | "timed out">} */
async function runTest(args, env, timeout) {
  const flags = ["--max-old-space-size=1024", "--import=./scripts/mutate/stop-at-failure.js"];
  const options = { cwd: WORK, env: { ...process.env, FULL_SWEEPS: "1", ...env }, timeout };
  const child = spawn(process.execPath, [...flags, ...args], { ...options, stdio: "ignore" });
  const [status] = await once(child, "exit");
  return status === 0 ? "passed" : child.killed ? "timed out" : "failed";
}

/** Runs each test file once, to learn how long it takes and which mutants it reaches. Quickest first. */
async function surveyTests() {
  const save = `process.on("exit", () => require("fs").writeFileSync("reached.json",
    JSON.stringify(Object.keys(globalThis.__stryker__?.mutantCoverage?.static ?? {}))));`;
  fs.writeFileSync(join(WORK, "save.cjs"), save);
  /** @type {TestFile[]} */
  const tests = [];
  const names = fs.readdirSync(join(WORK, "tests/node")).filter((name) => !LEFT_OUT.test(name));
  for (const file of [...names.map((name) => `tests/node/${name}`), ...SLOW_TESTS]) {
    const start = performance.now();
    if ((await runTest(["--require=./save.cjs", file], {})) !== "passed")
      throw new Stop(`${file} fails with no mutant.`);
    const reached = new Set(JSON.parse(fs.readFileSync(join(WORK, "reached.json"), "utf8")));
    tests.push({ file, milliseconds: performance.now() - start, reached });
  }
  return tests.sort((a, b) => a.milliseconds - b.milliseconds);
}

/**
 * Runs the Node tests on mutants of www/, and prints those that survive. One that no test reaches survives.
 * @param {{ seed: number | string, sample: number }} options
 * @returns {Promise<Record<string, { caught: number, viable: number }>>} By area.
 */
export async function mutateSite({ seed, sample }) {
  ensureBankReaders();
  const stryker = await loadInstrumenter();
  const sources = fs
    .readdirSync(join(ROOT, "www"), { recursive: true })
    .map((file) => `www/${String(file).replaceAll("\\", "/")}`)
    .filter((name) => name.endsWith(".js") && areaOf(name))
    .map((name) => ({ name, content: fs.readFileSync(join(ROOT, name), "utf8"), mutate: true }));
  /** @type {Mutant[]} */
  const all = (await stryker.instrument(sources, OPTIONS)).mutants;
  const names = new Set(seededSample(all.map(nameOf), seed, sample));
  const picked = all.filter((mutant) => names.has(nameOf(mutant)));

  // Only the sample is instrumented, since a switch at every mutant would slow the tests severalfold.
  const ranged = sources.map((source) => ({
    ...source,
    mutate: picked.filter(({ fileName }) => fileName === source.name).map(({ location }) => location),
  }));
  /** @type {{ files: typeof sources, mutants: Mutant[] }} */
  const { files, mutants } = await stryker.instrument(ranged, OPTIONS);
  const queue = mutants.filter((mutant) => names.has(nameOf(mutant)));
  say(`Testing ${queue.length} of the ${all.length} mutants of the JavaScript`);
  copyProject(files);
  const tests = await surveyTests();

  /** @param {Mutant} mutant */
  async function isCaught(mutant) {
    const { id } = mutant;
    for (const { file, milliseconds } of tests.filter(({ reached }) => reached.has(id))) {
      const timeout = Math.ceil(10_000 + 4 * milliseconds);
      const outcome = await runTest([file], { __STRYKER_ACTIVE_MUTANT__: id }, timeout);
      // On a busy machine a timeout may be no fault of the mutant's, so each is listed.
      if (outcome === "timed out") console.log(`Timed out in ${file}: ${nameOf(mutant).slice(0, 160)}`);
      if (outcome !== "passed") return true;
    }
    return false;
  }
  const scores = Object.fromEntries(Object.keys(AREAS).map((area) => [area, { caught: 0, viable: 0 }]));
  async function work() {
    for (let mutant = queue.shift(); mutant; mutant = queue.shift()) {
      const score = scores[String(areaOf(mutant.fileName))];
      score.viable++;
      if (await isCaught(mutant)) score.caught++;
      else console.log(`Survived: ${nameOf(mutant).slice(0, 160)}`);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return scores;
}
