import { el } from "../dom/nodes.js";
import { lengthsUpTo } from "../questions/partition-wording.js";

/**
 * The ranks that each length of a row has.
 * @param {bigint} largestSum
 */
export function lengthTable(largestSum) {
  const cells = lengthsUpTo(largestSum).map(({ length, first, last }) =>
    el(
      "li",
      {},
      el("span", {}, `length ${length}`),
      el("span", { class: "unseen" }, " has ranks "),
      el("b", {}, first === last ? String(last) : `${first}–${last}`),
    ),
  );
  return el("ul", { class: "counts", "aria-label": "The ranks that each length has" }, ...cells);
}
