// Two lists side by side, in which only the bits that changed are boxed, over their counts of flips.
import { bitCell } from "../../draw/bits.js";
import { clamp, fraction, paragraph, rect, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { spelled } from "../../text/bits.js";
import { amount, numeral } from "../../text/notation.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

/** @typedef {{ word: string, changed: number[] }} Word `changed` lists places, from the left. */
/** @typedef {{ rank: bigint, words?: Word[] }} Row It has no words while readers are to predict it. */

const TOP = 26;
const NARROWEST_CELL = 17;
const MOST_CELLS = 12;
/** The room beside a word for the length of a carry. */
const TALLY_WIDTH = 26;
const TOTALS_HEIGHT = 42;

/**
 * `cursors` and `scrolls` are the indexes of the current row and the top one. They and `totals` each hold
 * the value before the move and the value after it. `length` rows show at once.
 * @param {{ bits: number, rows: Row[], length: number, cursors: number[], scrolls: number[], totals: { binary: bigint, gray: bigint }[], isPlain: boolean }} data
 * @param {Frame} frame
 * @returns {Drawing<{ place: bigint }>}
 */
export function drawCounting({ bits, rows, length, cursors, scrolls, totals, isPlain }, frame) {
  const { width, height = 360, t } = frame;
  const margin = bits > 9 ? 50 : bits > 6 ? 34 : 26;
  const most = Math.min(MOST_CELLS, Math.floor(((width - margin) / 2 - TALLY_WIDTH) / NARROWEST_CELL));
  const cells = Math.min(bits, Math.max(2, most));
  const isCut = cells < bits;
  const key = sentences(
    tr`Boxed bits differ from the row above. The bars count the flips so far.`,
    isCut ? tr`“…” stands for the other bits.` : "",
  );
  /** @param {number} y */
  const keyAt = (y) =>
    paragraph({ x: width / 2, y, w: width - 4 }, isPlain ? "" : key, { anchor: "middle", fill: "muted" });
  const footHeight = isPlain ? TOTALS_HEIGHT : keyAt(TOTALS_HEIGHT).bottom + 2;
  const pitch = clamp((height - TOP - footHeight) / length, 19, 40);
  const cell = Math.min(pitch * 1.1, ((width - margin) / 2 - TALLY_WIDTH) / cells);
  const wordWidth = cells * cell;
  const half = Math.min((width - margin) / 2, Math.max(wordWidth + 90, 170));
  const left = (width - margin) / 2 - half;
  /** @param {number} side */
  const xOf = (side) => left + margin + side * half + (half - wordWidth - TALLY_WIDTH) / 2;
  const progress = phase(t, 0.1, 0.9);
  const [cursor, scroll] = [cursors, scrolls].map(([from, to]) => mix(from, to, progress));
  /** @param {number} index */
  const boxOf = (index) => ({ x: left, y: TOP + (index - scroll) * pitch, w: margin + 2 * half, h: pitch });
  const size = Math.round(clamp(Math.min(cell, pitch - 2) * 0.6, 14, 26));

  /** @type {(word: Word, side: number, y: number, opacity: number) => Shape[]} */
  function drawWord({ word, changed }, side, y, opacity) {
    /** The first cell of a word that is cut stands for all the places beyond it. @param {number} place */
    const cellAt = (place) => ({
      x: xOf(side) + Math.max(0, cells - 1 - place) * cell,
      y: y + 1,
      w: cell,
      h: pitch - 2,
    });
    const shapes = [...word.slice(-cells)].flatMap((bit, index) => {
      const place = cells - 1 - index;
      const [box, isRest] = [cellAt(place), isCut && index === 0];
      const paint = { opacity, name: side ? "gray" : "binary" };
      if (!isRest && changed.includes(place)) return bitCell(box, bit, place, paint);
      const [x, baseline] = [box.x + cell / 2, y + pitch / 2 + size * 0.36];
      return text(x, baseline, isRest ? "…" : bit, { ...paint, size, anchor: "middle", fill: "muted" });
    });
    if (changed.length === 0) return shapes;
    const [first, last] = [changed[0], changed[changed.length - 1]].map(cellAt);
    const isCarry = changed.length > 1;
    const tally = { size: 12, fill: "alert", bold: true, opacity, name: "carry" };
    const run = { x: first.x + 1, y: y + 2, w: last.x + cell - first.x - 2, h: pitch - 4 };
    return [
      ...shapes,
      rect(run, { stroke: isCarry ? "alert" : "ink", weight: isCarry ? 2 : 1.2, opacity }, 4),
      ...(isCarry ? [text(last.x + cell + 2, y + pitch / 2 + 4.5, `×${changed.length}`, tally)] : []),
    ];
  }

  /** A row fades as it scrolls past either end of the lists. @param {number} index */
  const opacityOf = (index) => clamp(1 + 4 * Math.min(index - scroll, scroll + length - 1 - index), 0, 1);
  const lists = rows.flatMap(({ rank, words }, index) => {
    const [{ y }, opacity] = [boxOf(index), opacityOf(index)];
    if (opacity === 0) return [];
    return [
      text(left + margin - 6, y + pitch / 2 + 4.5, numeral(rank, 5), {
        size: 12,
        anchor: "end",
        fill: "muted",
        opacity,
      }),
      ...[0, 1].flatMap((side) =>
        words
          ? drawWord(words[side], side, y, opacity)
          : rect({ x: xOf(side), y: y + 3, w: wordWidth, h: pitch - 6 }, { fill: "wash", opacity }, 4),
      ),
    ];
  });

  const bottom = TOP + length * pitch;
  const { binary, gray } = totals[Number(t > 0.5)];
  const columns = [binary, gray].flatMap((flips, side) => {
    const [x, w] = [xOf(side) + wordWidth / 2, half - TALLY_WIDTH];
    const bar = { x: x - w / 2, y: bottom + 8, w, h: 7 };
    const title = side ? tr`Gray code` : tr`Binary`;
    const lettering = /** @type {const} */ ({ size: half < 130 ? 15 : 17, bold: true, anchor: "middle" });
    return [
      text(x, 16, title, lettering),
      rect(bar, { fill: "line" }, 3.5),
      rect({ ...bar, w: binary ? w * fraction(flips, binary) : 0 }, { fill: side ? "good" : "alert" }, 3.5),
      text(x, bottom + 34, amount(flips, 7), { ...lettering, name: "total" }),
    ];
  });
  return {
    width,
    height: bottom + footHeight,
    shapes: [
      rect(boxOf(cursor), { fill: "glow", stroke: "line" }, 7),
      ...lists,
      ...columns,
      ...(isPlain ? [] : keyAt(bottom + TOTALS_HEIGHT).shapes),
    ],
    targets: rows.flatMap(({ rank, words }, index) => {
      if (!words || opacityOf(index) === 0) return [];
      const [binary, gray] = words.map(({ word }) => spelled(word));
      const current = index === Math.round(cursor);
      return {
        ...boxOf(index),
        label: tr`Binary ${binary} is Gray ${gray}`,
        current,
        value: { place: rank },
      };
    }),
    label: tr`Flips so far: ${{ binary: amount(binary) }} in binary, and ${{ gray: amount(gray) }} in the Gray code.`,
  };
}
