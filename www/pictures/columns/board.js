// A path as columns: its cells, the arrows up and down them, and the joins between.
import { beatMark } from "../../draw/beats.js";
import { dot, inset, path, rect, text, textWithin } from "../../draw/shapes.js";
import { mix } from "../../draw/timing.js";
import { textWidth } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { numeral } from "../../text/notation.js";
import { coveredPart, drawCell, drawChips } from "./cell.js";
import { cellsAsWalked, isAbridged } from "./layout.js";

/** @import { Box, Point, Shape } from "../../draw/shapes.js" */
/** @import { Board, KeyedCell, KeyedColumn, Layout } from "./layout.js" */

/**
 * How a stage shows a board. Cells are named by their keys.
 * @typedef {object} BoardStyle
 * @property {(column: KeyedColumn) => "whole" | "doubled" | "half"} [formOf] A doubled cell has no 1s yet.
 * @property {(column: KeyedColumn) => boolean} isDown
 * @property {(cell: KeyedCell, column: KeyedColumn) => import("./cell.js").Mark[]} [marksOf]
 * @property {(cell: KeyedCell) => import("../../core/types.js").Beat | undefined} [beatAfter] Marks the arrows.
 * @property {"plain" | "lit"} [joins]
 * @property {boolean} [isStory] Stages 1 to 6 group the twins, name every column, and count the 1s.
 * @property {bigint} [litColumn]
 * @property {bigint} [opening] This column is halved, on its way to being opened, and the others are dimmed.
 * @property {string[]} [litStep] The cells at the ends of one arrow.
 * @property {{ at: string, toward?: string, share?: number }} [ring]
 * @property {boolean} [isSecret] Only the ringed cell shows its blocks.
 */

const DIMMED = 0.2;

/**
 * An arrow as one outline, so that it can turn round in place.
 * @type {(from: Point, to: Point, paint: import("../../draw/shapes.js").Paint) => Shape}
 */
export function arrow(from, to, paint) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const head = Math.min(10, length * 0.7);
  const [shaft, barb] = [Math.min(1.3, head / 5), head * 0.58];
  // Corners start on the same side in either direction, so that a tween does not turn the arrow inside out.
  const side = dx + dy > 0 ? 1 : -1;
  const corners = [
    [0, shaft],
    [length - head, shaft],
    [length - head, barb],
    [length, 0],
    [length - head, -barb],
    [length - head, -shaft],
    [0, -shaft],
  ].flatMap(([along, aside], index) => [
    index === 0 ? "M" : "L",
    from.x + along * dx - side * aside * dy,
    from.y + along * dy + side * aside * dx,
  ]);
  return path([...corners, "Z"], paint);
}

/**
 * From the side of one box to the side of its neighbour.
 * @type {(from: Box, to: Box) => [Point, Point]}
 */
export function between(from, to) {
  const isLevel = Math.abs(to.x + to.w / 2 - from.x - from.w / 2) > 1;
  const [dx, dy] = isLevel ? [Math.sign(to.x - from.x), 0] : [0, Math.sign(to.y - from.y)];
  /** @type {(box: Box, way: number) => Point} */
  const sideOf = ({ x, y, w, h }, way) => ({
    x: x + w / 2 + way * dx * (w / 2 + 1.5),
    y: y + h / 2 + way * dy * (h / 2 + 1.5),
  });
  return [sideOf(from, 1), sideOf(to, -1)];
}

/**
 * A beat's mark on the shaft of an arrow, or beside an arrow that is too short for it.
 * @type {(from: Point, to: Point, beat: import("../../core/types.js").Beat) => Shape}
 */
function markOn(from, to, beat) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const isLong = length >= 26;
  const share = isLong ? (length - 10) / 2 / length : 0.5;
  const [x, y] = [mix(from.x, to.x, share), mix(from.y, to.y, share)];
  if (isLong) return beatMark({ x, y }, beat, 5.5);
  return beatMark(
    Math.abs(from.x - to.x) < 1 ? { x: x + 12, y } : { x, y: y - 11 },
    beat,
    length < 12 ? 3.2 : 4,
  );
}

