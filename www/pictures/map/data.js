import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { tr, trPlural } from "../../language/messages.js";
import { asSum } from "../../text/sums.js";
import { withChoices } from "../picture.js";
import { drawMap } from "./draw.js";

/** @import { Sequence } from "../../core/types.js" */
/** @import { Remember } from "../../draw/last-result.js" */
/** @import { Picture } from "../picture.js" */

/** Up to here B(n) is drawn whole. */
const LARGEST_WHOLE_N = 33n;
/** A longer path is shown in part, in a window the size of the map for this n. */
const WINDOW_N = 16;

/** @param {Sequence} sequence */
function cellsOf(sequence) {
  const isWhole = typeof sequence === "bigint" && sequence <= LARGEST_WHOLE_N;
  const n = isWhole ? Number(sequence) : WINDOW_N;
  const nodes = core.graph("even", n);
  return {
    nodes,
    beats: nodes.flatMap(({ partition }) => core.step("even", partition, 1)?.beat ?? []),
    names: core
      .graph(sequence, n)
      .map(({ partition }, index) => tr`Rank ${{ rank: index + 1 }}: ${{ partition: asSum(partition) }}`),
    total: typeof sequence === "bigint" ? core.count(sequence) : null,
  };
}

/** @param {number} steps */
function distanceInWords(steps) {
  if (steps === 0) return tr`Here`;
  const count = Math.abs(steps);
  return steps > 0
    ? trPlural(count)`${count} step on | ${count} steps on`
    : trPlural(count)`${count} step back | ${count} steps back`;
}

/**
 * @param {boolean} showsMoves
 * @returns {ReturnType<Picture["open"]>}
 */
function openMap(showsMoves) {
  /** @type {Remember<ReturnType<typeof cellsOf>>} */
  const lastCells = lastResult();
  /** @type {import("./draw.js").MapMemory} */
  const memory = { grid: lastResult(), backdrop: lastResult() };
  return (scene) => {
    const { sequence, partition, rank } = scene;
    const move = scene.isConcealed ? null : scene.move;
    const { nodes, beats, names, total } = lastCells([sequence], () => cellsOf(sequence));
    const window = core.mapWindow(
      sequence,
      partition,
      move?.to ?? partition,
      nodes[nodes.length - 1].column + 1,
    );
    const here = Number(window.from) - 1;
    /** Each step moves one cell along the snake. @param {number} index */
    const stepsTo = (index) => (window.runsForward ? index - here : here - index);
    const data = {
      scene,
      nodes,
      beats,
      labels: window.zoom === 0 ? names : nodes.map((_, index) => distanceInWords(stepsTo(index))),
      window,
      count: Number(window.cells),
      here,
      there: move && window.to !== null ? Number(window.to) - 1 : null,
      baseLevel: window.baseLevel,
      total,
      showsMoves,
    };
    return {
      draw: (frame) =>
        withChoices(drawMap(data, frame, memory), (index) => ({ place: rank + BigInt(stepsTo(index)) })),
    };
  };
}

/** @type {Picture} */
export const map = {
  title: () => tr`Map`,
  follows: "time",
  isElastic: true,
  isScrubbable: true,
  row: "main",
  fitsAboveControls: true,
  sheetWidth: 400,
  open: () => openMap(false),
};

/** The map, with every other legal move drawn too. @type {Picture} */
export const graph = {
  title: () => tr`Graph`,
  caption: () =>
    tr`Every legal merge and split is drawn. The path uses just enough of them to reach every way.`,
  follows: "time",
  isElastic: true,
  isScrubbable: true,
  showsAhead: true,
  open: () => openMap(true),
};
