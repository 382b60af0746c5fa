// Timings of the shipped wasm, and of the same count on plain BigInt. It runs in a page.
import { count, init, rank, unrank, walk } from "../www/api/index.js";
import { sprint } from "../www/core/core.js";
import { loadedModule } from "../www/core/load.js";
import { initSync } from "../pkg/bindings.js";
import { median } from "./table.js";

const LIMIT = 10n ** 38n;

/**
 * The table-free count, written plainly: b(n) is the coefficient of x^n in N(x)·F(x²)/(1−x)^m.
 * @param {bigint} n
 */
function plainCount(n) {
  let numerator = [1n];
  for (let m = 1; n > 0n; m++, n /= 2n) {
    for (let pass = 0; pass < m; pass++) {
      numerator.push(0n);
      for (let index = numerator.length - 1; index > 0; index--) numerator[index] += numerator[index - 1];
    }
    const parity = Number(n % 2n);
    numerator = numerator.filter((_, index) => index % 2 === parity);
  }
  return numerator[0];
}

/**
 * Quick work is timed in batches, as the clock is coarse.
 * @type {(work: () => unknown, batch?: number) => number}
 */
function milliseconds(work, batch = 1) {
  const start = performance.now();
  for (let turn = 0; turn < batch; turn++) work();
  return (performance.now() - start) / batch;
}

/** @type {(runs: number, work: () => unknown, batch?: number) => number} */
const medianMs = (runs, work, batch) => median(Array.from({ length: runs }, () => milliseconds(work, batch)));

/**
 * The median nanoseconds of a step, for each piece of work. They take turns, so that a slow spell falls on them alike.
 * @param {number} steps
 * @param {((steps: number) => unknown)[]} works
 */
function stepTimes(steps, works) {
  const ROUNDS = 7;
  const rounds = Array.from({ length: ROUNDS }, () => works.map((work) => milliseconds(() => work(steps))));
  return works.map((_, index) => (median(rounds.map((round) => round[index])) * 1e6) / steps);
}

/** @type {(options: Parameters<typeof walk>[0]) => (steps: number) => void} */
function walker(options) {
  const walking = walk(options);
  return (steps) => {
    let levels = 0;
    for (let term = 0; term < steps; term++) levels += walking.next().value?.partition.digits.length ?? NaN;
    if (Number.isNaN(levels)) throw new Error("The walk ended early.");
  };
}

/** @type {(from: bigint) => (steps: number) => unknown} */
function sprinter(from) {
  const start = unrank(from);
  return (steps) => sprint("even", start, steps, Infinity, performance);
}

export async function measure() {
  await init();
  const [googol, far] = [10n ** 100n, 10n ** 1000n];
  const firstGoogol = milliseconds(() => unrank(googol));
  if (plainCount(LIMIT) !== count(LIMIT)) throw new Error("The baseline and the wasm disagree.");
  const farTerm = unrank(far);
  const largest = count(LIMIT);
  const [nearStep, farStep] = stepTimes(20_000_000, [sprinter(1000n), sprinter(far)]);
  const [nearWalk, farWalk] = stepTimes(500_000, [walker({ n: 1024 }), walker({ from: far })]);
  return {
    firstGoogol,
    plainCount: medianMs(9, () => plainCount(LIMIT)),
    count: medianMs(21, () => count(LIMIT)),
    unrankGoogol: medianMs(21, () => unrank(googol), 10),
    unrankFar: medianMs(9, () => unrank(far)),
    rankFar: medianMs(9, () => rank(farTerm)),
    unrankLargest: medianMs(3, () => unrank(largest)),
    nearStep,
    farStep,
    walk: nearWalk,
    walkFar: farWalk,
    // A second start only returns the running instance.
    memory: initSync({ module: loadedModule() }).memory.buffer.byteLength / 1e6,
  };
}

Object.assign(globalThis, { measure });
