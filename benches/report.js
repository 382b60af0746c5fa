// Runs every benchmark, and prints each beside its baseline.
import { cpus } from "node:os";
import { bundle } from "../scripts/build/bundle.js";
import { launchChromium } from "../scripts/chromium.js";
import { serveSite } from "../scripts/serve.js";
import { outputOf, say, Stop } from "../scripts/shell.js";
import { measureFrames, THROTTLE } from "./frames.js";

/** @param {number} value */
const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** @type {(title: string, rows: string[][]) => void} */
function print(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map(
    (row) =>
      `  ${row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("   ")
        .trimEnd()}`,
  );
  console.log(["", title, ...lines].join("\n"));
}

export async function report() {
  say("Timing native Rust (about a minute)");
  const output = outputOf("cargo", ["bench", "--quiet", "--bench=native"]);
  if (!output) throw new Stop("Failed: cargo bench --bench=native");
  /** @type {Record<string, number>} */
  const native = JSON.parse(output);
  const sympy = Number(outputOf("python3", ["benches/sympy_baseline.py"]) ?? NaN);

  say("Timing the wasm and the explorer in Chromium (about a minute)");
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.addScriptTag({ content: bundle("benches/in-browser.js") });
  /** @type {Awaited<ReturnType<typeof import("./in-browser.js").measure>>} */
  const wasm = await page.evaluate("measure()");
  await page.close();

  const site = await serveSite();
  const frames = [["link", "on screen", "frames/s", "while blocks move", "steps/s"]];
  for (const [settings, scrollTo] of [
    ["n=16"],
    ["sequence=even&rank=10^1000"],
    ["n=16&speed=4"],

    ["sequence=even&rank=10^1000&speed=4"],
    ["partition=4^1e30&speed=4"],
    ["sequence=even&rank=10^1000&speed=max"],
    ["sequence=even&rank=10^1000&speed=4", "ribbon"],
  ]) {
    const { overall, whileMoving, steps } = await measureFrames(browser, `${site.url}#${settings}`, scrollTo);
    frames.push([
      settings,
      scrollTo ? "ribbon, carpet, compare" : "blocks, rules",
      figure(overall),
      scrollTo || Number.isNaN(whileMoving) ? "" : figure(whileMoving),
      figure(steps),
    ]);
  }
  console.log(
    `\n${cpus()[0].model}, ${cpus().length} cores; ${outputOf("rustc", ["--version"])}; Chromium ${browser.version()}`,
  );
  await browser.close();
  await site.stop();

  const T = wasm.plainCount;
  /** @type {(work: string, key: keyof typeof wasm, target: string) => string[]} */
  const againstT = (work, key, target) => {
    const ratio = wasm[key] < T ? `T/${figure(T / wasm[key])}` : `${figure(wasm[key] / T)} T`;
    return [work, key in native ? `${figure(native[key])} ms` : "", `${figure(wasm[key])} ms`, ratio, target];
  };
  print(`Counting and ranking. T = ${figure(T)} ms: b(10^38) on plain JS BigInt.`, [
    ["", "native", "wasm", "wasm against T", "must, aim"],
    againstT("count(10^38)", "count", "T/3, T/6"),
    againstT("unrank(10^100)", "unrankGoogol", "T/40, T/100"),
    againstT("  the page's first call", "firstGoogol", ""),
    againstT("unrank(10^1000)", "unrankFar", "3 T, T"),
    againstT("rank of that", "rankFar", "3 T, T"),
    againstT("unrank(b(10^38))", "unrankLargest", ""),
  ]);

  /** @type {(work: string, time: number, baseline: string, baseTime: number, target: string) => string[]} */
  const step = (work, time, baseline, baseTime, target) =>
    Number.isNaN(baseTime)
      ? [work, `${figure(time)} ns`, `${baseline}: not installed`, "", target]
      : [
          work,
          `${figure(time)} ns`,
          `${baseline}: ${figure(baseTime)} ns`,
          `${figure(time / baseTime)}×`,
          target,
        ];
  print("Stepping", [
    ["", "time", "baseline", "ratio", "must, aim"],
    step(
      "native, all of B(1024)",
      native.grayStep,
      "lexicographic",
      native.lexicographicStep,
      "2×, under 1×",
    ),
    step("native, at rank 10^1000", native.farStep, "at rank 10^3", native.nearStep, "2×, 1×"),
    step("wasm, at rank 10^1000", wasm.farStep, "at rank 10^3", wasm.nearStep, "2×, 1×"),
    step("JS walk, in B(1024)", wasm.walk, "SymPy", sympy, "1,000 ns, 1×"),
    step("JS walk, at rank 10^1000", wasm.walkFar, "in B(1024)", wasm.walk, "1,000 ns"),
  ]);
  print(`Play in the explorer, with the processor ${THROTTLE} times slower`, frames);
  console.log(`\nWasm memory after all of this: ${figure(wasm.memory)} MB (must: 32 MB, aim: 8 MB)`);
}
