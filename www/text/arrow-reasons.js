// Sentences that explain a step by the arrows. The wasm sets the arrows; this file only words them.
import { sentences } from "../language/formats.js";
import { tr, trPlural } from "../language/messages.js";
import { countOf, sizeName, sizePlural } from "./notation.js";
import { epsilonIs, moveInWords, sentenceWithoutStep } from "./reasons.js";
import { BOLD } from "./markup.js";

/** @import { Arrow, Move, Step } from "../core/types.js" */
/** @import { Scene } from "../paths/partition-scene.js" */

/**
 * How the arrows get their directions.
 * @param {{ direction: number, isConcealed?: boolean, sequence?: unknown }} scene
 */
export function arrowLegend({ direction, isConcealed, sequence }) {
  const stacks = sequence === "all" ? tr`each odd stack` : tr`each odd stack (1s aside)`;
  return sentences(
    direction > 0
      ? tr`Arrows start ← at the right and flip after ${stacks}.`
      : tr`Going back, they start → at the right and flip after ${stacks}.`,
    !isConcealed && tr`Faint ones cannot act.`,
    tr`Letters name the six cases.`,
  );
}

/**
 * What ε says about its arrow, from the longest wording to the shortest.
 * @type {(step: Step, arrow: Arrow) => string[]}
 */
export function epsilonMeaning({ epsilon, i }, { pointsLeft }) {
  const value = epsilonIs(epsilon);
  if (pointsLeft !== epsilon > 0)
    return [tr`${value}: this arrow, before it was reversed`, tr`${value}, reversed`];
  if (i === 0) return [tr`${value}: this arrow points left`, value];
  return pointsLeft
    ? [
        tr`${value}: this arrow points toward the largest blocks`,
        tr`${value}: toward the largest blocks`,
        tr`${value}: toward the largest`,
      ]
    : [
        tr`${value}: this arrow points away from the largest blocks`,
        tr`${value}: away from the largest blocks`,
        tr`${value}: away from the largest`,
      ];
}

/**
 * "There is no 8 to split, so the leftmost arrow that can act is the → from the two 4s: split a 4."
 * @type {(step: Step, arrows: Arrow[]) => string}
 */
function reasonByArrows(step, arrows) {
  const index = arrows.findIndex(({ isChosen }) => isChosen);
  const [{ level, pointsLeft }, blocked] = [arrows[index], arrows[index + 1]];
  const source = pointsLeft ? level : level + 1;
  const count = step.from.digits[source] ?? 0n;
  const several = count > 1n && count <= 10n ? countOf(count, source) : sizePlural(source);
  const blocks = count === 1n ? sizeName(source) : several;
  const sign = pointsLeft ? "←" : "→";
  const arrow =
    source < 0
      ? tr`the one at the far right`
      : trPlural(count)`the ${sign} from the ${blocks} | the ${sign} from the ${blocks}`;
  const move = moveInWords(step);
  if (!blocked) return tr`The leftmost arrow that can act is ${arrow}: ${BOLD}${move}.`;
  if (!blocked.pointsLeft)
    return tr`There is no ${{ size: sizeName(blocked.level + 1) }} to split, so the leftmost arrow that can act is ${arrow}: ${BOLD}${move}.`;
  return step.from.digits[blocked.level]
    ? tr`A lone ${{ size: sizeName(blocked.level) }} cannot merge, so the leftmost arrow that can act is ${arrow}: ${BOLD}${move}.`
    : tr`There are no ${{ blocks: sizePlural(blocked.level) }} to merge, so the leftmost arrow that can act is ${arrow}: ${BOLD}${move}.`;
}

/** @type {(move: Move, arrows: Arrow[]) => string} */
export function whyNotByArrows({ kind, level }, arrows) {
  const isLeft = kind === "merge" || kind === "add";
  const arrow = arrows.find((arrow) => arrow.level === (kind === "add" || kind === "remove" ? -1 : level));
  if (arrow?.pointsLeft === isLeft)
    return tr`Not that one, because an arrow further left can act, and the leftmost goes first.`;
  return isLeft
    ? tr`Not that one, because its arrow points right, the other way.`
    : tr`Not that one, because its arrow points left, the other way.`;
}

/**
 * The one sentence for any scene.
 * @type {(scene: Scene, arrows: Arrow[]) => string}
 */
export function sentenceFor(scene, arrows) {
  const { step, isConcealed, sequence } = scene;
  if (isConcealed)
    return tr`Find the leftmost arrow that has the blocks to act. ${BOLD}Which move comes next?`;
  const sentence = sentenceWithoutStep(scene) ?? (step && reasonByArrows(step, arrows));
  if (sentence) return sentence;
  if (typeof sequence !== "bigint" || arrows.some(({ canAct }) => canAct))
    return tr`The path goes on, but ${BOLD}this stretch of it ends here.`;
  return tr`No arrow can act, so the path ends. ${BOLD}It has visited every way exactly once.`;
}
