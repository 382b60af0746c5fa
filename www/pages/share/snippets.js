// A live figure, as HTML to paste.
import { LEAST } from "../../element/tags/room.js";
import { FORMATS } from "../../export/formats.js";
import { scenesFrom } from "../../export/series.js";
import { sheetOf } from "../../export/sheets.js";
import { attributeList, tag, toBanner } from "../../export/svg.js";
import { usualPictures } from "../../pictures/catalog.js";
import { memoriesFor } from "../../pictures/settings.js";
import { numeral } from "../../text/notation.js";
import { linkTo } from "../links.js";
import { heightFor } from "./height.js";
import { nameOf } from "./offers.js";
import { liveFigure } from "./previews.js";

/** @import { Choices } from "./choices.js" */
/** @import { Offer } from "./destinations.js" */

const SCRIPT_FILE = "gray-partitions.js";
/** An iframe asks for this much, and takes what there is. */
const WIDEST = 1160;
/** HTML allows an image no width in percent, and MDX allows no `style`, so it is as wide as fits any column. */
const FALLBACK_WIDTH = 300;

/** @param {Choices} choices */
async function figureOf({ path, settings: chosen, order }) {
  const isUsual = chosen.views === usualPictures(path, order.look.isPlain).join(" ");
  /** @type {Choices["settings"]} */
  const settings = { ...chosen, views: isUsual ? undefined : chosen.views };
  const height = await heightFor(path, { ...settings, id: undefined });
  return {
    settings,
    height,
    preview: liveFigure(path, { ...settings, id: undefined, height: String(height) }),
  };
}

/**
 * The tag, around a picture that keeps its room until the script has come, and stays if it never does.
 * It has no `style`, which MDX refuses.
 * @type {(choices: Choices, script: string, addressOf: (picture: string, height: number) => string) => Promise<Offer & { picture: string, src: string }>}
 */
async function scripted(choices, script, addressOf) {
  const { settings, height, preview } = await figureOf(choices);
  const look = { ...choices.order.look, memories: memoriesFor(settings), mostWidth: FALLBACK_WIDTH };
  const [scene] = scenesFrom(choices.start, 1, look);
  // Like the live figure, the picture squeezes before it shrinks.
  const sheets = [undefined, 260, 210, LEAST].map((elasticHeight) =>
    sheetOf(scene, { ...look, elasticHeight }),
  );
  const sheet = sheets.find((sheet) => sheet.height <= height) ?? sheets[sheets.length - 1];
  const picture = toBanner(sheet, choices.order.palette, height);
  const src = addressOf(picture, height);
  const image = `<img${attributeList({ alt: sheet.label, width: FALLBACK_WIDTH, height, src })} />`;
  const code = `${tag("script", { defer: "", src: script })}\n${tag(choices.path.tag, { ...settings, height }, `\n  ${image}\n`)}`;
  const { names } = choices.path;
  const { rank } = choices.start;
  const sampleLink =
    settings.id && `<a href="#${settings.id}:${names.rank}=${rank}">${names.rank} ${numeral(rank)}</a>`;
  return { preview, code, picture, src, sampleLink };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export async function tagOffer(choices) {
  const folder = choices.folder.replaceAll(" ", "%20");
  // Two figures of one step may differ in height, and must not share a file.
  const { picture, src, ...offer } = await scripted(
    choices,
    folder + SCRIPT_FILE,
    (_, height) =>
      folder + nameOf({ ...choices, order: { ...choices.order, position: choices.start } }, `${height}.svg`),
  );
  const make = async () => new Blob([picture], { type: FORMATS.svg.type });
  return { ...offer, folder, files: [{ name: SCRIPT_FILE }, { name: src.slice(folder.length), make }] };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export const hostedOffer = (choices) =>
  scripted(
    choices,
    new URL(SCRIPT_FILE, location.href).href,
    (picture) => `data:image/svg+xml;base64,${btoa(picture)}`,
  );

/** @type {(choices: Choices) => Promise<Offer>} */
export async function frameOffer(choices) {
  const { settings, height, preview } = await figureOf(choices);
  const frame = {
    src: linkTo(settings, "embed.html"),
    title: choices.path.title,
    width: WIDEST,
    height,
    style: "max-width:100%;border:0",
    sandbox: "allow-scripts",
  };
  return { preview, code: tag("iframe", frame) };
}
