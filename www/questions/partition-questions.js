// Questions on the Gray path through binary partitions.
import { count, unrank } from "../core/core.js";
import { sceneAt } from "../paths/partition-scene.js";
import { partitionPosition } from "../paths/partitions.js";
import { isStepping, LEVELS, OF_A_KIND_IN_A_ROUND, PARTITION_KINDS } from "./kinds.js";
import { seeded, shuffled } from "./seeded.js";

/** @import { Direction, Step } from "../core/types.js" */
/** @import { PartitionKind } from "./kinds.js" */

/**
 * @typedef {object} PartitionQuestion
 * @property {PartitionKind} kind
 * @property {import("../paths/partition-scene.js").Scene & { step: Step }} scene
 * @property {bigint} largestSum No partition of this difficulty sums to more.
 */

/** The sums, level by level. */
const STEPPING_SUMS = [16n, 24n, 32n, 48n, 64n];
const RANKING_SUMS = [16n, 20n, 24n, 32n, 40n];
const CARDS = [0, 1, 2, 3, 4, 5];

/**
 * A seed's question number `ordinal`, from 0, of this kind.
 * @param {string} seed
 * @param {PartitionKind} kind
 * @param {number} ordinal
 * @returns {PartitionQuestion}
 */
export function partitionQuestion(seed, kind, ordinal) {
  const level = Math.min(1 + Math.floor(ordinal / OF_A_KIND_IN_A_ROUND), LEVELS.length);
  const random = seeded(`${seed}/${kind}/${ordinal}`);
  const sums = sumsOf(kind, level);
  const largestSum = isStepping(kind) ? sums[random(sums.length)] : sums[0];
  const direction = kind === "move" && ordinal % 2 === 1 ? -1 : 1;
  const card = categoryAt(seed, kind, ordinal);
  for (;;) {
    const question = questionOn(kind, largestSum, BigInt(1 + random(Number(count(largestSum)))), direction);
    if (question && categoryOf(question) === card) return question;
  }
}

/** @type {(kind: PartitionKind, level: number) => PartitionQuestion[]} */
export function everyPartitionQuestion(kind, level) {
  /** @type {Direction[]} */
  const directions = kind === "move" ? [1, -1] : [1];
  return sumsOf(kind, level).flatMap((sum) =>
    Array.from({ length: Number(count(sum)) }, (_, index) => BigInt(index + 1)).flatMap((rank) =>
      directions.flatMap((direction) => questionOn(kind, sum, rank, direction) ?? []),
    ),
  );
}

/**
 * Odd sums leave an odd number of 1s, which catches students who count the 1s in ε.
 * @type {(kind: PartitionKind, level: number) => bigint[]}
 */
const sumsOf = (kind, level) =>
  isStepping(kind) ? [STEPPING_SUMS[level - 1], STEPPING_SUMS[level - 1] + 1n] : [RANKING_SUMS[level - 1]];

/**
 * Returns undefined at the end of the path, or where the question would be too easy.
 * @type {(kind: PartitionKind, largestSum: bigint, rank: bigint, direction: Direction) => PartitionQuestion | undefined}
 */
export function questionOn(kind, largestSum, rank, direction) {
  const sequence = isStepping(kind) ? largestSum : "even";
  const scene = sceneAt(partitionPosition(sequence, rank, unrank(sequence, rank)), { direction });
  const { step } = scene;
  if (!step || step.i < 2 || (!isStepping(kind) && rank <= 6n)) return undefined;
  return { kind, largestSum, scene: { ...scene, step } };
}

/**
 * A question's card, from 0 to 5: its rule, or its rank modulo 6. Neighbouring questions get different
 * cards, so that one does not answer the other.
 * @param {PartitionQuestion} question
 */
export const categoryOf = ({ kind, scene }) =>
  isStepping(kind) ? "abcdef".indexOf(scene.step.rule) : Number(scene.rank % 6n);

/**
 * The card that a question must have. Each kind starts at its own offset in a shuffled deck of six, so a
 * round, or six questions of one kind, uses every card.
 * @type {(seed: string, kind: PartitionKind, ordinal: number) => number}
 */
export function categoryAt(seed, kind, ordinal) {
  const deck = shuffled(CARDS, `${seed}/${Math.floor(ordinal / CARDS.length)}`);
  return deck[(ordinal + OF_A_KIND_IN_A_ROUND * PARTITION_KINDS.indexOf(kind)) % CARDS.length];
}
