import { lastResult } from "../../draw/last-result.js";
import { choosing } from "../picture.js";
import { drawBlocks } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const blocks = {
  title: "Blocks",
  isAnimated: true,
  open() {
    /** @type {Parameters<typeof drawBlocks>[2]} */
    const remember = lastResult();
    return (scene) => ({
      draw: (frame) => choosing(drawBlocks(scene, frame, remember), (stack) => ({ stack })),
    });
  },
};
