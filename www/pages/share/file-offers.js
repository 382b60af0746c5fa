// A figure as a file or a link.
import { el } from "../../dom/nodes.js";
import { FORMATS } from "../../export/formats.js";
import { tr } from "../../language/messages.js";
import { exportName, qrName } from "../../share/file-names.js";
import { markdownSnippet, tikzSnippet } from "../../share/snippets.js";
import { explorerLink } from "../links.js";
import { qrCode } from "../projector/qr-code.js";
import { exportPreview, liveFigure } from "./previews.js";

/** @import { Choices } from "../../share/choices.js" */
/** @import { Offer, FileToSave } from "./destinations.js" */

/** @type {(choices: Choices, format: string) => Promise<Offer & { files: FileToSave[] }>} */
export async function fileOffer(choices, format) {
  const { type, make } = FORMATS[format];
  return {
    preview: await exportPreview(choices.order, format),
    files: [
      {
        name: exportName(choices, format),
        make: async (report) => new Blob(await make({ ...choices.order, report }), { type }),
      },
    ],
  };
}

/** @type {(choices: Choices, format: string) => Promise<Offer>} */
export async function markdownOffer(choices, format) {
  const offer = await fileOffer(choices, format);
  const { alt } = /** @type {HTMLImageElement} */ (offer.preview);
  return {
    ...offer,
    code: markdownSnippet(alt, offer.files[0].name, explorerLink(choices.path, choices.settings)),
  };
}

/** @type {(choices: Choices) => Promise<Offer>} */
export const tikzOffer = async (choices) => ({
  preview: await exportPreview(choices.order, "tex"),
  code: await tikzSnippet(choices),
});

/** @type {(choices: Choices) => Offer} */
export const linkOffer = ({ path, settings }) => ({
  preview: liveFigure(path, settings),
  code: explorerLink(path, settings),
});

/** @type {(choices: Choices) => Offer} */
export function qrOffer(choices) {
  const code = qrCode(explorerLink(choices.path, choices.settings));
  const text = new XMLSerializer().serializeToString(code);
  return {
    preview: el("div", { class: "qr", role: "img", "aria-label": tr`QR code of the link` }, code),
    files: [
      {
        name: qrName(choices),
        make: async () => new Blob([text], { type: FORMATS.svg.type }),
      },
    ],
  };
}
