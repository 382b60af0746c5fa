// A figure as a file or a link.
import { el } from "../../dom/nodes.js";
import { fileName } from "../../export/file-name.js";
import { FORMATS } from "../../export/formats.js";
import { castOf } from "../../pictures/cast.js";
import { PICTURE_SETTINGS, settingsIn } from "../../pictures/settings.js";
import { seeded } from "../../questions/seeded.js";
import { explorerLink } from "../links.js";
import { qrCode } from "../projector/qr-code.js";
import { exportPreview, liveFigure } from "./previews.js";

/** @import { Choices } from "./choices.js" */
/** @import { Offer, Saving } from "./destinations.js" */

/** A few characters that tell two values apart. @param {unknown} value */
const tagFor = (value) => seeded(JSON.stringify(value))(36 ** 4).toString(36);

/** @type {(choices: Choices, extension: string) => string} */
export function nameOf({ path, order: { position, steps, look }, theme }, extension) {
  if (extension === "csv") return fileName(position, [steps > 1 && `${steps} steps`], extension);
  const { members } = castOf(path, look, { ...look.memories });
  const settings = Object.entries(settingsIn(members)).map(
    ([name, value]) => value !== undefined && `${name} ${value}`,
  );
  // How far a game or a stage has got is too much to spell out.
  const progress = members.flatMap(({ memory }) =>
    Object.entries(memory).filter(
      ([key, value]) =>
        value !== undefined && !(key in PICTURE_SETTINGS) && !["before", "subject"].includes(key),
    ),
  );
  const details = [
    look.views.join(" "),
    ...settings,
    progress.length > 0 && tagFor(progress),
    steps > 1 && `${steps} steps`,
    look.isPlain ? "plain" : look.explain !== undefined && `explain ${look.explain}`,
    Boolean(look.isPredicting) && "predict",
    Boolean(look.isTransparent) && "transparent",
    theme !== "light" && theme,
  ];
  return fileName(position, details, extension);
}

/** @type {(choices: Choices, format: string) => Promise<Offer & { files: Saving[] }>} */
export async function fileOffer(choices, format) {
  const { type, make } = FORMATS[format];
  return {
    preview: await exportPreview(choices.order, format),
    files: [
      {
        name: nameOf(choices, format),
        make: async (report) => new Blob(await make({ ...choices.order, report }), { type }),
      },
    ],
  };
}

/** @type {(choices: Choices, format: string) => Promise<Offer>} */
export async function markdownOffer(choices, format) {
  const offer = await fileOffer(choices, format);
  const link = explorerLink(choices.path, choices.settings).replaceAll("(", "%28").replaceAll(")", "%29");
  const { alt } = /** @type {HTMLImageElement} */ (offer.preview);
  return { ...offer, code: `[![${alt.replace(/[[\]\\]/g, "\\$&")}](${offer.files[0].name})](${link})` };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export async function tikzOffer({ order }) {
  const [document] = await FORMATS.tex.make({ ...order, report: async () => {} });
  const [picture] = String(document).match(/\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s) ?? [];
  return { preview: await exportPreview(order, "tex"), code: `\\noindent\n${picture}` };
}

/** @type {(choices: Choices) => Offer} */
export const linkOffer = ({ path, settings }) => ({
  preview: liveFigure(path, settings),
  code: explorerLink(path, settings),
});

/** @type {(choices: Choices) => Offer} */
export function qrOffer({ path, settings, start }) {
  const code = qrCode(explorerLink(path, settings));
  const text = new XMLSerializer().serializeToString(code);
  return {
    preview: el("div", { class: "qr", role: "img", "aria-label": "QR code of the link" }, code),
    files: [
      {
        name: fileName(start, ["qr", tagFor(settings)], "svg"),
        make: async () => new Blob([text], { type: FORMATS.svg.type }),
      },
    ],
  };
}
