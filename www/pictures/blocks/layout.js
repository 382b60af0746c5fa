// Lays out the stacks: to scale if the blocks can stay large, and otherwise as a sketch.
import { clamp } from "../../draw/shapes.js";

/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Box } from "../../draw/shapes.js" */

/**
 * @typedef {object} Column
 * @property {number} level
 * @property {number} x Its left edge.
 * @property {number} w
 * @property {number} blockWidth
 * @property {number} blockHeight
 * @property {number} across How many blocks lie side by side.
 * @property {number} most How many blocks can be drawn.
 */

/** @typedef {{ columns: Column[], gaps: number[], toScale: boolean }} Layout `gaps` are where sizes are left out. */

/** Distances below the floor. */
export const ROWS = { names: 20, digits: 44 };
/** The clearance between a flying block and the stacks. */
export const LIFT = 12;
const SMALLEST_UNIT = 10;
const LARGEST_UNIT = 72;
const LARGEST_TIGHT_UNIT = 48;
const LARGEST_SUM_TO_SCALE = 256n;
/** In units. A narrow picture has height to spare, so its large blocks stand upright. */
const WIDEST_BLOCKS = [2, 4, Infinity];
const SKETCH_COLUMN = 66;
const GAP = 24;

/**
 * The sum to leave room for. In B and B/2 it is a power of two, so that the scale rarely changes.
 * @param {Scene} scene
 */
export function capacityOf({ sequence, partition, step, move, hidesAhead }) {
  if (typeof sequence === "bigint") return sequence;
  // While readers predict there is always room to grow, since the scale would tell whether the sum does.
  const next = hidesAhead ? partition.sum + 1n : ((move ?? step)?.to.sum ?? 0n);
  let capacity = sequence === "all" ? 8n : 16n;
  while (capacity < partition.sum || capacity < next) capacity *= 2n;
  return capacity;
}

/**
 * @param {Scene} scene
 * @param {number} width
 * @param {number} headroom The height above the floor.
 * @returns {Layout}
 */
export function layOut(scene, width, headroom) {
  const capacity = capacityOf(scene);
  const columns = capacity <= LARGEST_SUM_TO_SCALE && toScale(scene, Number(capacity) || 1, width, headroom);
  if (columns) return { columns, gaps: [], toScale: true };
  return sketch(scene, capacity.toString(2).length - 1, width, headroom);
}

/**
 * Block `index` of a stack, counted from the floor, and in each row from the middle out.
 * @param {Column} column
 * @param {number} index
 * @param {number} floor
 * @returns {Box}
 */
export function slot({ x, w, blockWidth, blockHeight, across }, index, floor) {
  const turn = index % across;
  const place = Math.floor((across - 1) / 2) + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
  const left = x + (w - across * blockWidth) / 2 + place * blockWidth;
  return {
    x: left,
    y: floor - (Math.floor(index / across) + 1) * blockHeight,
    w: blockWidth,
    h: blockHeight,
  };
}

/** @type {(column: Pick<Column, "across" | "blockHeight">, count: number) => number} */
export const pileHeight = ({ across, blockHeight }, count) => Math.ceil(count / across) * blockHeight;

/**
 * Tries each shape of block and each pile height, and keeps the tidiest whose blocks are nearly as large as
 * possible: the squarest blocks, in the tallest piles.
 * @param {Scene} scene
 * @param {number} capacity
 * @param {number} width
 * @param {number} headroom
 */
function toScale({ sequence, partition, plain }, capacity, width, headroom) {
  const isTight = plain === "still" && partition.sum > 0n;
  const mosts = isTight
    ? partition.digits.map(Number)
    : Array.from(capacity.toString(2), (_, level) =>
        level === 0 && sequence === "even" ? 2 : capacity >> level,
      );
  // A column has room for its digit.
  const [padding, narrowest] = width < 480 ? [4, plain ? 24 : 36] : [16, 68];
  /** @type {(pile: { across: number, blockWidth: number }, unit: number) => number} */
  const columnWidth = (pile, unit) => Math.max(narrowest, pile.across * pile.blockWidth * unit + padding);
  /** @type {(piles: ReturnType<typeof pilesInUnits>, unit: number) => number} */
  const totalWidth = (piles, unit) => piles.reduce((sum, pile) => sum + columnWidth(pile, unit), 0);

  const pileHeights = Math.min(capacity, Math.floor(headroom / SMALLEST_UNIT));
  const trials = (isTight ? [Infinity] : WIDEST_BLOCKS).flatMap((widest) =>
    Array.from({ length: pileHeights }, (_, index) => {
      const piles = pilesInUnits(mosts, index + 1, widest);
      const tallest = isTight
        ? Math.max(...piles.map((pile) => pileHeight(pile, pile.most)))
        : flightHeight(piles);
      let unit = Math.min(
        isTight ? LARGEST_TIGHT_UNIT : LARGEST_UNIT,
        Math.floor((headroom - (isTight ? 0 : LIFT)) / tallest),
      );
      while (unit > 0 && totalWidth(piles, unit) > width) unit--;
      return { unit, piles };
    }),
  );
  const enough = Math.max(
    SMALLEST_UNIT,
    (width < 480 ? 0.95 : 0.8) * Math.max(...trials.map(({ unit }) => unit)),
  );
  const best = trials.findLast(({ unit }) => unit >= enough);
  if (!best) return null;
  const { unit, piles } = best;

  const spare = Math.min(isTight ? 8 : 40, (width - totalWidth(piles, unit)) / piles.length);
  let right = (width + totalWidth(piles, unit) + spare * piles.length) / 2;
  return piles.map((pile) => {
    const w = columnWidth(pile, unit) + spare;
    right -= w;
    return { ...pile, x: right, w, blockWidth: pile.blockWidth * unit, blockHeight: pile.blockHeight * unit };
  });
}

