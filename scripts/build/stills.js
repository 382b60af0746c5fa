// Puts the exporter's still inside each tag of a page, where it shows until the live figure appears.
import { parseFragment } from "parse5";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { toSvg } from "../../www/export/svg.js";
import { attributeList, xmlOf } from "../../www/export/xml.js";
import { introductionFor } from "../../www/pages/explorer/introduction.js";
import { handoutSheets, STILL_WIDTH } from "../../www/pages/stills.js";
import { PATHS } from "../../www/paths/index.js";
import { allSettings } from "../../www/paths/names.js";
import { partitions } from "../../www/paths/partitions.js";
import { routeOf } from "../../www/player/route.js";
import { explorerDefaults } from "../../www/share/links.js";
import { init, svg } from "../../www/svg/index.js";

/** @import { Path } from "../../www/paths/path.js" */

/** @typedef {(width: number, theme: "light" | "dark") => string} Draw Gives the text of an SVG. */

const PHONE = { width: 356, media: "(max-width: 632px)" };
/** The partitions' explorer takes the height that the window leaves it, so these are for usual windows. */
const EXPLORER = { width: 1086, height: 463, phoneHeight: 856 };
const IN_THE_DARK = "screen and (prefers-color-scheme: dark)";
const FIGURE = /(<(gray-partitions|gray-code)\b[^>]*>)(.*?)<\/\2>/gs;

await init();

/** The explorer's first sentence, before its script has run. */
export const openingSentence = () => xmlOf(introductionFor(routeOf(partitions, partitions.usual)));

/** @param {string} startTag */
function attributesOf(startTag) {
  const [element] = parseFragment(startTag).childNodes;
  return Object.fromEntries("attrs" in element ? element.attrs.map(({ name, value }) => [name, value]) : []);
}

/**
 * What an <img> says about an SVG.
 * @param {string} still
 */
function describe(still) {
  const [startTag, title] = still.split(/<\/?title>/, 2);
  const { width, height } = attributesOf(startTag);
  // An SVG's text is escaped as an attribute's value is.
  return { width, height, ...attributesOf(`<img alt="${title}">`) };
}

/** @type {(path: Path) => Draw} */
const explorerStill = (path) => (width, theme) => {
  const height = width === PHONE.width ? EXPLORER.phoneHeight : EXPLORER.height;
  return svg({ ...explorerDefaults(path, {}), ...(path === partitions && { height }), width, theme });
};

/** @type {(path: Path, attributes: Record<string, string>) => Draw} */
function lessonStill(path, attributes) {
  const settings = Object.fromEntries(allSettings(path.names).map((name) => [name, attributes[name]]));
  // Settings name no tag, so it is `bits` or `word` that makes a figure a Gray code.
  if (path !== partitions && settings.word === undefined) settings.bits ??= String(path.usual);
  return (width, theme) => svg({ ...settings, width, theme });
}

/**
 * @param {string} page
 * @param {string} source The page's HTML.
 */
export function withStills(page, source) {
  /** The files that the page needs, by name. @type {Record<string, string>} */
  const stills = {};

  /** @type {(draw: Draw, width: number, theme: "light" | "dark") => Record<string, string>} */
  function save(draw, width, theme) {
    const url = `stills/${page}-${Object.keys(stills).length + 1}${theme === "dark" ? "-dark" : ""}.svg`;
    stills[url] = draw(width, theme);
    return { url, ...describe(stills[url]) };
  }
  /** @type {(draw: Draw, fullWidth: number) => string} */
  function picture(draw, fullWidth) {
    const sources = Object.entries({
      [`${IN_THE_DARK} and ${PHONE.media}`]: save(draw, PHONE.width, "dark"),
      [IN_THE_DARK]: save(draw, fullWidth, "dark"),
      [`screen and ${PHONE.media}`]: save(draw, PHONE.width, "light"),
    }).map(
      ([media, { url, width, height }]) => `<source${attributeList({ media, srcset: url, width, height })}>`,
    );
    const { alt, url, width, height } = save(draw, fullWidth, "light");
    return `<picture>${sources.join("")}<img${attributeList({ alt, src: url, width, height, loading: page === "lesson" ? "lazy" : undefined })}></picture>`;
  }

  const html = source.replace(FIGURE, (_, startTag, name, inside) => {
    const path = PATHS[name];
    if (page !== "lesson")
      return `${startTag}${picture(explorerStill(path), EXPLORER.width)}${inside}</${name}>`;
    const attributes = attributesOf(startTag);
    const opening = picture(lessonStill(path, attributes), STILL_WIDTH);
    // With scripts off, the lesson shows the stills of its handout. No other reader fetches them.
    const [wides, narrows] = [STILL_WIDTH, PHONE.width].map((width) =>
      handoutSheets(path, attributes, width),
    );
    const handout = wides.map((wide, index) =>
      picture(
        (width, theme) =>
          toSvg(width === PHONE.width ? narrows[index] : wide, theme === "dark" ? DARK : LIGHT),
        STILL_WIDTH,
      ),
    );
    return `${startTag}${opening}${inside}</${name}><noscript>${handout.join("")}</noscript>`;
  });
  return { html, stills };
}
