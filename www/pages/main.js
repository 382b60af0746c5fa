// The one script of every page. The bundle holds all these modules, and runs only the page's own.
import { setUpLanguageSwitch } from "./language-switch.js";

/** @type {Partial<Record<string, () => Promise<unknown>>>} */
const PAGES = {
  index: () => import("./explorer/main.js"),
  bits: () => import("./bits/main.js"),
  lesson: () => import("./lesson/main.js"),
  practice: () => import("./practice/main.js"),
  worksheet: () => import("./worksheet/main.js"),
  embed: () => import("./embed/main.js"),
};

setUpLanguageSwitch();
PAGES[String(document.body.dataset.page)]?.();
