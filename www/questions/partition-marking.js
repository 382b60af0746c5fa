// Each function gives null for a right answer, and otherwise says what went wrong. Text that cannot
// be read throws, and does not count as an answer.
import * as core from "../core/core.js";
import { sentences } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { isSame, stackOf } from "../paths/partition-scene.js";
import { partitionInNumerals } from "./in-numerals.js";
import { readRank, readTrail } from "./typed-numbers.js";
import { beatName } from "../text/beats.js";
import { countOf, numeral, sizePlural } from "../text/notation.js";
import { inFull, ranksInWords } from "./partition-wording.js";

/** @import { Move } from "../core/types.js" */
/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/** @type {(question: Question, epsilon: number) => string | null} */
export function markEpsilon({ scene: { step } }, epsilon) {
  if (epsilon === step.epsilon) return null;
  const { from, i } = step;
  const { withOnes, withLargest, bySizes } = core.miscounts(from);
  if (withOnes && withLargest)
    return tr`It looks as if you counted the 1s in ε, or else the ${{ blocks: sizePlural(i) }}. Both are left out.`;
  if (withOnes) return tr`It looks as if you counted the 1s in ε. They are left out.`;
  if (withLargest)
    return tr`It looks as if you counted the largest blocks, the ${{ blocks: sizePlural(i) }}, in ε. They are left out.`;
  if (bySizes) return tr`It looks as if you counted the sizes in ε, rather than the blocks.`;
  return tr`It looks as if you swapped the signs: an even count gives +1, and an odd count −1.`;
}

const countAgain = () => tr`Count the blocks bigger than 1.`;

/** @type {(question: Question, rule: string) => string | null} */
export function markRule({ scene: { step } }, rule) {
  if (rule === step.rule) return null;
  const [chosen, right] = [rule, step.rule].map((letter) => core.ruleTable(1)["abcdef".indexOf(letter)]);
  if (chosen.beat !== right.beat)
    return sentences(
      tr`Rule (${rule}) is a ${{ beat: beatName(chosen.beat) }}, which does not lead on from here.`,
      countAgain(),
    );
  if (chosen.largest === right.largest) {
    const blocks = countOf(step.from.digits[step.j], step.j);
    return chosen.second === "one"
      ? tr`Rule (${rule}) needs one block of the next size, but here you have ${blocks}.`
      : tr`Rule (${rule}) needs more of the next size, but here you have ${blocks}.`;
  }
  const blocks = countOf(step.from.digits[step.i], step.i);
  if (chosen.largest === "one")
    return tr`Rule (${rule}) needs exactly one largest block, but here you have ${blocks}.`;
  if (chosen.largest === "even")
    return tr`Rule (${rule}) needs an even number of largest blocks, but here you have ${blocks}.`;
  return right.largest === "even"
    ? tr`Rule (${rule}) needs an odd number of largest blocks, but here you have ${blocks}.`
    : tr`Rule (${rule}) needs three or more largest blocks, but here you have ${blocks}.`;
}

/** @type {(question: Question, move: Move) => string | null} */
export function markMove({ scene: { sequence, step, direction } }, move) {
  if (isSame(move.to, step.to)) return null;
  const opposite = core.step(sequence, step.from, direction > 0 ? -1 : 1);
  if (opposite && isSame(move.to, opposite.to)) {
    const beat = beatName(opposite.beat);
    return direction > 0
      ? sentences(tr`That is ${beat}, which leads back from here.`, countAgain())
      : tr`That is ${beat}, which leads on. The other move leads back.`;
  }
  const [taken, wanted, beat] = [stackOf(move), stackOf(step), beatName(step.beat)];
  if (taken === wanted)
    return move.kind === "merge"
      ? tr`That is the right stack, but ${beat} does not merge there.`
      : tr`That is the right stack, but ${beat} does not split there.`;
  if (taken < step.j) return tr`Tick and tock only take from the two largest sizes present.`;
  return tr`That is neither tick nor tock. This step does not take from the ${{ blocks: sizePlural(taken) }}.`;
}

/** @type {(question: Question, text: string) => string | null} */
export function markTrail({ scene: { partition } }, text) {
  const given = readTrail(text);
  const trail = core.trail(partition);
  const at = trail.findIndex((tau, depth) => tau !== given[depth]);
  if (at < 0)
    return given.length === trail.length
      ? null
      : tr`That goes on too long: after ${{ sum: trail[trail.length - 1] }}, halving leaves only 1s, and they are dropped.`;
  if (at === 0) return tr`A trail starts with the sum of the blocks, which is ${{ sum: trail[0] }}.`;
  const sum = trail[at - 1];
  if (given[at] === undefined)
    return tr`That stops too soon: after ${sum}, halving still leaves blocks larger than 1.`;
  if (2n * given[at] === sum) return tr`After ${sum} you halved, but did not drop the 1s.`;
  return tr`It is right as far as ${sum}, but the next sum is not ${{ given: numeral(given[at]) }}.`;
}

/** @type {(question: Question, text: string) => string | null} */
export function markRank({ scene: { partition, rank } }, text) {
  const given = readRank(text);
  if (given === rank) return null;
  const own = ownColumn(partition);
  if (given === own.mirroredRank) return wrongEnd(own);
  if (given === rank + 1n || given === rank - 1n)
    return tr`That is off by one. The first cell along a column is place 1, not place 0.`;
  if (given < own.first || given > own.last)
    return tr`Halved, the blocks make ${own.column}, and column ${own.column} has ${{ ranks: ranksInWords(own) }}.`;
  return tr`The column is right, but rank ${given} is ${{ partition: inFull(core.unrank("even", given)) }}. Open the column to find how far up it you are.`;
}

/** A typed partition, without its 1s. @param {string} text */
export const readTerm = (text) => core.fitTo("even", core.readPartition(partitionInNumerals(text)));

/** @type {(question: Question, text: string) => string | null} */
export function markUnrank({ scene: { partition, rank } }, text) {
  const given = readTerm(text);
  if (isSame(given, partition)) return null;
  const own = ownColumn(partition);
  if (given.sum !== partition.sum)
    return tr`Without any 1s your blocks sum to ${{ given: numeral(given.sum) }}. But rank ${rank} is in column ${own.column} (${{ ranks: ranksInWords(own) }}), so the sum is ${partition.sum}.`;
  const givenRank = core.rank("even", given);
  return givenRank === own.mirroredRank
    ? wrongEnd(own)
    : tr`The sum is right, but ${{ partition: inFull(given) }} has rank ${{ rank: givenRank }}.`;
}

/**
 * The column of B that holds a partition, and its rank there.
 * @param {import("../core/types.js").Partition} partition
 */
const ownColumn = (partition) => ({
  ...core.openings("even", partition).paths[0],
  ...core.working("even", partition)[0],
});

/** @param {ReturnType<typeof ownColumn>} own */
const wrongEnd = (own) =>
  sentences(
    tr`You counted from the wrong end of column ${own.column} (${{ ranks: ranksInWords(own) }}).`,
    own.isOdd ? tr`It is odd, so count from the top.` : tr`It is even, so count from the bottom.`,
  );
