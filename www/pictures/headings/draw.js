// A word with an arrow over each bit, to show the value that the bit is heading for.
import { bitCell } from "../../draw/bits.js";
import { inset, path, rect, text } from "../../draw/shapes.js";
import { phase } from "../../draw/timing.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const [ARROW_Y, WORD_TOP] = [46, 74];

/**
 * Its targets are the bits, by place. As `t` goes to 1, the arrows swing round from `before`.
 * @param {{ word: string, headings: string, before: string, lit?: number }} data `lit` is a place.
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawHeadings({ word, headings, before, lit }, { width, t }) {
  const pitch = Math.min(92, (width - 8) / word.length);
  const side = Math.min(58, pitch - 6);
  const left = (width - word.length * pitch) / 2;
  const turning = phase(t, 0.15, 0.85);
  // A target takes in its arrow, so that the tip above it covers neither.
  const targets = [...word].map((bit, index) => ({
    x: left + (index + 0.5) * pitch - side / 2,
    y: 0,
    w: side,
    h: WORD_TOP + side,
    label: `Bit ${index + 1}: ${bit}, heading for ${headings[index]}`,
    value: word.length - 1 - index,
  }));

  /** @type {Shape[]} */
  const shapes = targets.flatMap((target, index) => {
    const box = { ...target, y: WORD_TOP, h: side };
    const x = box.x + side / 2;
    const isLit = box.value === lit;
    const isTurning = before[index] !== headings[index] && t < 1;
    const angle = Math.PI * (Number(headings[index] === "0") - (isTurning ? 1 - turning : 0));
    /** @type {(up: number, across: number) => number[]} */
    const point = (up, across) => [
      x + up * Math.sin(angle) + across * Math.cos(angle),
      ARROW_Y - up * Math.cos(angle) + across * Math.sin(angle),
    ];
    const arrow = [
      ...["M", ...point(-13, 0), "L", ...point(13, 0)],
      ...["M", ...point(5, -8), "L", ...point(13, 0), "L", ...point(5, 8)],
    ];
    const pill = { x: x - 17, y: ARROW_Y - 21, w: 34, h: 42 };
    const small = /** @type {const} */ ({ size: 12, fill: "muted", anchor: "middle" });
    const turnsTheRest = word[index] === "1" && box.value > 0;
    return [
      ...(isLit || isTurning ? [rect(pill, { fill: isLit ? "accent" : "glow" }, 14)] : []),
      ...(isLit ? [rect(inset(box, -2), { stroke: "accent", weight: 2.5, name: "chosen" }, 9)] : []),
      ...(isTurning && turning < 0.5
        ? []
        : [text(x, 16, `to ${headings[index]}`, { ...small, size: 14, name: "heading" })]),
      path(arrow, { stroke: isLit ? "paper" : "ink", weight: 2.8 }),
      ...bitCell(box, word[index], box.value, { name: "bit" }),
      ...(turnsTheRest
        ? (pitch >= 66 ? ["turns the", "next arrow"] : ["turns", "next"]).map((line, row) =>
            text(x, WORD_TOP + side + 17 + 15 * row, line, small),
          )
        : []),
    ];
  });
  return { width, height: WORD_TOP + side + 38, shapes, targets, label: `The word ${word}, with its arrows` };
}
