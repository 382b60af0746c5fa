// The speed that a visitor feels: starting, playing and dragging.
import { serveSite } from "../scripts/serve.js";
import { measureDrag, measureRectangle, measureStages, THROTTLE } from "./frames.js";
import { measureStart } from "./start.js";
import { measureStep } from "./steps.js";
import { figure, median, print } from "./table.js";

const TABS = {
  Watch: "",
  "The wall": "views=wall+map+why&explain=move",
  "The paper's rules": "explain=arrows",
};
const FAR = "sequence=even&rank=10^1000";
/** @type {[work: string, address: string, selector: string, reach: [number, number]][]} */
const DRAGS = [
  ["dragging a block", "index.html#rank=21", '[aria-label="three 4s"]', [-120, 0]],
  ["dragging along the map", "index.html#rank=21", "[part=map] [aria-selected=true]", [0, 170]],
  ["turning the dial", "bits.html#bits=3&views=dial", "[part=card] text:text-is('3')", [-120, 0]],
];
const PAGES = [
  "embed.html#views=blocks+map+rules",
  "index.html",
  "bits.html",
  "lesson.html",
  "practice.html#seed=1",
  "worksheet.html#seed=1",
];

/**
 * Runs the measurements in rounds, so that a slow spell of the machine falls on them all.
 * @template Result
 * @param {number} rounds
 * @param {(() => Promise<Result>)[]} measurements
 */
async function inRounds(rounds, measurements) {
  /** @type {Result[][]} */
  const results = measurements.map(() => []);
  while (results[0].length < rounds) {
    for (const [index, measure] of measurements.entries()) results[index].push(await measure());
  }
  return results;
}

/** @typedef {import("playwright-core").Browser} Browser */

/** @type {(browser: Browser, url: string, earlier?: string) => Promise<void>} */
async function reportSteps(browser, url, earlier) {
  const places = ["n=16&rank=1", FAR];
  const screens = Object.entries(TABS).map(([tab, settings]) => [tab, `${url}#${settings}`]);
  if (earlier) screens.unshift(["The other build's first screen", `${earlier}#`]);
  const runs = await inRounds(
    5,
    screens.flatMap(([, address]) =>
      places.map((place) => () => measureStep(browser, `${address}&${place}`)),
    ),
  );
  const times = runs.map(median);
  print("The main thread's time for each step, at four steps a second", [
    ["", "B(16)", "against the first", "rank 10^1000", "against the first"],
    ...screens.map(([name], row) => [
      name,
      ...places.flatMap((_, column) => {
        const time = times[row * places.length + column];
        return [`${figure(time)} ms`, `${figure(time / times[column])}×`];
      }),
    ]),
  ]);
}

/** @type {(browser: Browser, url: string, earlier?: string) => Promise<void>} */
async function reportFrames(browser, url, earlier) {
  /** @type {Record<string, () => Promise<number>>} */
  const measurements = { "one rectangle": () => measureRectangle(browser) };
  for (const [work, address, selector, reach] of DRAGS) {
    measurements[work] = () => measureDrag(browser, url + address, selector, reach);
    if (earlier)
      measurements[`  ${work}, other build`] = () => measureDrag(browser, earlier + address, selector, reach);
  }
  measurements["the columns' stages"] = () => measureStages(browser, `${url}index.html#n=10&views=columns`);
  const rates = await inRounds(3, Object.values(measurements));
  const works = Object.keys(measurements);
  /** @param {number} rate */
  const share = (rate) => `${Math.round((100 * rate) / median(rates[0]))}%`;
  print(`Frames while dragging, with the processor ${THROTTLE} times slower`, [
    ["", "frames/s", "of the baseline", "range"],
    ...rates.map((runs, index) => [
      works[index],
      figure(median(runs)),
      share(median(runs)),
      `${share(Math.min(...runs))} to ${share(Math.max(...runs))}`,
    ]),
  ]);
}

/** @type {(browser: Browser, url: string, earlier?: string) => Promise<void>} */
async function reportStarts(browser, url, earlier) {
  const pages = PAGES.flatMap((address) => [
    [address.split("#")[0], url + address],
    ...(earlier ? [["  other build", earlier + address]] : []),
  ]);
  const loads = await inRounds(
    9,
    pages.map(
      ([, address]) =>
        () =>
          measureStart(browser, address),
    ),
  );
  const liveTimes = loads.map((runs) => median(runs.map(({ live }) => live)));
  print(`Starting, with the processor ${THROTTLE} times slower`, [
    ["", "first picture", "live", "against the embed", "longest task", "layout shift"],
    ...loads.map((runs, index) => {
      const longest = median(runs.map(({ longestTask }) => longestTask));
      return [
        pages[index][0],
        `${figure(median(runs.map(({ firstPicture }) => firstPicture)))} ms`,
        `${figure(liveTimes[index])} ms`,
        `${figure(liveTimes[index] / liveTimes[0])}×`,
        longest ? `${figure(longest)} ms` : "under 50 ms",
        median(runs.map(({ shift }) => shift)).toFixed(3),
      ];
    }),
  ]);
}

/**
 * @param {Browser} browser
 * @param {string} [otherBuild] The `dist/` of another version, to measure in the same run.
 */
export async function reportPages(browser, otherBuild) {
  const site = await serveSite();
  const other = otherBuild ? await serveSite(undefined, otherBuild) : undefined;
  await reportSteps(browser, site.url, other?.url);
  await reportFrames(browser, site.url, other?.url);
  await reportStarts(browser, site.url, other?.url);
  await Promise.all([site.stop(), other?.stop()]);
}
