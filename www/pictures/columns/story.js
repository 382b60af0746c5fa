// Stages 1 to 6: from the ways to make n to a path through them.
import { rect, text } from "../../draw/shapes.js";
import { firstToFit, textWidth, wrap } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { amount, sizeName } from "../../text/notation.js";
import { asSum } from "../../text/sums.js";
import { beatKey } from "../map/key.js";
import { arrow, drawBoard, joinsOf } from "./board.js";
import { AXIS_HEIGHT, layOut } from "./layout.js";
import { STAGE } from "./stages.js";
import { hintFor, waysInWords } from "./story-words.js";
import { drawWays } from "./ways.js";

/** @import { Move, Partition } from "../../core/types.js" */
/** @import { Drawing, Shape, Target } from "../../draw/shapes.js" */
/** @import { BoardStyle } from "./board.js" */
/** @import { Mark } from "./cell.js" */
/** @import { Selection, Pose, Room } from "./draw.js" */
/** @import { Board, KeyedCell, KeyedColumn, Layout } from "./layout.js" */

/**
 * @typedef {object} StoryView
 * @property {number} stage
 * @property {Board} board
 * @property {{ board: Board, column: bigint }[]} outer The paths that were opened to reach this one.
 * @property {bigint} n
 * @property {bigint} count b(n).
 * @property {KeyedCell} chosen
 * @property {{ move: Move, to: string } | undefined} rise The move up from the chosen cell, in its small path.
 * @property {(column: KeyedColumn) => boolean} isDoubled
 * @property {(column: KeyedColumn) => boolean} isDown
 * @property {NonNullable<BoardStyle["beatAfter"]>} beatAfter
 * @property {string} [here] The key of the figure's position, if the picture follows it.
 * @property {import("./draw.js").Undoubled} [undoubled]
 * @property {{ first: Partition | null, last: Partition | null }} [ends] The paper's R(n) and S(n).
 */

/** Any lower, and the ways of stage 1 have no room under its diagram. */
const LEAST_WAYS_HEIGHT = 180;

/** Enough for an opened path of two rows. */
const OPENED_HEIGHT = 114;

/**
 * The blocks that a move takes from a cell, or those that it leaves in the next.
 * @type {(move: { kind: string, level: number }, isResult: boolean) => Mark}
 */
export const markOf = ({ kind, level }, isResult) =>
  isResult === (kind === "merge") ? { level: level + 1, isPair: false } : { level, isPair: true };

/** @type {(view: StoryView, pose: Pose) => BoardStyle} */
function styleOf(view, { opening, isFilling }) {
  const { stage, board, chosen, rise, isDoubled, isDown, here } = view;
  /** @type {NonNullable<BoardStyle["formOf"]>} */
  const formOf = (column) => (isFilling?.(column) ? "doubled" : isDoubled(column) ? "whole" : "half");
  const joins = joinsOf(board, isDown);
  const join = { kind: "merge", level: 0 };

  /** @type {NonNullable<BoardStyle["marksOf"]>} */
  function marksOf(cell, column) {
    if (stage === STAGE.open) return [];
    if (stage === STAGE.snake) {
      const [leaves, enters] = [joins.some(({ from }) => from === cell), joins.some(({ to }) => to === cell)];
      return [...(leaves ? [markOf(join, false)] : []), ...(enters ? [markOf(join, true)] : [])];
    }
    // The twin's extra 1, which becomes a 2.
    return column.isWalkedDown ? [{ level: Number(formOf(column) !== "half"), isPair: false }] : [];
  }
  return {
    formOf,
    isDown,
    marksOf,
    opening,
    isStory: true,
    beatAfter: stage === STAGE.snake ? view.beatAfter : undefined,
    joins: stage === STAGE.snake ? "lit" : stage >= STAGE.broken ? "plain" : undefined,
    litStep: stage === STAGE.double && rise && !view.ends ? [chosen.key, rise.to] : undefined,
    ring: here === undefined ? undefined : { at: here },
  };
}

/**
 * "4 + 4 → 8".
 * @param {Pick<Move, "kind" | "level">} move
 */
