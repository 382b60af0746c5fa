import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { choosing } from "../picture.js";
import { drawBlocks } from "./draw.js";

/**
 * The arrows of a scene, and those of the move that led to it.
 * @param {import("../../player/scene.js").Scene} scene
 */
export function arrowsOf({ sequence, partition, direction, arrivedBy }) {
  return {
    arrows: core.arrows(sequence, partition, direction),
    before: arrivedBy ? core.arrows(sequence, arrivedBy.from, arrivedBy.direction) : [],
  };
}

/** @type {(showsArrows: boolean) => import("../picture.js").Picture} */
const stacks = (showsArrows) => ({
  title: "Blocks",
  follows: "time",
  isElastic: true,
  open() {
    /** @type {Parameters<typeof drawBlocks>[2]} */
    const remember = lastResult();
    return (scene) => {
      const data = { scene, ...(showsArrows && !scene.plain && arrowsOf(scene)) };
      return { draw: (frame) => choosing(drawBlocks(data, frame, remember), (stack) => ({ stack })) };
    };
  },
});

export const blocks = stacks(true);
/** For a reader who has not met the arrows. */
export const bareBlocks = stacks(false);
