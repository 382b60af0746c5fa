// The pictures and tables that go with questions, on screen and on paper.
import { middleBlocks } from "../core/core.js";
import { el } from "../dom/nodes.js";
import { drawBlocks } from "../pictures/blocks/draw.js";
import { partitionRules } from "../pictures/rules/data.js";
import { table } from "../pictures/table/data.js";
import { bitRows } from "../questions/bit-wording.js";
import { largestLevel } from "../text/notation.js";

/** @import { Frame } from "../draw/shapes.js" */
/** @import { Scene } from "../paths/partition-scene.js" */
/** @import { PartitionQuestion } from "../questions/partition-questions.js" */

/** @typedef {(question: PartitionQuestion, frame: Frame & { height: number }, dragged?: Scene["move"]) => import("../draw/shapes.js").Drawing<number>} Blocks */

/**
 * Leaves out the empty sizes above the largest block, since only a few stacks may fit.
 * @type {(scene: Scene) => Scene}
 */
const withoutEmptySizes = (scene) => ({ ...scene, ceiling: largestLevel(scene.partition) });

/**
 * The stacks, with nothing that gives the answer away.
 * @type {Blocks}
 */
export const drawAsked = ({ scene }, frame, dragged = null) =>
  drawBlocks({ scene: withoutEmptySizes({ ...scene, step: null, move: dragged }) }, frame);

/**
 * The step being made, at the frame's time.
 * @type {Blocks}
 */
export const drawMade = ({ scene }, frame) => drawBlocks({ scene: withoutEmptySizes(scene) }, frame);

/**
 * The stacks with their middle blocks marked if the question asks for ε, and otherwise with the move.
 * @type {Blocks}
 */
export function drawSolved({ kind, scene }, frame) {
  const data =
    kind === "epsilon"
      ? {
          scene: withoutEmptySizes({ ...scene, move: null }),
          middle: middleBlocks(scene.sequence, scene.partition),
        }
      : { scene: withoutEmptySizes(scene) };
  return drawBlocks(data, { ...frame, t: 0 });
}

/**
 * The two moves, or the paper's table if the question asks for a letter. Only a solved question's case is lit.
 * @type {(question: PartitionQuestion, isSolved: boolean, frame: Frame) => import("../draw/shapes.js").Drawing<never>}
 */
export function drawAid({ kind, scene }, isSolved, frame) {
  const shown = isSolved ? scene : { ...scene, move: null, isConcealed: true };
  const { draw } = (kind === "rule" ? table : partitionRules).open()(shown);
  return { ...draw({ ...frame, isLive: false }), targets: [] };
}

/** @type {(question: import("../questions/bit-questions.js").BitQuestion, isSolved: boolean) => HTMLElement} */
export function bitTable(question, isSolved) {
  const rows = bitRows(question, isSolved).map(({ title, cells, marked }) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, title),
      ...[...cells].map((cell, index) =>
        el("td", {}, marked?.includes(index) ? el("mark", {}, cell) : cell.trim()),
      ),
    ),
  );
  return el("table", { class: "bits" }, el("tbody", {}, ...rows));
}
