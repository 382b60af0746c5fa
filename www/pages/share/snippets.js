// A live figure, as HTML to paste.
import { FORMATS } from "../../export/formats.js";
import { scenesFrom } from "../../export/series.js";
import { sheetOf } from "../../export/sheets.js";
import { attributeList, tag, toBanner } from "../../export/svg.js";
import { usualPictures } from "../../pictures/catalog.js";
import { linkTo } from "../links.js";
import { heightFor, USUAL_WIDTH } from "./height.js";
import { nameOf } from "./offers.js";
import { liveFigure } from "./previews.js";

/** @import { Choices } from "./choices.js" */
/** @import { Offer } from "./destinations.js" */

const SCRIPT_FILE = "gray-partitions.js";
/** An iframe asks for this much, and takes what there is. */
const WIDEST = 1160;

/** @param {Choices} choices */
async function figureOf({ path, settings: chosen, order }) {
  const isUsual = chosen.views === usualPictures(path, order.look.isPlain).join(" ");
  const settings = { ...chosen, views: isUsual ? undefined : chosen.views };
  const height = await heightFor(path, settings);
  return { settings, height, preview: liveFigure(path, { ...settings, height: String(height) }) };
}

/**
 * The tag, around a picture that keeps its room until the script has come, and stays if it never does.
 * It has no `style`, which MDX refuses.
 * @type {(choices: Choices, script: string, addressOf: (picture: string, height: number) => string) => Promise<Offer & { picture: string, src: string }>}
 */
async function scripted(choices, script, addressOf) {
  const { settings, height, preview } = await figureOf(choices);
  const look = { ...choices.order.look, memories: {}, mostWidth: USUAL_WIDTH };
  const [scene] = scenesFrom(choices.start, 1, look);
  const sheet = sheetOf(scene, look);
  const picture = toBanner(sheet, choices.order.palette, height);
  const src = addressOf(picture, height);
  const image = `<img${attributeList({ alt: sheet.label, width: "100%", height, src })} />`;
  const code = `${tag("script", { defer: "", src: script })}\n${tag(choices.path.tag, { ...settings, height }, `\n  ${image}\n`)}`;
  return { preview, code, picture, src };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export async function tagOffer(choices) {
  // Two figures of one step may differ in height, and must not share a file.
  const { picture, src, ...offer } = await scripted(choices, SCRIPT_FILE, (_, height) =>
    nameOf({ ...choices, order: { ...choices.order, position: choices.start } }, `${height}.svg`),
  );
  const make = async () => new Blob([picture], { type: FORMATS.svg.type });
  return { ...offer, files: [{ name: SCRIPT_FILE }, { name: src, make }] };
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
