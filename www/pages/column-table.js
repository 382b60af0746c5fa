import { el } from "../dom/nodes.js";
import { columnsUpTo } from "../questions/partition-wording.js";

/**
 * The ranks that each column has.
 * @param {bigint} largestSum
 */
export function columnTable(largestSum) {
  const cells = columnsUpTo(largestSum).map(({ column, first, last }) =>
    el(
      "li",
      {},
      el("span", {}, `column ${column}`),
      el("span", { class: "unseen" }, " has ranks "),
      el("b", {}, first === last ? String(last) : `${first}–${last}`),
    ),
  );
  return el("ul", { class: "counts", "aria-label": "The ranks that each column has" }, ...cells);
}