/** @type {(from: Point, to: Point) => Shape[]} */
function brokenJoin(from, to) {
  const [x, y] = [mix(from.x, to.x, 0.5), mix(from.y, to.y, 0.5)];
  const radius = Math.min(9, (to.x - from.x) / 2 + 1.5);
  const arm = radius * 0.42;
  const line = ["M", from.x, from.y, "L", x, from.y, "L", x, to.y, "L", to.x, to.y];
  const cross = ["M", x - arm, y - arm, "L", x + arm, y + arm, "M", x + arm, y - arm, "L", x - arm, y + arm];
  return [
    path(line, { stroke: "alert", weight: 2, dashed: true, name: "broken" }),
    dot(x, y, radius, { fill: "alert" }),
    path(cross, { stroke: "paper", weight: 2 }),
  ];
}

/**
 * Each join, from the cell that leaves one column to the cell that enters the next.
 * @type {(board: Board, isDown: BoardStyle["isDown"]) => { from: KeyedCell, to: KeyedCell, holds: boolean }[]}
 */
export function joinsOf({ columns }, isDown) {
  const walks = columns.map((column) => cellsAsWalked(column, isDown(column)));
  return walks.slice(1).map(([to], index) => {
    const from = walks[index][walks[index].length - 1];
    return { from, to, holds: from.joinsRow === to.row };
  });
}

/** @type {(board: Board, layout: Layout, style: BoardStyle) => Shape[]} */
export function drawBoard(board, layout, style) {
  const { isDown, litStep, ring, opening } = style;
  /** @param {KeyedColumn} column */
  const formOf = (column) => (column.number === opening ? "half" : (style.formOf?.(column) ?? "whole"));
  const { depth } = board;
  /** @type {Map<string, Box>} */
  const boxes = new Map();
  const boxOf = (/** @type {string} */ key) => /** @type {Box} */ (boxes.get(key));

  /** @type {(cell: KeyedCell, column: KeyedColumn, index: number) => Shape[]} */
  function cellShapes(cell, column, index) {
    const { key } = cell;
    const isHalf = formOf(column) === "half";
    const partition = isHalf ? cell.half : cell.partition;
    const whole = layout.cellAt(index, cell.row);
    const box = isAbridged(board) ? whole : coveredPart(partition, whole, layout.scale);
    boxes.set(key, box);
    if (style.isSecret && key !== ring?.at) return [rect(box, { stroke: "faint", name: "secret" }, 4)];
    const ground = rect(
      box,
      { fill: "line", opacity: isAbridged(board) ? 0.5 : 0, key: `${key} ground ${depth}` },
      4,
    );
    if (isAbridged(board)) return [ground, ...drawChips(partition, box)];
    const blocks = drawCell({ key, depth: depth + Number(isHalf), partition }, box, layout.scale, {
      marks: column.number === opening ? [] : style.marksOf?.(cell, column),
      hidesOnes: formOf(column) === "doubled",
      ones: isHalf ? "apart" : style.isStory ? "counted" : undefined,
    });
    return [ground, ...blocks];
  }

  /** @type {(from: KeyedCell, to: KeyedCell, isLit?: boolean) => Shape[]} */
  function step(from, to, isLit) {
    const [keys, beat] = [[from.key, to.key], style.beatAfter?.(from)];
    // Stage 5 lights its joins, so there the other steps colour only their marks.
    const fill = isLit ? (beat ?? "accent") : beat && style.joins !== "lit" ? beat : "muted";
    const paint = keys.every((key) => litStep?.includes(key))
      ? { fill: beat ?? "accent", stroke: beat ?? "accent", weight: 2, name: "next" }
      : { fill, name: "step" };
    const ends = between(boxOf(from.key), boxOf(to.key));
    return [
      arrow(...ends, { ...paint, key: `${keys.sort()} arrow` }),
      ...(beat ? [markOn(...ends, beat)] : []),
    ];
  }

  /** @param {KeyedColumn} column */
  const stepsIn = (column) =>
    column.cells.slice(1).flatMap((above, index) => {
      const below = column.cells[index];
      if (above.row === below.row + 1) return isDown(column) ? step(above, below) : step(below, above);
      const [from, to] = between(boxOf(below.key), boxOf(above.key));
      return path(["M", from.x, from.y, "L", to.x, to.y], {
        stroke: "muted",
        weight: 2,
        dashed: true,
        name: "skipped",
      });
    });

  /** @type {(column: KeyedColumn | undefined, shapes: Shape[]) => Shape[]} */
  const dimmedUnlessOpening = (column, shapes) =>
    opening === undefined || column?.number === opening
      ? shapes
      : shapes.map((shape) => ({ ...shape, opacity: (shape.opacity ?? 1) * DIMMED }));
  const cells = board.columns.flatMap((column, index) =>
    dimmedUnlessOpening(
      column,
      column.cells.flatMap((cell) => cellShapes(cell, column, index)),
    ),
  );
  const joins = (style.joins ? joinsOf(board, isDown) : []).flatMap(({ from, to, holds }) =>
    holds ? step(from, to, style.joins === "lit") : brokenJoin(...between(boxOf(from.key), boxOf(to.key))),
  );
  const arrows = [
    ...board.columns.flatMap((column) => dimmedUnlessOpening(column, stepsIn(column))),
    ...dimmedUnlessOpening(undefined, joins),
  ];
  const [here, there] = [ring?.at, ring?.toward].map((key) => boxes.get(key ?? "none"));
  return [
    ...columnBackgrounds(board, layout, style),
    ...cells,
    ...(style.isSecret ? [] : arrows),
    ...axis(board, layout, style),
    ...(here ? [ringBetween(here, there, ring?.share)] : []),
  ];
}

