import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureCargoMutants } from "../setup/cargo-mutants.js";
import { outputOf, ROOT, say, Stop } from "../shell.js";
import { seededSample } from "./sample.js";

const OUTPUT = join(ROOT, "target", "mutate-core");
/** cargo-mutants exits with 2 if a mutant survived and 3 if one timed out. Both are finished runs. */
const FINISHED = [0, 2, 3];
/** A mutant needs only to fail, so proptest does not look for the smallest failing input. */
const TEST_ENV = { QUICK_TESTS: "1", PROPTEST_MAX_SHRINK_ITERS: "0", RUST_BACKTRACE: "0" };

/**
 * Runs the Rust tests on mutants of src/, and prints those that survive.
 * @param {{ seed: number | string, sample: number }} options A `sample` of Infinity takes every mutant.
 * @returns {{ caught: number, viable: number }} A mutant is viable if it compiles, and caught if a test
 *   fails or times out.
 */
export function mutateCore({ seed, sample }) {
  const env = { ...process.env, ...ensureCargoMutants(), ...TEST_ENV };
  const all = outputOf("cargo-mutants", ["mutants", "--list", "--colors=never"], { env })?.split(/\r?\n/);
  if (!all) throw new Stop("Failed: cargo-mutants mutants --list");
  const chosen = seededSample(all, seed, sample);
  if (chosen.length === 0) return { caught: 0, viable: 0 };

  say(`Testing ${chosen.length} of the ${all.length} mutants of the Rust core`);
  // In source order, each build differs little from the one before, so incremental builds are quicker.
  const args = ["mutants", "--no-shuffle", `--config=${writeConfig(chosen)}`, `--output=${OUTPUT}`];
  const { status } = spawnSync("cargo-mutants", args, { cwd: ROOT, env, stdio: ["ignore", 2, "inherit"] });
  if (!FINISHED.includes(status ?? -1)) throw new Stop(`Failed: cargo-mutants ${args.join(" ")}`);

  const survivors = mutantsThatWere("missed");
  const caught = mutantsThatWere("caught").length + mutantsThatWere("timeout").length;
  for (const name of survivors) console.log(`Survived: ${name}`);
  return { caught, viable: caught + survivors.length };
}

/**
 * Writes the project's settings with a filter for these mutants, which are too many for a command line.
 * @param {string[]} names
 */
function writeConfig(names) {
  const patterns = names.map((name) => `^${name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`);
  const settings = readFileSync(join(ROOT, ".cargo", "mutants.toml"), "utf8");
  const file = join(OUTPUT, "mutants.toml");
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(file, `examine_re = ${JSON.stringify(patterns)}\n${settings}`);
  return file;
}

/** @param {"caught" | "missed" | "timeout"} outcome */
function mutantsThatWere(outcome) {
  const list = readFileSync(join(OUTPUT, "mutants.out", `${outcome}.txt`), "utf8");
  return list.split(/\r?\n/).filter(Boolean);
}
