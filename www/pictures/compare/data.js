import { comparison } from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { drawCompare } from "./draw.js";
import { choosing } from "../picture.js";

const LARGEST_WHOLE_N = 17n;
const ROWS = 36;
/** Rows with many sizes are slow to fetch, so there are fewer of them. */
const MANY_SIZES = 16;

/** @type {import("../picture.js").Picture} */
export const compare = {
  title: "Compare",
  caption: "The usual order redraws much of a row at once. The Gray order never changes more than one cut.",
  tellsAhead: true,
  open() {
    /** @type {Parameters<typeof drawCompare>[2]} */
    const remember = lastResult();
    return ({ partition }) => {
      const n = partition.sum;
      const isWhole = n <= LARGEST_WHOLE_N;
      const most = partition.digits.length > MANY_SIZES ? ROWS / 2 : ROWS;
      const back = isWhole ? most : most / 2;
      const { gray, lexicographic } = comparison(partition, back, most);
      const orders = [
        { title: "Gray", rows: gray },
        { title: "Lexicographic", rows: lexicographic },
      ];
      return {
        draw: (frame) =>
          choosing(drawCompare({ n, orders, isWhole }, frame, remember), (place) => ({ place })),
      };
    };
  },
};
