import { cutsChanged, lexicographicNeighbour, terms } from "../core/core.js";
import { isSame } from "../player/scene.js";
import { drawCompare } from "../views/compare.js";
import { choosing } from "./figure.js";

/** @import { Term } from "../core/types.js" */

const LARGEST_WHOLE_N = 17n;
const ROWS = 36;
/** Rows with many sizes are slow to fetch, so there are fewer of them. */
const MANY_SIZES = 16;

/** @type {import("./figure.js").Figure} */
export const compare = {
  title: "Compare",
  caption: "The usual order redraws much of a row at once. The Gray order never changes more than one cut.",
  follows: "position",
  prepare({ partition }) {
    const n = partition.sum;
    const isWhole = n <= LARGEST_WHOLE_N;
    const most = partition.digits.length > MANY_SIZES ? ROWS / 2 : ROWS;
    const back = isWhole ? most : most / 2;
    /** @type {(title: string, list: Term[]) => import("../views/compare.js").Order} */
    const order = (title, list) => ({
      title,
      rows: list.map((term, index) => ({
        partition: term,
        cuts: index > 0 ? cutsChanged(list[index - 1], term) : null,
        current: isSame(term, partition),
      })),
    });
    const orders = [
      order("Gray", terms(n, partition, back, most)),
      order("Lexicographic", lexicographicTerms(partition, back, most)),
    ];
    return (frame) => choosing(drawCompare({ n, orders, isWhole }, frame), (term) => ({ place: term }));
  },
};

/** @type {(term: Term, back: number, most: number) => Term[]} */
function lexicographicTerms(term, back, most) {
  const list = [term];
  for (let before; list.length <= back && (before = lexicographicNeighbour(list[0], -1));)
    list.unshift(before);
  for (let next; list.length < most && (next = lexicographicNeighbour(list[list.length - 1], 1));)
    list.push(next);
  return list;
}
