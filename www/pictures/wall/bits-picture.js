// The binary Gray code as a wall: a row for each bit, from the first up, with room for one block.
import { bitWall } from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { drawWall } from "./draw.js";
import { footerOf, sentenceOf } from "./words.js";

/** @import { WordScene } from "../../paths/bits.js" */

const MOST_ROWS = 6;

/** @param {number} count */
const ordinal = (count) =>
  count + ((Math.floor(count / 10) !== 1 && ["", "st", "nd", "rd"][count % 10]) || "th");

/** @param {WordScene} scene */
function viewOf(scene) {
  const { sequence, word, move, direction, arrivedBy } = scene;
  const [from, here, to] = [arrivedBy?.from ?? word, word, move?.to ?? word].map((bits) =>
    BigInt(`0b${bits}`),
  );
  const wall = bitWall(sequence, from, here, to, direction, MOST_ROWS);
  const rows = wall.rows.map((row) => {
    const name = `${ordinal(row.index + 1)} bit`;
    return { ...row, level: sequence - row.index, mark: "1", name, title: `the ${name}’s row`, units: 1n };
  });
  const view = {
    scene,
    rows,
    start: 0n,
    span: 1,
    isWhole: sequence <= MOST_ROWS,
    hasHalves: false,
    move: wall.changed === null ? null : { row: wall.changed, lays: word[wall.changed] === "0" },
    offers: rows.toReversed().map(({ index, length }) => ({
      row: index,
      lays: length === 0n,
      place: word.slice(0, index) + (1n - length) + word.slice(index + 1),
    })),
    footer: footerOf(rows[0].index, wall.top - rows[rows.length - 1].index),
  };
  return { view, isOver: wall.mover === null };
}

/** @type {import("../picture.js").Picture} */
export const bitsWall = {
  title: "Wall",
  caption: "Each bit is a row with room for one block. A block is a 1.",
  follows: "time",
  isElastic: true,
  open() {
    const remember = lastResult();
    return (scene) => {
      const { view } = viewOf(scene);
      return { draw: (frame) => drawWall(view, frame, remember) };
    };
  },
  tell(scene) {
    const { view, isOver } = viewOf(scene);
    return { words: sentenceOf(view, `${scene.word} → ${scene.move?.to}`, isOver) };
  },
};
