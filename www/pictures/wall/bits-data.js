// The binary Gray code as a wall: a row for each bit, from the first up, with room for one block.
import { bitWall } from "../../core/core.js";
import { tr, trAs } from "../../language/messages.js";
import { differingPlaces } from "../../text/bit-reasons.js";
import { bitName, briefFlip, valueOf, withFlipped } from "../../text/bits.js";
import { openWall } from "./draw.js";
import { footerOf, descriptionOf, whyNotOf } from "./words.js";

/** @import { WordScene } from "../../paths/bits.js" */

const MOST_ROWS = 6;

/** @type {(place: number, width: number) => string} */
const titleOf = (place, width) => trAs("of a bit")`the row of ${{ bit: bitName(place, width) }}`;

/** @param {WordScene} scene */
function viewOf(scene, next = scene.move?.to ?? scene.word) {
  const { sequence, word, direction } = scene;
  const [here, to] = [word, next].map(valueOf);
  const wall = bitWall(sequence, here, here, to, direction, MOST_ROWS);
  const rows = wall.rows.map((row) => {
    const place = sequence - 1 - row.index;
    const title = titleOf(place, sequence);
    return {
      ...row,
      level: place + 1,
      mark: "1",
      name: tr`bit ${{ number: row.index + 1 }}`,
      title,
      units: 1n,
    };
  });
  return {
    scene,
    rows,
    start: 0n,
    span: 1,
    isWhole: sequence <= MOST_ROWS,
    hasHalves: false,
    move: wall.change,
    isOver: wall.mover === null,
    offers: rows.toReversed().map(({ index, length }) => ({
      row: index,
      lays: length === 0n,
      place: withFlipped(word, index),
    })),
    footer: footerOf(rows[0].index, wall.top - rows[rows.length - 1].index),
  };
}

/** @type {import("../picture.js").Picture<WordScene>} */
export const bitsWall = {
  title: () => tr`Wall`,
  caption: () => tr`Each bit is a row with room for one block. A block is a 1.`,
  follows: "time",
  isElastic: true,
  row: "bits",
  fitsAboveControls: true,
  open: () => openWall(viewOf),
  describe(scene) {
    const { sequence, step, move } = scene;
    const stepWords = step &&
      move && {
        title: titleOf(step.place, sequence),
        lays: step.to > step.from,
        change: briefFlip(step),
      };
    return descriptionOf(scene, stepWords, () => viewOf(scene));
  },
  whyNot: (scene, guess) =>
    differingPlaces(scene.word, guess).length === 1 ? whyNotOf(viewOf(scene, guess)) : undefined,
};
