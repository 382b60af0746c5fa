import { graph } from "../../core/core.js";

/** @import { GraphNode } from "../../core/types.js" */

/**
 * The map of B(n) as columns, each in the order that it is walked, and the seams between them.
 * @param {number} n
 * @param {boolean} reverses Without it, every column is walked upward.
 */
export function seamsOf(n, reverses) {
  const nodes = graph(BigInt(n), n);
  const columns = Array.from({ length: nodes[nodes.length - 1].column + 1 }, (_, column) => {
    const cells = nodes.filter((node) => node.column === column);
    return reverses ? cells : cells.sort((a, b) => a.row - b.row);
  });
  const seams = columns.slice(1).map(([to], before) => {
    const from = /** @type {GraphNode} */ (columns[before].at(-1));
    return { from, to, isLegal: from.merges.includes(nodes.indexOf(to)) };
  });
  return { columns, seams };
}

/**
 * The path for a column's own number, which the column holds doubled.
 * @param {number} column
 */
export const halvedColumn = (column) => graph(BigInt(column), column).map(({ partition }) => partition);
