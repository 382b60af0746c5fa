// All partitions as nodes and all legal moves as edges, laid out so as not to give the Gray path away.
import { largestLevel, written } from "../../text/notation.js";
import { hollowOf, paintOf } from "../../draw/palette.js";
import { clamp, dot, inset, path, rect, text } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";

/** @import { GraphNode } from "../../core/types.js" */
/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Puzzle
 * @property {GraphNode[]} nodes
 * @property {number[]} walked The path so far, as indexes. It ends on the current node.
 */

const PILL_HEIGHT = 24;
const SMALLEST_DOT_PITCH = 17;

/**
 * Its targets are the nodes, by index.
 * @param {Puzzle} puzzle
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawPuzzle({ nodes, walked }, { width }) {
  const names = nodes.map(({ partition }) => written(partition));
  const pillWidth = Math.max(32, ...names.map((name) => textWidth(name, 12) + 10));
  const { points, cell, height, hasPills } = place(nodes, width, pillWidth);
  const current = walked.at(-1);

  /** @type {(indexes: number[]) => (string | number)[]} */
  const through = (indexes) =>
    indexes.flatMap((index, order) => [order ? "L" : "M", points[index].x, points[index].y]);
  const edges = nodes.flatMap(({ merges }, from) => merges.flatMap((to) => through([from, to])));
  /** @type {Shape[]} */
  const shapes = [];
  if (edges.length > 0) shapes.push(path(edges, { stroke: "faint", weight: 1.5, name: "edges" }));
  if (walked.length > 1) shapes.push(path(through(walked), { stroke: "ink", weight: 3, name: "walked" }));

  const radius = clamp(Math.min(cell.w, cell.h) * 0.28, 4.5, 8);
  points.forEach(({ x, y }, index) => {
    const isHollow = !walked.includes(index);
    const level = largestLevel(nodes[index].partition);
    const paint = {
      ...(isHollow ? { fill: "paper", stroke: hollowOf(level) } : paintOf(level)),
      name: "node",
    };
    const ring = { stroke: "ink", weight: 2.5, fill: "paper", name: "current" };
    if (hasPills) {
      const pill = { x: x - pillWidth / 2, y: y - PILL_HEIGHT / 2, w: pillWidth, h: PILL_HEIGHT };
      if (index === current) shapes.push(rect(inset(pill, -3), ring, 11));
      shapes.push(
        rect(pill, paint, 8),
        text(x, y + 5, names[index], { size: 12, anchor: "middle", fill: isHollow ? "ink" : "label" }),
      );
    } else {
      if (index === current) shapes.push(dot(x, y, radius + 3.5, ring));
      shapes.push(dot(x, y, radius, paint));
    }
  });

  const targets = points.map(({ x, y }, index) => {
    const label = names[index] + (walked.includes(index) ? ", visited" : "");
    return { x: x - cell.w / 2, y: y - cell.h / 2, ...cell, label, value: index, current: index === current };
  });
  // Listing the nodes in Gray order would give the puzzle away.
  targets.sort((a, b) => nodes[a.value].layer - nodes[b.value].layer || a.x + a.y - b.x - b.y);
  return {
    width,
    height,
    shapes,
    targets,
    label: `A graph of ${nodes.length} partitions and the legal moves between them`,
  };
}

/**
 * Layers run across if they fit, and otherwise down; nodes carry their names if there is room.
 * @param {GraphNode[]} nodes
 * @param {number} width
 * @param {number} pillWidth
 */
function place(nodes, width, pillWidth) {
  const { offsets, depth, breadth } = layer(nodes);
  const room = width - 8;
  const pillsAcross = room / depth >= pillWidth + 10;
  const pillsDown = !pillsAcross && width < 620 && depth <= 16 && room / breadth >= pillWidth + 8;
  const runsAcross = pillsAcross || (!pillsDown && room / depth >= SMALLEST_DOT_PITCH);
  const hasPills = pillsAcross || pillsDown;

  const [columns, rows] = runsAcross ? [depth, breadth] : [breadth, depth];
  const naturalRow = runsAcross ? (breadth > 6 ? 32 : 64) : hasPills ? 42 : 22;
  const height = rows * naturalRow + 8;
  const cell = { w: Math.min(room / columns, 110), h: Math.min((height - 8) / rows, 64) };
  const points = nodes.map((node, index) => {
    const along = node.layer - (depth - 1) / 2;
    const [column, row] = runsAcross ? [along, offsets[index]] : [offsets[index], along];
    return { x: width / 2 + column * cell.w, y: height / 2 + row * cell.h };
  });
  return { points, cell, height, hasPills };
}

/**
 * Each node's offset from the middle of its layer. Sorting by digits keeps edges short and mostly parallel.
 * @param {GraphNode[]} nodes
 */
function layer(nodes) {
  const depth = Math.max(...nodes.map((node) => node.layer)) + 1;
  /** @param {number} index */
  const weight = (index) =>
    nodes[index].partition.digits.reduce((sum, count, level) => sum + Number(count) * 4 ** level, 0);
  const offsets = nodes.map(() => 0);
  let breadth = 1;
  for (let current = 0; current < depth; current++) {
    const members = nodes.flatMap((node, index) => (node.layer === current ? index : []));
    members.sort((a, b) => weight(a) - weight(b));
    members.forEach((index, order) => (offsets[index] = order - (members.length - 1) / 2));
    breadth = Math.max(breadth, members.length);
  }
  return { offsets, depth, breadth };
}
