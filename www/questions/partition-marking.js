// Each function gives null for a right answer, and otherwise says what went wrong. Text that cannot
// be read throws, and does not count as an answer.
import * as core from "../core/core.js";
import { inputError } from "../core/input-error.js";
import { isSame, stackOf } from "../paths/partition-scene.js";
import { partitionInNumerals, rankInNumerals } from "./in-numerals.js";
import { countOf, numeral, signed, sizePlural, stacksOf } from "../text/notation.js";
import { epsilonIs } from "../text/reasons.js";
import { inFull, ranksOfColumn } from "./partition-wording.js";

/** @import { Move, Step } from "../core/types.js" */
/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/** A times sign between two numbers, on any keyboard. */
const TIMES = /(\p{Nd})\s*(?:[×✕✖⨯xｘхχ*＊∗﹡·⋅∙•]\ufe0f?|\\times|\\cdot)\s*(?=\p{Nd})/giu;

/** @type {(question: Question, epsilon: number) => string | null} */
export function markEpsilon({ scene: { step } }, epsilon) {
  return epsilon === step.epsilon ? null : epsilonSlip(step);
}

/**
 * Feedback on the likeliest mistake behind a wrong sign of ε.
 * @param {Step} step
 */
function epsilonSlip({ from, i, epsilon }) {
  const [onesMatter, largestMatter] = [from.digits[0], from.digits[i]].map((count) => count % 2n === 1n);
  if (onesMatter && largestMatter)
    return `It looks as if you counted the 1s in ε, or else the ${sizePlural(i)}. Both are left out.`;
  if (onesMatter) return "It looks as if you counted the 1s in ε. They are left out.";
  if (largestMatter)
    return `It looks as if you counted the largest blocks, the ${sizePlural(i)}, in ε. They are left out.`;
  const sizes = stacksOf(from).filter(({ level }) => level > 0 && level < i).length;
  if ((sizes % 2 === 0) !== epsilon > 0)
    return "It looks as if you counted the sizes in ε, rather than the blocks.";
  return "It looks as if you swapped the signs: an even count gives +1, and an odd count −1.";
}

/** @type {(question: Question, rule: string) => string | null} */
export function markRule({ scene: { step } }, rule) {
  const [chosen, right] = [rule, step.rule].map((letter) => core.ruleTable()["abcdef".indexOf(letter)]);
  if (rule === step.rule) return null;
  const largest = `here you have ${countOf(step.from.digits[step.i], step.i)}`;
  if ((chosen.largest === "even") !== (right.largest === "even")) {
    return `Rule (${rule}) needs an ${chosen.largest === "even" ? "even" : "odd"} number of largest blocks, but ${largest}.`;
  }
  if (chosen.epsilon !== right.epsilon)
    return `Rule (${rule}) needs ε = ${signed(chosen.epsilon)}, but ${epsilonIs(step.epsilon)}. ${epsilonSlip(step)}`;
  if (chosen.largest !== right.largest)
    return `Rule (${rule}) needs ${chosen.largest === "one" ? "exactly one largest block" : "three or more largest blocks"}, but ${largest}.`;
  if (step.j === 0) return "Rule (c) needs exactly one second-largest block, and the 1s never count as that.";
  return `Rule (${rule}) is for ${chosen.second === "one" ? "exactly one second-largest block" : "all other cases"}, but here you have ${right.second === "one" ? "just " : ""}${countOf(step.from.digits[step.j], step.j)}.`;
}

/** @type {(question: Question, move: Move) => string | null} */
export function markMove({ scene: { sequence, step, direction } }, move) {
  if (isSame(move.to, step.to)) return null;
  const opposite = core.step(sequence, step.from, direction > 0 ? -1 : 1);
  if (opposite && isSame(move.to, opposite.to)) {
    return direction > 0
      ? `That is the step back, not forward. ${epsilonSlip(step)}`
      : "That is the step forward, not back. To step back, start out going backward.";
  }
  const [taken, wanted] = [move, step].map(stackOf);
  if (taken === wanted) return `That is the right stack, but the path does not ${move.kind} there.`;
  if (taken < step.j) return "That is a legal move, but the path only ever touches the two largest sizes.";
  return `That is a legal move, but this step does not take from the ${sizePlural(taken)}.`;
}

/** @type {(question: Question, text: string) => string | null} */
export function markTrail({ scene: { partition } }, text) {
  const words = text
    .normalize("NFKC")
    .replace(/^[^=]*=|->|\.{3}/g, " ")
    .split(/[\s,、;()[\]{}$→\u200b]+/)
    .filter(Boolean);
  if (words.length === 0) throw inputError("syntax", "The text is empty: type the sums, such as 24, 10, 4.");
  const given = words.map((word) => core.readNumber(word));
  while (given.at(-1) === 0n) given.pop();

  const trail = core.trail(partition);
  const at = trail.findIndex((tau, depth) => tau !== given[depth]);
  if (at < 0)
    return given.length === trail.length
      ? null
      : `That goes on too long: after ${trail.at(-1)}, halving leaves only 1s, and they are dropped.`;
  if (at === 0) return `A trail starts with the sum of the blocks, which is ${trail[0]}.`;
  if (given[at] === undefined)
    return `That stops too soon: after ${trail[at - 1]}, halving still leaves blocks larger than 1.`;
  if (2n * given[at] === trail[at - 1]) return `After ${trail[at - 1]} you halved, but did not drop the 1s.`;
  return `It is right as far as ${trail[at - 1]}, but the next sum is not ${numeral(given[at])}.`;
}

/** @type {(question: Question, text: string) => string | null} */
export function markRank({ scene: { partition, rank } }, text) {
  const given = core.readNumber(rankInNumerals(text));
  if (given === rank) return null;
  const own = ownColumn(partition);
  if (given === own.mirroredRank) return wrongEnd(own);
  if (given === rank + 1n || given === rank - 1n)
    return "That is off by one. The first cell along a column is place 1, not place 0.";
  if (given <= own.before || given > own.before + own.cells)
    return `Halved, the blocks make ${own.column}, and column ${own.column} has ${ranksOfColumn(own)}.`;
  return `The column is right, but rank ${given} is ${inFull(core.unrank("even", given))}. Open the column to find how far up it you are.`;
}

/** @type {(question: Question, text: string) => string | null} */
export function markUnrank({ scene: { partition, rank } }, text) {
  // Elsewhere 2 × 8 is refused as ambiguous, but released worksheets wrote it for eight 2s.
  const figures = partitionInNumerals(text).replace(TIMES, "$1:");
  const given = core.fitTo("even", core.readPartition(figures));
  if (isSame(given, partition)) return null;
  const own = ownColumn(partition);
  if (given.sum !== partition.sum)
    return `Without any 1s your blocks sum to ${numeral(given.sum)}. But rank ${rank} is in column ${own.column} (${ranksOfColumn(own)}), so the sum is ${partition.sum}.`;
  const givenRank = core.rank("even", given);
  return givenRank === own.mirroredRank
    ? wrongEnd(own)
    : `The sum is right, but ${inFull(given)} has rank ${givenRank}.`;
}

/**
 * The column of B that holds a partition, and its rank there.
 * @param {import("../core/types.js").Partition} partition
 */
const ownColumn = (partition) => ({
  ...core.openings("even", partition, 1).paths[0],
  ...core.working("even", partition)[0],
});

/** @param {ReturnType<typeof ownColumn>} own */
const wrongEnd = (own) =>
  `You counted from the wrong end of column ${own.column} (${ranksOfColumn(own)}). It is ${own.isOdd ? "odd, so count from the top" : "even, so count from the bottom"}.`;
