// Asks the wasm for all that a stage of the columns shows.
import * as core from "../../core/core.js";
import { nOf } from "../../paths/partition-scene.js";
import { beatsOf, depthsShown, STAGE } from "./stages.js";

/** @import { Opening, Partition, RankSum, Sequence } from "../../core/types.js" */
/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Board, KeyedColumn } from "./layout.js" */
/** @import { State } from "./stages.js" */

/** The values of n that stages 1 to 6 can draw with every block labelled. Any other n shows `usual`. */
export const STORY_SIZES = { name: () => "n", least: 6, most: 12, stride: 1, usual: 10 };

const NO_BLOCKS = { digits: [], sum: 0n };

/** @param {{ sequence: Sequence }} position */
export const storyN = ({ sequence }) =>
  typeof sequence === "bigint" && sequence >= STORY_SIZES.least && sequence <= STORY_SIZES.most
    ? sequence
    : BigInt(STORY_SIZES.usual);

/**
 * In B/2 the columns show the doubled partition, so a view also needs the figure's own.
 * @type {(scene: Scene) => import("./draw.js").Undoubled | undefined}
 */
const undoubledOf = ({ sequence, partition }) =>
  sequence === "all"
    ? { partition, double: core.carry(partition, "all", "even"), next: core.step("all", partition, 1)?.to }
    : undefined;

/**
 * A cell's key lists its columns in all the nested paths, so it is the same whichever path shows the cell.
 * @type {(opened: bigint[], partition: Partition) => string}
 */
const keyOf = (opened, partition) =>
  [...opened.map((column) => 2n * column), ...core.trail(partition)].filter(Boolean).join();

/**
 * @param {Sequence} sequence
 * @param {Partition} partition The board shows the columns around it.
 * @param {bigint[]} opened The columns that lead to this path.
 * @returns {Board}
 */
function boardOf(sequence, partition, opened) {
  const columns = core.columns(sequence, partition).map((column) => ({
    ...column,
    cells: column.cells.map((cell) => ({ ...cell, key: keyOf(opened, cell.partition) })),
  }));
  return { sum: typeof sequence === "bigint" ? sequence : null, depth: opened.length, columns };
}

/**
 * The tallest even column, which is walked the same way as its own path.
 * @param {Board} board
 */
const tallestEven = ({ columns }) => columns.findLast(({ isWalkedDown }) => !isWalkedDown) ?? columns[0];

/**
 * @param {Scene} scene
 * @param {State} state
 * @param {boolean} followsFigure Whether to draw the figure's own n and position, whatever they are.
 * @returns {import("./story.js").StoryView}
 */
export function storyView(scene, { stage, chosen: chosenKey, columns: named }, followsFigure) {
  const n = followsFigure ? nOf(scene) : storyN(scene);
  const position = followsFigure ? core.carry(scene.partition, scene.sequence, n) : NO_BLOCKS;
  let board = boardOf(n, position, []);
  const lit = tallestEven(board);
  const outer = [];
  for (const column of stage === STAGE.open ? (named?.map(BigInt) ?? [lit.number]) : []) {
    outer.push({ board, column });
    board = boardOf(
      column,
      NO_BLOCKS,
      outer.map(({ column }) => column),
    );
  }

  const cells = board.columns.flatMap((column) => column.cells);
  const chosen = cells.find(({ key }) => key === chosenKey) ?? lit.cells[Math.min(1, lit.cells.length - 1)];
  const move = core.step(chosen.half.sum, chosen.half, 1);
  /** @param {KeyedColumn} column */
  const isNamed = ({ number }) => Boolean(named?.includes(String(number)));
  return {
    stage,
    board,
    outer,
    n,
    count: core.count(n),
    chosen,
    rise: move ? { move, to: keyOf([chosen.half.sum], move.to) } : undefined,
    isDoubled: (column) => stage !== STAGE.twins || isNamed(column),
    isDown: (column) =>
      stage === STAGE.broken ? isNamed(column) : stage > STAGE.broken && column.isWalkedDown,
    here: followsFigure ? keyOf([], position) : undefined,
    undoubled: followsFigure ? undoubledOf(scene) : undefined,
  };
}

/**
 * @param {Scene} scene
 * @param {State} state
 * @param {RankSum[] | undefined} sums
 * @returns {import("./working.js").WorkingView}
 */
export function workingView(scene, { stage, beat: asked = 0 }, sums) {
  const { sequence, partition } = scene;
  const openings = core.openings(sequence, partition, 1);
  const { paths } = openings;
  const [depths, beats] = [depthsShown(openings), beatsOf(stage, openings)];
  const beat = beats[asked] ?? beats[0];
  /** @param {number} depth */
  const openedBefore = (depth) => paths.slice(0, depth).map(({ column }) => column);
  const boards = depths.map((depth) =>
    depth === 0
      ? boardOf(sequence, partition, [])
      : boardOf(paths[depth].partition.sum, paths[depth].partition, openedBefore(depth)),
  );
  const { move } = paths[beat.depth];
  // The last beat names the rule even to readers who predict, since they have pressed on to it.
  const step = scene.isConcealed ? core.step(sequence, partition, 1) : scene.step;
  return {
    stage,
    beat,
    openings,
    middle: core.middleBlocks("even", paths[0].partition),
    depths,
    boards,
    board: boards[depths.indexOf(beat.depth)],
    here: keyOf([], paths[0].partition),
    next: move ? keyOf(openedBefore(beat.depth), move.to) : undefined,
    step: scene.direction > 0 ? step : null,
    rank: scene.rank,
    sums,
    isSecret: Boolean(scene.hidesAhead) && (stage === STAGE.rank || beat.topic === "opening"),
    undoubled: undoubledOf(scene),
  };
}
