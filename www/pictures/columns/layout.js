// Lays out the cells of a path as columns.
import { clamp } from "../../draw/shapes.js";
import { scaleFor } from "./cell.js";

/** @import { Cell, Column } from "../../core/types.js" */
/** @import { Box } from "../../draw/shapes.js" */

/** @typedef {Cell & { key: string }} KeyedCell A cell has the same key in every path that holds it. */
/** @typedef {Omit<Column, "cells"> & { cells: KeyedCell[] }} KeyedColumn */

/**
 * One path, as columns. `sum` is the number that it makes; B has none. `depth` counts the openings that led to it.
 * @typedef {{ sum: bigint | null, depth: number, columns: KeyedColumn[] }} Board
 */

/** @typedef {NonNullable<ReturnType<typeof layOut>>} Layout */

/** Under the bottom row: the columns' numbers, and a line more. */
export const AXIS_HEIGHT = 46;
/** Past this many units, a cell leaves off its last 1s. */
const MOST_UNITS = 18;
const [WIDEST_COLUMN, TALLEST_ROW] = [196, 82];
const [NARROWEST_COLUMN, LOWEST_ROW] = [26, 17];
/** The sizes at which a cell stops gaining much from more room. */
const [AMPLE_COLUMN, AMPLE_ROW] = [120, 44];
const TOP_MARGIN = 8;

/** @param {KeyedColumn} column */
export const rowsOf = ({ cells }) => cells[cells.length - 1].row + 1;

/** @type {(column: KeyedColumn, isDown: boolean) => KeyedCell[]} */
export const cellsAsWalked = ({ cells }, isDown) => (isDown ? cells.toReversed() : cells);

/** Whether the columns are too tall to draw whole. @param {Board} board */
export const isAbridged = ({ columns }) => columns[0].number > 0n;

/**
 * Places the columns beside the reserved top left corner or under it, whichever makes them larger.
 * Returns undefined if they would be too small to read.
 * @param {Board} board
 * @param {{ width: number, height: number, corner: { w: number, h: number } }} room
 */
export function layOut(board, { width, height, corner }) {
  const { sum, columns } = board;
  const last = columns[columns.length - 1];
  const units = clamp(Number(sum ?? 2n * last.number), 1, MOST_UNITS);
  const floor = height - AXIS_HEIGHT;
  const right = width - (last.isLast ? 2 : 16);

  /** @param {number} from */
  function trial(from) {
    const widest = isAbridged(board) ? 1.3 * WIDEST_COLUMN : Math.min(WIDEST_COLUMN, 44 * units + 64);
    const across = Math.min(widest, (right - from) / columns.length);
    const left = (from + right - across * columns.length) / 2;
    const rooms = columns.map((column, index) => {
      const top = left + index * across < corner.w - 1 ? corner.h : 0;
      return (floor - top - TOP_MARGIN) / rowsOf(column);
    });
    const up = Math.min(TALLEST_ROW, ...rooms);
    return { across, left, up, ease: Math.min(1, across / AMPLE_COLUMN, up / AMPLE_ROW) };
  }
  const [beside, under] = [trial(corner.w), trial(2)];
  const { across, left, up } =
    beside.ease > under.ease || (beside.ease === under.ease && beside.across > 0.9 * under.across)
      ? beside
      : under;
  if (across < NARROWEST_COLUMN || up < LOWEST_ROW) return undefined;

  const [w, h] = [across - clamp(across * 0.2, 11, 36), up - clamp(up * 0.3, 8, 18)];
  const scale = isAbridged(board) ? { ...scaleFor(1, w, Math.min(h, 28)), w } : scaleFor(units, w, h);
  // Short columns are centred vertically in the free space.
  const rows = Math.max(...columns.map(rowsOf));
  const spare = floor - TOP_MARGIN - rows * up - (left < corner.w - 1 ? corner.h : 0);
  const base = floor - Math.max(0, spare) / 2;
  return {
    width,
    scale,
    across,
    up,
    base,
    /** @type {(index: number, row: number) => Box} */
    cellAt: (index, row) => ({
      x: left + (index + 0.5) * across - scale.w / 2,
      y: base - (row + 0.5) * up - scale.h / 2,
      w: scale.w,
      h: scale.h,
    }),
    /** A column with its number. @type {(index: number) => Box} */
    columnAt(index) {
      const h = rowsOf(columns[index]) * up;
      return { x: left + index * across, y: base - h, w: across, h: h + 24 };
    },
  };
}
