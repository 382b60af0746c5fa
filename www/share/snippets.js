// A figure as text to paste: HTML, Markdown or TikZ.
import { FORMATS } from "../export/formats.js";
import { scenesFrom } from "../export/series.js";
import { sheetOf } from "../export/sheets.js";
import { ON_ANY_PAGE, toBanner } from "../export/svg.js";
import { asAscii, attributeList, tag } from "../export/xml.js";
import { tr } from "../language/messages.js";
import { currentLanguage, ENGLISH } from "../language/language.js";
import { usualPictures } from "../pictures/catalog.js";
import { LEAST_AMPLE_HEIGHT, LEAST_PICTURE_HEIGHT } from "../pictures/heights.js";
import { displayOf } from "../pictures/display.js";
import { memoriesFor } from "../pictures/settings.js";
import { isOnRoute } from "../player/route.js";
import { readRoute } from "../player/settings.js";
import { setWithin } from "../pictures/columns/within-data.js";
import { numeral } from "../text/notation.js";
import { folderAddress } from "./folder.js";

/** @import { Choices } from "./choices.js" */

/** An iframe asks for this width, and shrinks to its column. */
const FRAME_WIDTH = 1160;
/** Narrow enough for any column, since HTML allows no `width` in percent and MDX allows no `style`. */
const FALLBACK_WIDTH = 300;
/** Like the live figure, the fallback tries shorter pictures before it is scaled down. */
const FALLBACK_PICTURE_HEIGHTS = [undefined, 260, LEAST_AMPLE_HEIGHT, LEAST_PICTURE_HEIGHT];

/** The current language, unless it is English. */
const translation = () => (currentLanguage() === ENGLISH ? undefined : currentLanguage());

/** The name of the one-file script for the current language. */
export const scriptFile = () => ["gray-partitions", translation(), "js"].filter(Boolean).join(".");

/**
 * A tag needs no `views` for the usual pictures.
 * @type {(choices: Choices) => Choices["settings"]}
 */
export function attributesFor({ path, settings, order }) {
  const isUsual = settings.views === usualPictures(path, order.look.isPlain).join(" ");
  return { ...settings, views: isUsual ? undefined : settings.views };
}

/**
 * The image that holds a tag's space until the script loads, and stays if it never does.
 * @type {(choices: Choices, height: number) => { svg: string, alt: string }}
 */
export function fallbackFor({ path, order, settings, start }, height) {
  const look = { ...order.look, memories: memoriesFor(settings), mostWidth: FALLBACK_WIDTH };
  if (settings.within)
    setWithin(displayOf(path, look, look.memories), [...scenesFrom(start, 1, look)][0], settings.within);
  const [scene] = scenesFrom(start, 1, look);
  const sheets = FALLBACK_PICTURE_HEIGHTS.map((elasticHeight) => sheetOf(scene, { ...look, elasticHeight }));
  const sheet = sheets.find((sheet) => sheet.height <= height) ?? sheets[sheets.length - 1];
  return { svg: toBanner(sheet, settings.theme ? order.palette : ON_ANY_PAGE, height), alt: sheet.label };
}

/**
 * The script and the image are in the folder that the choices name, if any.
 * @type {(choices: Choices, parts: { script: string, height: number, alt: string, src: string }) => string}
 */
export function tagSnippet(choices, { script, height, alt, src }) {
  const image = { xml: `\n  <img${attributeList({ alt, width: FALLBACK_WIDTH, height, src })} />\n` };
  const figure = tag(choices.path.tag, { ...attributesFor(choices), lang: translation(), height }, image);
  const html = [tag("script", { defer: "", src: script }), figure].map(asAscii).join("\n");
  // The folder goes in last, so that the quotes in a template are not escaped.
  return html.replaceAll(' src="', (start) => start + folderAddress(choices.folder));
}

/**
 * An example of a link that takes the figure to a neighbouring stage or rank. The figure needs an id.
 * @param {Choices} choices
 */
export function sampleLinkFor({ path, settings, order, start }) {
  /** @type {(setting: string, label: string) => string | undefined} */
  const link = (setting, label) => settings.id && tag("a", { href: `#${settings.id}:${setting}` }, label).xml;
  const { stages } = displayOf(path, order.look);
  if (stages) {
    const stage = (Number(settings.stage ?? 1) % stages.count) + 1;
    return link(`stage=${stage}`, tr`stage ${stage}`);
  }
  const route = readRoute(path, start.sequence, settings);
  const rank = [start.rank + 1n, start.rank - 1n].find((rank) => isOnRoute(route, rank));
  if (rank !== undefined)
    return link(`${path.names.rank}=${rank}`, `${path.words.rank().toLowerCase()} ${numeral(rank)}`);
}

/** @type {(choices: Choices, src: string, height: number) => string} */
export function frameSnippet({ path }, src, height) {
  const style = "max-width:100%;border:0";
  return asAscii(
    tag("iframe", { src, title: path.title(), width: FRAME_WIDTH, height, style, sandbox: "allow-scripts" }),
  );
}

/** @type {(alt: string, file: string, link: string) => string} */
export function markdownSnippet(alt, file, link) {
  const address = link.replaceAll("(", "%28").replaceAll(")", "%29");
  return `[![${alt.replace(/[[\]\\]/g, "\\$&")}](${file})](${address})`;
}

/** @param {Choices} choices */
export async function tikzSnippet({ order }) {
  const [document] = await FORMATS.tex.make({ ...order, report: async () => {} });
  const [picture] = String(document).match(/\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s) ?? [];
  return `\\noindent\n${picture}`;
}
