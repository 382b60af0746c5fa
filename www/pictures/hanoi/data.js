// The Towers of Hanoi, read from the wasm's pegs. A disc is named by the place of its bit.
import { towers } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { flipFrom } from "../../paths/bits.js";
import { beatSentence } from "../../text/beats.js";
import { BOLD } from "../../text/markup.js";
import { drawHanoi, PEGS } from "./draw.js";

/** @import { Flip, WordPosition } from "../../paths/bits.js" */

/** @typedef {{ dragged?: number[] }} Memory The peg of the disc last dragged, and the end peg that it went towards. */

/**
 * The pegs that a flip takes its disc from and to.
 * @type {(position: WordPosition, flip: Flip, direction: number) => number[]}
 */
const pegsOfFlip = ({ sequence, rank }, { place }, direction) =>
  [rank, rank + BigInt(direction)].map((position) =>
    towers(position, sequence).pegs.findIndex((discs) => discs.includes(place)),
  );

/**
 * The word that moving a peg's top disc leads to, on or back; or else why the disc must stay.
 * @type {(position: WordPosition, from: number, to: number) => { word: string } | { refusal: string }}
 */
export function tryDisc(position, from, to) {
  const tops = towers(position.rank, position.sequence).pegs.map((discs) => discs.at(-1) ?? Infinity);
  if (tops[to] < tops[from])
    return { refusal: tr`Not allowed: ${BOLD}a disc may never lie on a smaller one.` };
  for (const direction of /** @type {const} */ ([1, -1])) {
    const flip = flipFrom(position.word, direction);
    if (flip?.place === tops[from] && pegsOfFlip(position, flip, direction)[1] === to)
      return { word: flip.to };
  }
  // Only the smallest disc has a third legal move.
  return {
    refusal: tr`Legal, but off the path. ${BOLD}The smallest disc follows the arrows, at every other step.`,
  };
}

/** @type {import("../picture.js").Picture<import("../../paths/bits.js").WordScene, Memory>} */
export const hanoi = {
  title: () => tr`Towers of Hanoi`,
  follows: "time",
  isElastic: true,
  hasNoTips: true,
  row: "bits",
  fitsAboveControls: true,
  open:
    (_, memory = {}) =>
    (scene) => {
      const { sequence, rank, word, move, direction, plain, isGrown, changeMilliseconds } = scene;
      const data = { ...towers(rank, sequence), word, isPlain: Boolean(plain), isStep: Boolean(move) };
      const step = move && pegsOfFlip(scene, move, direction);
      // With no move and no other change to show, only a drag makes time pass.
      const isDragged = !isGrown && !changeMilliseconds;
      return {
        draw: (frame) =>
          drawHanoi(data, step ?? (isDragged && frame.t > 0 ? memory.dragged : undefined), frame),
      };
    },
  describe(scene) {
    const { step, direction, isConcealed, isFast, isLastWord } = scene;
    if (isFast) return undefined;
    if (isConcealed) return { words: tr`${BOLD}Which disc moves next, and to which peg?` };
    if (!step)
      return isLastWord
        ? { words: tr`${BOLD}The tower has moved, in the fewest moves possible.` }
        : undefined;
    const [from, to] = pegsOfFlip(scene, step, direction);
    const move = `${BOLD}${PEGS[from]}\u00a0→\u00a0${PEGS[to]}`;
    const reason =
      step.beat === "tock"
        ? tr`make the only legal move with another disc, ${move}`
        : direction > 0
          ? tr`move the smallest disc along its arrow, ${move}`
          : tr`here it does not undo itself, so go against the arrow, ${move}`;
    return { words: beatSentence(scene, step.beat, reason) };
  },
};
