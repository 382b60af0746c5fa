// Stage 7: the two moves walk each column, and the joins between them, so they walk the whole path.
import { badgeWidth, beatBadge, beatMark } from "../../draw/beats.js";
import { clamp, inset, rect, text, textWithin } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { asSum } from "../../text/sums.js";
import { beatKey, keyWidth } from "../map/key.js";
import { arrow, between, drawBoard, ringBetween } from "./board.js";
import { coveredPart, drawCell, scaleFor } from "./cell.js";
import { cellsAsWalked, layOut } from "./layout.js";
import { PROOF_SLIDES } from "./stages.js";
import { markOf } from "./story.js";
import { waysInWords } from "./story-words.js";

/** @import { Move, Partition, Step } from "../../core/types.js" */
/** @import { Box, Drawing, Shape, Target } from "../../draw/shapes.js" */
/** @import { Room, Selection } from "./draw.js" */
/** @import { KeyedCell, KeyedColumn, Layout } from "./layout.js" */

/**
 * `chosen` is an end of `column`. `smallSteps` go up the path that the column doubles. `join` is the
 * tock from the chosen end, unless it is stuck.
 * @typedef {import("./story.js").StoryView & {
 *   topic: (typeof PROOF_SLIDES)[number], column: KeyedColumn, smallSteps: Step[], join?: { move: Move, to: KeyedCell }
 * }} ProofView
 */

const HINT_HEIGHT = 26;
/** From this width on, a column and its small path leave room for the whole board beside them. */
const NARROWEST_BESIDE_BOARD = 760;
const LEAST_HEIGHT = { stacked: 300, beside: 250 };
const CHOOSER_HEIGHT = 44;
const CENTRED = /** @type {const} */ ({ size: 14, anchor: "middle" });

/**
 * A partition in the middle of a box, and the part of the box that it covers.
 * @type {(key: string, partition: Partition, place: Box, scale: import("./cell.js").Scale, mark?: import("./cell.js").Mark) => { box: Box, shapes: Shape[] }}
 */
function closeUp(key, partition, place, scale, mark) {
  const box = coveredPart(partition, { ...place, w: scale.w, h: scale.h }, scale);
  return {
    box,
    shapes: drawCell({ key, depth: 0, partition }, box, scale, {
      marks: mark && [mark],
      ones: partition.sum < scale.units ? "apart" : "counted",
    }),
  };
}

const stuckWidth = () => textWidth(tr`stuck`, 14, true) + 16;

/** A tock that cannot move, from `x` rightward. @type {(x: number, y: number) => Shape[]} */
const stuckTock = (x, y) => [
  beatMark({ x: x + 6, y }, "tock", 4.5, { name: "key" }),
  text(x + 15, y + 5, tr`stuck`, { size: 14, bold: true, fill: "tock", name: "stuck" }),
];

/**
 * The small path beside its doubled column. Each step has one badge, between the two arrows that share it.
 * @type {(view: ProofView, box: Box, isAlone: boolean) => Shape[]}
 */
function drawInside({ column: { number, cells, isWalkedDown }, smallSteps, n }, box, isAlone) {
  const up = Math.min(84, (box.h - 22) / (cells.length - 0.45));
  const gap = clamp(box.w * 0.14, 36, 56);
  const w = Math.min(300, ((box.w - gap - 8) * 2) / 3);
  const scale = scaleFor(Number(n), w, up * 0.47);
  const left = box.x + (box.w - 1.5 * w - gap) / 2;
  const bottom = box.y + (box.h - 22 + (cells.length - 1) * up + scale.h) / 2;
  const sides = [left + w / 4, left + w + gap].map((x, side) => {
    const stack = cells.map((cell, row) => {
      // The outlined blocks are those that change next, and an odd column is walked downward.
      const isDown = side === 1 && isWalkedDown;
      const step = smallSteps[isDown ? row - 1 : row];
      const mark = step && markOf({ ...step, level: step.level + side }, isDown);
      const place = { x: x - scale.w / 2, y: bottom - row * up - scale.h, w, h: up };
      // Without the board, the column's blocks keep their keys, so they travel here and back.
      const key = side && isAlone ? cell.key : `${cell.key} close ${side}`;
      return closeUp(key, side ? cell.partition : cell.half, place, scale, mark);
    });
    const arrows = smallSteps.map(({ beat }, row) => {
      const [low, high] = between(stack[row].box, stack[row + 1].box);
      return side && isWalkedDown ? arrow(high, low, { fill: beat }) : arrow(low, high, { fill: beat });
    });
    const name = side ? tr`column ${number}` : tr`path for ${number}`;
    return [
      ...stack.flatMap(({ shapes }) => shapes),
      ...arrows,
      textWithin(x, bottom + 18, name, box.w, { ...CENTRED, bold: true }),
    ];
  });
  const middle = left + w / 2 + gap / 2;
  const badges = smallSteps.flatMap(({ beat }, row) =>
    beatBadge({ x: middle, y: bottom - (row + 0.5) * up - scale.h / 2 }, beat),
  );
  return [...sides.flat(), ...badges];
}

