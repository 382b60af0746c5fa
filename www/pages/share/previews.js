// The Share dialog's previews of live figures and exported files.
import { csvParseRows } from "d3-dsv";
import { el, setAttribute } from "../../dom/nodes.js";
import { rowsOf, toCsv } from "../../export/csv.js";
import { FORMATS } from "../../export/formats.js";
import { framesFor } from "../../export/frames.js";
import { svgAddress, toSvg } from "../../export/svg.js";

/** @import { Choices } from "../../share/choices.js" */
/** @import { Sheet } from "../../export/sheets.js" */

const ROWS_SHOWN = 12;

/** @type {(path: Choices["path"], settings: Choices["settings"]) => import("../../element/tags/figure-element.js").FigureElement} */
export function liveFigure(path, settings) {
  const figure = document.createElement(path.tag);
  for (const [name, value] of Object.entries(settings)) setAttribute(figure, name, value);
  return /** @type {ReturnType<typeof liveFigure>} */ (figure);
}

/** @type {(order: Choices["order"], format: string) => Promise<HTMLElement>} */
export async function exportPreview(order, format) {
  if (format === "csv") return firstRows(order);
  const image = el("img", { class: order.look.isTransparent ? "sheet see-through" : "sheet" });
  /** @param {Sheet} sheet */
  const show = (sheet) =>
    Object.assign(image, { alt: sheet.label, src: svgAddress(toSvg(sheet, order.palette)) });
  const { sheet } = FORMATS[format];
  if (sheet) return show(sheet(order));

  const frames = framesFor(order);
  /** @param {number} index */
  function play(index) {
    show(frames[index].draw());
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    setTimeout(() => image.isConnected && play((index + 1) % frames.length), frames[index].delay);
  }
  play(0);
  return image;
}

/** @param {Choices["order"]} order */
async function firstRows(order) {
  const scenes = [];
  for (const scene of rowsOf(order)) if (scenes.push(scene) === ROWS_SHOWN) break;
  const lines = await toCsv(scenes, async () => {});
  const [head, ...rows] = csvParseRows(lines.join("").slice(1));
  /** @type {(cells: string[], tag: "th" | "td") => HTMLElement} */
  const row = (cells, tag) => el("tr", {}, ...cells.map((cell) => el(tag, {}, cell)));
  return el("table", {}, row(head, "th"), ...rows.map((cells) => row(cells, "td")));
}
