// Stages 7 and 8: the path that the reader has opened so far, beside the working.
import { rect, text, textWithin } from "../../draw/shapes.js";
import { shorten, textWidth } from "../../draw/typeset.js";
import { withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { amount, numeral } from "../../text/notation.js";
import { directionOf } from "../../text/openings.js";
import { asSum } from "../../text/sums.js";
import { arrow, drawBoard } from "./board.js";
import { cellsAsWalked, isAbridged, layOut } from "./layout.js";
import { drawLedger } from "./ledger.js";
import { STAGE } from "./stages.js";
import { markOf } from "./story.js";
import { ledgerHeadings, rowWords } from "./working-words.js";

/** @import { Openings, RankSum, Step } from "../../core/types.js" */
/** @import { Drawing, Shape, Target } from "../../draw/shapes.js" */
/** @import { Selection, Pose, Room } from "./draw.js" */
/** @import { Board, Layout } from "./layout.js" */

/**
 * @typedef {object} WorkingView
 * @property {number} stage
 * @property {import("./stages.js").Beat} beat
 * @property {Openings} openings
 * @property {import("../../core/types.js").MiddleBlocks} middle
 * @property {number[]} depths The depths of the paths that are shown.
 * @property {Board[]} boards One for each of `depths`.
 * @property {Board} board The board in focus.
 * @property {string} here The key of the reader's cell.
 * @property {string | undefined} next The key of the cell that the step leads to, if it is in this path.
 * @property {Step | null} step
 * @property {bigint} rank
 * @property {RankSum[] | undefined} sums For stage 8, once they are worked out.
 * @property {boolean} isSecret The reader is to predict the step, and has not pressed on to it.
 * @property {import("./draw.js").Undoubled} [undoubled]
 * @property {string} [footnote]
 */

const FOOTNOTE_HEIGHT = 24;
const FEWEST_COLUMNS = 6n;

/**
 * Under the columns: the way that this path is being crossed.
 * @type {(view: WorkingView, layout: Layout, isForward: boolean) => Shape[]}
 */
function directionArrow({ board }, { columnAt, base, width }, isForward) {
  const last = columnAt(board.columns.length - 1);
  const middle = (columnAt(0).x + last.x + last.w) / 2;
  const direction = isForward ? tr`forward` : tr`backward: arrows turned round`;
  const words =
    board.sum === null || width < 480
      ? direction
      : tr`the path for ${{ number: amount(board.sum) }}, ${direction}`;
  const size = width < 400 ? 12 : 14;
  const half = textWidth(words, size) / 2;
  const x = Math.max(half + 56, Math.min(width - half - 56, middle));
  const [left, right] = isForward ? [x + half + 4, x + half + 54] : [x - half - 4, x - half - 54];
  return [
    text(x, base + 41, words, {
      size,
      anchor: "middle",
      fill: "epsilon",
      name: "direction",
    }),
    arrow({ x: left, y: base + 36 }, { x: right, y: base + 36 }, { fill: "epsilon", key: "direction" }),
  ];
}

/**
 * The earlier columns, each with its count of cells, and the places along the reader's own.
 * @type {(view: WorkingView, layout: Layout) => { under: Shape[], over: Shape[] }}
 */
function rankAnnotations(
  { board, openings, beat, sums, here },
  { columnAt, cellAt, base, across, up, width },
) {
  const own = board.columns.findIndex(({ number }) => number === openings.paths[beat.depth].column);
  const sum = sums?.[beat.depth];
  if (!sum) return { under: [], over: [] };
  const earlier = board.columns.slice(0, own);
  const lettering = { size: width < 400 ? 12 : 14, bold: true, anchor: /** @type {const} */ ("middle") };
  const under = earlier.map((_, index) =>
    rect(columnAt(index), { fill: "good", opacity: 0.13, name: "earlier" }),
  );
  const xOf = (/** @type {number} */ index) => columnAt(index).x + across / 2;
  const terms = isAbridged(board)
    ? [
        textWithin(xOf(0), base + 41, tr`${{ count: amount(sum.before, 7) }} earlier`, width, {
          ...lettering,
          fill: "good",
          name: "count",
        }),
      ]
    : earlier.flatMap(({ cells }, index) => [
        text(xOf(index), base + 41, String(cells.length), { ...lettering, fill: "good", name: "count" }),
        text(xOf(index) + across / 2, base + 41, "+", { ...lettering, fill: "muted" }),
      ]);
  const column = board.columns[own];
  const number = amount(sum.place, 7);
  const place = isAbridged(board) ? `+ ${number}` : across >= 70 ? tr`place ${number}` : number;
  const walked =
    isAbridged(board) || up < 30
      ? []
      : cellsAsWalked(column, column.isWalkedDown).slice(0, Number(sum.place));
  const places = walked.map(({ row, key }, index) => {
    const { x, y } = cellAt(own, row);
    return text(x + 2, y - (key === here ? 5 : 2), numeral(BigInt(index + 1)), {
      size: 12,
      bold: true,
      fill: "accent",
    });
  });
  return {
    under,
    over: [
      ...terms,
      text(xOf(own), base + 41, place, { ...lettering, fill: "accent", name: "place" }),
      ...places,
    ],
  };
}

/**
 * Lays out a board. If it is cramped, the tall columns after column `last` are dropped.
 * @type {(board: Board, last: bigint, room: Parameters<typeof layOut>[1]) => { board: Board, layout: Layout } | undefined}
 */
function fitBoard(whole, last, room) {
  const roomy = layOut(whole, room);
  if (roomy && roomy.up >= 48 && roomy.across >= 60) return { board: whole, layout: roomy };
  const cropped = {
    ...whole,
    columns: whole.columns.filter(({ number }) => number <= last || number < FEWEST_COLUMNS),
  };
  const tight = layOut(cropped, room);
  return tight && { board: cropped, layout: tight };
}

/** @type {(view: WorkingView, room: Room, pose: Pose) => Omit<Drawing<Selection>, "width" | "label">} */
export function drawWorking(view, { width, height: given, isLive }, pose) {
  const { beat, openings, depths, boards, here, next } = view;
  const hint = isLive && beat.topic === "middle blocks" ? tr`Other examples end differently` : undefined;
  const footnote = view.footnote ?? hint;
  const { paths } = openings;
  const opening = paths[beat.depth];
  const reached = depths.filter((depth) => beat.topic !== "opening" || depth <= beat.depth);
  const rows = reached.map((depth, index) => ({
    ...rowWords(view, depth),
    opening: paths[depth],
    board: boards[index],
    isFocus: depth === beat.depth,
  }));
  const isMiddle = (/** @type {number} */ level) =>
    beat.topic === "middle blocks" && view.middle.levels.includes(level);
  const ledger = drawLedger(rows, ledgerHeadings(view), { width, height: given }, isMiddle);
  const corner = { w: ledger.w + 12, h: ledger.h + (footnote ? FOOTNOTE_HEIGHT : 0) + 4 };
  const height = Math.max(given, corner.h);
  const isRank = view.stage === STAGE.rank;
  const shapes = [
    ...ledger.shapes,
    ...(footnote
      ? [
          text(6, ledger.h + 17, shorten(footnote, ledger.w - 8, 14, !hint), {
            size: 14,
            bold: !hint,
            fill: hint ? "accent" : "ink",
            name: hint ? "hint" : "trail",
          }),
        ]
      : []),
  ];
  /** @type {Target<Selection>[]} */
  const targets = rows.map(({ opening, note, results, move }, index) => ({
    ...ledger.boxes[index],
    label: tr`Show the path for ${{ number: amount(opening.partition.sum) }}`,
    details: withSemicolons([
      asSum(opening.partition),
      isRank ? results.join(" ") : directionOf(opening),
      note[0],
      move,
    ]),
    value: { depth: reached[index] },
  }));

  // While the step is secret, the next column is always kept, whether or not the step goes there.
  const reach = opening.column + BigInt(!isRank && (view.isSecret || opening.move?.level === 0));
  const fit = fitBoard(view.board, reach, { width, height, corner });
  if (!fit) return { height, shapes, targets };
  const { board, layout } = fit;
  const isForward = isRank || opening.isForward || Boolean(pose.isUnturned);
  const showsStep = !isRank && beat.topic !== "opening" && next !== undefined;
  const { move } = opening;
  const marked = isRank ? rankAnnotations({ ...view, board }, layout) : undefined;
  shapes.push(
    ...(marked?.under ?? []),
    ...drawBoard(board, layout, {
      isDown: ({ isWalkedDown }) => isWalkedDown,
      marksOf: ({ key }) =>
        showsStep && move && [here, next].includes(key) ? [markOf(move, key === next)] : [],
      isBackward: !isForward,
      joins: "plain",
      litColumn: opening.column,
      opening: pose.opening,
      litStep: showsStep ? [here, next] : undefined,
      ring: { at: here, toward: next, share: pose.stepShare },
      isSecret: view.isSecret,
    }),
    ...(marked?.over ?? []),
    ...(isRank ? [] : directionArrow({ ...view, board }, layout, isForward)),
  );
  if (beat.depth > 0 || view.isSecret) return { height, shapes, targets };
  const cells = board.columns.flatMap(({ cells }, index) =>
    cells.map((cell) => {
      const { x, y, h } = layout.cellAt(index, cell.row);
      const box = { x: x - 3, y: y + (h - layout.up) / 2, w: layout.scale.w + 6, h: layout.up };
      return { ...box, label: asSum(cell.partition), value: { cell } };
    }),
  );
  return { height, shapes, targets: [...targets, ...cells] };
}
