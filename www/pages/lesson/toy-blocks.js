// Blocks to drag, with no arrows and no hint of the Gray path.
import { legalMoves } from "../../core/core.js";
import { el } from "../../dom/nodes.js";
import { livePicture } from "../../element/live-picture.js";
import { startSession } from "../../element/session.js";
import { bareBlocks } from "../../pictures/blocks/data.js";
import { routeOf } from "../../player/route.js";
import { isSame } from "../../player/scene.js";

/** @import { Partition } from "../../core/types.js" */

/** In moves a second. */
const SPEED = 1.1;

/** @param {(partition: Partition) => void} onMove Hears of the moves that the reader makes by hand. */
export function toyBlocks(onMove) {
  const node = el("div", { class: "toy" });
  // The blocks offer only moves that are legal, so nothing is left to report.
  const session = startSession(async (action) => void (await action()));
  const { player, playback } = session;
  player.conceal(true);
  playback.speed = SPEED;
  node.append(livePicture("blocks", session, { picture: bareBlocks }));

  let known = player.scene.partition;
  player.watch(() => {
    if (!isSame(known, player.scene.partition)) onMove((known = player.scene.partition));
  });

  /** Shows a partition, by a move if one leads there. @param {Partition} partition */
  function go(partition) {
    known = partition;
    const { sequence, partition: from } = player.scene;
    const move = legalMoves(sequence, from).find(({ to }) => isSame(to, partition));
    if (move) player.makeMove(move);
    else player.goTo(partition, routeOf(partition.sum));
  }
  return { node, go };
}
