import { arrows } from "../core/core.js";
import { tr } from "../language/messages.js";
import { sentenceFor, whyNotByArrows } from "../text/arrow-reasons.js";
import { amount, numeral, sequenceName, sizedNumeral, spoken } from "../text/notation.js";
import { epsilonIs, plainSentence } from "../text/reasons.js";
import { asSum } from "../text/sums.js";
import { moveTo } from "./partition-scene.js";

/** @import { Position, Scene } from "./partition-scene.js" */

/**
 * The paper's terms, such as "rank" and B(n), are used only when `explain` is "arrows".
 * @param {import("./path.js").Explain} explain
 */
const knowsPaper = (explain = "arrows") => explain === "arrows";

/** @param {Scene} scene */
const arrowsAt = ({ sequence, partition, direction }) => arrows(sequence, partition, direction);

/** @type {import("./path.js").PathWords<Position, Scene, import("../core/types.js").Partition>} */
export const PARTITION_WORDS = {
  rank: (explain) => (knowsPaper(explain) ? tr`Rank` : tr`Partition`),
  route: ({ sequence, total }, explain) => [
    total === null ? "" : tr`of ${{ total: amount(total, 11) }}`,
    knowsPaper(explain) ? sequenceName(sequence) : "",
  ],
  copyRank: () => tr`Copy the whole rank`,
  boundsReversed: () => tr`The last rank, “to”, comes before the first, “from”.`,
  outOfBounds: () => tr`That is outside the ranks that “from” and “to” allow.`,
  explainChoices: () => ({
    none: tr`Few: no rule or ε`,
    move: tr`The rule, ε and a sentence`,
    arrows: tr`The rule, ε and the arrows`,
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
  reason: (scene) => (knowsPaper(scene.explain) ? sentenceFor(scene, arrowsAt(scene)) : plainSentence(scene)),
  whyNot(scene, term) {
    const move = moveTo(scene, term);
    if (!move) return tr`Not that one, because no single merge or split leads there.`;
    return knowsPaper(scene.explain)
      ? whyNotByArrows(move, arrowsAt(scene))
      : tr`Not that one, because the path makes another move first.`;
  },
};