/**
 * Blocks double in width and in height by turns, so that two always tile the next. From the `widest`
 * on, they double only in height.
 * @param {number[]} mosts How many blocks of each level to leave room for.
 * @param {number} tallest
 * @param {number} widest
 */
function pilesInUnits(mosts, tallest, widest) {
  return mosts.flatMap((most, level) => {
    if (most === 0) return [];
    const blockWidth = Math.min(widest, 2 ** Math.ceil(level / 2));
    const blockHeight = 2 ** level / blockWidth;
    const across = Math.ceil(most / Math.max(1, Math.floor(tallest / blockHeight)));
    return { level, blockWidth, blockHeight, most, across };
  });
}

/** @param {ReturnType<typeof pilesInUnits>} piles */
function flightHeight(piles) {
  const heights = piles.map((large, level) => {
    if (level === 0) return pileHeight(large, large.most);
    const below = pileHeight(piles[level - 1], piles[level - 1].most - 2);
    return Math.max(below, pileHeight(large, large.most - 1)) + large.blockHeight;
  });
  return Math.max(...heights);
}

/**
 * @param {Scene} scene
 * @param {number} top The highest level that the sum allows.
 * @param {number} width
 * @param {number} headroom
 * @returns {Layout}
 */
function sketch(scene, top, width, headroom) {
  const levels = levelsToShow(scene, top, width);
  const isGapAfter = levels.map((level, index) => level - 1 > (levels[index + 1] ?? -1));
  const w = Math.min(96, (width - GAP * isGapAfter.filter(Boolean).length) / levels.length);
  const tallestBlock = Math.min(w * 0.86, (headroom - LIFT) / 5);

  /** @type {Layout} */
  const layout = { columns: [], gaps: [], toScale: false };
  let x = (width - w * levels.length - GAP * isGapAfter.filter(Boolean).length) / 2;
  levels.forEach((level, index) => {
    const blockHeight = Math.max(Math.min(19, tallestBlock), tallestBlock * 0.88 ** index);
    const most = clamp(Math.floor((headroom - LIFT - tallestBlock) / blockHeight), 4, 7);
    layout.columns.push({
      level,
      x,
      w,
      blockWidth: w * Math.max(0.62, 0.92 - 0.03 * index),
      blockHeight,
      across: 1,
      most,
    });
    x += w;
    if (isGapAfter[index]) {
      x += GAP;
      layout.gaps.push(x - GAP / 2);
    }
  });
  return layout;
}

/**
 * The levels that take part in the move, and then as many as fit from the ceiling down, which seldom
 * change. If most of those are empty, the levels that have blocks come first.
 * @param {Scene} scene
 * @param {number} top
 * @param {number} width
 */
function levelsToShow({ step, move, ceiling, partition, hidesAhead, plain }, top, width) {
  const fitsAll = (top + 1) * SKETCH_COLUMN <= width;
  const room = fitsAll ? top + 1 : Math.max(4, Math.floor((width - GAP) / SKETCH_COLUMN));
  const largest = partition.digits.length - 1;
  const second = partition.digits.findLastIndex((count, level) => count > 0n && level < largest);
  // Someone who predicts needs every stack that the move might touch, and no hint from the ceiling.
  const candidates = hidesAhead ? [Math.min(top, largest + 1), second] : [];
  const highest = hidesAhead ? largest + 1 : ceiling;
  // A plain figure hides its move until it is made, and its stacks must not shift then.
  const coming = plain === "resting" ? step : move;
  const needed = [largest, ...candidates, coming?.level, coming && coming.level + 1];
  const levels = new Set(needed.flatMap((level) => (typeof level === "number" && level >= 0 ? level : [])));
  const first = Math.min(top, Math.max(highest, room - 1));
  const downward = Array.from({ length: first + 1 }, (_, index) => first - index);
  const filled = downward.filter((level) => partition.digits[level]);
  const isSparse = filled.filter((level) => level > first - room).length < room / 2;
  for (const level of isSparse ? [...filled, ...downward] : downward)
    if (levels.size < room) levels.add(level);
  return [...levels].sort((a, b) => b - a);
}
