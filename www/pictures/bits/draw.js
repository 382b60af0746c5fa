// Counting in binary beside the reflected Gray code, with the bits that change marked.
import { rect, text } from "../../draw/shapes.js";

/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

const ROW_HEIGHT = 30;
const TOP = 30;

/**
 * Its targets are the rows, by index. Both codes wrap around, so the first row follows the last.
 * @param {{ codes: { title: string, words: string[] }[], index: number }} data
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawBits({ codes, index }, { width }) {
  const count = codes[0].words.length;
  const w = Math.min(width, 440);
  const left = (width - w) / 2;
  const column = (w - 34) / codes.length;
  const targets = codes[0].words.map((_, row) => {
    const label = `${row}: ${codes.map(({ title, words }) => `${title} ${words[row]}`).join(", ")}`;
    return {
      x: left + 1,
      y: TOP + row * ROW_HEIGHT,
      w: w - 2,
      h: ROW_HEIGHT,
      label,
      value: row,
      current: row === index,
    };
  });

  /** @type {Shape[]} */
  const shapes = [rect(targets[index], { fill: "glow", stroke: "hollow3" }, 7)];
  shapes.push(
    ...targets.map(({ y }, row) =>
      text(left + 18, y + 20, String(row), { size: 14, fill: "muted", anchor: "middle" }),
    ),
  );
  codes.forEach(({ title, words }, side) => {
    const middle = left + 34 + (side + 0.5) * column;
    shapes.push(text(middle, 18, title, { size: 15, bold: true, anchor: "middle" }));
    words.forEach((word, row) => {
      [...word].forEach((bit, place) => {
        const [x, y] = [middle + (place - (word.length - 1) / 2) * 27, targets[row].y];
        const flips = bit !== words[(row + count - 1) % count][place];
        if (flips)
          shapes.push(
            rect(
              { x: x - 12, y: y + 3, w: 24, h: 24 },
              { fill: row === index ? "ink" : "wash", stroke: "faint" },
              5,
            ),
          );
        const fill = flips && row === index ? "paper" : flips ? "ink" : "muted";
        shapes.push(
          text(x, y + 21, bit, {
            size: 16,
            bold: flips,
            anchor: "middle",
            fill,
            name: flips && row === index ? `flipped-${side}` : undefined,
          }),
        );
      });
    });
  });
  return {
    width,
    height: TOP + count * ROW_HEIGHT + 2,
    shapes,
    targets,
    label: "Binary counting beside the Gray code; boxed bits have just changed",
  };
}
