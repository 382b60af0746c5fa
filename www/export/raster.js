import { inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";
import { svgAddress, toSvg } from "./svg.js";

/** Safari refuses a canvas with more pixels than this. */
const MOST_PIXELS = 16_000_000;

/**
 * Paints a sheet at `scale` pixels to the point, or as near as a canvas allows.
 * @param {import("./sheets.js").Sheet} sheet
 * @param {import("../draw/palette.js").Palette} palette
 * @param {number} scale
 * @param {HTMLCanvasElement} [canvas] For reuse: Safari frees canvases late, and caps their total size.
 */
export async function rasterise(sheet, palette, scale, canvas = document.createElement("canvas")) {
  const image = new Image();
  image.src = svgAddress(toSvg(sheet, palette));
  await image.decode();
  const factor = Math.min(scale, Math.sqrt(MOST_PIXELS / (sheet.width * sheet.height)));
  const [width, height] = [sheet.width, sheet.height].map((side) => Math.floor(side * factor));
  Object.assign(canvas, { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  checkReadable(context);
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/**
 * To thwart fingerprinting, Firefox can return noise for a canvas. Other browsers change only low bits.
 * @param {CanvasRenderingContext2D} context Must be blank.
 */
function checkReadable(context) {
  if (context.getImageData(0, 0, 4, 4).data.some((value) => value > 8))
    throw inputError(
      "limit",
      () =>
        tr`This browser scrambles PNG and GIF pictures, to protect your privacy. Choose “A file” and SVG, or let this site read its canvas.`,
    );
}

/**
 * @param {import("./sheets.js").Sheet} sheet
 * @param {import("../draw/palette.js").Palette} palette
 * @returns {Promise<Blob>}
 */
export async function toPng(sheet, palette) {
  const { canvas } = await rasterise(sheet, palette, Math.max(2, Math.ceil(devicePixelRatio)));
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(inputError("limit", () => tr`The PNG is too large.`)),
    ),
  );
}
