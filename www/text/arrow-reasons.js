// Sentences that explain a step by the arrows. The wasm sets the arrows; this file only words them.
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
  const start = direction > 0 ? "Arrows start ← at the right" : "Going back, they start → at the right";
  const key = isConcealed ? "" : " Faint ones cannot act.";
  const stacks = sequence === "all" ? "each odd stack" : "each odd stack (1s aside)";
  return `${start} and flip after ${stacks}.${key} Letters name the six cases.`;
}

/**
 * What ε says about its arrow, from the longest wording to the shortest.
 * @type {(step: Step, arrow: Arrow) => string[]}
 */
export function epsilonMeaning({ epsilon, i }, { pointsLeft }) {
  const value = epsilonIs(epsilon);
  if (pointsLeft !== epsilon > 0)
    return [`${value}: this arrow, before it was reversed`, `${value}, reversed`];
  if (i === 0) return [`${value}: this arrow points left`, value];
  const way = pointsLeft ? "toward" : "away from";
  return [
    `${value}: this arrow points ${way} the largest blocks`,
    `${value}: ${way} the largest blocks`,
    `${value}: ${way} the largest`,
  ];
}

/**
 * "There is no 8 to split, so the leftmost arrow that can act is the → from the two 4s: split a 4."
 * @type {(step: Step, arrows: Arrow[]) => string}
 */
export function reasonByArrows(step, arrows) {
  const index = arrows.findIndex(({ isChosen }) => isChosen);
  const [{ level, pointsLeft }, blocked] = [arrows[index], arrows[index + 1]];
  const source = pointsLeft ? level : level + 1;
  const count = step.from.digits[source] ?? 0n;
  const stack =
    count === 1n
      ? sizeName(source)
      : count > 1n && count <= 10n
        ? countOf(count, source)
        : sizePlural(source);
  const where = source < 0 ? "the one at the far right" : `the ${pointsLeft ? "←" : "→"} from the ${stack}`;
  const choice = `leftmost arrow that can act is ${where}: ${BOLD}${moveInWords(step)}.`;
  if (!blocked) return `The ${choice}`;
  const lack = !blocked.pointsLeft
    ? `There is no ${sizeName(blocked.level + 1)} to split`
    : step.from.digits[blocked.level]
      ? `A lone ${sizeName(blocked.level)} cannot merge`
      : `There are no ${sizePlural(blocked.level)} to merge`;
  return `${lack}, so the ${choice}`;
}

/** @type {(move: Move, arrows: Arrow[]) => string} */
export function whyNotByArrows({ kind, level }, arrows) {
  const isLeft = kind === "merge" || kind === "add";
  const arrow = arrows.find((arrow) => arrow.level === (kind === "add" || kind === "remove" ? -1 : level));
  return arrow?.pointsLeft === isLeft
    ? "an arrow further left can act, and the leftmost goes first"
    : `its arrow points ${isLeft ? "right" : "left"}, the other way`;
}

/**
 * The one sentence for any scene.
 * @type {(scene: Scene, arrows: Arrow[]) => string}
 */
export function sentenceFor(scene, arrows) {
  const { step, isConcealed, sequence } = scene;
  if (isConcealed) return `Find the leftmost arrow that has the blocks to act. ${BOLD}Which move comes next?`;
  const sentence = sentenceWithoutStep(scene) ?? (step && reasonByArrows(step, arrows));
  if (sentence) return sentence;
  if (typeof sequence !== "bigint" || arrows.some(({ canAct }) => canAct))
    return `The path goes on, but ${BOLD}this stretch of it ends here.`;
  return `No arrow can act, so the path ends. ${BOLD}It has visited every way exactly once.`;
}
