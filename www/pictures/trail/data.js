import { Background, isQuick } from "../../core/background.js";
import { working } from "../../core/core.js";
import { drawNote } from "../../draw/note.js";
import { drawTrail } from "./draw.js";
import { choosing } from "../picture.js";

/** @import { Partition, Working } from "../../core/types.js" */

const FADED = 0.35;

/** @type {import("../picture.js").Picture} */
export const trail = {
  title: "Trail",
  caption: "Drop the 1s and halve, again and again. Each sum narrows the rank down, so no walking is needed.",
  open(onReady) {
    const background = new Background();
    /** @type {{ partition: Partition, working: Working } | undefined} */
    let known;
    /** @type {Partition | undefined} */
    let wanted;

    return ({ sequence, partition, rank }) => {
      if (partition !== wanted) {
        wanted = partition;
        background.cancel();
        if (!onReady || isQuick(rank)) known = { partition, working: working(sequence, partition) };
        else {
          background.run({ name: "working", args: [sequence, partition] }).then((result) => {
            if (!result) return;
            known = { partition, working: result };
            onReady();
          });
        }
      }
      const latest = known;
      return {
        draw(frame) {
          if (!latest) return drawNote("Working out the trail…", frame);
          const drawing = choosing(drawTrail(latest.working, frame), (place) => ({ place }));
          if (latest.partition === partition) return drawing;
          // Until a long trail comes, the one before stays, faded, so that the page does not jump.
          const shapes = drawing.shapes.map((shape) => ({ ...shape, opacity: FADED }));
          return { ...drawing, label: "Working out the trail", targets: [], shapes };
        },
      };
    };
  },
};
