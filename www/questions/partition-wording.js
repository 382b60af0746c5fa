// Each question on partitions as it is put, and its worked solution.
import { arrows, count, trail, working } from "../core/core.js";
import { reasonByArrows } from "../text/arrow-reasons.js";
import { jumpRows, towardRank, towardWall } from "../text/jump.js";
import { countOf, signed, sizePlural, stacksOf } from "../text/notation.js";
import { epsilonIs, moveInWords, reasonFor } from "../text/reasons.js";
import { asSum } from "../text/sums.js";

/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/**
 * A partition as a sum that never trails off, and never leaves a + at the start of a line.
 * @param {import("../core/types.js").Partition} partition
 */
export const inFull = (partition) => asSum(partition, Infinity).replaceAll(" +", "\u00a0+");

/** @param {Question} question */
export function partitionPrompt({ kind, scene: { partition, rank, direction } }) {
  const name = inFull(partition);
  return {
    epsilon: `What is ε for ${name}?`,
    rule: `Which rule takes ${name} one step forward?`,
    move: `Take ${name} one step ${direction > 0 ? "forward" : "back"}.`,
    trail: `What is the trail of ${name}?`,
    rank: `What is the rank of ${name} in B?`,
    unrank: `Which partition has rank ${rank} in B?`,
  }[kind];
}

/** @param {Question} question */
export function partitionAnswer({ kind, scene: { partition, rank, step } }) {
  return {
    epsilon: signed(step.epsilon),
    rule: `(${step.rule})`,
    move: `${moveInWords(step)}, giving ${inFull(step.to)}`,
    trail: trail(partition).join(", "),
    rank: String(rank),
    unrank: inFull(partition),
  }[kind];
}

/**
 * The ranks that each length of a row has, as far as a ranking question needs them.
 * @param {bigint} largestSum
 */
export function lengthsUpTo(largestSum) {
  const lasts = Array.from({ length: Number(largestSum / 2n) + 1 }, (_, length) => count(BigInt(2 * length)));
  return lasts.slice(1).map((last, index) => ({ length: index + 1, first: lasts[index] + 1n, last }));
}

/** @param {Question} question */
export function partitionSolution({ kind, scene }) {
  const { sequence, partition, step, direction } = scene;
  if (kind === "epsilon") {
    const way = step.epsilon > 0 ? "toward" : "away from";
    return [epsilonWorking(step), `By the arrows: the one just right of the largest stack points ${way} it.`];
  }
  if (kind === "rule" || kind === "move") {
    const turn =
      direction < 0 ? ["Going back, each rule needs the opposite ε, and every arrow is reversed."] : [];
    const sentence = reasonByArrows(step, arrows(sequence, partition, direction));
    const byArrows = `By the arrows: ${sentence[0].toLowerCase()}${sentence.slice(1)}`;
    return [epsilonWorking(step), ...turn, reasonFor(step, sequence), byArrows];
  }

  const worked = working(sequence, partition);
  if (kind === "trail") {
    const halvings = worked.entries.map(
      ({ partition, tau }, depth) =>
        `${depth ? "Halve and drop the 1s: " : ""}${inFull(partition)} sums to ${tau}.`,
    );
    return [...halvings, "One more halving leaves nothing but 1s, so the trail ends."];
  }

  const rows = jumpRows(worked).map((row, index) => ({ ...row, name: sizePlural(index + 1) }));
  const downward = rows.toReversed();
  if (kind === "rank") {
    const lengths = downward.map(({ name, length, covered }) =>
      covered > 0n
        ? `the ${name} have ${covered} covered + ${length - covered} = ${length}`
        : `the row of ${name} has length ${length}`,
    );
    return [
      `Build the wall: ${lengths.join("; ")}.`,
      ...downward.map((row) => `Row of ${row.name}. ${towardRank(row)}`),
    ];
  }
  const uncovered = downward.map(
    ({ name, length, covered }) =>
      `${covered > 0n ? `${length} − ${covered} = ` : ""}${length - covered} of the ${name}`,
  );
  return [
    ...rows.map((row) => `Row of ${row.name}. ${towardWall(row)}`),
    `On the wall a block covers two, which leaves ${uncovered.join(", ")}: ${inFull(partition)}.`,
  ];
}

/** @param {import("../core/types.js").Step} step */
function epsilonWorking({ from, i, epsilon }) {
  const between = stacksOf(from).filter(({ level }) => level > 0 && level < i);
  const blocks = between.map(({ count, level }) => countOf(count, level)).join(" and ") || "none";
  return `Leave out the largest blocks and the 1s. That leaves ${blocks}: an ${epsilon > 0 ? "even" : "odd"} number of blocks, so ${epsilonIs(epsilon)}.`;
}