/**
 * The chosen end of a small path, over its double and the cell that the tock joins it to.
 * @type {(view: ProofView, box: Box) => Shape[]}
 */
function drawBetween({ chosen, column: { number }, join, n }, box) {
  const gap = badgeWidth() + clamp(box.w * 0.12, 32, 60);
  const scale = scaleFor(Number(n), (box.w - gap - 8) / 2, box.h * 0.22);
  const isLeftward = join !== undefined && join.to.half.sum < number;
  const [left, right] = [box.x + 4, box.x + 4 + scale.w + gap];
  const [x, otherX] = isLeftward ? [right, left] : [left, right];
  const y = box.y + box.h - 22 - scale.h;
  const small = closeUp("small end", chosen.half, { ...box, x }, scale);
  const own = closeUp("end", chosen.partition, { ...box, x, y }, scale, join && markOf(join.move, false));
  const [from, to] = between(small.box, own.box);
  const aside = isLeftward ? -1 : 1;
  const shapes = [
    ...small.shapes,
    ...stuckTock(
      isLeftward ? small.box.x - 8 - stuckWidth() : small.box.x + small.box.w + 8,
      box.y + scale.h / 2,
    ),
    arrow(from, { ...to, y: to.y - 4 }, { fill: "muted" }),
    text(from.x + 12 * aside, (from.y + to.y) / 2 + 2, tr`double, and fill up with 1s`, {
      size: 14,
      fill: "muted",
      anchor: isLeftward ? "end" : "start",
    }),
    ...own.shapes,
    text(from.x, y + scale.h + 17, tr`column ${number}`, { ...CENTRED, bold: true }),
  ];
  if (!join) return [...shapes, ...stuckTock(x + scale.w + 8, y + scale.h / 2)];
  const other = closeUp(
    "joined",
    join.to.partition,
    { ...box, x: otherX, y },
    scale,
    markOf(join.move, true),
  );
  return [
    ...shapes,
    ...other.shapes,
    arrow(...between(own.box, other.box), { fill: "tock" }),
    ...beatBadge({ x: right - gap / 2 - 4 * aside, y: y + scale.h / 2 }, "tock"),
    text(otherX + scale.w / 2, y + scale.h + 17, tr`column ${{ number: join.to.half.sum }}`, CENTRED),
  ];
}

/**
 * Rings the first and last cells of the path, where the tock is stuck.
 * @type {(view: ProofView, layout: Layout) => Shape[]}
 */
const drawStuckEnds = ({ board: { columns } }, { cellAt, base, width }) =>
  [0, columns.length - 1].flatMap((index) => {
    const [{ row }] = cellsAsWalked(columns[index], !columns[index].isWalkedDown);
    const cell = cellAt(index, row);
    const x = clamp(cell.x + (cell.w - stuckWidth()) / 2, 0, width - stuckWidth() - 2);
    return [
      { ...ringBetween(cell), stroke: "tock", weight: 2, name: "end", key: undefined },
      ...stuckTock(x, row > 0 ? cell.y - 15 : base + 34),
    ];
  });

/** @type {(view: ProofView, column: KeyedColumn, box: Box) => Target<Selection>} */
const columnTarget = (view, column, box) => ({
  ...box,
  label: tr`Show column ${{ number: column.number }}`,
  details: waysInWords(view, column),
  value: { slide: PROOF_SLIDES.indexOf("inside"), chosen: column.cells[0].key },
});

