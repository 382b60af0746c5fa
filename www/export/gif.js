// @ts-expect-error gifenc ships no types.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { card } from "./pictures.js";
import { rasterise } from "./raster.js";

const SCALE = 1.5;
const FRAMES_A_MOVE = 18;
const FRAME_MS = 50;
const READING_MS = 1100;
/** The index that stands for "as in the frame before". */
const UNCHANGED = 255;

/**
 * A GIF that plays the scenes for ever.
 * @param {import("../player/scene.js").Scene[]} scenes
 * @param {string[]} views
 * @param {import("../views/palette.js").Palette} palette
 * @param {(share: number) => Promise<void>} report
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function toGif(scenes, views, palette, report) {
  const height = Math.max(...scenes.map((scene) => card(scene, views).height));
  const gif = GIFEncoder();
  /** @type {Uint32Array | undefined} */
  let before;
  for (const [index, scene] of scenes.entries()) {
    const frames = scene.move && views.includes("blocks") ? FRAMES_A_MOVE + 1 : 1;
    for (let frame = 0; frame < frames; frame++) {
      await report((index + frame / frames) / scenes.length);
      const context = await rasterise(
        { ...card(scene, views, frame / FRAMES_A_MOVE), height },
        palette,
        SCALE,
      );
      const image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
      const pixels = new Uint32Array(image.data.buffer);
      const { indexes, colours } = encodeChanges(pixels, before);
      const delay = frame === 0 ? READING_MS : FRAME_MS;
      const overlay = { transparent: Boolean(before), transparentIndex: UNCHANGED, dispose: 1 };
      gif.writeFrame(indexes, image.width, image.height, { palette: colours, delay, repeat: 0, ...overlay });
      before = pixels;
    }
  }
  gif.finish();
  return gif.bytes();
}

/**
 * Only the pixels that changed get a colour, which keeps the file small and the colours true.
 * @param {Uint32Array} pixels
 * @param {Uint32Array} [before]
 */
function encodeChanges(pixels, before) {
  const places = [];
  for (let place = 0; place < pixels.length; place++)
    if (pixels[place] !== before?.[place]) places.push(place);
  const changed = new Uint8Array(Uint32Array.from(places, (place) => pixels[place]).buffer);
  /** @type {number[][]} */
  const colours = places.length > 0 ? quantize(changed, UNCHANGED) : [];
  /** @type {Uint8Array} */
  const chosen = applyPalette(changed, colours);
  const indexes = new Uint8Array(pixels.length).fill(UNCHANGED);
  places.forEach((place, order) => (indexes[place] = chosen[order]));
  while (colours.length <= UNCHANGED) colours.push([0, 0, 0]);
  return { indexes, colours };
}
