// All partitions as nodes and all legal moves as edges, laid out so as not to give the Gray path away.
import { inset, path, rect } from "../../draw/shapes.js";
import { strip } from "../../draw/strip.js";
import { withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { asSum } from "../../text/sums.js";

/** @import { GraphNode } from "../../core/types.js" */
/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

const NODE_HEIGHT = 22;
const WIDEST_NODE = 132;

/** @type {(nodes: GraphNode[], index: number) => number[]} */
export const neighboursOf = (nodes, index) =>
  nodes.flatMap(({ merges }, other) =>
    merges.includes(index) || nodes[index].merges.includes(other) ? other : [],
  );

/**
 * The drawing's targets are the nodes, by index. Each row has one block fewer than the row above.
 * @param {{ nodes: GraphNode[], walked: number[] }} puzzle `walked` holds indexes, and ends on the current one.
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawPuzzle({ nodes, walked }, { width }) {
  const { offsets, depth, breadth } = layer(nodes);
  const across = Math.min((width - 2) / breadth, WIDEST_NODE + 36);
  const w = Math.min(WIDEST_NODE, across - 7);
  const down = depth > 8 ? 46 : 52;
  const boxes = nodes.map((node, index) => ({
    x: width / 2 + offsets[index] * across - w / 2,
    y: 8 + node.layer * down,
    w,
    h: NODE_HEIGHT,
  }));
  const current = walked.at(-1);

  /** @type {(one: number, other: number) => (string | number)[]} */
  function edge(one, other) {
    const [upper, lower] = [boxes[one], boxes[other]].sort((a, b) => a.y - b.y);
    return ["M", upper.x + w / 2, upper.y + NODE_HEIGHT + 2, "L", lower.x + w / 2, lower.y - 2];
  }
  const edges = nodes.flatMap(({ merges }, from) => merges.flatMap((to) => edge(from, to)));
  const walkedEdges = walked.slice(1).flatMap((index, order) => edge(walked[order], index));
  /** @type {Shape[]} */
  const shapes = [path(edges, { stroke: "faint", weight: 1.3, name: "edges" })];
  if (walkedEdges.length > 0) shapes.push(path(walkedEdges, { stroke: "ink", weight: 4, name: "walked" }));
  nodes.forEach(({ partition }, index) => {
    const frame = index === current ? { stroke: "accent", weight: 3.5 } : { stroke: "ink", weight: 2 };
    const isVisited = walked.includes(index);
    shapes.push(
      rect(
        inset(boxes[index], -2),
        { fill: "paper", ...(isVisited ? frame : { stroke: "faint" }), name: "node" },
        5,
      ),
      ...strip(partition, boxes[index], partition.sum).map((shape) =>
        isVisited || shape.type === "text" ? shape : { ...shape, opacity: 0.68 },
      ),
    );
  });

  const names = nodes.map(({ partition }) => asSum(partition));
  const targets = names.map((partition, index) => ({
    ...inset(boxes[index], -6),
    label: walked.includes(index) ? tr`${partition}, visited` : partition,
    details: tr`Joined to ${{
      partitions: withSemicolons(
        neighboursOf(nodes, index)
          .map((other) => names[other])
          .sort(),
      ),
    }}`,
    value: index,
    current: index === current,
  }));
  // Listing the nodes in Gray order would give the puzzle away.
  targets.sort((a, b) => a.y - b.y || a.x - b.x);
  const label = tr`A graph of ${{ count: nodes.length }} partitions and the legal moves between them`;
  return { width, height: (depth - 1) * down + NODE_HEIGHT + 16, shapes, targets, label };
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
    for (const [order, index] of members.entries()) offsets[index] = order - (members.length - 1) / 2;
    breadth = Math.max(breadth, members.length);
  }
  return { offsets, depth, breadth };
}
