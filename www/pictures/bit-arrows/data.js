import * as core from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { differingPlaces } from "../../text/bit-reasons.js";
import { bitName, bitsOf, briefFlip, valueOf, withFlipped } from "../../text/bits.js";
import { BOLD } from "../../text/markup.js";
import { withChoices } from "../picture.js";
import { drawHeadings } from "./draw.js";

/** @param {string} word */
const headingsOf = (word) => bitsOf(core.headings(valueOf(word), word.length), word.length);

/** @type {import("../picture.js").Picture<import("../../paths/bits.js").WordScene>} */
export const bitArrows = {
  title: () => tr`Arrows`,
  follows: "time",
  hasNoTips: true,
  row: "bits",
  fitsAboveControls: true,
  open: () => (scene) => {
    const { word, step, move, direction } = scene;
    const data = {
      word,
      headings: headingsOf(word),
      flipping: move?.place,
      isLit: direction > 0,
      needed: step?.place ?? 0,
    };
    /** @param {number} place */
    const flipped = (place) => withFlipped(word, word.length - 1 - place);
    return {
      draw: (frame) => withChoices(drawHeadings(data, frame), (place) => ({ place: flipped(place) })),
    };
  },
  describe({ sequence, move, direction }) {
    if (!move || direction < 0) return undefined;
    const bit = bitName(move.place, sequence);
    return {
      words: tr`The rightmost bit that is not yet where it is heading is ${bit}: ${BOLD}${{ flip: briefFlip(move) }}.`,
    };
  },
  whyNot({ word }, guess) {
    const places = differingPlaces(word, guess);
    if (places.length !== 1) return undefined;
    const [bit, heading] = [word, headingsOf(word)].map((bits) => bits[bits.length - 1 - places[0]]);
    return bit === heading
      ? tr`Not that one, because it is heading for ${heading}, and is there already.`
      : tr`Not that one, because a bit further right can flip too, and the rightmost goes first.`;
  },
};
