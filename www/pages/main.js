// The one script of every page. The bundle holds all these modules, and runs only the page's own.
import { setUpLanguageSwitch } from "./language-switch.js";
import { keepScrollPosition } from "./scroll-position.js";

/** @type {Partial<Record<string, () => Promise<unknown>>>} */
const PAGES = {
  index: () => import("./explorer/main.js"),
  bits: () => import("./bits/main.js"),
  lesson: () => import("./lesson/main.js"),
  practice: () => import("./practice/main.js"),
  worksheet: () => import("./worksheet/main.js"),
  embed: () => import("./embed/main.js"),
};

/** The others have all their text before the script runs, so the browser finds the reader's place itself. */
const BUILT_LATE = ["index", "bits", "practice", "worksheet"];

const page = String(document.body.dataset.page);
document.getElementById("waiting")?.remove();
setUpLanguageSwitch();
if (BUILT_LATE.includes(page)) keepScrollPosition();
PAGES[page]?.();
