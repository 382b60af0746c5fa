import { Background, isQuick } from "../../core/background.js";
import { working } from "../../core/core.js";
import { drawNote } from "../../draw/note.js";
import { drawTrail } from "./draw.js";
import { choosing } from "../picture.js";

/** @import { Working } from "../../core/types.js" */
/** @import { Position } from "../../paths/partition-scene.js" */
/** @import { Draw } from "../picture.js" */

const FADED = 0.35;

/**
 * Draws the working of each position that it is given. A long one is found in the background.
 * @param {(() => void) | undefined} onReady
 * @param {string} subject What the reader is waiting for.
 * @param {(working: Working, position: Position, frame: Parameters<Draw>[0]) => ReturnType<Draw>} draw
 * @returns {(position: Position) => Draw}
 */
export function followWorking(onReady, subject, draw) {
  const background = new Background();
  /** @type {{ position: Position, working: Working } | undefined} */
  let known;
  /** @type {Position["partition"] | undefined} */
  let wanted;

  return (position) => {
    const { sequence, partition, rank } = position;
    if (partition !== wanted) {
      wanted = partition;
      background.cancel();
      if (!onReady || isQuick(rank)) known = { position, working: working(sequence, partition) };
      else {
        background.run({ name: "working", args: [sequence, partition] }).then((result) => {
          if (!result) return;
          known = { position, working: result };
          onReady();
        });
      }
    }
    const latest = known;
    return (frame) => {
      if (!latest) return drawNote(`Working out ${subject}…`, frame);
      const drawing = draw(latest.working, latest.position, frame);
      if (latest.position.partition === partition) return drawing;
      // Until a long one comes, the one before stays, faded, so that the page does not jump.
      const shapes = drawing.shapes.map((shape) => ({ ...shape, opacity: FADED }));
      return { ...drawing, label: `Working out ${subject}`, targets: [], shapes };
    };
  };
}

/** @type {import("../picture.js").Picture} */
export const trail = {
  title: "Trail",
  caption: "Drop the 1s and halve, again and again. Each sum narrows the rank down, so no walking is needed.",
  open(onReady) {
    const follow = followWorking(onReady, "the trail", (working, _, frame) =>
      choosing(drawTrail(working, frame), (place) => ({ place })),
    );
    return (scene) => ({ draw: follow(scene) });
  },
};
