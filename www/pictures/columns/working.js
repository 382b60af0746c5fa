// Stage 8: one of the nested paths, beside the working of the rank.
import { rect, text, textWithin } from "../../draw/shapes.js";
import { shorten } from "../../draw/typeset.js";
import { withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { amount, numeral } from "../../text/notation.js";
import { asSum } from "../../text/sums.js";
import { drawBoard } from "./board.js";
import { cellsAsWalked, isAbridged, layOut } from "./layout.js";
import { drawLedger } from "./ledger.js";
import { ledgerHeadings, rowWords } from "./working-words.js";

/** @import { Opening, RankSum } from "../../core/types.js" */
/** @import { Drawing, Shape, Target } from "../../draw/shapes.js" */
/** @import { Selection, Pose, Room } from "./draw.js" */
/** @import { Board, Layout } from "./layout.js" */

/**
 * @typedef {object} WorkingView
 * @property {number} stage
 * @property {ReturnType<typeof import("./stages.js").rankSlides>[number]} slide
 * @property {Opening[]} paths
 * @property {number[]} depths The depths of the paths that are shown.
 * @property {Board[]} boards One for each of `depths`.
 * @property {Board} board The board in focus.
 * @property {string} here The key of the reader's cell.
 * @property {string | undefined} next The key of the cell that the step leads to.
 * @property {bigint} rank
 * @property {RankSum[] | undefined} sums Once they are worked out.
 * @property {boolean} isSecret The reader is to predict the step.
 * @property {import("./draw.js").Undoubled} [undoubled]
 * @property {string} [footnote]
 */

const FOOTNOTE_HEIGHT = 24;
const FEWEST_COLUMNS = 6n;

/**
 * The earlier columns, each with its count of cells, and the places along the reader's own.
 * @type {(view: WorkingView, layout: Layout) => { under: Shape[], over: Shape[] }}
 */
function rankAnnotations({ board, paths, slide, sums, here }, { columnAt, cellAt, base, across, up, width }) {
  const own = board.columns.findIndex(({ number }) => number === paths[slide.depth].column);
  const sum = sums?.[slide.depth];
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
export function drawWorking(view, { width, height: given }, pose) {
  const { slide, paths, depths, boards, here, next, footnote } = view;
  const { column } = paths[slide.depth];
  const rows = depths.map((depth, index) => ({
    ...rowWords(view, depth),
    opening: paths[depth],
    board: boards[index],
    isFocus: depth === slide.depth,
  }));
  const ledger = drawLedger(rows, ledgerHeadings(view), { width, height: given });
  const corner = { w: ledger.w + 12, h: ledger.h + (footnote ? FOOTNOTE_HEIGHT : 0) + 4 };
  const height = Math.max(given, corner.h);
  const { shapes } = ledger;
  if (footnote)
    shapes.push(
      text(6, ledger.h + 17, shorten(footnote, ledger.w - 8, 14, true), {
        size: 14,
        bold: true,
        name: "trail",
      }),
    );
  /** @type {Target<Selection>[]} */
  const targets = rows.map(({ opening, note, results }, index) => ({
    ...ledger.boxes[index],
    label: tr`Show the path for ${{ number: amount(opening.partition.sum) }}`,
    details: withSemicolons([asSum(opening.partition), results.join(" "), note]),
    value: { slide: index },
  }));

  const fit = fitBoard(view.board, column, { width, height, corner });
  if (!fit) return { height, shapes, targets };
  const { board, layout } = fit;
  const marked = rankAnnotations({ ...view, board }, layout);
  shapes.push(
    ...marked.under,
    ...drawBoard(board, layout, {
      isDown: ({ isWalkedDown }) => isWalkedDown,
      joins: "plain",
      litColumn: column,
      opening: pose.opening,
      ring: { at: here, toward: next, share: pose.stepShare },
      isSecret: view.isSecret,
    }),
    ...marked.over,
  );
  if (slide.depth > 0 || view.isSecret) return { height, shapes, targets };
  const cells = board.columns.flatMap(({ cells }, index) =>
    cells.map((cell) => {
      const { x, y, h } = layout.cellAt(index, cell.row);
      const box = { x: x - 3, y: y + (h - layout.up) / 2, w: layout.scale.w + 6, h: layout.up };
      return { ...box, label: asSum(cell.partition), value: { cell } };
    }),
  );
  return { height, shapes, targets: [...targets, ...cells] };
}
