// The working of stage 8, as one would write it by hand: a row for each path that is opened.
import { rect, text } from "../../draw/shapes.js";
import { textWidth, wrap } from "../../draw/typeset.js";
import { amount } from "../../text/notation.js";
import { drawThumbnail } from "./board.js";
import { drawChips } from "./cell.js";

/** @import { Opening } from "../../core/types.js" */
/** @import { Box, Shape } from "../../draw/shapes.js" */

/**
 * `results` go beside the blocks, and the `note` under them.
 * `gap` sums up any paths that are left out above this one.
 * @typedef {{ results: string[], note: string, gap?: string }} RowWords
 */

/** @typedef {RowWords & { opening: Opening, board: import("./layout.js").Board, isFocus: boolean }} Row */

/** @typedef {{ title: string, fill: string }} Heading The heading of one column of results. */

const WIDEST = 480;
/** From this width on, the ledger leaves room for a path beside it. */
const NARROWEST_BESIDE_BOARD = 700;
const LINE_HEIGHT = 20;
const THUMBNAIL_WIDTH = 56;
const [LOWEST_ROW, TALLEST_ROW] = [43, 60];
const RIGHT_ALIGNED = /** @type {const} */ ({ anchor: "end", bold: true });

/**
 * @param {Row[]} rows
 * @param {Heading[]} headings
 * @param {{ width: number, height: number }} room
 */
export function drawLedger(rows, headings, { width, height }) {
  const isBesideBoard = width >= NARROWEST_BESIDE_BOARD;
  const w = isBesideBoard ? Math.min(WIDEST, width * 0.54) : width;
  const size = w < 340 ? 12 : 14;
  const hasThumbnails = w >= 440;
  const [left, right] = [hasThumbnails ? THUMBNAIL_WIDTH + 18 : 6, w - 8];
  let y = LINE_HEIGHT;
  const linesOf = (words = "") => (words ? wrap(words, right - left, size) : []);
  const leading = size + 3;
  /** @param {Row} row */
  const overrun = ({ note }) => leading * (linesOf(note).length - 1);
  const spare = rows.reduce(
    (rest, row) => rest - overrun(row) - LINE_HEIGHT * linesOf(row.gap).length,
    height - y,
  );
  const rowHeight = Math.min(isBesideBoard ? TALLEST_ROW : 47, Math.max(LOWEST_ROW, spare / rows.length));
  const chipHeight = rowHeight < 52 ? 22 : 26;

  const totals = rows.map(({ opening }) => `${amount(opening.partition.sum, 6)} =`);
  const chipsLeft = left + Math.max(...totals.map((total) => textWidth(total, size + 1, true))) + 5;
  const widths = headings.map(
    ({ title }, index) =>
      Math.max(
        textWidth(title, size),
        ...rows.map(({ results }) => textWidth(results[index] ?? "", size + 1, true)),
      ) + 6,
  );
  /** The right edge of a column of results. @param {number} index */
  const edgeOf = (index) => widths.slice(index + 1).reduce((edge, width) => edge - width, right);

  /** @type {(row: Row, index: number, box: Box) => Shape[]} */
  function drawRow({ opening, board, results, note, isFocus }, index, box) {
    const top = box.y + (rowHeight - chipHeight - size - 6) / 2;
    const [first, second] = [top + chipHeight / 2 + 5, top + chipHeight + size + 3];
    const chips = { x: chipsLeft, y: top, w: edgeOf(-1) - chipsLeft, h: chipHeight };
    const frame = { x: 8, y: box.y + 7, w: THUMBNAIL_WIDTH, h: rowHeight - 13 };
    const thumbnail = hasThumbnails ? drawThumbnail(board, frame, opening.column) : [];
    return [
      ...(isFocus ? [rect(box, { fill: "wash", key: "focus" }, 10)] : []),
      // Keys must be unique, and the large board already uses those of the path in focus.
      ...(isFocus ? thumbnail.map((shape) => ({ ...shape, key: undefined })) : thumbnail),
      text(chipsLeft - 5, first, totals[index], { ...RIGHT_ALIGNED, size: size + 1, name: "total" }),
      ...drawChips(opening.partition, chips),
      ...results.map((result, at) =>
        text(edgeOf(at), first, result, {
          ...RIGHT_ALIGNED,
          size: size + 1,
          fill: headings[at].fill,
          name: "result",
        }),
      ),
      ...linesOf(note).map((line, at) =>
        text(left, second + at * leading, line, { size, fill: "muted", name: "note" }),
      ),
    ];
  }

  const shapes = headings.map(({ title, fill }, index) =>
    text(edgeOf(index), 14, title, { anchor: "end", size, fill }),
  );
  const boxes = rows.map((row, index) => {
    for (const line of linesOf(row.gap)) {
      shapes.push(text(left, y + 14, line, { size, fill: "muted", name: "gap" }));
      y += LINE_HEIGHT;
    }
    const box = { x: 0, y, w, h: rowHeight + overrun(row) };
    y += box.h;
    shapes.push(...drawRow(row, index, box));
    return box;
  });
  return { shapes, boxes, w, h: y };
}