/** @type {(view: ProofView, layout: Layout) => Target<Selection>[]} */
const endTargets = ({ board }, { cellAt, columnAt, across, up }) =>
  board.columns.flatMap(({ number, cells }, index) =>
    [...new Set([cells[0], cells[cells.length - 1]])].map(({ row, key, partition }) => {
      const { y, h } = cellAt(index, row);
      const end = row > 0 ? tr`Top of column ${number}` : tr`Bottom of column ${number}`;
      return {
        ...{ x: columnAt(index).x, y: y + (h - up) / 2, w: across, h: up },
        label: end,
        details: asSum(partition),
        value: { slide: PROOF_SLIDES.indexOf("between"), chosen: key },
      };
    }),
  );

/**
 * Where the board has no room, a row of buttons chooses the column.
 * @type {(view: ProofView, columns: KeyedColumn[], room: Room) => { shapes: Shape[], targets: Target<Selection>[] }}
 */
function chooser(view, columns, { width, height }) {
  const w = Math.min(64, width / columns.length);
  const left = (width - w * columns.length) / 2;
  const targets = columns.map((column, index) =>
    columnTarget(view, column, { x: left + index * w, y: height - CHOOSER_HEIGHT, w, h: CHOOSER_HEIGHT }),
  );
  const shapes = targets.flatMap(({ x, y }, index) => {
    const bold = columns[index] === view.column;
    return [
      rect(
        { x: x + 3, y: y + 6, w: w - 6, h: 32 },
        bold ? { fill: "glow", stroke: "accent" } : { stroke: "faint" },
        8,
      ),
      text(x + w / 2, y + 27, String(columns[index].number), { ...CENTRED, bold }),
    ];
  });
  return { shapes, targets };
}

/** @type {(view: ProofView, room: Room) => Omit<Drawing<Selection>, "width" | "label">} */
export function drawProof(view, { width, height: given, isLive }) {
  // In too low a room, the drawing is made taller, and is then scaled down to fit.
  const height = Math.max(given, width < NARROWEST_BESIDE_BOARD ? LEAST_HEIGHT.stacked : LEAST_HEIGHT.beside);
  const { topic, board, column, chosen, join, isDown, beatAfter } = view;
  const [isInside, isBetween] = [topic === "inside", topic === "between"];
  const hint =
    !isLive || topic === "whole" ? "" : isInside ? tr`Choose a column` : tr`Choose any end of a column`;
  const shapes = [text(2, 15, hint, { size: width < 600 ? 12 : 14, fill: "accent", name: "hint" })];
  // A column of one cell has no move inside it.
  const tall = board.columns.filter(({ cells }) => cells.length > 1);
  if (isInside && width < NARROWEST_BESIDE_BOARD) {
    const buttons = isLive ? chooser(view, tall, { width, height }) : undefined;
    const box = { x: 0, y: HINT_HEIGHT, w: width, h: height - HINT_HEIGHT - (buttons ? CHOOSER_HEIGHT : 0) };
    return {
      height,
      shapes: [...shapes, ...drawInside(view, box, true), ...(buttons?.shapes ?? [])],
      targets: buttons?.targets,
    };
  }

  const panel = isInside
    ? { x: 0, y: HINT_HEIGHT, w: width * 0.36, h: height - HINT_HEIGHT - 6 }
    : {
        x: 0,
        y: HINT_HEIGHT - 2,
        w: clamp(width * 0.5, Math.min(width, 400), 560),
        h: width < 600 ? 108 : 144,
      };
  const corner =
    topic === "whole" ? { w: width, h: 20 } : { w: panel.w + (isInside ? 24 : 0), h: panel.y + panel.h + 6 };
  if (isInside) shapes.push(rect(panel, { fill: "wash" }, 12), ...drawInside(view, inset(panel, 8), false));
  if (isBetween)
    shapes.push(rect(panel, { fill: "wash" }, 12), ...drawBetween(view, inset(panel, width < 600 ? 4 : 10)));
  const layout = layOut(board, { width, height, corner });
  if (!layout) return { height, shapes };
  shapes.push(
    ...drawBoard(board, layout, {
      isDown,
      beatAfter,
      joins: "plain",
      litColumn: isInside ? column.number : undefined,
      litStep: isBetween && join ? [chosen.key, join.to.key] : undefined,
      ring: isBetween ? { at: chosen.key } : undefined,
    }),
    ...beatKey(Math.max(2, (width + (isInside ? corner.w : 0) - keyWidth()) / 2), layout.base + 39),
    ...(topic === "whole" ? drawStuckEnds(view, layout) : []),
  );
  const targets = isInside
    ? tall.map((one) => columnTarget(view, one, layout.columnAt(Number(one.number))))
    : endTargets(view, layout);
  return { height, shapes, targets };
}
