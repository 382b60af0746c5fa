import { flippedCut, terms } from "../core/core.js";
import { drawCarpet } from "../views/carpet.js";
import { lastResult } from "../views/last-result.js";
import { choosing } from "./figure.js";

/** @import { Term } from "../core/types.js" */

const PAGE = 36;
/** Longer rows are cropped to the part that changes. */
const LONGEST_WHOLE_ROW = 256n;

/** @type {ReturnType<typeof lastResult<Omit<import("../views/carpet.js").Carpet, "rank">>>} */
const lastPage = lastResult();

/** @type {import("./figure.js").Figure} */
export const carpet = {
  title: "Carpet",
  caption: "One partition to a row. Each row differs from the one above by a single cut.",
  follows: "position",
  prepare({ sequence, rank, partition }) {
    const back = (rank - 1n) % BigInt(PAGE);
    const firstRank = rank - back;
    const page = lastPage([sequence, firstRank], () => {
      const withNext = terms(sequence, partition, Number(back), PAGE + 1);
      const rows = withNext.slice(0, PAGE);
      const isWhole = firstRank === 1n && withNext.length <= PAGE;
      const length = rows[rows.length - 1].sum;
      return {
        terms: rows,
        firstRank,
        rows: isWhole ? rows.length : PAGE,
        length,
        span: spanOf(rows, length),
        isWhole,
      };
    });
    return (frame) => choosing(drawCarpet({ ...page, rank }, frame), (place) => ({ place }));
  },
};

/**
 * @param {Term[]} rows
 * @param {bigint} length
 */
function spanOf(rows, length) {
  if (length <= LONGEST_WHOLE_ROW || rows.length < 2) return length;
  const cuts = rows.slice(1).map((row, index) => flippedCut(rows[index], row));
  const span = 2n * cuts.reduce((a, b) => (a > b ? a : b));
  return span < length ? span : length;
}
