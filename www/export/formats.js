import { rowsOf, toCsv } from "./csv.js";
import { framesFor } from "./frames.js";
import { toGif } from "./gif.js";
import { gridOf } from "./sheets.js";
import { toPng } from "./raster.js";
import { MOST_SVG_STEPS, toSvg } from "./svg.js";
import { PAPERS, toTikz } from "./tikz.js";

/**
 * @typedef {object} Order
 * @property {import("../paths/path.js").AnyPosition} position Where to start.
 * @property {number} steps
 * @property {import("./sheets.js").SheetLook} look
 * @property {import("../draw/palette.js").Palette} palette
 * @property {import("./tikz.js").Paper} [paper] What a TikZ picture must fit.
 * @property {(share: number) => Promise<void>} report Reports progress from 0 to 1, and throws to cancel.
 */

/**
 * @typedef {object} Format
 * @property {string} title
 * @property {string} type Its media type.
 * @property {number} mostSteps
 * @property {number} usualSteps
 * @property {(order: Omit<Order, "report">) => import("./sheets.js").Sheet} [sheet] The picture, for a still format.
 * @property {(order: Order) => Promise<BlobPart[]>} make
 */

/** @param {Omit<Order, "report">} order */
const tikzSheet = (order) => gridOf(order, (order.paper ?? PAPERS.article).layoutWidth);

/** More steps would outgrow a canvas, or the memory of pdflatex. */
const GRID = { mostSteps: 12, usualSteps: 1, sheet: gridOf };

/** By file extension. @type {Record<string, Format>} */
export const FORMATS = {
  svg: {
    title: "SVG",
    type: "image/svg+xml",
    ...GRID,
    mostSteps: MOST_SVG_STEPS,
    make: async (order) => [toSvg(gridOf(order), order.palette)],
  },
  png: {
    title: "PNG",
    type: "image/png",
    ...GRID,
    make: async (order) => [await toPng(gridOf(order), order.palette)],
  },
  gif: {
    title: "GIF",
    type: "image/gif",
    mostSteps: 50,
    usualSteps: 7,
    make: async (order) => [await toGif(framesFor(order), order.palette, order.report)],
  },
  tex: {
    title: "TikZ",
    type: "application/x-tex",
    ...GRID,
    sheet: tikzSheet,
    make: async (order) => [toTikz(tikzSheet(order), order.palette, order.paper)],
  },
  csv: {
    title: "CSV",
    type: "text/csv",
    mostSteps: 50_000,
    usualSteps: 100,
    make: (order) => toCsv(rowsOf(order), (rows) => order.report(rows / order.steps)),
  },
};
