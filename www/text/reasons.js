// Sentences that explain a step. The wasm chooses the rule; this file only words it.
import { asSentence } from "../language/formats.js";
import { tr, trAs, trPlural } from "../language/messages.js";
import { BOLD } from "./markup.js";
import { aPart, countInWords, countOf, numeral, signed, sizeName, sizePlural } from "./notation.js";

/** @import { Move, Sequence, Step } from "../core/types.js" */
/** @import { Scene } from "../paths/partition-scene.js" */

/** @param {Move} move */
export function moveInWords({ kind, level, from }) {
  const [size, block] = [sizeName(level + 1), aPart(level + 1)];
  // Translators: moves are orders, as on a button, and also follow a colon in other sentences.
  if (kind === "merge") return tr`merge two ${{ blocks: sizePlural(level) }} into ${block}`;
  if (kind === "split") return from.digits[level + 1] === 1n ? tr`split the ${size}` : tr`split ${block}`;
  return kind === "add" ? tr`add a 1` : tr`remove a 1`;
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
  const { rule, from, largestStack: i, secondStack: j } = step;
  const count = i === null ? 0n : from.digits[i];
  const blocks = countOf(count, i ?? 0);
  const parity = step.largest === "even" ? tr`even` : rule === "b" ? tr`odd, more than one` : tr`odd`;
  const none =
    sequence === "all"
      ? tr`There are no blocks (zero is even)`
      : tr`No block is larger than 1 (zero is even)`;
  const largest =
    i === null ? none : trPlural(count)`There is ${blocks} (${parity}) | There are ${blocks} (${parity})`;
  const [epsilon, move] = [epsilonIs(step.epsilon), moveInWords(step)];
  // Translators: {largest} is a clause, such as “There is one 4 (odd)”.
  if (rule !== "c" && rule !== "d") return tr`${largest} and ${epsilon}, so rule\u00a0(${rule}): ${move}.`;
  if (j === null)
    return sequence === "all"
      ? tr`${largest}, then no second size, and ${epsilon}, so rule\u00a0(${rule}): ${move}.`
      : tr`${largest}, then the 1s as the second size, and ${epsilon}, so rule\u00a0(${rule}): ${move}.`;
  const second = countOf(from.digits[j], j);
  return rule === "c"
    ? tr`${largest}, then just ${second}, and ${epsilon}, so rule\u00a0(${rule}): ${move}.`
    : tr`${largest}, then ${second}, and ${epsilon}, so rule\u00a0(${rule}): ${move}.`;
}

/**
 * What a step's rule does, whatever the partition.
 * @param {Step} step
 */
export function ruleCaption({ rule, kind }) {
  if (kind === "add" || kind === "remove") return kind === "add" ? tr`add a 1` : tr`remove a 1`;
  const isSecond = rule === "c" || rule === "d";
  if (kind === "merge") return isSecond ? tr`merge two of the second largest` : tr`merge two of the largest`;
  if (isSecond) return tr`split the second largest`;
  return rule === "e" ? tr`split one of the largest` : tr`split the largest`;
}

/**
 * A cell of the rule table: how many blocks a rule asks for.
 * @param {import("../core/types.js").RuleRow["largest" | "second"]} count
 */
export const countInTable = (count) =>
  ({
    one: trAs("how many, in the rule table")`one`,
    "odd above one": "3, 5, …",
    odd: tr`odd`,
    even: tr`even`,
    "not one": trAs("how many, in the rule table")`not one`,
    any: trAs("how many, in the rule table")`any`,
  })[count];

/**
 * The fact that decides ε, in a form that a reader can check by counting.
 * @param {Step} step
 */
export function epsilonCaption({ epsilon }) {
  return epsilon > 0 ? tr`an even number of middle blocks` : tr`an odd number of middle blocks`;
}

/** @param {bigint} count */
export function middleBlocksInWords(count) {
  const number = countInWords(count);
  return trPlural(count)`${number} middle block | ${number} middle blocks`;
}

/**
 * The sentence for a scene that has no forward step to explain; undefined if it has one.
 * @param {Scene} scene
 */
export function sentenceWithoutStep({ rank, step, move, direction, isFast }) {
  if (isFast) return tr`Too fast to watch, so these are snapshots. ${BOLD}Every step is still one move.`;
  if (step && direction < 0)
    return tr`Going back undoes the step from number\u00a0${{ rank: numeral(rank - 1n) }}: ${BOLD}${{ move: moveInWords(step) }}.`;
  if (!step && move)
    return tr`${{ move: capitalised(moveInWords(move)) }}: a legal move, but not the path’s choice. ${BOLD}It hops off the path.`;
  return undefined;
}

/** @param {Scene} scene */
export function plainSentence(scene) {
  if (scene.isConcealed) return tr`${BOLD}Which move comes next?`;
  const sentence = sentenceWithoutStep(scene);
  if (sentence || !scene.step) return sentence ?? tr`This walk ends here.`;
  const move = moveInWords(scene.step);
  if (scene.isGuessed) return BOLD + asSentence(move);
  return scene.hasLanded ? tr`Just now: ${BOLD}${move}.` : tr`Next, ${BOLD}${move}.`;
}
