// Each question as it is put, and its worked solution. Text may hold ^{raised} runs.
import { count, trail, working } from "../core/core.js";
import { countOf, signed, stacksOf, written } from "../text/notation.js";
import { epsilonIs, moveInWords, reasonFor } from "../text/reasons.js";
import { signedSums } from "../text/trail-sums.js";

/** @import { Kind, Question } from "./generate.js" */

/** @type {Record<Kind, string>} */
export const KIND_NAMES = {
  epsilon: "Find ε",
  rule: "Name the rule",
  move: "Make the move",
  trail: "Find the trail",
  rank: "Find the rank",
  unrank: "Find the partition",
};

/** @param {Question} question */
export function promptOf({ kind, scene: { partition, rank, direction } }) {
  const name = written(partition).replaceAll(" ", "\u00a0");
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
export function answerOf({ kind, scene: { partition, rank, step } }) {
  return {
    epsilon: signed(step.epsilon),
    rule: `(${step.rule})`,
    move: `${moveInWords(step)}, giving ${written(step.to)}`,
    trail: trail(partition).join(", "),
    rank: String(rank),
    unrank: written(partition),
  }[kind];
}

/**
 * The values of b that a ranking question needs.
 * @param {bigint} largestSum
 */
export function countsUpTo(largestSum) {
  return Array.from({ length: Number(largestSum / 2n) + 1 }, (_, half) => ({
    n: 2 * half,
    count: count(BigInt(2 * half)),
  }));
}

/**
 * @param {Question} question
 * @returns {string[]} One line for each step of the working.
 */
export function solutionOf({ kind, scene }) {
  const { sequence, partition, step, direction } = scene;
  if (kind === "epsilon") return [epsilonWorking(step)];
  if (kind === "rule" || kind === "move") {
    const turn = direction < 0 ? ["Going back, each sign in the table’s ε column is reversed."] : [];
    return [epsilonWorking(step), ...turn, reasonFor(step, sequence)];
  }

  const worked = working(sequence, partition);
  const { entries } = worked;
  const halvings = entries.map(
    ({ partition, tau }, depth) =>
      `${depth ? "Halve and drop the 1s: " : ""}${written(partition)} sums to ${tau}.`,
  );
  if (kind === "trail") return [...halvings, "One more halving leaves nothing but 1s, so the trail ends."];
  if (kind === "rank") {
    const { nested, flat } = signedSums(worked);
    const advice = "A sum τ ≡ 0 mod 4 gives b(τ − 2) + (the rest); τ ≡ 2 mod 4 gives b(τ) + 1 − (the rest).";
    return [`The trail is ${trail(partition).join(", ")}.`, advice, `${nested} ${flat}.`];
  }
  const searches = entries.map(({ rank, tau, low, high, reversed }, depth) => {
    const next = `${reversed ? `${high} + 1 − ${rank}` : `${rank} − ${low}`} = ${entries[depth + 1]?.rank ?? 1}`;
    return `${low} < ${rank} ≤ ${high} = b(${tau}), so the sum is ${tau}. That block is ${reversed ? "reversed" : "in order"}: go on with ${next}.`;
  });
  return [
    ...searches,
    `Rank 1 ends it. Half of each sum, less the next sum, counts the 2s, then the 4s, and so on: ${written(partition)}.`,
  ];
}

/** @param {import("../core/types.js").Step} step */
function epsilonWorking({ from, i, epsilon }) {
  const between = stacksOf(from).filter(({ level }) => level > 0 && level < i);
  const parts = between.map(({ count, level }) => countOf(count, level)).join(" and ") || "none";
  return `Leave out the largest parts and the 1s. That leaves ${parts}: an ${epsilon > 0 ? "even" : "odd"} number of parts, so ${epsilonIs(epsilon)}.`;
}

const BLOCKS =
  "The terms with sum τ have the ranks above b(τ − 2), up to b(τ). They follow the order of their halves, reversed if τ ≡ 2 mod 4.";

/** @type {Record<Kind, string>} */
export const REMINDERS = {
  epsilon:
    "Count the parts that are neither of the largest size nor 1s. An even count gives ε = +1, and an odd count −1.",
  rule: "Count the largest parts, find ε, and if need be count the second-largest. The 1s never count as a second size.",
  move: "Find the row of the table, and make its move. Going back, reverse each sign in the ε column.",
  trail:
    "Write down the sum. Halve every part, drop the 1s, and write down the new sum. Go on until nothing is left.",
  rank: BLOCKS,
  unrank: BLOCKS,
};
