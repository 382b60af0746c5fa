import { isQuick } from "../core/background.js";
import { legalMoves, rank } from "../core/core.js";
import { stackOf } from "../player/scene.js";
import { openMenu } from "../dom/menu.js";
import { numeral } from "../text/notation.js";
import { capitalised, moveInWords } from "../text/reasons.js";

/** @import { Move, Sequence, Partition } from "../core/types.js" */

/**
 * The legal moves that take blocks from the stack at `level`.
 * @type {(sequence: Sequence, partition: Partition, level: number) => Move[]}
 */
export function movesAt(sequence, partition, level) {
  return legalMoves(sequence, partition).filter((move) => stackOf(move) === level);
}

/**
 * Opens a menu of the moves at a stack, each with the rank that it leads to.
 * @param {import("./session.js").Session} session
 * @param {number} level
 * @param {Parameters<typeof openMenu>[0]} surface
 * @param {import("../draw/shapes.js").Box} target
 * @param {AbortSignal} [signal]
 */
export function offerMoves({ player, attempt }, level, surface, target, signal) {
  const scene = player.scene;
  const { sequence, partition } = scene;

  const items = movesAt(sequence, partition, level)
    .filter(({ to }) => player.allows(to))
    .map((move) => {
      const destination =
        isQuick(move.to) && !scene.isConcealed ? ` → rank ${numeral(rank(sequence, move.to))}` : "";
      return {
        label: capitalised(moveInWords(move)) + destination,
        action: () => attempt(() => player.makeMove(move)),
      };
    });
  const closed = openMenu(surface, target, items);
  player.watch(() => player.scene !== scene && closed.abort(), closed.signal);
  signal?.addEventListener("abort", () => closed.abort(), { signal: closed.signal });
}
