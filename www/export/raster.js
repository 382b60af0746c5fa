import { toSvg } from "./svg.js";

/** Safari refuses a canvas with more pixels than this. */
const MOST_PIXELS = 16_000_000;

/**
 * Paints a sheet at `scale` pixels to the point, or as near as a canvas allows.
 * @param {import("./sheets.js").Sheet} sheet
 * @param {import("../draw/palette.js").Palette} palette
 * @param {number} scale
 * @param {HTMLCanvasElement} [canvas] One to use again: Safari frees them late, and caps their total size.
 */
export async function rasterise(sheet, palette, scale, canvas = document.createElement("canvas")) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(sheet, palette))}`;
  await image.decode();
  const factor = Math.min(scale, Math.sqrt(MOST_PIXELS / (sheet.width * sheet.height)));
  const [width, height] = [sheet.width, sheet.height].map((side) => Math.floor(side * factor));
  Object.assign(canvas, { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/**
 * @param {import("./sheets.js").Sheet} sheet
 * @param {import("../draw/palette.js").Palette} palette
 * @returns {Promise<Blob>}
 */
export async function toPng(sheet, palette) {
  const { canvas } = await rasterise(sheet, palette, Math.max(2, Math.ceil(devicePixelRatio)));
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The PNG is too large.")))),
  );
}
