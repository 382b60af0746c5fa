import { Background, isQuick } from "../core/background.js";
import { working } from "../core/core.js";
import { drawNote } from "../views/note.js";
import { drawTrail } from "../views/trail.js";
import { choosing } from "./figure.js";

/** @import { Term, Working } from "../core/types.js" */

const FADED = 0.35;

/**
 * A long trail is worked out in the background. Until it comes, the one before stays, faded, so
 * that the page does not jump.
 * @param {() => void} onReady
 * @returns {import("./figure.js").Figure}
 */
export function trailFigure(onReady) {
  const background = new Background();
  /** @type {{ partition: Term, working: Working } | undefined} */
  let known;
  /** @type {Term | undefined} */
  let wanted;

  return {
    title: "Trail (Theorem 3)",
    caption:
      "Drop the 1s and halve, again and again. Each sum narrows the rank down, so no walking is needed.",
    follows: "position",
    prepare({ sequence, partition, rank }) {
      if (partition !== wanted) {
        wanted = partition;
        background.cancel();
        if (isQuick(rank)) known = { partition, working: working(sequence, partition) };
        else {
          background.run({ name: "working", args: [sequence, partition] }).then((result) => {
            if (!result) return;
            known = { partition, working: result };
            onReady();
          });
        }
      }
      const shown = known;
      if (!shown) return (frame) => drawNote("Working out the trail…", frame);
      return (frame) => {
        const picture = choosing(drawTrail(shown.working, frame), (place) => ({ place }));
        if (shown.partition === partition) return picture;
        return {
          ...picture,
          label: "Working out the trail",
          targets: [],
          shapes: picture.shapes.map((shape) => ({ ...shape, opacity: FADED })),
        };
      };
    },
  };
}
