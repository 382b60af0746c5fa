// Counting in binary beside the Gray code.
import { flipsUpTo, wordCount } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { wordPosition } from "../../paths/bits.js";
import { differingPlaces } from "../../text/bit-reasons.js";
import { bitCount, bitsOf } from "../../text/bits.js";
import { BOLD } from "../../text/markup.js";
import { amount, numeral } from "../../text/notation.js";
import { drawCounting } from "./draw.js";

const MOST_ROWS = 8;
/** How many rows stay above the current one, once the lists scroll. */
const ROWS_ABOVE = 4n;

/**
 * A position's binary and Gray words, each with the places that changed on the way from the position before.
 * @type {(bits: number, rank: bigint) => import("./draw.js").Row}
 */
function rowAt(bits, rank) {
  const [before, words] = [rank > 0n ? rank - 1n : rank, rank].map((at) => [
    bitsOf(at, bits),
    wordPosition(bits, at).word,
  ]);
  return { rank, words: words.map((word, side) => ({ word, changed: differingPlaces(word, before[side]) })) };
}

/** @type {import("../picture.js").Picture<import("../../paths/bits.js").WordScene>} */
export const counting = {
  title: () => tr`Binary beside Gray`,
  follows: "time",
  isElastic: true,
  hasNoTips: true,
  row: "bits",
  fitsAboveControls: true,
  open:
    () =>
    ({ sequence, rank, move, direction, hidesAhead, plain }) => {
      const total = wordCount(sequence);
      const length = Math.min(MOST_ROWS, Number(total));
      const ends = [rank, move ? rank + BigInt(direction) : rank];
      const lastTop = total - BigInt(length);
      const tops = ends
        .map((at) => at - ROWS_ABOVE)
        .map((top) => (top < 0n ? 0n : top > lastTop ? lastTop : top));
      const first = tops[Number(direction < 0)];
      const rows = Array.from({ length: length + Number(tops[0] !== tops[1]) }, (_, index) => {
        const at = first + BigInt(index);
        return hidesAhead && ends.every((end) => at > end) ? { rank: at } : rowAt(sequence, at);
      });
      const [cursors, scrolls] = [ends, tops].map((pair) => pair.map((at) => Number(at - first)));
      const totals = ends.map(flipsUpTo);
      const data = { bits: sequence, rows, length, cursors, scrolls, totals, isPlain: Boolean(plain) };
      return { draw: (frame) => drawCounting(data, frame) };
    },
  describe({ sequence, rank, step, direction, isFast, isLastWord }) {
    if (isFast || !(step || isLastWord)) return undefined;
    if (!step) {
      const [binary, gray] = Object.values(flipsUpTo(rank)).map((flips) => amount(flips));
      return {
        words: tr`Flips in the whole count: ${binary} in binary, ${BOLD}and ${gray} in the Gray code.`,
      };
    }
    const next = rank + BigInt(direction);
    const { length } = differingPlaces(bitsOf(rank, sequence), bitsOf(next, sequence));
    const [from, to] = [rank, next].map((at) => numeral(at, 5));
    return {
      words:
        length > 1
          ? tr`From ${from} to ${to}, a carry flips ${{ bits: bitCount(length) }} in binary. ${BOLD}The Gray code flips one.`
          : tr`From ${from} to ${to}, binary has no carry, ${BOLD}so both flip one bit.`,
    };
  },
};
