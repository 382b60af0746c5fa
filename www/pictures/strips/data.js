// Partitions as strips, with their blocks end to end: one move, a page of the path, or two orders side by side.
import { carry, comparison, cutBits, flippedCut, limits, terms } from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { tr, trAs } from "../../language/messages.js";
import { capacityOf } from "../blocks/layout.js";
import { drawCarpet } from "./carpet.js";
import { drawCompare } from "./compare.js";
import { withCurrentRows } from "./list.js";
import { drawRibbon } from "./ribbon.js";

/** @import { Remember } from "../../draw/last-result.js" */
/** @import { Drawing } from "../../draw/shapes.js" */
/** @import { Choice, Picture } from "../picture.js" */

/** How many bits the ribbon fetches on each side of the flipped one: enough for any width. */
const BITS_AROUND_FLIP = 64;
const ROWS = 36;
/** Longer rows of the carpet are cropped to the part that changes. */
const LONGEST_WHOLE_ROW = 256n;
/** Up to this n, the comparison lists every partition. */
const LARGEST_WHOLE_N = 17n;
/** Rows with more sizes than this are slow to fetch, so the comparison shows half as many. */
const MANY_SIZES = 16;

/** @type {Picture} */
export const ribbon = {
  title: () => tr`Ribbon`,
  caption: () => tr`Write a 1 at every cut, and each step flips exactly one bit, as in a Gray code.`,
  follows: "move",
  row: "notes",
  open: () => (scene) => {
    const { sequence, partition, move } = scene;
    const [capacity, { largestSum }] = [capacityOf(scene), limits()];
    const length = capacity < largestSum ? capacity : largestSum;
    const sides = (move ? [move.from, move.to] : [partition]).map((side) =>
      sequence === "even" ? carry(side, sequence, length) : side,
    );
    const flipped = move && flippedCut(sides[0], sides[1]);
    const firstBit = flipped && flipped > BITS_AROUND_FLIP ? flipped - BigInt(BITS_AROUND_FLIP) : 0n;
    const rows = sides.map((side) => ({
      partition: side,
      bits: cutBits(side, firstBit, 2 * BITS_AROUND_FLIP + 1),
    }));
    return {
      draw: (frame) => drawRibbon({ rows, firstBit, length, flipped, growing: sequence === "all" }, frame),
    };
  },
};

/** @type {Picture} */
export const carpet = {
  title: () => tr`Carpet`,
  caption: () => tr`One partition to a row. Each row differs from the one above by a single cut.`,
  showsAhead: true,
  row: "notes",
  open() {
    /** @type {Remember<Drawing<Choice>>} */
    const lastPage = lastResult();
    return (scene) => ({
      draw({ width }) {
        const row = (scene.rank - 1n) % BigInt(ROWS);
        const page = lastPage([scene.sequence, scene.rank - row, width], () =>
          drawCarpet(pageAt(scene, row), width),
        );
        return withCurrentRows(page, (index) => index === Number(row));
      },
    });
  },
};

/**
 * @param {import("../../paths/partition-scene.js").Position} position
 * @param {bigint} row The position's row on the page, from 0.
 * @returns {import("./carpet.js").Page}
 */
function pageAt({ sequence, rank, partition }, row) {
  const firstRank = rank - row;
  const withNext = terms(sequence, partition, Number(row), ROWS + 1);
  const shown = withNext.slice(0, ROWS);
  const isWhole = firstRank === 1n && withNext.length <= ROWS;
  const length = shown[shown.length - 1].sum;
  const rows = isWhole ? shown.length : ROWS;
  return { terms: shown, firstRank, rows, length, span: spanOf(shown, length), isWhole };
}

/** @type {(rows: import("../../core/types.js").Partition[], length: bigint) => bigint} */
function spanOf(rows, length) {
  if (length <= LONGEST_WHOLE_ROW || rows.length < 2) return length;
  const cuts = rows.slice(1).map((row, index) => flippedCut(rows[index], row));
  const span = 2n * cuts.reduce((a, b) => (a > b ? a : b));
  return span < length ? span : length;
}

/** @type {Picture} */
export const compare = {
  title: () => tr`Compare`,
  caption: () =>
    tr`The usual order redraws much of a row at once. The Gray order never changes more than one cut.`,
  showsAhead: true,
  open() {
    /** @type {Remember<Drawing<Choice>>} */
    const lastLists = lastResult();
    return ({ partition }) => {
      const n = partition.sum;
      const isWhole = n <= LARGEST_WHOLE_N;
      const most = partition.digits.length > MANY_SIZES ? ROWS / 2 : ROWS;
      const { gray, lexicographic } = comparison(partition, isWhole ? most : most / 2, most);
      const orders = [
        { title: trAs("an order of the partitions")`Gray`, rows: gray },
        { title: tr`Lexicographic`, rows: lexicographic },
      ];
      const rows = [...gray, ...lexicographic];
      return {
        draw({ width }) {
          // Whole lists are the same at every step, and only the markers move.
          const lists = lastLists([isWhole ? n : orders, width], () =>
            drawCompare({ n, orders, isWhole }, width),
          );
          return withCurrentRows(lists, (index) => rows[index].current);
        },
      };
    };
  },
};
