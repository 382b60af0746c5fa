// A word with an arrow over each bit, to show the value that the bit is heading for.
import { bitCell } from "../../draw/bits.js";
import { inset, path, rect, text } from "../../draw/shapes.js";
import { phase } from "../../draw/timing.js";
import { tr, trAs } from "../../language/messages.js";
import { spelled } from "../../text/bits.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const [ARROW_Y, WORD_TOP] = [46, 74];

/** If each bit would get less width than this, only the bits around the one that flips are shown. */
const NARROWEST_PITCH = 44;
const ELLIPSIS_WIDTH = 20;

/**
 * The drawing's targets are the bits, by place.
 * @param {{ word: string, headings: string, flipping?: number, isLit: boolean, needed: number }} data
 *   `flipping` is the place of the bit that flips, and `needed` is a place that must be in view.
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawHeadings({ word, headings, flipping, isLit: lights, needed }, { width, t }) {
  const fitsAll = word.length * NARROWEST_PITCH <= width - 8;
  const count = fitsAll ? word.length : Math.floor((width - 2 * ELLIPSIS_WIDTH) / NARROWEST_PITCH);
  const lowest = needed < count ? 0 : Math.min(word.length - count, needed - Math.floor(count / 2));
  const first = word.length - lowest - count;
  const pitch = Math.min(100, (width - (fitsAll ? 8 : 2 * ELLIPSIS_WIDTH)) / count);
  const side = Math.min(62, pitch - 6);
  const left = (width - count * pitch) / 2;
  // Translators: two very short lines under a 1, which turns the next bit’s arrow over.
  const turningNote = pitch >= 76 ? tr`turns the\nnext arrow` : tr`turns\nnext`;
  const targets = Array.from({ length: count }, (_, column) => ({
    x: left + (column + 0.5) * pitch - side / 2,
    y: 0,
    w: side,
    h: WORD_TOP + side,
    label: tr`Bit ${{ number: first + column + 1 }}: ${{ bit: word[first + column] }}, heading for ${{ heading: headings[first + column] }}`,
    value: word.length - 1 - first - column,
  }));

  /** @type {Shape[]} */
  const shapes = targets.flatMap((target, column) => {
    const index = first + column;
    const box = { ...target, y: WORD_TOP, h: side };
    const x = box.x + side / 2;
    const isFlipping = box.value === flipping;
    const isLit = isFlipping && lights;
    // A bit flips as a coin does.
    const spin = isFlipping ? Math.cos(Math.PI * phase(t, 0.1, 0.9)) : 1;
    const face = {
      ...box,
      y: box.y + (side * (1 - Math.abs(spin))) / 2,
      h: Math.max(4, side * Math.abs(spin)),
    };
    /** @type {(up: number, across: number) => number[]} */
    const point = (up, across) => [x + across, ARROW_Y + (headings[index] === "0" ? up : -up)];
    const arrow = [
      ...["M", ...point(-13, 0), "L", ...point(13, 0)],
      ...["M", ...point(5, -8), "L", ...point(13, 0), "L", ...point(5, 8)],
    ];
    const pill = { x: x - 17, y: ARROW_Y - 21, w: 34, h: 42 };
    const small = /** @type {const} */ ({ size: 14, fill: "muted", anchor: "middle" });
    const turnsTheRest = word[index] === "1" && box.value > 0;
    return [
      ...(isLit ? [rect(pill, { fill: "accent" }, 14)] : []),
      ...(isLit ? [rect(inset(box, -2), { stroke: "accent", weight: 2.5, name: "chosen" }, 9)] : []),
      text(x, 16, trAs("over a bit’s arrow")`to ${{ heading: headings[index] }}`, {
        ...small,
        name: "heading",
      }),
      path(arrow, { stroke: isLit ? "paper" : "ink", weight: 2.8 }),
      ...bitCell(face, String(Number(word[index]) ^ Number(spin < 0)), box.value, { name: "bit" }),
      ...(turnsTheRest
        ? turningNote.split("\n").map((line, row) => text(x, WORD_TOP + side + 19 + 17 * row, line, small))
        : []),
    ];
  });
  const ellipses = [first > 0 && left - 10, lowest > 0 && width - left + 10];
  for (const x of ellipses)
    if (x) shapes.push(text(x, WORD_TOP + side / 2, "…", { size: 16, anchor: "middle" }));
  return {
    width,
    height: WORD_TOP + side + 42,
    shapes,
    targets,
    label: tr`The word ${{ word: spelled(word) }}, with its arrows`,
  };
}
