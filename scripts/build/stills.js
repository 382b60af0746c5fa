// Puts the exporter's still inside each tag of a page, where it shows until the live figure appears.
import { parseFragment } from "parse5";
import { load } from "../../www/core/load.js";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { toSvg } from "../../www/export/svg.js";
import { attributeList, xmlOf } from "../../www/export/xml.js";
import { introductionFor } from "../../www/pages/explorer/introduction.js";
import { handoutSheets, openingSheet, STILL_WIDTH } from "../../www/pages/stills.js";
import { PATHS } from "../../www/paths/index.js";
import { partitions } from "../../www/paths/partitions.js";
import { routeOf } from "../../www/player/route.js";
import { explorerDefaults } from "../../www/share/links.js";

/** @import { Sheet } from "../../www/export/sheets.js" */

const PHONE = { width: 356, media: "(max-width: 632px)" };
/** An explorer's pictures take the height that the window leaves them, so this is for a usual window. */
const EXPLORER = { width: 1086, pictureHeight: 360 };
const IN_THE_DARK = "screen and (prefers-color-scheme: dark)";
const FIGURE = /(<(gray-partitions|gray-code)\b[^>]*>)(.*?)<\/\2>/gs;

await load();

/** The explorer's first sentence, before its script has run. */
export const openingSentence = () => xmlOf(introductionFor(routeOf(partitions, partitions.usual)));

/** @param {string} startTag */
function attributesOf(startTag) {
  const [element] = parseFragment(startTag).childNodes;
  return Object.fromEntries("attrs" in element ? element.attrs.map(({ name, value }) => [name, value]) : []);
}

/**
 * @param {string} page
 * @param {string} source The page's HTML.
 */
export function withStills(page, source) {
  /** The files that the page needs, by name. @type {Record<string, string>} */
  const stills = {};

  /** @type {(sheet: Sheet, palette: typeof LIGHT, attribute: string) => Record<string, string | number>} */
  function save(sheet, palette, attribute) {
    const url = `stills/${page}-${Object.keys(stills).length + 1}${palette === DARK ? "-dark" : ""}.svg`;
    stills[url] = toSvg(sheet, palette);
    return { [attribute]: url, width: sheet.width, height: sheet.height };
  }
  /** @type {(wide: Sheet, narrow: Sheet) => string} */
  function picture(wide, narrow) {
    const sources = [
      { media: `${IN_THE_DARK} and ${PHONE.media}`, ...save(narrow, DARK, "srcset") },
      { media: IN_THE_DARK, ...save(wide, DARK, "srcset") },
      { media: `screen and ${PHONE.media}`, ...save(narrow, LIGHT, "srcset") },
    ].map((attributes) => `<source${attributeList(attributes)}>`);
    const image = `<img${attributeList({ alt: wide.label, ...save(wide, LIGHT, "src") })}>`;
    return `<picture>${sources.join("")}${image}</picture>`;
  }

  const html = source.replace(FIGURE, (_, startTag, name, inside) => {
    const path = PATHS[name];
    const isLesson = page === "lesson";
    const settings = isLesson ? attributesOf(startTag) : explorerDefaults(path, {});
    const widths = [isLesson ? STILL_WIDTH : EXPLORER.width, PHONE.width];
    const height = isLesson ? undefined : EXPLORER.pictureHeight;
    const [wide, narrow] = widths.map((width) => openingSheet(path, settings, width, height));
    const figure = `${startTag}${picture(wide, narrow)}${inside}</${name}>`;
    if (!isLesson) return figure;
    // With scripts off, the lesson shows the stills of its handout. No other reader fetches them.
    const [wides, narrows] = widths.map((width) => handoutSheets(path, settings, width));
    return `${figure}<noscript>${wides.map((sheet, index) => picture(sheet, narrows[index])).join("")}</noscript>`;
  });
  return { html, stills };
}
