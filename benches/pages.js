// The speed that a visitor feels: starting, playing and dragging.
import { measureDrag, measurePlay, measureRectangle, measureStages, THROTTLE } from "./frames.js";
import { measureStart } from "./start.js";
import { figure, median, print } from "./table.js";

const PLAYS = { "playing Watch": "index.html#n=16&rank=1", "playing the mirror": "bits.html#position=0" };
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

/** @typedef {(browser: Browser, sites: string[]) => Promise<void>} Report The sites are this build's, and any other's. */

/**
 * @param {Browser} browser
 * @param {string[]} sites
 * @param {string} title
 * @param {[work: string, measure: (site: string) => Promise<number>][]} works
 */
async function reportFrames(browser, sites, title, works) {
  const rows = [
    { name: "one rectangle", measure: () => measureRectangle(browser) },
    ...works.flatMap(([work, measure]) =>
      sites.map((site, index) => ({ name: index ? "  other build" : work, measure: () => measure(site) })),
    ),
  ];
  const rates = await inRounds(
    3,
    rows.map(({ measure }) => measure),
  );
  /** @param {number} rate */
  const share = (rate) => `${Math.round((100 * rate) / median(rates[0]))}%`;
  print(`${title}, with the processor ${THROTTLE} times slower`, [
    ["", "frames/s", "share of frames", "range"],
    ...rates.map((runs, index) => [
      rows[index].name,
      figure(median(runs)),
      share(median(runs)),
      `${share(Math.min(...runs))} to ${share(Math.max(...runs))}`,
    ]),
  ]);
}

/** @type {Report} */
export const reportPlay = (browser, sites) =>
  reportFrames(
    browser,
    sites,
    "Play at the usual speed",
    Object.entries(PLAYS).map(([work, address]) => [work, (site) => measurePlay(browser, site + address)]),
  );

/** @type {Report} */
export function reportDrags(browser, sites) {
  /** @type {Parameters<typeof reportFrames>[3]} */
  const works = DRAGS.map(([work, address, selector, reach]) => [
    work,
    (site) => measureDrag(browser, site + address, selector, reach),
  ]);
  works.push([
    "the columns' stages",
    (site) => measureStages(browser, `${site}index.html#n=10&views=columns`),
  ]);
  return reportFrames(browser, sites, "Dragging and the stages", works);
}

/** @type {Report} */
export async function reportStarts(browser, sites) {
  const loads = await inRounds(
    5,
    PAGES.flatMap((address) => sites.map((site) => () => measureStart(browser, site + address))),
  );
  /** @type {(row: number, name: keyof (typeof loads)[0][0]) => number} */
  const middle = (row, name) => median(loads[row].map((load) => load[name]));
  print(`Starting, with the processor ${THROTTLE} times slower`, [
    [
      "",
      "first picture",
      "live",
      sites.length > 1 ? "against the other" : "",
      "longest task",
      "layout shift",
    ],
    ...loads.map((_, row) => {
      const isOwn = row % sites.length === 0;
      const longest = middle(row, "longestTask");
      return [
        isOwn ? PAGES[row / sites.length].split("#")[0] : "  other build",
        isOwn ? `${figure(middle(row, "firstPicture"))} ms` : "",
        `${figure(middle(row, "live"))} ms`,
        isOwn && sites.length > 1 ? `${figure(middle(row, "live") / middle(row + 1, "live"))}×` : "",
        longest ? `${figure(longest)} ms` : "under 50 ms",
        middle(row, "shift").toFixed(3),
      ];
    }),
  ]);
}
