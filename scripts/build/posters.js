// Puts posters into pages. Figures need a browser's globals, which happy-dom gives, so this is a worker.
import { Window } from "happy-dom";
import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { xmlOf } from "../../www/export/xml.js";
import { introductionFor } from "../../www/pages/explorer/introduction.js";
import { SCREENS, SIZES_FILE } from "./poster-screens.js";
import { noScriptStills } from "./stills.js";

const GLOBALS =
  `window document location Element Text HTMLElement HTMLInputElement Node CustomEvent customElements
  ResizeObserver IntersectionObserver MutationObserver matchMedia getComputedStyle addEventListener requestAnimationFrame
  cancelAnimationFrame innerHeight`.split(/\s+/);
const browser = new Window({ url: "http://localhost/" });
for (const name of GLOBALS) Reflect.set(globalThis, name, Reflect.get(browser, name));
const { sources, language, folder, catalogue } = workerData;
runInThisContext(catalogue);
document.documentElement.lang = language;
// Node warns of a leak if one signal has more than ten listeners, as a card's does.
setMaxListeners(0);
const { posterOf } = await import("./poster.js");

/** By page and screen, and then by figure. @type {Record<string, Record<string, { height: number, sizes: string }> | undefined>} */
const SIZES = JSON.parse(readFileSync(SIZES_FILE, "utf8"));

/**
 * A strict content policy forbids `style` attributes, so each becomes a class, numbered by its place in `styles`.
 * @type {(poster: Element, styles: string[]) => void}
 */
function replaceStyles(poster, styles) {
  for (const node of poster.querySelectorAll("[style]")) {
    const style = String(node.getAttribute("style"));
    if (!styles.includes(style)) styles.push(style);
    node.removeAttribute("style");
    node.classList.add(`s${styles.indexOf(style)}`);
  }
}

/**
 * @param {string} page
 * @param {string} source The page's HTML.
 */
async function withPosters(page, source) {
  const template = Object.assign(document.createElement("template"), { innerHTML: source });
  const rules = SCREENS[page].map(
    ({ name, media }) => `@media not all and ${media}{.poster .for-${name}{display:none}}`,
  );
  /** @type {string[]} */
  const styles = [];
  /** @type {Record<string, string>} */
  const files = {};
  /** What replaces each figure's end tag. @type {string[]} */
  const endings = [];
  let html = source;
  for (const markup of template.content.querySelectorAll("gray-partitions, gray-code")) {
    const { id } = markup.closest("figure") ?? markup;
    const versions = SCREENS[page].map(({ name, media }) => ({
      screen: name,
      media,
      // A language that has not been measured takes the sizes of English.
      ...(SIZES[`${folder}${page} ${name}`] ?? SIZES[`${page} ${name}`])?.[id],
    }));
    const isFirst = endings.length === 0;
    const poster = await posterOf(markup, versions, isFirst ? undefined : id);
    // Later posters are not laid out until they are near the screen, and hold their measured height till then.
    for (const { media, height } of isFirst ? [] : versions)
      if (height)
        rules.push(
          `@media screen and ${media}{#${id} .poster{content-visibility:auto;contain-intrinsic-height:auto ${height}px}}`,
        );
    replaceStyles(poster.node, styles);
    const stills = page === "lesson" ? noScriptStills(id, markup) : undefined;
    Object.assign(files, poster.files, stills?.files);
    // To the page, a poster is one image, so its pictures must not count as figures.
    const posterHtml = poster.node.outerHTML.replace(/(?<=<\/?)figure\b/g, "div");
    endings.push(`${posterHtml}</${markup.localName}>${stills?.html ?? ""}`);
    html = html.replace("<!-- ways -->", () => xmlOf(introductionFor(poster.route)));
  }
  return {
    html: html.replace(/<\/gray-(partitions|code)>/g, () => String(endings.shift())),
    css: [...rules, ...styles.map((style, index) => `.poster .s${index}{${style}}`)].join(""),
    files,
  };
}

/** @typedef {Record<string, Awaited<ReturnType<typeof withPosters>>>} PagesWithPosters */

/** @type {PagesWithPosters} */
const pages = {};
for (const [page, source] of Object.entries(sources)) pages[page] = await withPosters(page, source);
parentPort?.postMessage(pages);
