import * as core from "../../core/core.js";
import { isSame, nOf, sceneAt } from "../../player/scene.js";
import { drawGraph } from "./draw.js";
import { drawNeighbours } from "./neighbours.js";
import { lastResult } from "../../draw/last-result.js";
import { choosing } from "../picture.js";

/** @import { GraphNode } from "../../core/types.js" */
/** @import { Scene } from "../../player/scene.js" */
/** @import { Draw } from "../picture.js" */

const SIZES = [16, 32];
const LARGEST_N = 32n;
/** More than any picture has room for, so that it can tell when it leaves some out. */
const MOST_EDGES = 12;

/** @type {import("../picture.js").Picture} */
export const graph = {
  title: "Graph",
  caption:
    "Every line is a legal move. The bold path visits each partition once; its dashed part is still to come.",
  open() {
    /** @type {import("../../draw/last-result.js").Remember<GraphNode[]>} */
    const lastGraph = lastResult();
    return (scene) => {
      const sum = nOf(scene);
      if (sum > LARGEST_N) return { draw: neighbourhood(scene) };
      const n = SIZES.find((size) => sum <= size) ?? 0;
      return {
        draw: whole(
          scene,
          lastGraph([scene.sequence, n], () => core.graph(scene.sequence, n)),
        ),
      };
    };
  },
};

/**
 * B and B/2 outgrow one graph after another, in a box that stays the same.
 * @type {(scene: Scene, width: number) => number | undefined}
 */
function steadyHeight({ sequence }, width) {
  if (typeof sequence === "bigint") return undefined;
  return width < 560 ? 600 : 370;
}

/** @type {(scene: Scene, nodes: GraphNode[]) => Draw} */
function whole(scene, nodes) {
  const order = nodes.map((_, index) => index);
  const current = Number(scene.rank) - 1;
  const paths = { walked: order.slice(0, current + 1), ahead: order.slice(current), isPuzzle: false };
  return (frame) => {
    const drawing = drawGraph({ nodes, ...paths, height: steadyHeight(scene, frame.width) }, frame);
    return choosing(drawing, (index) => ({ place: BigInt(index + 1) }));
  };
}

/** @type {(scene: Scene) => Draw} */
function neighbourhood(scene) {
  const { sequence, partition, move: next } = scene;
  const back = sceneAt(scene, { direction: -1 }).step;
  const edges = core.legalMoves(sequence, partition, MOST_EDGES).map((move) => {
    /** @type {"next" | "back" | null} */
    const role = next && isSame(next.to, move.to) ? "next" : back && isSame(back.to, move.to) ? "back" : null;
    return { move, role };
  });
  return (frame) => {
    const drawing = drawNeighbours(
      { partition, edges, height: steadyHeight(scene, frame.width) ?? 360 },
      frame,
    );
    return choosing(drawing, (move) => ({ move }));
  };
}
