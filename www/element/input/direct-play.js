import { isQuick } from "../../core/background.js";
import { legalMoves, rank } from "../../core/core.js";
import { stackOf } from "../../paths/partition-scene.js";
import { openMenu } from "../../dom/menu.js";
import { numeral } from "../../text/notation.js";
import { capitalised, moveInWords } from "../../text/reasons.js";
import { choosePlace } from "./choices.js";

/** @import { Move, Sequence, Partition } from "../../core/types.js" */

/**
 * The legal moves that take blocks from the stack at `level`.
 * @type {(sequence: Sequence, partition: Partition, level: number) => Move[]}
 */
export function movesAt(sequence, partition, level) {
  return legalMoves(sequence, partition).filter((move) => stackOf(move) === level);
}

/**
 * Opens a menu of the moves at a stack, each with the rank that it leads to.
 * @param {import("../session.js").Session} session
 * @param {number} level
 * @param {import("../../dom/surface.js").Surface<any>} surface
 * @param {import("../../draw/shapes.js").Box} target
 * @param {AbortSignal} [signal]
 */
export function offerMoves(session, level, surface, target, signal) {
  const { player } = session;
  const scene = player.scene;
  const { sequence, partition } = scene;

  const items = movesAt(sequence, partition, level)
    .filter(({ to }) => player.allows(to))
    .map((move) => {
      const destination =
        isQuick(move.to) && !scene.isConcealed
          ? ` → ${player.path.words.rank(session.cast.explain).toLowerCase()} ${numeral(rank(sequence, move.to))}`
          : "";
      return {
        label: capitalised(moveInWords(move)) + destination,
        action: () => choosePlace(session, move.to, { refuse: (words) => surface.refuse(target, words) }),
      };
    });
  const closed = openMenu(surface, target, items);
  player.watch(() => player.scene !== scene && closed.abort(), closed.signal);
  signal?.addEventListener("abort", () => closed.abort(), { signal: closed.signal });
}
