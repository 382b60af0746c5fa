import { Background } from "../../core/background.js";
import * as core from "../../core/core.js";
import { runJob } from "../../core/jobs.js";
import { tr } from "../../language/messages.js";
import { drawGrowth, heightAt } from "./draw.js";
import { drawNote } from "../../draw/note.js";
import { lastResult } from "../../draw/last-result.js";
import { withChoices } from "../picture.js";

/** @import { Growth } from "../../core/types.js" */

/** @type {import("../picture.js").Picture} */
export const growth = {
  title: () => tr`Growth`,
  caption: () => tr`b(n) outgrows every power of n, but no exponential. Choose a dot to walk that n.`,
  open(onReady) {
    /** @type {import("../../draw/last-result.js").Remember<Growth>} */
    const lastPoint = lastResult();
    /** @type {import("../../core/jobs.js").Job<"growthCurve">} */
    const job = { name: "growthCurve", args: [] };
    let known = onReady ? undefined : runJob(job);
    if (onReady) {
      new Background().run(job).then((result) => {
        known = result;
        onReady();
      });
    }
    return ({ partition: { sum } }) => {
      const curve = known;
      if (!curve)
        return { draw: (frame) => ({ ...drawNote(tr`Counting…`, frame), height: heightAt(frame.width) }) };
      const here = lastPoint([sum], () => core.growth(sum));
      return { draw: (frame) => withChoices(drawGrowth({ curve, here }, frame), (n) => ({ n })) };
    };
  },
};
