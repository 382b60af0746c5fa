// Counting, ranking and stepping, in native Rust and in wasm, each beside its baseline.
import { bundle } from "../scripts/build/bundle.js";
import { outputOf, say, Stop } from "../scripts/shell.js";
import { figure, print } from "./table.js";

/** @param {import("playwright-core").Browser} browser */
export async function reportCore(browser) {
  say("Timing native Rust (about a minute)");
  const output = outputOf("cargo", ["bench", "--quiet", "--bench=native"]);
  if (!output) throw new Stop("Failed: cargo bench --bench=native");
  /** @type {Record<string, number>} */
  const native = JSON.parse(output);
  const sympy = Number(outputOf("python3", ["benches/sympy_baseline.py"]) ?? NaN);

  say("Timing the wasm in Chromium");
  const page = await browser.newPage();
  await page.addScriptTag({ content: bundle("benches/in-browser.js").text });
  /** @type {Awaited<ReturnType<typeof import("./in-browser.js").measure>>} */
  const wasm = await page.evaluate("measure()");
  await page.close();

  const T = wasm.plainCount;
  /** @type {(work: string, key: keyof typeof wasm) => string[]} */
  const againstT = (work, key) => {
    const ratio = wasm[key] < T ? `T/${figure(T / wasm[key])}` : `${figure(wasm[key] / T)} T`;
    return [work, key in native ? `${figure(native[key])} ms` : "", `${figure(wasm[key])} ms`, ratio];
  };
  print(`Counting and ranking. T = ${figure(T)} ms: b(10^38) on plain JS BigInt.`, [
    ["", "native", "wasm", "wasm against T"],
    againstT("count(10^38)", "count"),
    againstT("unrank(10^100)", "unrankGoogol"),
    againstT("  the page's first call", "firstGoogol"),
    againstT("unrank(10^1000)", "unrankFar"),
    againstT("rank of that", "rankFar"),
    againstT("unrank(b(10^38))", "unrankLargest"),
  ]);

  /** @type {(work: string, time: number, baseline: string, baseTime: number) => string[]} */
  const step = (work, time, baseline, baseTime) =>
    Number.isNaN(baseTime)
      ? [work, `${figure(time)} ns`, `${baseline}: not installed`, ""]
      : [work, `${figure(time)} ns`, `${baseline}: ${figure(baseTime)} ns`, `${figure(time / baseTime)}×`];
  print("Stepping", [
    ["", "time", "baseline", "ratio"],
    step("native, all of B(1024)", native.grayStep, "lexicographic", native.lexicographicStep),
    step("native, at rank 10^1000", native.farStep, "at rank 10^3", native.nearStep),
    step("wasm, at rank 10^1000", wasm.farStep, "at rank 10^3", wasm.nearStep),
    step("JS walk, in B(1024)", wasm.walk, "SymPy", sympy),
    step("JS walk, at rank 10^1000", wasm.walkFar, "in B(1024)", wasm.walk),
  ]);
  console.log(`\nWasm memory after all of this: ${figure(wasm.memory)} MB`);
}
