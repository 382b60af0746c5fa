// The Gray codes as lists, side by side. Each is the one before, and then its reflection.
import { bitCell, paintOfPlace } from "../../draw/bits.js";
import { arrowhead, inset, outlineOf, paragraph, path, rect, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";
import { textWidth } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { bitCount, spelled } from "../../text/bits.js";
import { numeral } from "../../text/notation.js";

/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Mirror
 * @property {string[][]} lists The last is the code that is being walked.
 * @property {bigint} first The position of its first row.
 * @property {number} here The current row.
 * @property {{ row: number, place: number } | null} flip The move.
 * @property {boolean} hidesAhead
 * @property {boolean} isGrown Whether `t` animates the last list growing out of the one before.
 */

const note = () => tr`Each dashed line is a mirror: below it, the list before runs backward.`;
const TOP = 26;
/** Room on each side of a mirror. */
const GAP = 3;
const [LOWEST_ROW, TALLEST_ROW] = [19, 46];
const [NARROWEST_DIGIT, WIDEST_CELL] = [18, 46];
/** Room for the arcs that join a word to its reflection. */
const ARC_WIDTH = 30;

/**
 * The drawing's targets are the rows of the last list.
 * @param {Mirror} data
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawMirror(data, { width, height = 380, t }) {
  const { first, here, flip, hidesAhead, isGrown } = data;
  const words = data.lists[data.lists.length - 1];
  const bits = words[0].length;
  const names = words.map((_, row) => numeral(first + BigInt(row), 7));
  const namesWidth = textWidth(names[names.length - 1], 14) + 12;
  const between = Math.min(56, width / 14);
  /** @param {string[][]} lists */
  const cellWidth = (lists) =>
    (width - namesWidth - ARC_WIDTH - between * (lists.length - 1) - 14) /
    lists.reduce((sum, [word]) => sum + word.length, 0);
  let { lists } = data;
  while (lists.length > 1 && cellWidth(lists) < NARROWEST_DIGIT + 4) lists = lists.slice(1);
  const w = Math.min(WIDEST_CELL, cellWidth(lists));
  const h = Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, (height - TOP - 2 * GAP - 4) / words.length));

  const cells = lists.reduce((sum, [word]) => sum + word.length, 0);
  let x = (width - cells * w - between * (lists.length - 1) - namesWidth - ARC_WIDTH) / 2;
  const lefts = lists.map(([word], index) => {
    const left = x + (index === lists.length - 1 ? namesWidth : 0);
    x = left + word.length * w + between;
    return left;
  });
  const left = lefts[lefts.length - 1];
  /** @type {(row: number, rows: number) => number} */
  const yOf = (row, rows) => TOP + row * h + (row >= rows / 2 ? 2 * GAP : 0);
  /** @type {(row: number) => Box} */
  const rowBox = (row) => ({ x: left, y: yOf(row, words.length), w: bits * w, h });
  const [sliding, folding, prefixing] =
    isGrown && lists.length > 1 ? [phase(t, 0, 0.28), phase(t, 0.32, 0.72), phase(t, 0.76, 1)] : [1, 1, 1];
  /** A shorter list is the start of the last one, so the same rows are hidden in each. @param {number} row */
  const isSecret = (row) => hidesAhead && row > here && row !== flip?.row;

  /** @type {Shape[]} */
  const shapes = lists.flatMap((list, index) => {
    const [rows, length] = [list.length, list[0].length];
    const [isLast, right] = [list === words, lefts[index] + length * w];
    const line = yOf(rows / 2, rows) - GAP;
    const cells = list.flatMap((word, row) => {
      const box = { x: lefts[index], y: yOf(row, rows), w: length * w, h };
      if (isSecret(row)) return rect(inset(box, 2), { stroke: "line", dashed: true, name: "secret" }, 4);
      if (!isLast) return rowOf(box, word, 1, 1);
      if (row < rows / 2)
        return rowOf({ ...box, x: mix((lefts[index - 1] ?? 0) - w, box.x, sliding) }, word, prefixing, 1);
      const y = mix(yOf(rows - 1 - row, rows), box.y, folding);
      return folding > 0 ? rowOf({ ...box, y }, word, prefixing, mix(0.45, 1, folding ** 3)) : [];
    });
    const title =
      rows < 2 ** length
        ? tr`${{ count: rows }} of the words of ${{ bits: bitCount(length) }}`
        : bitCount(length);
    return [
      text((lefts[index] + right) / 2, 15, title, {
        size: 14,
        bold: isLast,
        anchor: "middle",
        fill: isLast ? "ink" : "muted",
      }),
      ...cells,
      ...(length > 1
        ? [
            path(["M", lefts[index] - 6, line, "L", right + 6, line], {
              stroke: "accent",
              weight: 2,
              dashed: true,
              name: "mirror",
            }),
          ]
        : []),
    ];
  });
  // The shorter lists end at the mirror, and leave room under them.
  const room = left - namesWidth - lefts[0] - 10;
  if (room >= 76 && bits > 2) {
    const place = { x: lefts[0], y: rowBox(words.length / 2).y + 14, w: room };
    const [large, small] = [14, 12].map((size) =>
      paragraph(place, note(), { size, fill: "accent", name: "note" }),
    );
    shapes.push(...(large.bottom <= rowBox(words.length).y ? large : small).shapes);
  }
  names.forEach((name, row) =>
    shapes.push(
      text(left - 9, rowBox(row).y + h / 2 + 5, name, {
        size: 14,
        anchor: "end",
        bold: row === here,
        fill: row === here ? "ink" : "muted",
        opacity: prefixing,
      }),
    ),
  );

  const there = flip && flip.row in words ? flip.row : here;
  const y = mix(rowBox(here).y, rowBox(there).y, phase(t, 0, 1));
  const marks = [
    rect(inset({ ...rowBox(here), y }, -1.5), { stroke: "accent", weight: 3, name: "current" }, 7),
  ];
  if (flip && there !== here)
    marks.unshift(
      rect(
        inset({ ...rowBox(there), x: left + (bits - 1 - flip.place) * w, w }, 0.5),
        { stroke: "ink", weight: 2.25, name: "flipped" },
        5,
      ),
    );
  const twin = words.length - 1 - here;
  if (bits > 1 && !isSecret(twin)) shapes.push(...(prefixing === 1 ? arc(rowBox(here), rowBox(twin)) : []));
  if (prefixing === 1) shapes.push(...marks);

  return {
    width,
    height: TOP + words.length * h + 2 * GAP + 4,
    shapes,
    targets: words.flatMap((word, row) =>
      isSecret(row)
        ? []
        : {
            ...rowBox(row),
            label: tr`Position ${{ position: names[row] }}: ${{ word: spelled(word) }}`,
            value: row,
            current: row === here,
          },
    ),
    label: tr`The Gray code of ${{ bits: bitCount(bits) }} as a list, whose second half reflects its first`,
  };
}

