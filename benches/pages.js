// The speed that a visitor feels: starting, playing and dragging.
import { serveSite } from "../scripts/serve.js";
import { measureDrag, measurePlay, measureRectangle, THROTTLE } from "./frames.js";
import { measureStart } from "./start.js";
import { figure, print } from "./table.js";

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

/** @param {import("playwright-core").Browser} browser */
export async function reportPages(browser) {
  const site = await serveSite();
  const baseline = await measureRectangle(browser);
  /** @type {(work: string, rate: number) => string[]} */
  const row = (work, rate) => [work, figure(rate), `${Math.round((100 * rate) / baseline)}%`];
  const frames = [["", "frames/s", "of the baseline"], row("one rectangle", baseline)];
  for (const [work, settings, scrollTo] of PLAYS)
    frames.push(row(work, await measurePlay(browser, `${site.url}#${settings}`, scrollTo)));
  for (const [work, address, selector, reach] of DRAGS)
    frames.push(row(work, await measureDrag(browser, site.url + address, selector, reach)));
  print(`Frames at four steps a second, with the processor ${THROTTLE} times slower`, frames);

  const starts = [];
  for (const address of PAGES) starts.push(await measureStart(browser, site.url + address));
  const [embed] = starts;
  print(`Starting, with the processor ${THROTTLE} times slower`, [
    ["", "first picture", "against the embed", "longest task", "layout shift"],
    ...starts.map(({ firstPicture, longestTask, shift }, index) => [
      PAGES[index].split("#")[0],
      `${figure(firstPicture)} ms`,
      `${figure(firstPicture / embed.firstPicture)}×`,
      longestTask ? `${figure(longestTask)} ms` : "under 50 ms",
      shift.toFixed(3),
    ]),
  ]);
  await site.stop();
}
