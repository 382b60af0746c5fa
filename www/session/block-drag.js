// Dragging a block: to the left it merges with an equal block, and to the right it splits.
import { clamp } from "../draw/shapes.js";
import { inLanguage } from "../language/language.js";
import { tr } from "../language/messages.js";
import { movesAt } from "../paths/partition-scene.js";
import { sizeName, sizePlural } from "../text/notation.js";
import { choosePlace, isOffered } from "./choices.js";

/** @import { Move } from "../core/types.js" */
/** @import { Box } from "../draw/shapes.js" */

/** A drag has no direction until it has gone this far sideways. */
const DEAD_ZONE = 6;
/** A refusal is shown this far above the pointer, so that a finger does not cover it. */
const FINGER_HEIGHT = 30;
const SHORTEST_TRAVEL = 48;
const LONGEST_TRAVEL = 150;
/** The `t` at which the blocks are 0, 1/5, … 5/5 of the way across, so that they track the pointer. */
const TIMES = [0.1, 0.23, 0.34, 0.67, 0.77, 0.9];

/** @param {number} share */
function timeAt(share) {
  const place = share * (TIMES.length - 1);
  const index = Math.min(Math.floor(place), TIMES.length - 2);
  return TIMES[index] + (TIMES[index + 1] - TIMES[index]) * (place - index);
}

/** @type {(count: bigint, level: number, isLeft: boolean) => string} */
function whyNot(count, level, isLeft) {
  if (!isLeft && level === 0) return tr`A 1 cannot be split`;
  return count === 0n
    ? tr`There are no ${{ blocks: sizePlural(level) }} to move`
    : tr`A lone ${{ size: sizeName(level) }} has no twin to merge with`;
}

/**
 * @param {import("./session.js").Session} session
 * @param {import("./picture-input.js").InputSurface} surface
 * @param {{ level: number, onMove?: import("../pictures/picture.js").OnMove, box: Box, start: { x: number, y: number } }} stack
 * @returns {import("../draw/shapes.js").Drag}
 */
export function dragBlock(session, surface, { level, onMove, box, start }) {
  const { player, playback } = session;
  /** @param {string} words */
  const refuse = (words) => surface.refuse({ ...box, y: Math.max(box.y, start.y - FINGER_HEIGHT) }, words);
  const { scene } = player;
  const moves = movesAt(scene, level);
  /** @type {{ isLeft: boolean, move?: Move, travel: number } | undefined} */
  let heading;
  let share = 0;

  /** @param {boolean} isLeft */
  function turnTo(isLeft) {
    playback.pause();
    const legal = moves.find(({ kind }) => isLeft === (kind === "merge") && kind !== "add");
    const move = legal && isOffered(session, legal.to) ? legal : undefined;
    const neighbour = surface.targets.find(
      ({ value }) => "stack" in value && value.stack === level + (isLeft ? 1 : -1),
    );
    const travel = neighbour ? Math.abs(neighbour.x + neighbour.w / 2 - box.x - box.w / 2) : box.w;
    heading = { isLeft, move, travel: clamp(travel, SHORTEST_TRAVEL, LONGEST_TRAVEL) };
    if (move) return playback.hold(move);
    playback.letGo();
    refuse(
      legal
        ? tr`That leads outside this stretch of the path`
        : whyNot(scene.partition.digits[level] ?? 0n, level, isLeft),
    );
  }

  return {
    move({ x }) {
      const dx = x - start.x;
      if (player.scene !== scene) return;
      if (Math.abs(dx) >= DEAD_ZONE && heading?.isLeft !== dx < 0)
        inLanguage(player.language, () => turnTo(dx < 0));
      if (!heading?.move) return;
      share = clamp((heading.isLeft ? -dx : dx) / heading.travel, 0, 1);
      playback.pull(timeAt(share));
    },
    end(isCancelled) {
      const move = heading?.move;
      if (!move || player.scene !== scene) return;
      if (isCancelled || share <= 0.5) playback.letGo();
      else if (onMove) {
        onMove(move, timeAt(share));
        playback.letGo();
      } else choosePlace(session, move.to, { t: timeAt(share), refuse }).then(() => playback.letGo());
    },
  };
}
