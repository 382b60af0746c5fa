// With scripts off, the lesson shows the stills of its handout. They are files of their own, inside
// <noscript>, so that no other reader fetches them.
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { toSvg } from "../../www/export/svg.js";
import { asAscii, attributeList, tag } from "../../www/export/xml.js";
import { STILL_WIDTH, stillsOf } from "../../www/pages/lesson/stills.js";

const PHONE = { width: 374, media: "(max-width: 632px)" };
const IN_THE_DARK = "screen and (prefers-color-scheme: dark)";

/** @type {(name: string, attributes: import("../../www/export/xml.js").Attributes) => import("../../www/export/xml.js").Tag} */
const voidTag = (name, attributes) => ({ xml: `<${name}${attributeList(attributes)}>` });

/**
 * @param {string} id Names the files.
 * @param {Element} figure
 */
export function noScriptStills(id, figure) {
  const [wideSheets, narrowSheets] = [STILL_WIDTH, PHONE.width].map((width) => stillsOf(figure, width));
  /** @type {Record<string, string>} */
  const files = {};
  const pictures = wideSheets.map((wide, index) => {
    /** @type {(version: string, sheet: typeof wide, palette: typeof LIGHT) => { url: string, width: number, height: number }} */
    function save(version, sheet, palette) {
      const url = `stills/${id}-${index + 1}-${version}.svg`;
      files[url] = toSvg(sheet, palette);
      return { url, width: sheet.width, height: sheet.height };
    }
    /** @type {(media: string, file: ReturnType<typeof save>) => import("../../www/export/xml.js").Tag} */
    const source = (media, { url, ...size }) => voidTag("source", { media, srcset: url, ...size });
    const narrow = narrowSheets[index];
    const { url, ...size } = save("wide", wide, LIGHT);
    return tag(
      "picture",
      {},
      source(`${IN_THE_DARK} and ${PHONE.media}`, save("narrow-dark", narrow, DARK)),
      source(IN_THE_DARK, save("wide-dark", wide, DARK)),
      source(`screen and ${PHONE.media}`, save("narrow", narrow, LIGHT)),
      voidTag("img", { src: url, alt: wide.label, ...size }),
    );
  });
  return { html: asAscii(tag("noscript", {}, ...pictures)), files };
}
