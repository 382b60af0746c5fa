import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { tr } from "../../language/messages.js";
import { withChoices } from "../picture.js";
import { drawBlocks } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const blocks = {
  title: () => tr`Blocks`,
  follows: "time",
  isElastic: true,
  row: "main",
  fitsAboveControls: true,
  open() {
    /** @type {Parameters<typeof drawBlocks>[2]} */
    const remember = lastResult();
    return (scene) => {
      const marksMiddle = scene.hasTable && scene.step;
      const middle = marksMiddle ? core.middleBlocks(scene.sequence, scene.partition) : undefined;
      const data = { scene, middle };
      return { draw: (frame) => withChoices(drawBlocks(data, frame, remember), (stack) => ({ stack })) };
    };
  },
};