function moveAsSum({ kind, level }) {
  const [halves, whole] = [`${sizeName(level)} + ${sizeName(level)}`, sizeName(level + 1)];
  return (kind === "merge" ? `${halves} → ${whole}` : `${whole} → ${halves}`).replaceAll(" ", "\u00a0");
}

/**
 * The lines of text for the free corner above the short columns, each with its shape's name.
 * @type {(view: StoryView) => [words: string, name: string][]}
 */
function cornerLines({ stage, rise, ends, n }) {
  if (stage === STAGE.open) return [];
  if (ends?.first && ends.last)
    return [
      [`R(${amount(n)}) = ${asSum(ends.first)}`, "R"],
      [`S(${amount(n)}) = ${asSum(ends.last)}`, "S"],
    ];
  if (stage === STAGE.double && rise)
    return [
      [tr`this move was ${{ move: moveAsSum(rise.move) }}`, "move"],
      [tr`doubled: ${{ move: moveAsSum({ ...rise.move, level: rise.move.level + 1 }) }}`, "move"],
    ];
  return [];
}

/**
 * The path that was last opened, small, with the column that was opened lit.
 * @type {(view: StoryView, room: { width: number, height: number }, inner: Shape[], isAbove: boolean) => Shape[]}
 */
function drawOpenedFrom({ outer, n }, room, inner, isAbove) {
  const { board, column } = outer[outer.length - 1];
  const layout = layOut(board, { ...room, corner: { w: 0, h: 0 } });
  if (!layout) return [];
  const taken = new Set(inner.map(({ key }) => key));
  const style = { isDown: (/** @type {KeyedColumn} */ { isWalkedDown }) => isWalkedDown, litColumn: column };
  const y = layout.base + 38;
  const [number, opened] = [amount(board.sum ?? n), amount(column)];
  // Between two paths, each name says which is its own.
  const names = isAbove
    ? [tr`above: path for ${number}`, tr`below: path for ${{ number: opened }}`]
    : [tr`the path for ${number}`];
  const size = isAbove ? 12 : 14;
  const share = room.width / names.length;
  return [
    // The opened column's blocks keep their keys in the inner path, so the copies here lose theirs.
    ...drawBoard(board, layout, { ...style, joins: "plain" }).map((shape) =>
      taken.has(shape.key) ? { ...shape, key: undefined } : shape,
    ),
    ...names.map((name, index) =>
      text((index + 0.5) * share, y, firstToFit([name], share - 4, size, true), {
        size,
        anchor: "middle",
        bold: true,
      }),
    ),
  ];
}

/**
 * The letters R and S, beside the cells that begin and end the last column.
 * @type {(view: StoryView, layout: Layout) => Shape[]}
 */
function endLetters({ board: { columns }, ends, stage }, { cellAt }) {
  const { cells, isLast, isWalkedDown } = columns[columns.length - 1];
  if (!ends?.first || !isLast || stage === STAGE.open) return [];
  const letters = cells.length === 1 ? ["R, S"] : isWalkedDown ? ["S", "R"] : ["R", "S"];
  return letters.flatMap((letter, index) => {
    const { x, y, w } = cellAt(columns.length - 1, index === 0 ? 0 : cells[cells.length - 1].row);
    const across = textWidth(letter, 12, true) + 6;
    return [
      rect({ x: x + w + 3 - across, y: y - 12, w: across, h: 14 }, { fill: "ink" }, 4),
      text(x + w, y - 0.7, letter, { size: 12, bold: true, anchor: "end", fill: "paper", name: "end" }),
    ];
  });
}

