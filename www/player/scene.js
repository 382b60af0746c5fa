import { carry, step } from "../core/core.js";
import { asRefusal } from "../core/refusal.js";

/** @import { Direction, Move, Sequence, Step, Partition } from "../core/types.js" */

/** @typedef {{ sequence: Sequence, rank: bigint, partition: Partition }} Position */

/**
 * All that a picture of one step needs, as plain data.
 * @typedef {object} SceneDetails
 * @property {Step | null} step The Gray step from here; null at an end, or for a move off the path.
 * @property {Move | null} move What to show moving: the step, a move off the path, or nothing.
 * @property {boolean} isConcealed The reader is to predict the step, so nothing may give it away.
 * @property {boolean} [hidesAhead] The reader will predict later steps too, so those stay hidden.
 * @property {{ from: Partition, direction: Direction }} [arrivedBy] The move that led here, if one did.
 * @property {Direction} direction
 * @property {number} ceiling The top level to leave room for. It keeps its last value while that is
 *   enough and not far too much, so that the stacks do not shift at every step.
 * @property {Motion} [plain] Set if nothing but the position is to show.
 * @property {boolean} hurried Play is too fast to show single moves.
 */

/** @typedef {Position & SceneDetails} Scene */

/** @typedef {"moving" | "resting" | "still"} Motion A still figure has never moved, and keeps no room for that. */

const CEILING_SLACK = 2;

/**
 * The scene of the Gray step from a position.
 * @param {Position} position
 * @param {{ direction?: Direction, isEnd?: boolean, before?: Scene }} [options]
 * @returns {Scene}
 */
export function sceneAt({ sequence, rank, partition }, { direction = 1, isEnd = false, before } = {}) {
  const next = isEnd ? null : stepWithinLimits(sequence, partition, direction);
  const needed = Math.max(partition.digits.length, next?.to.digits.length ?? 0, 1) - 1;
  const ceiling = Math.min(
    Math.max(before?.ceiling ?? needed + CEILING_SLACK, needed),
    needed + CEILING_SLACK,
  );
  return {
    sequence,
    rank,
    partition,
    step: next,
    move: next,
    direction,
    ceiling,
    hidesAhead: before?.hidesAhead,
    isConcealed: false,
    hurried: false,
  };
}

/**
 * @param {Sequence} sequence
 * @param {Partition} partition
 * @param {Direction} direction
 */
function stepWithinLimits(sequence, partition, direction) {
  try {
    const next = step(sequence, partition, direction);
    // B/2 can step further than it can be ranked.
    if (next?.kind === "add") carry(next.to, sequence, "even");
    return next;
  } catch (error) {
    asRefusal(error);
    return null;
  }
}

/**
 * Where a scene's step leads.
 * @param {Scene} scene
 * @param {Step} taken
 * @returns {Position}
 */
export function after({ sequence, rank, direction }, taken) {
  return { sequence, rank: rank + BigInt(direction), partition: taken.to };
}

/** @type {(scene: Scene) => Scene} */
export const concealed = (scene) => ({ ...scene, move: null, isConcealed: scene.step !== null });

/** @type {(scene: Scene) => Scene} */
export const revealed = (scene) => ({ ...scene, move: scene.step, isConcealed: false });

/** @type {(scene: Scene, motion: Motion) => Scene} */
export const plainly = (scene, motion) => ({
  ...scene,
  plain: motion,
  move: motion === "moving" ? scene.move : null,
});

/**
 * The scene of a legal move that is not a Gray step.
 * @type {(scene: Scene, move: Move) => Scene}
 */
export function sceneOffPath(scene, move) {
  return { ...scene, step: null, move, isConcealed: false, ceiling: Math.max(scene.ceiling, move.level + 1) };
}

/**
 * The n of B(n); in B and B/2, the least n whose B(n) reaches this rank.
 * @param {Position} position
 */
export function nOf({ sequence, partition }) {
  return typeof sequence === "bigint" ? sequence : carry(partition, sequence, "even").sum;
}

/**
 * The level of the stack that a move takes its blocks from.
 * @param {Move} move
 */
export function stackOf({ level, kind }) {
  return level + Number(kind === "split");
}

/**
 * @param {Partition} one
 * @param {Partition} other
 */
export function isSame(one, other) {
  return (
    one.digits.length === other.digits.length &&
    one.digits.every((digit, level) => digit === other.digits[level])
  );
}
