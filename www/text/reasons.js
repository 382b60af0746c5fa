// Sentences that explain a step. The wasm chooses the rule; this file only words it.
import { BOLD } from "./markup.js";
import { aPart, countOf, numeral, signed, sizeName, sizePlural } from "./notation.js";

/** @import { Move, Sequence, Step } from "../core/types.js" */
/** @import { Scene } from "../paths/partition-scene.js" */

/**
 * The levels of the paper's i and j in the partition as drawn; null where there is no such stack.
 * @param {Step} step
 * @param {Sequence} sequence
 */
export function markedLevels({ i, j }, sequence) {
  const lowest = sequence === "all" ? 0 : 1;
  /** @param {number} level */
  const drawn = (level) => (level === 0 ? null : level - 1 + lowest);
  return { i: drawn(i), j: drawn(j) };
}

/** @param {Move} move */
export function moveInWords({ kind, level, from }) {
  if (kind === "merge") return `merge two ${sizePlural(level)} into ${aPart(level + 1)}`;
  if (kind === "split")
    return `split ${from.digits[level + 1] === 1n ? `the ${sizeName(level + 1)}` : aPart(level + 1)}`;
  return `${kind} a 1`;
}

/** @param {string} words */
export function capitalised(words) {
  return words[0].toUpperCase() + words.slice(1);
}

/** @param {number} epsilon */
export function epsilonIs(epsilon) {
  return `ε\u00a0=\u00a0${signed(epsilon)}`;
}

/**
 * "There is one 4 (odd) and ε = −1, so rule (a): split the 4."
 * @param {Step} step
 * @param {Sequence} sequence
 */
export function reasonFor(step, sequence) {
  const { rule, from } = step;
  const { i, j } = markedLevels(step, sequence);
  const parity = step.largest === "even" ? "even" : rule === "b" ? "odd, more than one" : "odd";
  const none = sequence === "all" ? "There are no blocks" : "No block is larger than 1";
  const largest =
    i === null
      ? `${none} (zero is even)`
      : `There ${from.digits[i] === 1n ? "is" : "are"} ${countOf(from.digits[i], i)} (${parity})`;

  let facts = `${largest} and ${epsilonIs(step.epsilon)}`;
  if (rule === "c" || rule === "d") {
    const noSecond = sequence === "all" ? "no second size" : "the 1s as the second size";
    const second = j === null ? noSecond : `${rule === "c" ? "just " : ""}${countOf(from.digits[j], j)}`;
    facts = `${largest}, then ${second}, and ${epsilonIs(step.epsilon)}`;
  }
  return `${facts}, so rule\u00a0(${rule}): ${moveInWords(step)}.`;
}

/**
 * What a step's rule does, whatever the partition.
 * @param {Step} step
 */
export function ruleCaption({ rule, kind }) {
  if (kind === "add" || kind === "remove") return `${kind} a 1`;
  const blocks = rule === "c" || rule === "d" ? "second largest" : "largest";
  return `${kind} ${kind === "merge" ? "two of " : rule === "e" ? "one of " : ""}the ${blocks}`;
}

/**
 * The fact that decides ε, in a form that a reader can check by counting.
 * @param {Step} step
 */
export function epsilonCaption({ epsilon }) {
  return `an ${epsilon > 0 ? "even" : "odd"} number of middle blocks`;
}

/**
 * The sentence for a scene that has no forward step to explain; undefined if it has one.
 * @param {Scene} scene
 */
export function sentenceWithoutStep({ rank, step, move, direction, isFast }) {
  if (isFast) return `Too fast to watch, so these are snapshots. ${BOLD}Every step is still one move.`;
  if (step && direction < 0)
    return `Going back undoes the step from number\u00a0${numeral(rank - 1n)}: ${BOLD}${moveInWords(step)}.`;
  if (!step && move)
    return `${capitalised(moveInWords(move))}: a legal move, but not the path’s choice. ${BOLD}It hops off the path.`;
  return undefined;
}

/** @param {Scene} scene */
export function plainSentence(scene) {
  if (scene.isConcealed) return `${BOLD}Which move comes next?`;
  return (
    sentenceWithoutStep(scene) ??
    (scene.step
      ? `${scene.hasLanded ? "Just now:" : "Next,"} ${BOLD}${moveInWords(scene.step)}.`
      : "This walk ends here.")
  );
}
