import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { tr } from "../../language/messages.js";
import { sizeName, sizePlural, stackName } from "../../text/notation.js";
import { moveInWords } from "../../text/reasons.js";
import { openWall } from "./draw.js";
import { drawWhy } from "./why.js";
import { footerOf, descriptionOf, whyNotOf } from "./words.js";

/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Picture } from "../picture.js" */

/** The most blocks that a row shows from its start. Six rows then reach the top. */
const LONGEST_ROW = 16;
const MOST_ROWS = 6;
/** How many of the lowest row's blocks can be in view: enough to lie under LONGEST_ROW + 1 blocks. */
const WIDEST_SPAN = 2n * BigInt(LONGEST_ROW + 1);

/** @param {number} level */
const titleOf = (level) => tr`the row of ${{ blocks: sizePlural(level) }}`;

/** @param {Scene} scene */
function viewOf(scene, to = scene.move?.to ?? scene.partition) {
  const { sequence, partition, direction } = scene;
  const wall = core.wall(sequence, partition, partition, to, direction, LONGEST_ROW, MOST_ROWS);
  const [lowest, second] = wall.rows;
  const rows = wall.rows.map((row, at) => {
    const level = row.index - Number(sequence === "all");
    const isFixed = row.index === 0;
    return {
      ...row,
      level,
      mark: sizeName(level),
      name: level < 0 ? "" : stackName(level),
      title: titleOf(level),
      units: 1n << BigInt(at),
      isFixed,
      isSpare: isFixed && typeof sequence !== "bigint",
    };
  });
  const isWhole = typeof sequence === "bigint" && sequence < WIDEST_SPAN;
  const isShort = lowest.length < WIDEST_SPAN;
  // A long row is in view only when it moves, and then its end is what matters.
  const start = second.length > LONGEST_ROW ? 2n * second.length - BigInt(LONGEST_ROW) : 0n;
  return {
    scene,
    rows,
    start,
    span: Math.max(1, Number(isShort ? lowest.length : WIDEST_SPAN)),
    isWhole,
    hasHalves: true,
    move: wall.change,
    isOver: wall.mover === null,
    offers: wall.moves,
    epsilon: scene.isConcealed || scene.explain === "none" ? undefined : wall.top,
    footer: footerOf(lowest.index - Number(sequence === "all"), wall.top - rows[rows.length - 1].index),
  };
}

/** @type {Picture} */
export const wall = {
  title: () => tr`Wall`,
  caption: () => tr`The bright blocks make the sum. The pale ones are their halves.`,
  follows: "time",
  isElastic: true,
  row: "main",
  fitsAboveControls: true,
  open: () => openWall(viewOf),
  describe(scene) {
    const { step } = scene;
    const stepWords = step && {
      title: titleOf(step.kind === "add" ? 0 : step.level + 1),
      lays: step.kind !== "split",
      change: moveInWords(step),
    };
    return descriptionOf(scene, stepWords, () => viewOf(scene));
  },
  whyNot: (scene, guess) => whyNotOf(viewOf(scene, guess)),
};

/** Works for both partitions and bits. @type {import("../picture.js").Picture<any>} */
export const why = {
  title: () => tr`The wall’s rule`,
  follows: "move",
  sheetWidth: "row",
  open() {
    /** @type {Parameters<typeof drawWhy>[2]} */
    const remember = lastResult();
    return (scene) => ({
      draw: (frame) => drawWhy({ scene, hasEpsilon: "partition" in scene }, frame, remember),
    });
  },
};
