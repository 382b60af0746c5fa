// Timings of the shipped wasm, and of the same count on plain BigInt. It runs in a page.
import { count, init, rank, unrank, walk } from "../www/api/index.js";
import { sprint } from "../www/core/core.js";
import { loadedModule } from "../www/core/load.js";
import { initSync } from "../pkg/bindings.js";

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
 * The median time of `work`, in milliseconds. Quick work is timed in batches, as the clock is coarse.
 * @type {(runs: number, work: () => unknown, batch?: number) => number}
 */
function median(runs, work, batch = 1) {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    for (let turn = 0; turn < batch; turn++) work();
    return (performance.now() - start) / batch;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

/**
 * Nanoseconds for each term of a walk.
 * @param {Parameters<typeof walk>[0]} options
 */
function walkTime(options) {
  const TERMS = 1_000_000;
  const walking = walk(options);
  let levels = 0;
  const milliseconds = median(3, () => {
    for (let term = 0; term < TERMS; term++) levels += walking.next().value?.partition.digits.length ?? NaN;
  });
  if (Number.isNaN(levels)) throw new Error("The walk ended early.");
  return (milliseconds * 1e6) / TERMS;
}

/** @param {bigint} from */
function stepTime(from) {
  const STEPS = 20_000_000;
  const start = unrank(from);
  return (median(5, () => sprint("even", start, STEPS, Infinity, performance)) * 1e6) / STEPS;
}

export async function measure() {
  await init();
  const [googol, far] = [10n ** 100n, 10n ** 1000n];
  const firstGoogol = median(1, () => unrank(googol));
  if (plainCount(LIMIT) !== count(LIMIT)) throw new Error("The baseline and the wasm disagree.");
  const farTerm = unrank(far);
  const largest = count(LIMIT);
  return {
    firstGoogol,
    plainCount: median(9, () => plainCount(LIMIT)),
    count: median(21, () => count(LIMIT)),
    unrankGoogol: median(21, () => unrank(googol), 10),
    unrankFar: median(9, () => unrank(far)),
    rankFar: median(9, () => rank(farTerm)),
    unrankLargest: median(3, () => unrank(largest)),
    nearStep: stepTime(1000n),
    farStep: stepTime(far),
    walk: walkTime({ n: 1024 }),
    walkFar: walkTime({ from: far }),
    // A second start only returns the running instance.
    memory: initSync({ module: loadedModule() }).memory.buffer.byteLength / 1e6,
  };
}

Object.assign(globalThis, { measure });
