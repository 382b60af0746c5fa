// The words in a grid. The first column and row come again, faintly, since the edges wrap round.
import { inset, rect, text } from "../../draw/shapes.js";
import { tr } from "../../language/messages.js";
import { drawWalk, LEAST_HEIGHT, LEAST_WIDTH, TITLE_HEIGHT } from "./walk.js";

/** @import { Shape } from "../../draw/shapes.js" */

const [ROW_HEADING_WIDTH, COLUMN_HEADING_HEIGHT] = [36, 26];

/**
 * Repeats the first heading at the end to show the wrap, unless the two ends are adjacent already.
 * @param {string[]} headings
 */
const wrapped = (headings) => (headings.length > 2 ? [...headings, headings[0]] : headings);

/**
 * The first bits choose the column and the rest the row, or the other way about, each in Gray order.
 * @param {{ walk: import("./walk.js").Walk, columns: string[], rows: string[], rowsComeFirst: boolean }} data
 * @param {import("../../draw/shapes.js").Frame} frame
 */
export function drawKarnaugh({ walk, columns, rows, rowsComeFirst }, frame) {
  const [across, down] = [columns, rows].map(wrapped);
  const width = Math.max(LEAST_WIDTH, frame.width);
  const height = Math.max(LEAST_HEIGHT, Math.min(frame.height ?? 380, 1.15 * width));
  const room = height - TITLE_HEIGHT - COLUMN_HEADING_HEIGHT - 2;
  const w = Math.min(84, (width - ROW_HEADING_WIDTH - 2) / across.length);
  const h = Math.min(72, room / down.length);
  const left = (width + ROW_HEADING_WIDTH - w * across.length) / 2;
  const top = TITLE_HEIGHT + COLUMN_HEADING_HEIGHT + (room - h * down.length) / 2;
  /** @type {(column: number, row: number) => import("../../draw/shapes.js").Point} */
  const centre = (column, row) => ({ x: left + (column + 0.5) * w, y: top + (row + 0.5) * h });

  /** @type {(column: string, row: string) => string} */
  const wordAt = (column, row) => (rowsComeFirst ? row + column : column + row);
  const small = /** @type {const} */ ({ size: 14, fill: "muted", anchor: "middle" });
  /** @type {Shape[]} */
  const backdrop = across.flatMap((heading, column) => [
    text(centre(column, 0).x, top - 8, wordAt(heading, rows[0] && "…"), small),
    ...down.flatMap((rowHeading, row) => {
      const { x, y } = centre(column, row);
      const box = { x: x - w / 2, y: y - h / 2, w, h };
      const isAgain = [column >= columns.length, row >= rows.length];
      if (!isAgain.includes(true)) return rect(box, { fill: "wash", stroke: "line" });
      if (!isAgain.includes(false)) return [];
      return [
        rect(inset(box, 3), { stroke: "faint", dashed: true }, 6),
        text(x, y + 5, wordAt(heading, rowHeading), { ...small, name: "again" }),
      ];
    }),
  ]);
  if (rows[0])
    backdrop.push(
      ...down.map((heading, row) =>
        text(left - 4, centre(0, row).y + 5, wordAt("…", heading), { ...small, anchor: "end" }),
      ),
    );

  const cells = new Map(
    columns.flatMap((heading, column) =>
      rows.map((rowHeading, row) => [wordAt(heading, rowHeading), centre(column, row)]),
    ),
  );
  const points = walk.words.map((word) => cells.get(word) ?? centre(0, 0));
  // The last word joins the first by wrapping round, if the axis of the first bits has four headings.
  const wrapsToClose = (rowsComeFirst ? rows : columns).length > 2;
  const beyondEdge = rowsComeFirst
    ? { y: centre(0, rows.length).y - 12 }
    : { x: centre(columns.length, 0).x - 20 };
  const wraps = across.length > columns.length || down.length > rows.length;
  const ground = {
    title: tr`Karnaugh map`,
    note: wraps ? tr`It wraps round, as the dashed cells show` : tr`Neighbours differ in one bit`,
    backdrop,
    points,
    closing: wrapsToClose ? { ...points[0], ...beyondEdge } : points[0],
  };
  return drawWalk(walk, ground, { ...frame, width, height });
}
