import { step } from "../core/core.js";
import { tr } from "../language/messages.js";
import { beatName, leadsBack } from "../text/beats.js";
import { amount, numeral, sequenceName, sizedNumeral, spoken } from "../text/notation.js";
import { epsilonIs, sentenceFor } from "../text/reasons.js";
import { asSum } from "../text/sums.js";
import { isSame, moveTo } from "./partition-scene.js";

/** @import { Position, Scene } from "./partition-scene.js" */

/**
 * The words "rank" and B(n) are used only with the fullest explanation.
 * @param {import("./path.js").Explain} explain
 */
const knowsPaper = (explain = "rule") => explain === "rule";

/** @type {import("./path.js").PathWords<Position, Scene, import("../core/types.js").Partition>} */
export const PARTITION_WORDS = {
  rank: (explain) => (knowsPaper(explain) ? tr`Rank` : tr`Partition`),
  route: ({ sequence, total }, explain) => [
    total === null ? "" : tr`of ${{ total: amount(total, 11) }}`,
    knowsPaper(explain) && total === null ? sequenceName(sequence) : "",
  ],
  lead: ({ sequence, total }) =>
    total === null || typeof sequence !== "bigint" || total >= 1e9 || total === 1n
      ? tr`Sums of 1s, 2s, 4s, 8s, …, each one merge or split from the last, so that a program can update each from the one before.`
      : tr`All ${{ count: amount(total) }} ways to make ${{ n: amount(sequence) }} from 1s, 2s, 4s, 8s, …, each one merge or split from the last, so that a program can update each from the one before.`,
  copyRank: () => tr`Copy the whole rank`,
  boundsReversed: () => tr`The last rank, “to”, comes before the first, “from”.`,
  outOfBounds: () => tr`That is outside the ranks that “from” and “to” allow.`,
  explainChoices: () => ({
    none: tr`Few: no rule or ε`,
    move: tr`The move, its letter and ε`,
    rule: tr`The move, and its reason too`,
  }),
  term: ({ partition }, room) => `${amount(partition.sum)} = ${asSum(partition, room)}`,
  arrival(position, explain) {
    const [rank, blocks] = [sizedNumeral(position.rank, 20), spoken(position.partition)];
    return knowsPaper(explain) ? tr`Rank ${rank}: ${blocks}.` : tr`Partition ${rank}: ${blocks}.`;
  },
  label({ rank, sequence, step, explain }) {
    const where = knowsPaper(explain)
      ? tr`Rank ${{ rank: numeral(rank) }} in ${{ path: sequenceName(sequence) }}`
      : tr`Partition ${{ rank: numeral(rank) }} of the path`;
    return step && explain !== "none"
      ? tr`${where}: rule (${step.rule}), ${{ epsilon: epsilonIs(step.epsilon) }}`
      : where;
  },
  reason(scene) {
    const { sequence, partition } = scene;
    return sentenceFor(scene, !scene.step && typeof sequence === "bigint" && !step(sequence, partition, 1));
  },
  whyNot(scene, term) {
    if (!moveTo(scene, term)) return tr`Not that one, because no single merge or split leads there.`;
    const back = step(scene.sequence, scene.partition, -1);
    return back && isSame(back.to, term)
      ? leadsBack(back.beat)
      : tr`Not that one, because it is neither ${{ tick: beatName("tick") }} nor ${{ tock: beatName("tock") }}. Both start by counting the largest blocks.`;
  },
};
