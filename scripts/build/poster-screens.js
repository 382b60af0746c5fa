// Pictures are laid out for their size, which a build cannot measure. So each has a version for each of
// a few screens, drawn at the sizes that `node scripts/measure-posters.js` found in Chromium.
import { join } from "node:path";
import { ROOT } from "../shell.js";

export const SIZES_FILE = join(ROOT, "scripts/build/poster-sizes.json");
/** The nodes of a figure that are drawn to fit their size. */
export const SIZED_NODES = ".surface, .sum";

/**
 * A window to measure in, and the media query for the windows that it stands for.
 * @typedef {{ name: string, width: number, height: number, media: string }} Screen
 */

/** From 633 px on, two pictures fit side by side. */
const PHONE = { name: "phone", width: 390, height: 700, media: "(width < 633px)" };

const LESSON_SCREENS = [
  PHONE,
  { name: "tablet", width: 744, height: 1000, media: "(633px <= width < 790px)" },
  { name: "wide", width: 1280, height: 800, media: "(width >= 790px)" },
];

/** An explorer's pictures also follow the height of the window. */
const EXPLORER_SCREENS = [
  PHONE,
  { name: "tablet", width: 820, height: 1100, media: "(633px <= width < 1000px)" },
  { name: "low", width: 1366, height: 670, media: "(width >= 1000px) and (height < 735px)" },
  { name: "wide", width: 1280, height: 800, media: "(width >= 1000px) and (735px <= height < 835px)" },
  { name: "tall", width: 1920, height: 950, media: "(width >= 1000px) and (height >= 835px)" },
];

/** By page. @type {Record<string, Screen[]>} */
export const SCREENS = { index: EXPLORER_SCREENS, bits: EXPLORER_SCREENS, lesson: LESSON_SCREENS };
