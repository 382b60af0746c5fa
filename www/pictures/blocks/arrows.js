// The arrows between the digits, and the words that say what they mean.
import { inset, path, rect, text, textWithin } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { epsilonMeaning } from "../../text/arrow-reasons.js";
import { stackName } from "../../text/notation.js";

/** @import { Arrow } from "../../core/types.js" */
/** @import { Shape } from "../../draw/shapes.js" */
/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Column } from "./layout.js" */

/**
 * An arrow in its place. `room` is the distance to the nearer digit.
 * @typedef {Arrow & { x: number, room: number, isLit: boolean, isFaint: boolean }} Placed
 */

/** Distances below the floor. */
export const ROWS = { names: 20, arrows: 36, digits: 44, tags: 62, epsilon: 82 };
/** The gap between a stack and its arrow when the next stack is not shown. */
const OVERHANG = 8;

/**
 * Arrows past the end of the list point as the last one does, and do nothing.
 * @type {(arrows: Arrow[], level: number) => Arrow | undefined}
 */
function arrowAt(arrows, level) {
  const last = arrows[arrows.length - 1];
  if (!last || level <= last.level) return arrows.find((arrow) => arrow.level === level);
  return { ...last, level, canAct: false, isTurned: false, isChosen: false, isEpsilon: false };
}

/**
 * Puts an arrow to the right of each stack that has one.
 * @param {Scene} scene
 * @param {Arrow[]} arrows
 * @param {Column[]} columns
 * @returns {Placed[]}
 */
export function placeArrows({ step, move, isConcealed }, arrows, columns) {
  return columns.flatMap(({ level, x, w }) => {
    const arrow = arrowAt(arrows, level - 1);
    if (!arrow) return [];
    const next = columns.find((column) => column.level === level - 1);
    const middle = x + w / 2;
    const at = next ? (middle + next.x + next.w / 2) / 2 : x + w + OVERHANG;
    return {
      ...arrow,
      x: at,
      room: at - middle,
      isLit: arrow.isChosen && step !== null && move !== null,
      // While the reader predicts, fading the arrows that cannot act would give the answer away.
      isFaint: !arrow.canAct && !isConcealed,
    };
  });
}

/** @param {Placed} arrow */
export const halfWidthOf = ({ room }) => (room >= 38 ? 19 : room >= 30 ? 15 : 12);

/** @type {(arrow: Placed, floor: number) => import("../../draw/shapes.js").Box} */
function pillOf(arrow, floor) {
  const half = halfWidthOf(arrow);
  return { x: arrow.x - half, y: floor + ROWS.arrows - 11, w: 2 * half, h: 22 };
}

/** @type {(arrows: Placed[], floor: number) => Shape[]} */
export function drawArrows(arrows, floor) {
  const y = floor + ROWS.arrows;
  return arrows.flatMap((arrow) => {
    const { x, pointsLeft, isLit, isFaint } = arrow;
    const half = halfWidthOf(arrow);
    /** @type {(along: number, across: number) => number[]} */
    const point = (along, across) => [x + (pointsLeft ? -along : along), y + across];
    const tip = half * 0.6;
    const outline = [
      ...["M", ...point(-tip, 0), "L", ...point(tip, 0)],
      ...["M", ...point(tip - 6, -5.5), "L", ...point(tip, 0), "L", ...point(tip - 6, 5.5)],
    ];
    const name = `arrow-${pointsLeft ? "left" : "right"}`;
    return [
      ...(isLit ? [rect(pillOf(arrow, floor), { fill: "accent", name: "chosen" }, 11)] : []),
      path(outline, {
        stroke: isLit ? "paper" : isFaint ? "faint" : "ink",
        weight: isFaint ? 1.1 : 2.4,
        name,
      }),
    ];
  });
}

/**
 * Labels what each arrow that can act would do, the stacks that flip arrows, and the arrow that is ε.
 * @param {Scene} scene
 * @param {Placed[]} arrows
 * @param {Column[]} columns
 * @param {{ floor: number, width: number }} frame
 */
export function labelArrows({ step, isConcealed }, arrows, columns, { floor, width }) {
  /** @type {Shape[]} */
  const shapes = [];
  for (const { x, room, level, pointsLeft, canAct, isLit } of arrows) {
    const verb = level < 0 ? (pointsLeft ? tr`add` : tr`drop`) : pointsLeft ? tr`merge` : tr`split`;
    const fits =
      textWidth(verb, 12, true) + textWidth(stackName(level + 1), 12) + (isLit ? 10 : 20) <= 2 * room;
    const lettering = {
      size: 12,
      fill: isLit ? "accent" : "muted",
      bold: isLit,
      italic: !isLit,
      name: "verb",
    };
    if (canAct && fits && !isConcealed)
      shapes.push(textWithin(x, floor + ROWS.names - 2, verb, width, lettering));
  }
  const tag = columns.every(({ w }) => w >= 68) ? tr`odd: flip` : tr`odd`;
  for (const { level, x, w } of columns) {
    const turned = arrows.find((arrow) => arrow.level === level);
    if (!turned?.isTurned) continue;
    shapes.push(
      text(x + w / 2, floor + ROWS.tags, tag, { size: 12, fill: "muted", anchor: "middle", name: "odd" }),
    );
  }

  const epsilon = arrows.find((arrow) => arrow.isEpsilon);
  if (!step || !epsilon || isConcealed) return shapes;
  const lettering = { size: 13, fill: "epsilon", bold: true, name: "epsilon" };
  const wordings = epsilonMeaning(step, epsilon);
  const words =
    wordings.find((words) => textWidth(words, 13, true) < width - 2) ?? wordings[wordings.length - 1];
  const stem = ["M", epsilon.x, floor + ROWS.arrows + 14, "L", epsilon.x, floor + ROWS.epsilon - 13];
  return [
    ...shapes,
    rect(inset(pillOf(epsilon, floor), -2), { stroke: "epsilon", weight: 1.5 }, 14),
    path(stem, { stroke: "epsilon", weight: 1.5, name: "epsilon-stem" }),
    textWithin(epsilon.x, floor + ROWS.epsilon, words, width, lettering),
  ];
}
