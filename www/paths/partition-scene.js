import { carry, legalMoves, step } from "../core/core.js";

/** @import { Direction, Move, Sequence, Step, Partition } from "../core/types.js" */

/** @typedef {{ path: import("./path.js").Path, sequence: Sequence, rank: bigint, partition: Partition }} Position */

/**
 * `ceiling` is the top level to leave room for. It keeps its last value while that is enough and not
 * far too much, so that the stacks do not shift at every step.
 * @typedef {Position & import("./path.js").SceneDetails<Step, Move> & { ceiling: number }} Scene
 */

const CEILING_SLACK = 2;

/**
 * The scene of the Gray step from a position.
 * @param {Position} position
 * @param {{ direction?: Direction, isEnd?: boolean, before?: Scene }} [options]
 * @returns {Scene}
 */
export function sceneAt({ path, sequence, rank, partition }, { direction = 1, isEnd = false, before } = {}) {
  const next = isEnd ? null : step(sequence, partition, direction);
  const needed = Math.max(partition.digits.length, next?.to.digits.length ?? 0, 1) - 1;
  const ceiling = Math.min(
    Math.max(before?.ceiling ?? needed + CEILING_SLACK, needed),
    needed + CEILING_SLACK,
  );
  return {
    path,
    sequence,
    rank,
    partition,
    step: next,
    move: next,
    direction,
    ceiling,
    hidesAhead: before?.hidesAhead,
    isConcealed: false,
    isFast: false,
  };
}

/**
 * The scene of a legal move that is not a Gray step.
 * @type {(scene: Scene, move: Move) => Scene}
 */
export function sceneOffPath(scene, move) {
  return { ...scene, step: null, move, isConcealed: false, ceiling: Math.max(scene.ceiling, move.level + 1) };
}

/** @type {(position: Position, term: Partition) => Move | undefined} */
export const moveTo = ({ sequence, partition }, term) =>
  legalMoves(sequence, partition).find(({ to }) => isSame(to, term));

/**
 * The legal moves that take blocks from the stack at `level`.
 * @type {(position: Position, level: number) => Move[]}
 */
export const movesAt = ({ sequence, partition }, level) =>
  legalMoves(sequence, partition).filter((move) => stackOf(move) === level);

/**
 * The n of B(n); in B and B/2, the least n whose B(n) reaches this rank.
 * @param {Pick<Position, "sequence" | "partition">} position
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
