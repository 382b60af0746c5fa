import * as core from "../core/core.js";
import { isSame, nOf, sceneAt } from "../player/scene.js";
import { drawGraph } from "../views/graph.js";
import { drawNeighbours } from "../views/neighbours.js";
import { lastResult } from "../views/last-result.js";
import { choosing } from "./figure.js";

/** @import { Scene } from "../player/scene.js" */
/** @import { Drawing } from "./figure.js" */

const SIZES = [16, 32];
const LARGEST_N = 32n;
/** More than any picture has room for, so that it can tell when it leaves some out. */
const MOST_EDGES = 12;

/** @type {ReturnType<typeof lastResult<import("../core/types.js").GraphNode[]>>} */
const lastGraph = lastResult();

/** @type {import("./figure.js").Figure} */
export const graph = {
  title: "Graph",
  caption:
    "Every line is a legal move. The bold path visits each partition once; its dashed part is still to come.",
  follows: "position",
  prepare(scene) {
    const sum = nOf(scene);
    return sum > LARGEST_N ? neighbourhood(scene) : whole(scene, SIZES.find((size) => sum <= size) ?? 0);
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

/** @type {(scene: Scene, n: number) => Drawing} */
function whole(scene, n) {
  const nodes = lastGraph([scene.sequence, n], () => core.graph(scene.sequence, n));
  const order = nodes.map((_, index) => index);
  const current = Number(scene.rank) - 1;
  const paths = { walked: order.slice(0, current + 1), ahead: order.slice(current), isPuzzle: false };
  return (frame) => {
    const picture = drawGraph({ nodes, ...paths, height: steadyHeight(scene, frame.width) }, frame);
    return choosing(picture, (index) => ({ place: BigInt(index + 1) }));
  };
}

/** @type {(scene: Scene) => Drawing} */
function neighbourhood(scene) {
  const { sequence, partition, move: next } = scene;
  const back = sceneAt(scene, { direction: -1 }).step;
  const edges = core.legalMoves(sequence, partition, MOST_EDGES).map((move) => {
    /** @type {"next" | "back" | null} */
    const role = next && isSame(next.to, move.to) ? "next" : back && isSame(back.to, move.to) ? "back" : null;
    return { move, role };
  });
  return (frame) => {
    const picture = drawNeighbours(
      { partition, edges, height: steadyHeight(scene, frame.width) ?? 360 },
      frame,
    );
    return choosing(picture, (move) => ({ move }));
  };
}
