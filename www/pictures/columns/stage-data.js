// Asks the wasm for all that a stage of the columns shows.
import * as core from "../../core/core.js";
import { nOf } from "../../paths/partition-scene.js";
import { depthsShown, PROOF_SLIDES, rankSlides, STAGE } from "./stages.js";

/** @import { Partition, RankSum, Sequence } from "../../core/types.js" */
/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Board, KeyedColumn } from "./layout.js" */
/** @import { State } from "./stages.js" */

/** The values of n that stages 1 to 7 can draw with every block labelled. Any other n shows `usual`. */
export const STORY_SIZES = { name: () => "n", least: 6, most: 12, stride: 1, usual: 10 };

const NO_BLOCKS = { digits: [], sum: 0n };

/** @type {(position: { sequence: Sequence }, example?: unknown) => bigint} `example` is the reader's choice, if a number. */
export function storyN({ sequence }, example) {
  const n = Number(example) || Number(sequence);
  return BigInt(n >= STORY_SIZES.least && n <= STORY_SIZES.most ? n : STORY_SIZES.usual);
}

/**
 * In B/2 the columns show the doubled partition, so a view also needs the figure's own.
 * @type {(scene: Scene) => import("./draw.js").Undoubled | undefined}
 */
const undoubledOf = ({ sequence, partition }) =>
  sequence === "all" ? { partition, double: core.carry(partition, "all", "even") } : undefined;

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
 * @param {State & { example?: unknown }} state
 * @param {boolean} followsFigure Whether to draw the figure's own n and position, whatever they are.
 * @returns {import("./story.js").StoryView}
 */
export function storyView(scene, { stage, chosen: chosenKey, columns: named, example }, followsFigure) {
  const n = followsFigure ? nOf(scene) : storyN(scene, example);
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
    beatAfter: (cell) => core.unrankedStep(n, cell.partition, 1)?.beat,
    here: followsFigure ? keyOf([], position) : undefined,
    undoubled: followsFigure ? undoubledOf(scene) : undefined,
  };
}

/** @type {(scene: Scene, state: State & { example?: unknown }) => import("./proof.js").ProofView} */
export function proofView(scene, { stage, slide = 0, chosen: chosenKey, example }) {
  const story = storyView(scene, { stage, example }, false);
  const { board, n } = story;
  const column =
    board.columns.find(({ cells }) => cells.some(({ key }) => key === chosenKey)) ?? tallestEven(board);
  const chosen = column.cells.find(({ key }) => key === chosenKey) ?? column.cells[column.cells.length - 1];
  const tock = [core.step(n, chosen.partition, 1), core.step(n, chosen.partition, -1)].find(
    (step) => step?.beat === "tock",
  );
  const reached =
    tock && board.columns.flatMap(({ cells }) => cells).find(({ key }) => key === keyOf([], tock.to));
  return {
    ...story,
    topic: PROOF_SLIDES[slide] ?? PROOF_SLIDES[0],
    column,
    chosen,
    smallSteps: column.cells.flatMap(({ half }) => core.step(column.number, half, 1) ?? []),
    join: tock && reached ? { move: tock, to: reached } : undefined,
  };
}

/** @type {(scene: Scene, state: State, sums: RankSum[] | undefined) => import("./working.js").WorkingView} */
export function workingView(scene, { stage, slide: asked = 0 }, sums) {
  const { sequence, partition, step } = scene;
  const { paths } = core.openings(sequence, partition);
  const [depths, slides] = [depthsShown(paths), rankSlides(paths)];
  const slide = slides[asked] ?? slides[0];
  const boards = depths.map((depth) => {
    const opened = paths.slice(0, depth).map(({ column }) => column);
    const own = paths[depth].partition;
    return depth === 0 ? boardOf(sequence, partition, []) : boardOf(own.sum, own, opened);
  });
  return {
    stage,
    slide,
    paths,
    depths,
    boards,
    board: boards[depths.indexOf(slide.depth)],
    here: keyOf([], paths[0].partition),
    next: step ? keyOf([], core.carry(step.to, sequence, "even")) : undefined,
    rank: scene.rank,
    sums,
    isSecret: Boolean(scene.hidesAhead),
    undoubled: undoubledOf(scene),
  };
}
