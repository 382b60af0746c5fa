import { columnRanks } from "../core/core.js";
import { el } from "../dom/nodes.js";
import { tr } from "../language/messages.js";

/**
 * The ranks that each column has.
 * @param {bigint} largestSum
 */
export function columnTable(largestSum) {
  const cells = columnRanks(Number(largestSum)).map(({ column, first, last }) =>
    el(
      "li",
      {},
      el("span", {}, tr`column ${{ number: column }}`),
      el("span", { class: "unseen" }, ` ${tr`has ranks`} `),
      el("b", {}, first === last ? String(last) : `${first}–${last}`),
    ),
  );
  return el("ul", { class: "counts", "aria-label": tr`The ranks that each column has` }, ...cells);
}