/** @type {(view: StoryView, layout: Layout) => Target<Selection>[]} */
function targetsOf(view, { cellAt, columnAt, up }) {
  const { stage, board, isDoubled, here } = view;
  if (stage === STAGE.double)
    return board.columns.flatMap(({ cells, number }, index) =>
      cells.map((cell) => {
        const box = cellAt(index, cell.row);
        const details = tr`Column ${number}: ${{ partition: asSum(cell.half) }}, doubled`;
        const area = { ...box, y: box.y + box.h - up, h: up };
        return {
          ...area,
          y: Math.max(0, area.y),
          label: asSum(cell.partition),
          details,
          value: { cell },
          current: cell.key === here,
        };
      }),
    );
  return board.columns.flatMap((column, index) => {
    const number = amount(column.number);
    const label =
      {
        [STAGE.twins]: isDoubled(column) ? tr`Halve column ${number}` : tr`Double the path for ${number}`,
        [STAGE.broken]: tr`Turn column ${number}`,
      }[stage] ?? tr`Open column ${number}`;
    // One cell has no direction, and the path for 0 has nothing inside.
    if (stage === STAGE.broken ? column.cells.length === 1 : board.sum === 0n) return [];
    return { ...columnAt(index), label, details: waysInWords(view, column), value: { column } };
  });
}

/** @type {(view: StoryView, room: Room, pose: Pose) => Omit<Drawing<Selection>, "width" | "label">} */
export function drawStory(view, { width, height, isLive }, pose) {
  const { stage, board, chosen, here } = view;
  const hint =
    !isLive || board.sum === 0n
      ? ""
      : here !== undefined && stage === STAGE.double
        ? tr`Choose a way to go there`
        : hintFor(stage);
  if (stage === STAGE.halve) {
    height = Math.max(height, LEAST_WAYS_HEIGHT);
    const { shapes, places } = drawWays(board, chosen, { width, height, hint }, pose);
    const targets = places.map(({ cell, box }) => ({
      ...box,
      label: asSum(cell.partition),
      value: { cell },
    }));
    return { height, shapes, targets };
  }
  const isNarrow = width < 600;
  const size = isNarrow ? 12 : 14;
  const isOpened = stage === STAGE.open;
  // An opened path goes beside the one that it came from, or on a phone under it.
  const outerRoom = isNarrow
    ? { width, height: Math.max(height * 0.52, height - OPENED_HEIGHT) }
    : { width: width * 0.46, height: height * 0.86 };
  const corner = isOpened
    ? { w: outerRoom.width + (isNarrow ? 0 : 56), h: outerRoom.height }
    : { w: Math.min(400, width * (isNarrow ? 0.64 : 0.5)), h: view.ends && stage === STAGE.snake ? 96 : 78 };
  // If the height is too small, make a taller drawing, which is then scaled down to fit.
  const layout =
    layOut(board, { width, height, corner }) ?? layOut(board, { width, height: 1.6 * height, corner });
  const notes = cornerLines(view).map(([words, name], index) => {
    const lettering = {
      size: width < 300 ? 12 : isNarrow ? 13 : 17,
      bold: true,
      fill: name === "move" ? "accent" : "ink",
      name,
    };
    return text(
      2,
      44 + index * (lettering.size + 8),
      firstToFit([words], corner.w, lettering.size, true),
      lettering,
    );
  });
  if (!layout) return { height, shapes: notes };
  const shapes = drawBoard(board, layout, styleOf(view, pose));
  if (isOpened) {
    const y = layout.base - layout.up / 2;
    const link = isNarrow
      ? []
      : [
          text(corner.w - 28, y - 12, tr`open`, { size, anchor: "middle", bold: true }),
          arrow({ x: corner.w - 50, y }, { x: corner.w - 6, y }, { fill: "ink" }),
        ];
    shapes.unshift(...drawOpenedFrom(view, outerRoom, shapes, isNarrow), ...link);
  }
  // The tall columns begin where the hint must end.
  const hintLines = wrap(hint, isNarrow ? 0.62 * width : corner.w, size);
  shapes.push(
    ...notes,
    ...(stage === STAGE.snake ? beatKey(2, notes.length > 0 ? 88 : 24 + 14 * hintLines.length) : []),
    ...endLetters(view, layout),
    ...hintLines.map((line, index) => text(2, 15 + 14 * index, line, { size, fill: "accent", name: "hint" })),
  );
  return { height: Math.max(height, layout.base + AXIS_HEIGHT), shapes, targets: targetsOf(view, layout) };
}
