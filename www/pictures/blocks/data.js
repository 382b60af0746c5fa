import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { tr } from "../../language/messages.js";
import { withChoices } from "../picture.js";
import { drawBlocks } from "./draw.js";

/** @param {import("../../paths/partition-scene.js").Scene} scene */
const arrowsOf = ({ sequence, partition, direction }) => ({
  arrows: core.arrows(sequence, partition, direction),
});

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
      const showsArrows = !scene.plain && (scene.explain ?? "arrows") === "arrows";
      const marksMiddle = !scene.plain && scene.explain === "move" && scene.step && !scene.isConcealed;
      const middle = marksMiddle ? core.middleBlocks(scene.sequence, scene.partition) : undefined;
      const data = { scene, middle, ...(showsArrows && arrowsOf(scene)) };
      return { draw: (frame) => withChoices(drawBlocks(data, frame, remember), (stack) => ({ stack })) };
    };
  },
};
