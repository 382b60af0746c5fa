// A step on partitions, in words. The wasm chooses the move; this file only words it.
import { tr, trAs, trPlural } from "../language/messages.js";
import { beatName, beatSentence } from "./beats.js";
import { BOLD } from "./markup.js";
import { aPart, countInWords, signed, sizeName, sizePlural } from "./notation.js";

/** @import { Move, Step } from "../core/types.js" */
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
 * Why a step's beat makes this move, as a clause: "just one block has the largest size, so split the 8".
 * @param {Step} step
 */
export function reasonFor(step) {
  const { rule, kind, largestStack } = step;
  const move = BOLD + moveInWords(step);
  const blocks = sizePlural(largestStack ?? 0);
  if (kind === "add")
    return largestStack === null
      ? tr`there are no blocks, so ${move}`
      : tr`the count of ${blocks} is odd, and there is no next size, so ${move}`;
  if (rule === "a") return tr`just one block has the largest size, so ${move}`;
  if (rule === "e") return tr`the count of ${blocks} is even, so ${move}`;
  if (rule === "c") return tr`the count of ${blocks} is odd, and the next size present has one, so ${move}`;
  if (rule === "d")
    return tr`the count of ${blocks} is odd, and the next size present has several, so ${move}`;
  return tr`more than one block has the largest size, so ${move}`;
}

/**
 * A cell of the paper's table: how many blocks a rule asks for.
 * @param {import("../core/types.js").RuleRow["largest" | "second"]} count
 */
const countInTable = (count) =>
  ({
    one: trAs("how many, in the rule table")`one`,
    "odd above one": "3, 5, …",
    odd: tr`odd`,
    even: tr`even`,
    "not one": trAs("how many, in the rule table")`more`,
    any: trAs("how many, in the rule table")`any`,
  })[count];

/**
 * A row of the paper's table: the letter, the beat, the two counts, ε and the move.
 * @param {import("../core/types.js").RuleRow} row
 */
export function cellsOfRule({ rule, beat, largest, second, epsilon, kind, stack }) {
  const moves = {
    merge: { largest: tr`merge two largest`, second: tr`merge two of next size` },
    split: { largest: tr`split one largest`, second: tr`split the one of next size` },
  };
  const counts = [largest, second].map(countInTable);
  return [rule, beatName(beat), ...counts, signed(epsilon), moves[kind][stack]];
}

/** @param {bigint} count */
export function middleBlocksInWords(count) {
  const number = countInWords(count);
  return trPlural(count)`${number} middle block | ${number} middle blocks`;
}

/**
 * The one sentence on a scene. It gives the reason for the move unless `explain` asks for less.
 * @param {Scene} scene
 * @param {boolean} isStuck Whether the path itself ends here, and not just this stretch of it.
 */
export function sentenceFor(scene, isStuck) {
  const { step, move, isFast, isConcealed, explain = "rule" } = scene;
  if (isConcealed) return tr`${BOLD}Which move comes next?`;
  if (isFast) return tr`Too fast to watch, so these are snapshots. ${BOLD}Every step is still one move.`;
  if (step)
    return beatSentence(scene, step.beat, explain === "rule" ? reasonFor(step) : BOLD + moveInWords(step));
  if (move)
    return tr`${{ move: capitalised(moveInWords(move)) }}: a legal move, but neither ${{ tick: beatName("tick") }} nor ${{ tock: beatName("tock") }}. ${BOLD}It hops off the path.`;
  return isStuck
    ? tr`The next move would split a 1, or finds no next size. ${BOLD}It is stuck, so the path ends here.`
    : tr`This walk ends here.`;
}
