// The parts end to end over their cut bits, before and after the move.
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { amount, numeral } from "../../text/notation.js";
import { clamp, fraction, path, rect, text } from "../../draw/shapes.js";
import { strip } from "../../draw/strip.js";

/** @import { Partition } from "../../core/types.js" */
/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Ribbon
 * @property {{ partition: Partition, bits: Uint8Array }[]} rows Before the move and, if there is one, after.
 * @property {bigint} firstBit The position of `bits[0]`.
 * @property {bigint} length
 * @property {bigint | null} flipped
 * @property {boolean} growing Whether the strip can grow, so that its far end is a cut too.
 */

const NARROWEST_CELL = 12;
const ROW_HEIGHT = 70;
const TOP = 42;

/**
 * @param {Ribbon} ribbon
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawRibbon({ rows, firstBit, length, flipped, growing }, { width }) {
  const w = width - (growing ? 10 : 2);
  const room = BigInt(Math.min(64, Math.floor(w / NARROWEST_CELL)));
  const cells = length <= room ? length || 1n : room;
  const wanted = (flipped ?? 0n) - cells / 2n;
  const latest = length > cells ? length - cells : 0n;
  const start = wanted < 0n ? 0n : wanted > latest ? latest : wanted;
  const cell = w / Number(cells);

  /** @type {Shape[]} */
  const shapes = [];
  const label =
    flipped === null ? tr`A 1 marks each cut.` : tr`Only bit ${{ number: numeral(flipped, 9) }} flips.`;
  if (cells < length) {
    const x = clamp(1 + w * fraction(start, length), 1, w - 3);
    const window = { x, y: 21, w: Math.max(4, w * fraction(cells, length)), h: 14 };
    shapes.push(
      ...strip(rows[0].partition, { x: 1, y: 24, w, h: 8 }, length),
      rect(window, { stroke: "ink", weight: 2 }, 2),
    );
    shapes.push(
      text(1, 13, tr`${{ count: cells }} of ${{ total: amount(length) }} cells, magnified`, {
        size: 12,
        fill: "muted",
      }),
    );
  } else {
    shapes.push(
      text(1, 26, length < 2n ? tr`Too short to have any cuts.` : label, { size: 14, fill: "muted" }),
    );
  }

  rows.forEach(({ partition, bits }, row) => {
    const y = TOP + row * ROW_HEIGHT;
    shapes.push(...strip(partition, { x: 1, y, w, h: 34 }, cells, start));
    for (let index = 1; index < Number(cells) + Number(growing); index++) {
      const [x, at] = [1 + index * cell, start + BigInt(index)];
      const bit = bits[Number(at - firstBit)];
      const flips = at === flipped;
      if (flips) {
        const half = Math.min(9, cell / 2 + 1);
        shapes.push(rect({ x: x - half, y: y + 39, w: 2 * half, h: 20 }, { fill: "ink" }, 5));
        const gap = bit ? [] : ["L", x, y + 6, "M", x, y + 28];
        shapes.push(path(["M", x, y - 3, ...gap, "L", x, y + 39], { stroke: "ink", weight: 2 }));
      }
      const fill = flips ? "paper" : bit ? "ink" : "muted";
      shapes.push(
        text(x, y + 54, String(bit), {
          anchor: "middle",
          fill,
          bold: flips || bit > 0,
          name: flips ? "flipped" : "bit",
        }),
      );
    }
  });
  return {
    width,
    height: TOP + 2 * ROW_HEIGHT - 8,
    shapes,
    label: sentences(tr`The blocks end to end, over their cut bits.`, label),
  };
}
