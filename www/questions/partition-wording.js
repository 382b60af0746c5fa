// The prompt and answer of each question on partitions.
import { trail } from "../core/core.js";
import { tr } from "../language/messages.js";
import { signed } from "../text/notation.js";
import { moveInWords } from "../text/reasons.js";
import { asSum } from "../text/sums.js";

/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/**
 * A partition as a sum that is never abbreviated, and never leaves a + at the start of a line.
 * @param {import("../core/types.js").Partition} partition
 */
export const inFull = (partition) => asSum(partition, Infinity).replaceAll(" +", "\u00a0+");

/** @param {Question} question */
export function partitionPrompt({ kind, scene: { partition, rank, direction } }) {
  const way = inFull(partition);
  return {
    epsilon: tr`What is ε for ${way}?`,
    rule: tr`Which rule takes ${way} one step forward?`,
    move: direction > 0 ? tr`Take ${way} one step forward.` : tr`Take ${way} one step back.`,
    trail: tr`What is the trail of ${way}?`,
    rank: tr`What is the rank of ${way} in B?`,
    unrank: tr`Which partition has rank ${rank} in B?`,
  }[kind];
}

/** @param {Question} question */
export function partitionAnswer({ kind, scene: { partition, rank, step } }) {
  return {
    epsilon: signed(step.epsilon),
    rule: `(${step.rule})`,
    move: tr`${{ move: moveInWords(step) }}, giving ${{ partition: inFull(step.to) }}`,
    trail: trail(partition).join(", "),
    rank: String(rank),
    unrank: inFull(partition),
  }[kind];
}

/** "ranks 7 to 10". @param {{ first: bigint, last: bigint }} column */
export const ranksInWords = ({ first, last }) =>
  first === last ? tr`rank\u00a0${first}` : tr`ranks ${first} to\u00a0${last}`;