/**
 * A word too long for its digits is one bar, with a stripe for each 1.
 * @type {(box: Box, word: string, firstOpacity: number, opacity: number) => Shape[]}
 */
function rowOf(box, word, firstOpacity, opacity) {
  const w = box.w / word.length;
  const cells = [...word].map((bit, index) => ({
    ...box,
    x: box.x + index * w,
    w,
    bit,
    place: word.length - 1 - index,
  }));
  if (w < 15) {
    const stripes = cells.filter(({ bit }) => bit === "1");
    return [
      rect({ ...box, y: box.y + 1, h: box.h - 2 }, { fill: "wash" }),
      ...stripes.map((cell) =>
        path(outlineOf({ ...cell, y: cell.y + 1, h: cell.h - 2 }), { fill: paintOfPlace(cell.place).fill }),
      ),
    ];
  }
  return cells.flatMap((cell, index) => {
    const share = index === 0 ? firstOpacity : opacity;
    return share > 0
      ? bitCell(cell, cell.bit, cell.place, { opacity: share < 1 ? share : undefined, name: "bit" })
      : [];
  });
}

/** @type {(from: Box, to: Box) => Shape[]} */
function arc(from, to) {
  const [x, start, end] = [from.x + from.w + 5, from.y + from.h / 2, to.y + to.h / 2];
  const far = x + ARC_WIDTH;
  return [
    path(["M", x, start, "C", far, start, far, end, x + 7, end], {
      stroke: "accent",
      weight: 1.5,
      name: "reflection",
    }),
    arrowhead(x, end, -1, 0, "accent"),
  ];
}
