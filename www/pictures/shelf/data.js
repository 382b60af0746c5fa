// A game in which the reader finds every partition of n, and is then shown the recurrence for b(n).
import { graph, recurrence } from "../../core/core.js";
import { asSentence, sentences } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { asSum } from "../../text/sums.js";
import { smallN, tooLarge } from "../small-n.js";
import { drawShelf } from "./draw.js";

/**
 * `found` and `here` are indexes into the graph of `n`.
 * @typedef {{ n?: number, found?: number[], here?: number }} Memory
 */

const SIZES = { name: () => "n", least: 4, most: 10, stride: 1 };

/** @param {number} n */
const partitionsOf = (n) => graph(BigInt(n), n).map(({ partition }) => partition);

/**
 * "b(6) = b(5) + b(3) = 4 + 2": the ways with a 1, and those without.
 * @param {number} n
 */
function recurrenceInWords(n) {
  if (n === 1) return "b(1)";
  const terms = recurrence(n);
  const sum = `b(${n}) = ${terms.map((term) => `b(${term.n})`).join(" + ")}`;
  return terms.length > 1 ? `${sum} = ${terms.map(({ count }) => count).join(" + ")}` : sum;
}

/** @type {import("../picture.js").Picture<import("../../paths/partition-scene.js").Scene, Memory>} */
export const shelf = {
  title: () => tr`Shelf`,
  follows: "move",
  row: "main",
  fitsAboveControls: true,
  hidesRule: true,
  sizes: SIZES,
  sheetWidth: 400,
  open:
    (_, memory = {}) =>
    () => {
      const { n, found = [], here = 0 } = memory;
      if (!n) return tooLarge(SIZES);
      const all = partitionsOf(n);
      return {
        draw: (frame) => drawShelf({ found: found.map((index) => all[index]), current: all[here] }, frame),
      };
    },
  game: {
    labels: () => ({ first: tr`Restart`, back: tr`Undo`, next: tr`Show me one` }),
    follow({ sequence, rank }, memory) {
      const [n, here] = [smallN(sequence, SIZES), Number(rank) - 1];
      const found = (n === memory.n && memory.found) || [];
      Object.assign(memory, { n, here, found: found.includes(here) ? found : [...found, here] });
    },
    placeFor(command, memory) {
      const { n, found = [] } = memory;
      if (!n) return undefined;
      const all = partitionsOf(n);
      if (command !== "next") {
        memory.found = found.slice(0, command === "first" ? 1 : Math.max(1, found.length - 1));
        return all[memory.found[memory.found.length - 1]];
      }
      // Reveal the partition with the fewest 2s, so as not to give away the order that solves the puzzle.
      const missing = all.filter((_, index) => !found.includes(index));
      return missing.sort((a, b) => Number(a.digits[1] ?? 0n) - Number(b.digits[1] ?? 0n))[0];
    },
  },
  describe(_, { n, found = [], here = 0 }) {
    if (!n) return { words: "" };
    const all = partitionsOf(n);
    if (found.length === all.length)
      return {
        words: tr`That is all ${{ count: all.length }} of them: ${{ recurrence: recurrenceInWords(n) }}.`,
        mood: "won",
      };
    const [sum, ways] = [`${n} = ${asSum(all[here])}`, found.length];
    return {
      words: sentences(
        here === found.at(-1) ? asSentence(sum) : tr`${sum}, again.`,
        trPlural(
          ways,
        )`You have found ${ways} way, and there are more. | You have found ${ways} ways, and there are more.`,
      ),
    };
  },
};
