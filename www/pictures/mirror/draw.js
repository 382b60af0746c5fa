// The Gray code as a list, which grows by folding a copy of itself across a mirror.
import { bitsOf } from "../../text/bits.js";
import { bitCell } from "../../draw/bits.js";
import { path, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const HEIGHT = 356;
const TALLEST_ROW = 42;
/** Room on each side of the mirror. */
const GAP = 4;

/**
 * As `t` goes from 0 to 1, the code of one bit fewer rises, is reflected, and gains its new bit.
 * @param {{ words: number[], bits: number }} data
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawMirror({ words, bits }, { width, t }) {
  const [rising, folding, prefixing] = [phase(t, 0, 0.25), phase(t, 0.3, 0.72), phase(t, 0.78, 1)];
  const half = words.length / 2;
  const middle = HEIGHT / 2;
  /** @param {number} count */
  const rowHeight = (count) => Math.min(TALLEST_ROW, (HEIGHT - 2 * GAP - 2) / count);
  const h = mix(rowHeight(half), rowHeight(words.length), rising);
  const w = Math.min(52, (width - 150) / bits);
  const left = Math.max(24, (width - bits * w - 110) / 2);
  const right = left + bits * w;
  /** The middle of a row in the upper half. @param {number} row */
  const upperY = (row) => middle + (row + 0.5 - mix(half / 2, half, rising)) * h - GAP * rising;

  /** @type {Shape[]} */
  const shapes = [];
  words.forEach((word, row) => {
    const isCopy = row >= half;
    if (isCopy && folding === 0) return;
    const twinY = upperY(isCopy ? words.length - 1 - row : row);
    const y = isCopy ? mix(twinY, 2 * middle - twinY, folding) : twinY;
    [...bitsOf(word, bits)].forEach((bit, index) => {
      const opacity = index === 0 ? prefixing : isCopy ? mix(0.45, 1, folding ** 3) : 1;
      const box = { x: left + index * w - (index === 0 ? 5 : 0), y: y - h / 2, w, h };
      if (opacity > 0) shapes.push(...bitCell(box, bit, bits - 1 - index, { opacity, name: "bit" }));
    });
    if (prefixing > 0 && (h > 14 || row % 8 === 0))
      shapes.push(
        text(left - 10, y + 4, String(row), { size: 12, fill: "muted", anchor: "end", opacity: prefixing }),
      );
  });

  const reach = half * h + GAP;
  const names = [
    { side: -1, opacity: rising, lines: [`the ${bits - 1}-bit code,`, "with 0 in front"] },
    { side: 1, opacity: folding, lines: ["its reflection,", "with 1 in front"] },
  ];
  for (const { side, opacity, lines } of names) {
    const [near, far, x] = [middle + side * (GAP + 10), middle + side * (reach - 3), right + 12];
    const y = (near + far) / 2;
    if (opacity === 0) continue;
    // Both arrows run the way that the shorter code does.
    shapes.push(
      path(
        ["M", x, far, "L", x, near, "M", x - 4, near + side * 6, "L", x, near, "L", x + 4, near + side * 6],
        {
          stroke: "faint",
          weight: 1.5,
          opacity,
        },
      ),
      text(x + 9, y - 3, lines[0], { size: 13, opacity }),
      text(x + 9, y + 14, lines[1], { size: 13, opacity: opacity * prefixing }),
    );
  }
  shapes.push(
    path(["M", left - 22, middle, "L", right + 56, middle], {
      stroke: "accent",
      weight: 2,
      dashed: true,
      opacity: rising,
    }),
    text(right + 62, middle + 4, "mirror", { fill: "accent", bold: true, opacity: rising }),
  );
  const label = `The ${bits}-bit Gray code: ${words.map((word) => bitsOf(word, bits)).join(", ")}`;
  return { width, height: HEIGHT, shapes, label };
}
