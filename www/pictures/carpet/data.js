import { flippedCut, terms } from "../../core/core.js";
import { drawCarpet } from "./draw.js";
import { lastResult } from "../../draw/last-result.js";
import { choosing } from "../picture.js";

/** @import { Partition } from "../../core/types.js" */

const PAGE = 36;
/** Longer rows are cropped to the part that changes. */
const LONGEST_WHOLE_ROW = 256n;

/** @type {import("../picture.js").Picture} */
export const carpet = {
  title: "Carpet",
  caption: "One partition to a row. Each row differs from the one above by a single cut.",
  tellsAhead: true,
  row: "notes",
  open() {
    /** @type {import("../../draw/last-result.js").Remember<ReturnType<typeof pageAt>>} */
    const lastPage = lastResult();
    /** @type {Parameters<typeof drawCarpet>[2]} */
    const lastRows = lastResult();
    return (scene) => {
      const { sequence, rank } = scene;
      const back = (rank - 1n) % BigInt(PAGE);
      const page = lastPage([sequence, rank - back], () => pageAt(scene, back));
      return {
        draw: (frame) => choosing(drawCarpet({ ...page, rank }, frame, lastRows), (place) => ({ place })),
      };
    };
  },
};

/**
 * @param {import("../../paths/partition-scene.js").Position} position
 * @param {bigint} back How many rows stand above the position's.
 */
function pageAt({ sequence, rank, partition }, back) {
  const firstRank = rank - back;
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
}

/**
 * @param {Partition[]} rows
 * @param {bigint} length
 */
function spanOf(rows, length) {
  if (length <= LONGEST_WHOLE_ROW || rows.length < 2) return length;
  const cuts = rows.slice(1).map((row, index) => flippedCut(rows[index], row));
  const span = 2n * cuts.reduce((a, b) => (a > b ? a : b));
  return span < length ? span : length;
}
