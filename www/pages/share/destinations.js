// Where a figure can go, and the ways to get it there.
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
 * A file to save. Without `make`, it is the site's own file of that name.
 * @typedef {{ name: string, make?: (report: (share: number) => Promise<void>) => Promise<Blob> }} FileToSave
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
  hint: "For GitHub, or wherever scripts cannot run. The picture links to the live figure.",
  offer: (choices) => markdownOffer(choices, format),
  needsSite: true,
});

/** @type {Way} */
const link = {
  title: "Address",
  hint: "It opens this figure, at this step.",
  offer: linkOffer,
  needsSite: true,
};

/** @type {Record<string, Way[]>} */
export const DESTINATIONS = {
  "A post": [
    {
      title: "Beside my post",
      hint: "A live figure for HTML, Markdown or MDX. It needs nothing from this site.",
      offer: tagOffer,
      options: ["id", "folder"],
    },
    {
      title: "From this site",
      hint: "A live figure, whose script comes from this site.",
      offer: hostedOffer,
      options: ["id"],
      needsSite: true,
    },
    {
      title: "Iframe",
      hint: "A live figure, for a blog that forbids scripts.",
      offer: frameOffer,
      needsSite: true,
    },
  ],
  Slides: [
    file("png", "Picture", "For PowerPoint, Keynote or Google Slides."),
    file("gif", "Animation", "A GIF, which plays for ever."),
    { ...link, title: "Link" },
    {
      title: "Live",
      hint: "For slides made of HTML: reveal.js, Quarto or Marp.",
      offer: tagOffer,
      options: ["id", "folder"],
    },
  ],
  Markdown: [markdown("png", "Still"), markdown("gif", "Loop")],
  LaTeX: [
    {
      format: "tex",
      title: "TikZ picture",
      hint: "Put \\usepackage{tikz} in your preamble.",
      offer: tikzOffer,
      options: ["paper"],
    },
    file("tex", "Whole document", "pdflatex turns it into a PDF of the picture’s size."),
  ],
  "A link": [link, { ...link, title: "QR code", offer: qrOffer }],
  "A file": [
    file("svg", "SVG", "Sharp at any size."),
    file("png", "PNG", "Twice the size of the screen, or more."),
    file("gif", "GIF", "It plays for ever."),
    file("csv", "CSV", "A table with a row for each step."),
  ],
};
