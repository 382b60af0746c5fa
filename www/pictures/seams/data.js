// The map's columns, with a switch that stops every other one from being reversed.
import { graph } from "../../core/core.js";
import { asWords } from "../../text/sums.js";
import { choosing } from "../picture.js";
import { smallN, tooLarge } from "../small-n.js";
import { drawSeams } from "./draw.js";

/** @import { GraphNode } from "../../core/types.js" */

const SIZES = { name: "n", least: 6, most: 14, stride: 2 };

/**
 * The map of B(n) as columns, each in the order that it is walked, and the seams between them.
 * @param {number} n
 * @param {boolean} reverses Without it, every column is walked upward.
 */
function seamsOf(n, reverses) {
  const nodes = graph(BigInt(n), n);
  const columns = Array.from({ length: nodes[nodes.length - 1].column + 1 }, (_, column) => {
    const cells = nodes.filter((node) => node.column === column);
    return reverses ? cells : cells.sort((a, b) => a.row - b.row);
  });
  const seams = columns.slice(1).map(([to], before) => {
    const from = /** @type {GraphNode} */ (columns[before].at(-1));
    return { from, to, isLegal: from.merges.includes(nodes.indexOf(to)) };
  });
  return { nodes, columns, seams };
}

/** @type {import("../picture.js").Picture<import("../../paths/partition-scene.js").Scene, { isAllUpward?: boolean }>} */
export const seams = {
  title: "Seams",
  leads: true,
  hidesRule: true,
  sizes: SIZES,
  open:
    (_, memory = {}) =>
    ({ sequence, rank }) => {
      const n = smallN(sequence, SIZES);
      if (!n) return tooLarge(SIZES);
      const { isAllUpward } = memory;
      const { nodes, ...map } = seamsOf(n, !isAllUpward);
      const current = nodes[Number(rank) - 1];
      const halved = graph(BigInt(current.column), current.column).map(({ partition }) => partition);
      /** @param {number} column */
      const topOf = (column) => ({ place: BigInt(nodes.findIndex((node) => node.column === column) + 1) });
      const label = isAllUpward ? "Reverse every other column" : "Walk every column upward";
      return {
        draw: (frame) => choosing(drawSeams({ ...map, current, halved }, frame), topOf),
        actions: [{ label, run: () => (memory.isAllUpward = !isAllUpward) }],
      };
    },
  tell({ sequence, rank }, { isAllUpward }) {
    const n = smallN(sequence, SIZES);
    if (!n) return { words: "" };
    const { nodes, columns, seams } = seamsOf(n, !isAllUpward);
    const broken = seams.find(({ isLegal }) => !isLegal);
    if (broken) {
      const [from, to] = [broken.from, broken.to].map(({ partition }) => asWords(partition));
      return { words: `Broken: no single merge or split leads from ${from} to ${to}.`, mood: "problem" };
    }
    const { column } = nodes[Number(rank) - 1];
    if (column === 0) return { words: "Column 0 is the start: nothing but 1s." };
    const [cells, spare] = [columns[column], n - 2 * column];
    const ones = spare === 0 ? "" : `, and ${spare} spare ${spare > 1 ? "1s" : "1"}`;
    const way = cells.length === 1 ? "" : ` It is walked ${cells[0].row === 0 ? "upward" : "downward"}.`;
    return { words: `Column ${column} is the path for ${column} with every block doubled${ones}.${way}` };
  },
};
