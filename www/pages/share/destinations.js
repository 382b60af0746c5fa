// Where a figure can go, and the ways to get it there.
import { tr, trAs } from "../../language/messages.js";
import { fileOffer, linkOffer, markdownOffer, qrOffer, tikzOffer } from "./file-offers.js";
import { frameOffer, hostedOffer, tagOffer } from "./live-offers.js";

/**
 * What the dialog shows for one way of sharing.
 * @typedef {object} Offer
 * @property {Node} preview
 * @property {string} [code] Text for the user to copy.
 * @property {FileToSave[]} [files]
 * @property {string} [folder] Where the files go, if not beside the page.
 * @property {string} [sampleLink] An example of a link that controls the figure, if that has an id.
 */

/**
 * A file to save. Without `make`, it is the site's own file at `url`.
 * @typedef {{ name: string, url?: string, make?: (report: (share: number) => Promise<void>) => Promise<Blob> }} FileToSave
 */

/**
 * @typedef {import("../../share/choices.js").Output & WayDetails} Way
 * @typedef {object} WayDetails
 * @property {string} title
 * @property {string} hint
 * @property {(choices: import("../../share/choices.js").Choices) => Offer | Promise<Offer>} offer
 * @property {boolean} [needsSite] Whether readers must be able to reach this site.
 */

/** @type {(format: string, title: string, hint: string) => Way} */
const file = (format, title, hint) => ({
  format,
  title,
  hint,
  offer: (choices) => fileOffer(choices, format),
});

/** @type {(format: string, title: string) => Way} */
const markdown = (format, title) => ({
  format,
  title,
  hint: tr`For GitHub, or wherever scripts cannot run. The picture links to the live figure.`,
  offer: (choices) => markdownOffer(choices, format),
  needsSite: true,
});

/** @type {(title: string) => Way} */
const link = (title) => ({
  title,
  hint: tr`It opens this figure, at this step.`,
  offer: linkOffer,
  needsSite: true,
});

/** By title. @returns {Record<string, Way[]>} */
export const destinationsOf = () => ({
  [tr`A post`]: [
    {
      title: tr`Beside my post`,
      hint: tr`A live figure for HTML, Markdown or MDX. It needs nothing from this site.`,
      offer: tagOffer,
      options: ["id", "folder"],
    },
    {
      title: tr`From this site`,
      hint: tr`A live figure, whose script comes from this site.`,
      offer: hostedOffer,
      options: ["id"],
      needsSite: true,
    },
    {
      title: tr`Iframe`,
      hint: tr`A live figure, for a blog that forbids scripts. Links in the post cannot drive it.`,
      offer: frameOffer,
      needsSite: true,
    },
  ],
  [tr`Slides`]: [
    file("png", tr`Picture`, tr`For PowerPoint, Keynote or Google Slides.`),
    file("gif", tr`Animation`, tr`A GIF, which plays for ever.`),
    link(tr`Link`),
    {
      title: tr`Live`,
      hint: tr`For slides made of HTML: reveal.js, Quarto or Marp.`,
      offer: tagOffer,
      options: ["id", "folder"],
    },
  ],
  Markdown: [markdown("png", tr`Still`), markdown("gif", trAs("an animation")`Loop`)],
  LaTeX: [
    {
      format: "tex",
      title: tr`TikZ picture`,
      // Translators: for Chinese, add that it needs xelatex and the package xeCJK.
      hint: tr`Put ${{ command: "\\usepackage{tikz}" }} in your preamble.`,
      offer: tikzOffer,
      options: ["paper"],
    },
    // Translators: for Chinese, the engine is xelatex.
    file("tex", tr`Whole document`, tr`pdflatex turns it into a PDF of the picture’s size.`),
  ],
  [tr`A link`]: [link(tr`Address`), { ...link(tr`QR code`), offer: qrOffer }],
  [tr`A file`]: [
    file("svg", "SVG", tr`Sharp at any size.`),
    file("png", "PNG", tr`Twice the size of the screen, or more.`),
    file("gif", "GIF", tr`It plays for ever.`),
    file("csv", "CSV", tr`A table with a row for each step.`),
  ],
});
