// The speed that a visitor feels: starting, playing and dragging.
import { serveSite } from "../scripts/serve.js";
import { measureDrag, measurePlay, measureRectangle, THROTTLE } from "./frames.js";
import { measureStart } from "./start.js";
import { figure, median, print } from "./table.js";

const FAR = "sequence=even&rank=10^1000";
/** @type {[work: string, settings: string, scrollTo?: string][]} */
const PLAYS = [
  ["B(16)", "n=16&speed=4&loop"],
  ["B(32)", "n=32&rank=100&speed=4"],
  ["B(16), the lower pictures", "n=16&speed=4&loop", "ribbon"],
  ["B(16), the paper's pictures", "n=16&speed=4&loop", "construction"],
  ["B(16), the carpet", "n=16&speed=4&loop&views=blocks+carpet"],
  ["rank 10^1000", `${FAR}&speed=4`],
  ["rank 10^1000, flat out", `${FAR}&speed=max`],
  ["rank 10^1000, the lower pictures", `${FAR}&speed=4`, "ribbon"],
  ["rank 10^1000, the paper's pictures", `${FAR}&speed=4`, "construction"],
];
/** @type {[work: string, address: string, selector: string, reach: [number, number]][]} */
const DRAGS = [
  ["dragging a block", "index.html#rank=21", '[aria-label="three 4s"]', [-120, 0]],
  ["dragging along the map", "index.html#rank=21", "[part=map] [aria-selected=true]", [0, 170]],
  ["turning the dial", "lesson.html", "#dial svg[role] text:text-is('1')", [-120, 0]],
];
const PAGES = [
  "embed.html#views=blocks+map+rules",
  "index.html",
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

/** @param {import("playwright-core").Browser} browser */
export async function reportPages(browser) {
  const site = await serveSite();
  const rates = await inRounds(3, [
    () => measureRectangle(browser),
    ...PLAYS.map(
      ([, settings, scrollTo]) =>
        () =>
          measurePlay(browser, `${site.url}#${settings}`, scrollTo),
    ),
    ...DRAGS.map(
      ([, address, selector, reach]) =>
        () =>
          measureDrag(browser, site.url + address, selector, reach),
    ),
  ]);
  const works = ["one rectangle", ...[...PLAYS, ...DRAGS].map(([work]) => work)];
  /** @param {number} rate */
  const share = (rate) => `${Math.round((100 * rate) / median(rates[0]))}%`;
  print(`Frames at four steps a second, with the processor ${THROTTLE} times slower`, [
    ["", "frames/s", "of the baseline", "range"],
    ...rates.map((runs, index) => [
      works[index],
      figure(median(runs)),
      share(median(runs)),
      `${share(Math.min(...runs))} to ${share(Math.max(...runs))}`,
    ]),
  ]);

  const loads = await inRounds(
    5,
    PAGES.map((address) => () => measureStart(browser, site.url + address)),
  );
  const firstPictures = loads.map((runs) => median(runs.map(({ firstPicture }) => firstPicture)));
  print(`Starting, with the processor ${THROTTLE} times slower`, [
    ["", "first picture", "against the embed", "longest task", "layout shift"],
    ...loads.map((runs, index) => {
      const longest = median(runs.map(({ longestTask }) => longestTask));
      return [
        PAGES[index].split("#")[0],
        `${figure(firstPictures[index])} ms`,
        `${figure(firstPictures[index] / firstPictures[0])}×`,
        longest ? `${figure(longest)} ms` : "under 50 ms",
        median(runs.map(({ shift }) => shift)).toFixed(3),
      ];
    }),
  ]);
  await site.stop();
}
