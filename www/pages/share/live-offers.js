// A live figure, as HTML to paste.
import { FORMATS } from "../../export/formats.js";
import { currentLanguage, ENGLISH } from "../../language/language.js";
import { exportName } from "../../share/file-names.js";
import {
  attributesFor,
  fallbackFor,
  frameSnippet,
  sampleLinkFor,
  scriptFile,
  tagSnippet,
} from "../../share/snippets.js";
import { linkTo } from "../links.js";
import { heightFor } from "./height.js";
import { liveFigure } from "./previews.js";

/** @import { Choices } from "../../share/choices.js" */
/** @import { Offer } from "./destinations.js" */

/** The one-file scripts are at the top of the site, and the pages of a translation are in a folder. */
const scriptUrl = () =>
  new URL((currentLanguage() === ENGLISH ? "" : "../") + scriptFile(), location.href).href;

/** @param {Choices} choices */
async function measuredPreview(choices) {
  const settings = { ...attributesFor(choices), id: undefined };
  const height = await heightFor(choices.path, settings);
  return { height, preview: liveFigure(choices.path, { ...settings, height: String(height) }) };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export async function tagOffer(choices) {
  const { height, preview } = await measuredPreview(choices);
  const { svg, alt } = fallbackFor(choices, height);
  // Two figures of one step may differ in height or theme, and must not share a file.
  const name = exportName(choices, `${height}${choices.settings.theme === "light" ? ".light" : ""}.svg`);
  return {
    preview,
    folder: choices.folder,
    code: tagSnippet(choices, { script: scriptFile(), height, alt, src: name }),
    sampleLink: sampleLinkFor(choices),
    files: [
      { name: scriptFile(), url: scriptUrl() },
      { name, make: async () => new Blob([svg], { type: FORMATS.svg.type }) },
    ],
  };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export async function hostedOffer(choices) {
  const { height, preview } = await measuredPreview(choices);
  const { svg, alt } = fallbackFor(choices, height);
  const script = scriptUrl();
  const code = tagSnippet(choices, { script, height, alt, src: `data:image/svg+xml;base64,${btoa(svg)}` });
  return { preview, code, sampleLink: sampleLinkFor(choices) };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export async function frameOffer(choices) {
  const { height, preview } = await measuredPreview(choices);
  return { preview, code: frameSnippet(choices, linkTo(attributesFor(choices), "embed.html"), height) };
}
