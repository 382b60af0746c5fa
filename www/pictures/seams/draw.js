// The map, with one column picked out beside the smaller path that it doubles, and any seams that break.
import { arrowhead, dot, inset, path, rect, text } from "../../draw/shapes.js";
import { strip } from "../../draw/strip.js";
import { asWords } from "../../text/sums.js";

/** @import { GraphNode, Partition } from "../../core/types.js" */
/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Seams
 * @property {GraphNode[][]} columns
 * @property {{ from: GraphNode, to: GraphNode, isLegal: boolean }[]} seams
 * @property {GraphNode} current
 * @property {Partition[]} halved The path that the current column doubles.
 */

const ROW_PITCH = 50;
const CELL_HEIGHT = 22;

/**
 * Its targets are the columns.
 * @param {Seams} data
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawSeams({ columns, seams, current, halved }, { width }) {
  const chosen = current.column;
  const floor = Math.max(width < 560 ? 5 : 4, columns[columns.length - 1].length) * ROW_PITCH + 4;
  const across = Math.min(150, (width - 2) / columns.length);
  const left = (width - across * columns.length) / 2;
  const w = across - (across > 70 ? 20 : 12);
  /** @type {(node: GraphNode) => Box} */
  const boxOf = ({ column, row }) => ({
    x: left + (column + 0.5) * across - w / 2,
    y: floor - (row + 0.5) * ROW_PITCH - CELL_HEIGHT / 2,
    w,
    h: CELL_HEIGHT,
  });
  const targets = columns.map((cells, column) => ({
    x: left + column * across + 2,
    y: floor - cells.length * ROW_PITCH,
    w: across - 4,
    h: cells.length * ROW_PITCH + 22,
    label: `Column ${column}: ${asWords(cells[0].partition)}${cells.length > 1 ? ", …" : ""}`,
    value: column,
    current: column === chosen,
  }));

  /** @type {Shape[]} */
  const shapes = [
    rect(targets[chosen], { fill: "glow" }, 8),
    ...smallerPath(halved, Math.min(150, width * 0.34)),
  ];
  columns.forEach((cells, column) => {
    const x = left + (column + 0.5) * across;
    const name = across > 80 ? `column ${column}` : String(column);
    shapes.push(text(x, floor + 15, name, { size: 14, anchor: "middle", bold: column === chosen }));
    cells.forEach((cell, index) => {
      const box = boxOf(cell);
      shapes.push(...strip(cell.partition, box, cell.partition.sum));
      if (index === 0) return;
      const way = cell.row > cells[index - 1].row ? -1 : 1;
      const tip = box.y + (way < 0 ? CELL_HEIGHT + 2 : -2);
      shapes.push(
        path(["M", x, tip - way * (ROW_PITCH - CELL_HEIGHT - 4), "L", x, tip - way * 6], {
          stroke: "ink",
          weight: 2.5,
        }),
        arrowhead(x, tip, 0, way, "ink"),
      );
    });
  });
  for (const { from, to, isLegal } of seams) shapes.push(...seam(boxOf(from), boxOf(to), isLegal));
  shapes.push(rect(inset(boxOf(current), -3), { stroke: "accent", weight: 3, name: "current" }, 6));
  const broken = seams.filter(({ isLegal }) => !isLegal).length;
  const label = `A map of ${columns.length} columns; ${broken} of its ${seams.length} seams are broken`;
  return { width, height: floor + 24, shapes, targets, label };
}

/** @type {(from: Box, to: Box, isLegal: boolean) => Shape[]} */
function seam(from, to, isLegal) {
  const [x1, y1, x2, y2] = [from.x + from.w + 1, from.y + from.h / 2, to.x - 1, to.y + to.h / 2];
  const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
  if (isLegal)
    return [
      path(["M", x1, y1, "L", x2 - 6, y2], { stroke: "accent", weight: 2.5, name: "seam" }),
      arrowhead(x2, y2, 1, 0, "accent"),
    ];
  const alert = { stroke: "alert", weight: 2 };
  return [
    ...[from, to].map((box) => rect(inset(box, -1.5), alert, 4)),
    path(["M", x1, y1, "L", x, y1, "L", x, y2, "L", x2, y2], { ...alert, dashed: true, name: "broken" }),
    dot(x, y, 9, { fill: "alert" }),
    path(["M", x - 4, y - 4, "L", x + 4, y + 4, "M", x + 4, y - 4, "L", x - 4, y + 4], {
      stroke: "paper",
      weight: 2,
    }),
  ];
}

/**
 * Stands in the corner that the low columns leave free, and climbs as a column does.
 * @type {(terms: Partition[], w: number) => Shape[]}
 */
function smallerPath(terms, w) {
  const n = terms[0].sum;
  if (n === 0n) return [];
  const pitch = 24;
  const rows = terms.toReversed().flatMap((term, row) => {
    const box = { x: 10, y: 34 + row * pitch, w: w - 30, h: pitch - 2 };
    return strip(term, box, n);
  });
  return [
    rect({ x: 1, y: 1, w: w + 2, h: 40 + terms.length * pitch }, { fill: "glow" }, 8),
    text(10, 22, `Path for ${n}`, { size: 14, bold: true, name: "smaller" }),
    ...rows,
    ...(terms.length > 1
      ? [
          path(["M", w - 9, 30 + terms.length * pitch, "L", w - 9, 42], { stroke: "ink", weight: 2.5 }),
          arrowhead(w - 9, 35, 0, -1, "ink"),
        ]
      : []),
  ];
}
