// What misaligned sensors read from two encoder discs. The position is the slice under the sensors.
import { crossing, grayCode, wordCount } from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { drawNote } from "../../draw/note.js";
import { listWithThen } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { bitCount, bitsOf } from "../../text/bits.js";
import { BOLD } from "../../text/markup.js";
import { drawDial } from "./draw.js";

/** @import { WordScene } from "../../paths/bits.js" */
/** @import { Disc } from "./draw.js" */

const MOST_BITS = 6;

/**
 * What the sensors read in turn, on the way from one slice to the next.
 * @type {(from: number, bits: number, isGray: boolean) => Disc["borders"][number]}
 */
const borderOf = (from, bits, isGray) =>
  crossing(BigInt(from), bits, isGray).map(({ word, slice, mistake }) => ({
    word: bitsOf(word, bits),
    slice: Number(slice),
    mistake: Number(mistake),
  }));

/**
 * The binary disc and the Gray one.
 * @param {number} bits
 * @returns {Disc[]}
 */
export function discsOf(bits) {
  return [false, true].map((isGray) => {
    const borders = grayCode(bits).map((_, slice) => borderOf(slice, bits, isGray));
    const worst = Math.max(...borders.flat().map(({ mistake }) => mistake));
    return { title: isGray ? tr`Gray code` : tr`Binary`, borders, worst };
  });
}

/** @param {WordScene} scene */
function borderInWords({ sequence, rank, direction, isConcealed }) {
  const count = Number(wordCount(sequence));
  const from = Number(rank) - Number(direction < 0);
  const [readings, words] = [false, true].map((isGray) => borderOf(from, sequence, isGray));
  const [before, after] = [from, (from + 1) % count];
  if (isConcealed)
    return tr`${BOLD}Between slices ${before} and ${after}, can either disc name a wrong slice?`;
  const binary = after === 0 ? discsOf(sequence)[0] : undefined;
  if (binary && binary.worst > 0) {
    const bad = binary.borders.filter((border) => border.some(({ mistake }) => mistake > 0)).length;
    const { worst } = binary;
    return trPlural(
      worst,
    )`In a full turn, binary misreads ${bad} of the ${count} borders, by up to ${worst} slice. ${BOLD}The Gray code misreads none. | In a full turn, binary misreads ${bad} of the ${count} borders, by up to ${worst} slices. ${BOLD}The Gray code misreads none.`;
  }
  const wrong = [...new Set(readings.filter(({ mistake }) => mistake > 0).map(({ slice }) => slice))];
  const [binaryChange, grayChange] = [readings, words].map(
    (border) => `${border[0].word}\u00a0→\u00a0${border[sequence].word}`,
  );
  if (wrong.length === 0)
    return tr`From slice ${before} to ${after}, binary goes ${binaryChange} and Gray ${grayChange}. ${BOLD}One bit each, so this border is safe on both.`;
  const slices = listWithThen(wrong.map(String));
  return tr`From slice ${before} to ${after}, Gray changes one bit, ${grayChange}. ${BOLD}Binary goes ${binaryChange}, and on the way names slice ${slices}.`;
}

/** @type {import("../picture.js").Picture<WordScene>} */
export const dial = {
  title: () => tr`Dial`,
  follows: "time",
  isElastic: true,
  fitsAboveControls: true,
  open() {
    /** @type {import("../../draw/last-result.js").Remember<Disc[]>} */
    const lastDiscs = lastResult();
    /** @type {Parameters<typeof drawDial>[2]} */
    const lastBackdrop = lastResult();
    return ({ sequence, rank, direction, move, hidesAhead, isGrown }) => {
      if (sequence > MOST_BITS)
        return {
          draw: (frame) =>
            drawNote(
              tr`A dial of ${{ bits: bitCount(sequence) }} has slices too thin to draw. Choose ${{ most: MOST_BITS }} or fewer.`,
              frame,
            ),
        };
      const discs = lastDiscs([sequence], () => discsOf(sequence));
      const slice = Number(rank);
      const known = hidesAhead ? slice + 1 + Number(move !== null && direction > 0) : discs[0].borders.length;
      const data = { discs, slice, known, direction: isGrown ? 0 : direction };
      return { draw: (frame) => drawDial(data, frame, lastBackdrop) };
    };
  },
  describe: (scene) =>
    scene.sequence > MOST_BITS || scene.isFast ? undefined : { words: borderInWords(scene) },
};
