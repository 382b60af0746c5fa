import { Background } from "../core/background.js";
import { growth } from "../core/core.js";
import { drawGrowth } from "../views/growth.js";
import { drawNote } from "../views/note.js";
import { lastResult } from "../views/last-result.js";
import { choosing } from "./figure.js";

/** @import { Growth } from "../core/types.js" */

/**
 * @param {() => void} onReady Called when the curve has been worked out, in the background.
 * @returns {import("./figure.js").Figure}
 */
export function growthFigure(onReady) {
  /** @type {ReturnType<typeof lastResult<Growth>>} */
  const lastPoint = lastResult();
  /** @type {Growth[] | undefined} */
  let known;
  new Background().run({ name: "growthCurve", args: [] }).then((result) => {
    known = result;
    onReady();
  });

  return {
    title: "Growth",
    caption: "b(n) outgrows every power of n, but no exponential. Choose a dot to walk that n.",
    follows: "position",
    prepare({ partition: { sum } }) {
      const curve = known;
      if (!curve) return (frame) => drawNote("Counting…", frame);
      const here = lastPoint([sum], () => growth(sum));
      return (frame) => choosing(drawGrowth({ curve, here }, frame), (n) => ({ n }));
    },
  };
}
