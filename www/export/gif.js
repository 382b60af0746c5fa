// Node cannot take named imports from the package's main file, which is CommonJS.
// @ts-expect-error gifenc ships no types.
import { GIFEncoder, nearestColorIndex } from "gifenc/dist/gifenc.esm.js";
import { rasterise } from "./raster.js";

const SCALE = 1.5;
/** The index that stands for "as in the frame before". */
const UNCHANGED = 255;

/**
 * A GIF that plays for ever.
 * @param {import("./frames.js").GifFrame[]} frames
 * @param {import("../draw/palette.js").Palette} palette
 * @param {(share: number) => Promise<void>} report
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function toGif(frames, palette, report) {
  const gif = GIFEncoder();
  const canvas = document.createElement("canvas");
  /** @type {Uint32Array | undefined} */
  let before;
  for (const [index, { draw, delay }] of frames.entries()) {
    await report(index / frames.length);
    const context = await rasterise(draw(), palette, SCALE, canvas);
    const image = context.getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(image.data.buffer);
    const { indexes, colours } = encodeChanges(pixels, before);
    const overlay = { transparent: Boolean(before), transparentIndex: UNCHANGED, dispose: 1 };
    gif.writeFrame(indexes, image.width, image.height, { palette: colours, delay, repeat: 0, ...overlay });
    before = pixels;
  }
  gif.finish();
  return gif.bytes();
}

/**
 * Only the pixels that changed get a colour, which keeps the file small. The commonest colours are
 * kept exactly: a quantiser would shift a flat fill from frame to frame, and leave bands in it.
 * @param {Uint32Array} pixels
 * @param {Uint32Array} [before]
 */
function encodeChanges(pixels, before) {
  /** @type {Map<number, number>} */
  const uses = new Map();
  pixels.forEach((pixel, place) => {
    if (pixel !== before?.[place]) uses.set(pixel, (uses.get(pixel) ?? 0) + 1);
  });

  /** @param {number} pixel */
  const channels = (pixel) => [...new Uint8Array(Uint32Array.of(pixel).buffer, 0, 3)];
  const commonest = [...uses].sort((a, b) => b[1] - a[1]).slice(0, UNCHANGED);
  const colours = commonest.map(([pixel]) => channels(pixel));
  const indexOf = new Map(
    [...uses.keys()].map((pixel) => [pixel, nearestColorIndex(colours, channels(pixel))]),
  );

  const indexes = new Uint8Array(pixels.length);
  pixels.forEach((pixel, place) => {
    indexes[place] = pixel === before?.[place] ? UNCHANGED : indexOf.get(pixel);
  });
  while (colours.length <= UNCHANGED) colours.push([0, 0, 0]);
  return { indexes, colours };
}
