// What the carpet and the comparison share: their targets are rows of strips.
import { rowMarker } from "../../draw/strip.js";

/** @import { Drawing } from "../../draw/shapes.js" */

/**
 * Marks rows of a finished list, so that a step need not draw the strips again.
 * @template Value
 * @param {Drawing<Value>} list
 * @param {(index: number) => boolean} isCurrent
 * @returns {Drawing<Value>}
 */
export function withCurrentRows({ shapes, targets = [], ...list }, isCurrent) {
  const rows = targets.map((row, index) => ({ ...row, current: isCurrent(index) }));
  const markers = rows.filter(({ current }) => current).map(rowMarker);
  return { ...list, shapes: [...shapes, ...markers], targets: rows };
}
