// The words in a grid. The first column and row come again, faintly, since the edges wrap round.
import { inset, rect, text } from "../../draw/shapes.js";
import { drawWalk, LEAST_HEIGHT, LEAST_WIDTH, TITLE_HEIGHT } from "./walk.js";

/** @import { Shape } from "../../draw/shapes.js" */

const [ROW_HEADING_WIDTH, COLUMN_HEADING_HEIGHT] = [36, 26];

/**
 * With only two, the ends are side by side already.
 * @param {string[]} headings
 */
const wrapped = (headings) => (headings.length > 2 ? [...headings, headings[0]] : headings);

/**
 * The first bits choose the column and the rest the row, each in Gray order.
 * @param {{ walk: import("./walk.js").Walk, columns: string[], rows: string[] }} data
 * @param {import("../../draw/shapes.js").Frame} frame
 */
export function drawKarnaugh({ walk, columns, rows }, frame) {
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

  const small = /** @type {const} */ ({ size: 14, fill: "muted", anchor: "middle" });
  /** @type {Shape[]} */
  const backdrop = across.flatMap((first, column) => [
    text(centre(column, 0).x, top - 8, rows[0] ? `${first}…` : first, small),
    ...down.flatMap((last, row) => {
      const { x, y } = centre(column, row);
      const box = { x: x - w / 2, y: y - h / 2, w, h };
      const isAgain = [column >= columns.length, row >= rows.length];
      if (!isAgain.includes(true)) return rect(box, { fill: "wash", stroke: "line" });
      if (!isAgain.includes(false)) return [];
      return [
        rect(inset(box, 3), { stroke: "faint", dashed: true }, 6),
        text(x, y + 5, first + last, { ...small, name: "again" }),
      ];
    }),
  ]);
  if (rows[0])
    backdrop.push(
      ...down.map((last, row) =>
        text(left - 4, centre(0, row).y + 5, `…${last}`, { ...small, anchor: "end" }),
      ),
    );

  const split = columns[0].length;
  const points = walk.words.map((word) =>
    centre(columns.indexOf(word.slice(0, split)), rows.indexOf(word.slice(split))),
  );
  const wraps = across.length > columns.length;
  const ground = {
    title: "Karnaugh map",
    note: wraps ? "It wraps round, as the dashed cells show" : "Neighbours differ in one bit",
    backdrop,
    points,
    closing: wraps ? { ...points[0], x: centre(columns.length, 0).x - 20 } : points[0],
  };
  return drawWalk(walk, ground, { ...frame, width, height });
}
