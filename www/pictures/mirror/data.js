import { tr } from "../../language/messages.js";
import { wordPosition } from "../../paths/bits.js";
import { bitCount, briefFlip } from "../../text/bits.js";
import { BOLD } from "../../text/markup.js";
import { withChoices } from "../picture.js";
import { drawMirror } from "./draw.js";

/** A longer code shows only the sixteen words around the current one. */
const MOST_BITS_WHOLE = 4;

/** @type {(bits: number, first: bigint) => string[]} */
const listOf = (bits, first) =>
  Array.from(
    { length: 2 ** Math.min(bits, MOST_BITS_WHOLE) },
    (_, row) => wordPosition(bits, first + BigInt(row)).word,
  );

/** @type {import("../picture.js").Picture<import("../../paths/bits.js").WordScene>} */
export const mirror = {
  title: () => tr`Mirror`,
  follows: "time",
  isElastic: true,
  isScrubbable: true,
  hasNoTips: true,
  row: "bits",
  fitsAboveControls: true,
  open: () => (scene) => {
    const { sequence, rank, move, direction, hidesAhead = false, isGrown = false } = scene;
    const here = Number(BigInt.asUintN(MOST_BITS_WHOLE, rank));
    const first = rank - BigInt(here);
    const widths =
      sequence > MOST_BITS_WHOLE ? [sequence] : Array.from({ length: sequence }, (_, index) => index + 1);
    const lists = widths.map((bits) => listOf(bits, first));
    const data = {
      lists,
      first,
      here,
      flip: move && { row: here + direction, place: move.place },
      hidesAhead,
      isGrown,
    };
    return {
      draw: (frame) => withChoices(drawMirror(data, frame), (row) => ({ place: first + BigInt(row) })),
    };
  },
  describe({ sequence, step, move, direction, isGrown, isAlone }) {
    if (isGrown)
      return {
        words: tr`For ${{ bits: bitCount(sequence) }}, write the last list with 0 in front, ${BOLD}and then its reflection with 1 in front.`,
      };
    if (!move || !step || sequence === 1) return undefined;
    const flip = briefFlip(step);
    if (step.place === sequence - 1 && (direction > 0 || isAlone))
      return {
        words: tr`At the mirror, a word meets its reflection, so only the first bit flips: ${BOLD}${flip}.`,
      };
    // A mirror on its own may be shown to readers who have not met the two moves.
    return isAlone
      ? {
          words: tr`Within a half, the first bit stays, and the rest follow the shorter list: ${BOLD}${flip}.`,
        }
      : undefined;
  },
};
