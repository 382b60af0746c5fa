// Two pictures of the same walk through the words: along the edges of a cube, and across a Karnaugh map.
import { grayCode } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { wordPosition } from "../../paths/bits.js";
import { differingPlaces } from "../../text/bit-reasons.js";
import { bitCount, bitsOf, brief } from "../../text/bits.js";
import { BOLD } from "../../text/markup.js";
import { withChoices } from "../picture.js";
import { drawCube } from "./draw.js";
import { drawKarnaugh } from "./karnaugh.js";

/** @import { WordScene } from "../../paths/bits.js" */
/** @import { Picture } from "../picture.js" */
/** @import { Walk } from "./walk.js" */

/** Of a longer word, only the last bits are drawn. */
const MOST_BITS_DRAWN = 4;

/**
 * The stretch of the code around a word in which only its last bits change.
 * @param {WordScene} scene
 * @returns {Walk}
 */
function walkAt({ sequence, rank, word, move }) {
  const bits = Math.min(sequence, MOST_BITS_DRAWN);
  const here = Number(BigInt.asUintN(bits, rank));
  const words = Array.from({ length: 2 ** bits }, (_, index) =>
    wordPosition(sequence, rank + BigInt(index - here)).word.slice(-bits),
  );
  const there = move && move.place < bits ? words.indexOf(move.to.slice(-bits)) : null;
  return { words, here, there, prefix: word.slice(0, -bits) };
}

/**
 * Choosing a word is a guess at the next one.
 * @type {(scene: WordScene, guess: string) => import("../picture.js").Choice}
 */
function guessAt({ word, step }, guess) {
  if (guess === word) return {};
  const [from, to] = [word, guess].map(brief);
  if (guess === step?.to)
    return { place: guess, says: tr`${BOLD}Right: ${to} is the next word after ${from}.` };
  const { length } = differingPlaces(word, guess);
  if (length === 1 && step)
    return {
      place: guess,
      says: tr`${to} is one bit from ${from}, so it is a fair move. ${BOLD}The reflected code goes to ${{ next: brief(step.to) }} instead.`,
    };
  const bits = bitCount(length);
  return {
    place: guess,
    says: step
      ? tr`${to} is ${bits} from ${from}, but the code’s next word after ${from} is ${{ next: brief(step.to) }}. ${BOLD}So that was a jump.`
      : tr`${to} is ${bits} from ${from}, but the walk ends at ${from}. ${BOLD}So that was a jump.`,
  };
}

/** @type {(title: () => string, draw: (walk: Walk, frame: import("../../draw/shapes.js").Frame, memory: { rows?: string }) => import("../../draw/shapes.js").Drawing<string>) => Picture<WordScene>} */
const walkPicture = (title, draw) => ({
  title,
  follows: "time",
  isElastic: true,
  hasNoTips: true,
  row: "bits",
  fitsAboveControls: true,
  sheetWidth: 400,
  open:
    (_, memory = {}) =>
    (scene) => {
      const walk = walkAt(scene);
      return {
        draw: (frame) =>
          withChoices(draw(walk, frame, memory), (ending) => guessAt(scene, walk.prefix + ending)),
      };
    },
});

/** @param {number} bits */
const headingsOf = (bits) => (bits === 0 ? [""] : grayCode(bits).map((word) => bitsOf(word, bits)));

export const cube = walkPicture(() => tr`Cube`, drawCube);

export const karnaugh = walkPicture(
  () => tr`Karnaugh map`,
  (walk, frame, { rows: layout = "last" }) => {
    const bits = walk.words[0].length;
    // The columns always keep a bit.
    const rowBits = layout.endsWith("two") ? Math.min(2, bits - 1) : Math.floor(bits / 2);
    const [columns, rows] = [bits - rowBits, rowBits].map(headingsOf);
    return drawKarnaugh({ walk, columns, rows, rowsComeFirst: layout.startsWith("first") }, frame);
  },
);