/** @type {(from: Box, to?: Box, share?: number) => Shape} */
export function ringBetween(from, to = from, share = 0) {
  const box = { ...from, x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
  return rect(inset(box, -3), { stroke: "accent", weight: 2.5, name: "current", key: "ring" }, 6);
}

/**
 * The index of each even column whose twin is in view.
 * @param {Board} board
 */
const twinsOf = ({ columns }) =>
  columns.flatMap(({ isWalkedDown }, index) => (!isWalkedDown && columns[index + 1] ? index : []));

/** @type {(board: Board, layout: Layout, style: BoardStyle) => Shape[]} */
function columnBackgrounds(board, { columnAt }, { isStory, litColumn, opening }) {
  const twins = (isStory ? twinsOf(board) : []).map((index) => {
    const { x, y, w, h } = columnAt(index);
    const paint = { fill: "wash", name: "twins", key: `twins ${board.depth} ${index}` };
    return rect({ x: x + 2, y, w: 2 * w - 4, h: h + 20 }, paint, 12);
  });
  const lit = board.columns.findIndex(({ number }) => number === (opening ?? litColumn));
  return lit < 0
    ? twins
    : [...twins, rect(columnAt(lit), { fill: "glow", key: `column ${board.depth}` }, 10)];
}

/** @type {(board: Board, layout: Layout, style: BoardStyle) => Shape[]} */
function axis(board, { columnAt, across, base, width }, { formOf, isStory, litColumn }) {
  const { columns } = board;
  const size = across < 70 ? 12 : 14;
  const lettering = { size, anchor: /** @type {const} */ ("middle") };
  const names = columns.map((column, index) => {
    const isLit = column.number === litColumn;
    const number = numeral(column.number, across < 150 ? 7 : 11);
    const name = formOf?.(column) === "half" ? tr`path for ${number}` : tr`column ${number}`;
    const isNamed = (isStory || isLit) && textWidth(name, size, isLit) < across + (isStory ? 0 : across / 3);
    const { x } = columnAt(index);
    const paint = { fill: isLit || isStory ? "ink" : "muted", bold: isLit, name: "axis" };
    return textWithin(x + across / 2, base + 16, isNamed ? name : number, width, { ...lettering, ...paint });
  });
  const twins = (isStory ? twinsOf(board) : []).map((index) =>
    text(columnAt(index + 1).x, base + 36, tr`twins`, { ...lettering, fill: "muted" }),
  );
  const end = columnAt(columns.length - 1);
  const more = columns[columns.length - 1].isLast
    ? []
    : [text(end.x + end.w, base - 12, "…", { size: 14, fill: "muted" })];
  return [...names, ...twins, ...more];
}

/**
 * A thumbnail of a path, with one column highlighted. Its keys let the full-size cells shrink into it.
 * @type {(board: Board, box: Box, litColumn: bigint) => Shape[]}
 */
export function drawThumbnail({ columns, depth }, box, litColumn) {
  const rows = 1 + Math.max(...columns.flatMap(({ cells }) => cells.map(({ row }) => row)));
  const [across, up] = [Math.min(box.w / columns.length, box.w / 4), Math.min(box.h / rows, box.h / 4)];
  return columns.flatMap(({ number, cells }, index) =>
    cells.map(({ key, row }) => {
      const cell = {
        x: box.x + index * across,
        y: box.y + box.h - (row + 1) * up,
        w: across * 0.8,
        h: up * 0.72,
      };
      const isLit = number === litColumn;
      return rect(
        cell,
        { fill: isLit ? "fill3" : "faint", opacity: isLit ? 1 : 0.5, key: `${key} ground ${depth}` },
        1,
      );
    }),
  );
}
