import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { sizeName, sizePlural, stackName } from "../../text/notation.js";
import { moveInWords } from "../../text/reasons.js";
import { drawWall } from "./draw.js";
import { drawWhy } from "./why.js";
import { footerOf, sentenceOf } from "./words.js";

/** @import { Scene } from "../../player/scene.js" */
/** @import { Picture } from "../picture.js" */

/** The most blocks that a row shows from its start. Six rows then reach the top. */
const LONGEST_ROW = 16;
const MOST_ROWS = 6;
/** Enough of the lowest row to carry the longest, and one block more. */
const WIDEST_SPAN = 2n * BigInt(LONGEST_ROW + 1);

/** @param {Scene} scene */
function viewOf(scene) {
  const { sequence, partition, rank, step, move, direction, arrivedBy } = scene;
  const [from, to] = [arrivedBy?.from ?? partition, move?.to ?? partition];
  const wall = core.wall(sequence, from, partition, to, direction, LONGEST_ROW, MOST_ROWS);
  const [lowest, second] = wall.rows;
  const rows = wall.rows.map((row, at) => {
    const level = row.index - Number(sequence === "all");
    const isFixed = row.index === 0;
    return {
      ...row,
      level,
      mark: sizeName(level),
      name: level < 0 ? "" : stackName(level),
      title: `the row of ${sizePlural(level)}`,
      units: 1n << BigInt(at),
      isFixed,
      isSpare: isFixed && typeof sequence !== "bigint",
    };
  });
  const lays = move?.kind === "merge" || move?.kind === "add";
  const isWhole = typeof sequence === "bigint" && sequence < WIDEST_SPAN;
  const isShort = lowest.length < WIDEST_SPAN;
  // A long row is in view only when it moves, and then its end is what matters.
  const start = second.length > LONGEST_ROW ? 2n * second.length - BigInt(LONGEST_ROW) : 0n;
  const view = {
    scene,
    rows,
    start,
    span: Math.max(1, Number(isShort ? lowest.length : WIDEST_SPAN)),
    isWhole,
    hasHalves: true,
    move: wall.changed === null ? null : { row: wall.changed, lays },
    offers: wall.moves.map((legal) => {
      // The step's rank is known. Any other takes a search, which is slow far along the path.
      const isStep =
        step && legal.row === wall.mover && legal.lays === (step.kind === "merge" || step.kind === "add");
      return { ...legal, place: isStep ? rank + BigInt(direction) : legal.to };
    }),
    epsilon: scene.isConcealed || scene.explain === "none" ? undefined : wall.top,
    footer: footerOf(lowest.index - Number(sequence === "all"), wall.top - rows[rows.length - 1].index),
  };
  return { view, isOver: wall.mover === null };
}

/** @type {Picture} */
export const wall = {
  title: "Wall",
  caption: "Each merged block lies on its two halves. The uncovered blocks make the sum.",
  follows: "time",
  isElastic: true,
  open() {
    const remember = lastResult();
    return (scene) => {
      const { view } = viewOf(scene);
      return { draw: (frame) => drawWall(view, frame, remember) };
    };
  },
  tell(scene) {
    const { view, isOver } = viewOf(scene);
    return { words: sentenceOf(view, scene.move ? moveInWords(scene.move) : "", isOver) };
  },
};

/** @type {Picture} */
export const why = {
  title: "The wall’s rule",
  follows: "time",
  open() {
    /** @type {Parameters<typeof drawWhy>[2]} */
    const remember = lastResult();
    return (scene) => ({
      draw: (frame) => drawWhy({ scene, hasEpsilon: "partition" in scene }, frame, remember),
    });
  },
};
