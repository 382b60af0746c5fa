// A rank worked out on the wall: down the rows from a partition to its rank, or up them from a rank.
import { hollowOf, paintOf } from "../../draw/palette.js";
import { arrowhead, dot, fraction, paragraph, path, rect, text } from "../../draw/shapes.js";
import { shorten, textWidth } from "../../draw/typeset.js";
import { towardRank, towardWall, WORKING_DOWN, WORKING_UP } from "../../text/jump.js";
import { numeral, sizeName, stackName } from "../../text/notation.js";
import { asSum } from "../../text/sums.js";
import { brick, coveredBricks, label, SMALLEST_TEXT } from "../wall/bricks.js";

/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */
/** @import { JumpRow } from "../../text/jump.js" */

/**
 * `lowest` is the level of the first row.
 * @typedef {{ rows: JumpRow[], lowest: number, partition: import("../../core/types.js").Partition, findsRank?: boolean }} Jump
 */

/** Of a taller wall, only this many rows at each end are worked out. */
const ROWS_AT_AN_END = 3;
const NARROWEST_BESIDE = 540;
const NARROWEST_BLOCK = 5;
const GUTTER = 52;
const STRIP_HEIGHT = 22;

/**
 * @param {Jump} jump
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawJump({ rows, lowest, partition, findsRank }, { width }) {
  const isBeside = width >= NARROWEST_BESIDE;
  const rank = `rank ${numeral(rows[0]?.rank ?? 1n, 9)}`;
  const sum = shorten(asSum(partition), width - textWidth(` → ${rank}`, 16, true), 16, true);
  const title = findsRank ? `${sum} → ${rank}` : `R${rank.slice(1)} → ${sum}`;
  const advice = findsRank ? WORKING_DOWN : WORKING_UP;
  const head = paragraph({ x: 2, y: 24, w: width - 4 }, rows[0] ? advice : "An empty wall has rank 1.", {
    size: SMALLEST_TEXT,
    fill: "muted",
  });
  const shapes = [
    text(2, 17, shorten(title, width - 4, 16, true), { size: 16, bold: true, name: "title" }),
    ...head.shapes,
  ];

  const wallWidth = (isBeside ? width * 0.42 : width - 2) - GUTTER;
  const x = isBeside ? width * 0.42 + 44 : 30;
  const skipped = rows.length - 2 * ROWS_AT_AN_END;
  const sentences = [];
  let y = head.bottom + 10;
  for (let at = rows.length - 1; at >= 0; at--) {
    if (skipped > 1 && at === rows.length - 1 - ROWS_AT_AN_END) {
      shapes.push(text(x, y + 16, `… ${skipped} more rows …`, { size: SMALLEST_TEXT, fill: "muted" }));
      [y, at] = [y + 32, at - skipped];
    }
    const [row, level] = [rows[at], lowest + at];
    const sentence = (findsRank ? towardRank : towardWall)(row);
    const top = isBeside ? y : y + 34;
    const words = paragraph({ x, y: top, w: width - x - 2 }, sentence, {
      size: SMALLEST_TEXT,
      name: "working",
    });
    const bottom = Math.max(words.bottom, isBeside ? top + 40 : 0) + 4 + STRIP_HEIGHT;
    const w = wallWidth * fraction(row.length << BigInt(at), rows[0].length);
    const box = { x: GUTTER, y, w, h: isBeside ? bottom - y + 7 : 28 };
    const name = stackName(level);
    const turn = String(findsRank ? rows.length - at : at + 1);
    shapes.push(
      label(GUTTER / 2, y + box.h / 2, name, { fill: "muted" }),
      ...blocksOf(row, level, box),
      dot(x - 17, top + 10, 10, { fill: "accent" }),
      label(x - 17, top + 10, turn, { fill: "paper", name: "turn" }),
      ...words.shapes,
      ...ranksStrip(row, level, { x, y: words.bottom + 4, w: width - x - 2, h: STRIP_HEIGHT }),
    );
    sentences.push(`${name}: ${sentence}`);
    y = bottom + (isBeside ? 10 : 16);
  }
  return {
    width,
    height: y,
    shapes,
    label: [`${title}.`, ...(findsRank ? sentences : sentences.reverse())].join(" "),
  };
}

/**
 * A row that fills its box. Blocks too thin to tell apart are drawn as fewer.
 * @type {(row: JumpRow, level: number, box: Box) => Shape[]}
 */
function blocksOf({ length, covered }, level, box) {
  const count = Math.min(Number(length), Math.ceil(box.w / NARROWEST_BLOCK) || 1);
  const w = Math.max(2, box.w / count);
  const boxes = Array.from({ length: count }, (_, index) => ({ ...box, x: box.x + index * w, w }));
  const pale = Number((covered * BigInt(count)) / length);
  return [
    ...coveredBricks(boxes.slice(0, pale), { level, mark: sizeName(level) }),
    ...boxes.slice(pale).flatMap((one) => brick(one, { level, mark: sizeName(level) })),
  ];
}

/**
 * The ranks that a length has, with an arrow from the end that they are counted from.
 * @type {(row: JumpRow, level: number, box: Box) => Shape[]}
 */
function ranksStrip({ first, last, rank, isOdd }, level, { x, y, w: room, h }) {
  const count = last - first + 1n;
  const pitch = Math.min(34, room / Number(count));
  const isNumbered = pitch > textWidth(String(last), SMALLEST_TEXT) + 3;
  const w = isNumbered ? pitch * Number(count) : room;
  const half = isNumbered ? pitch / 2 : 3;
  const at = x + half + (count > 1n ? (w - 2 * half) * fraction(rank - first, count - 1n) : 0);
  const [from, colour] = [isOdd ? x + w : x, hollowOf(level)];
  const shapes = [
    rect({ x, y, w, h }, { fill: "wash" }, 5),
    rect(
      { x: Math.min(from, at), y, w: Math.abs(from - at), h },
      { fill: paintOf(level).fill, opacity: 0.3 },
      5,
    ),
    rect({ x: at - half, y, w: 2 * half, h }, { ...paintOf(level), name: "found" }, Math.min(5, half)),
  ];
  if (Math.abs(at - from) > half + 12) {
    const [tip, line] = [at + (isOdd ? half : -half), isNumbered ? y + h + 1 : y + h / 2];
    shapes.push(
      path(["M", from, line, "L", tip + (isOdd ? 4 : -4), line], { stroke: colour, weight: 2 }),
      arrowhead(tip, line, at - from, 0, colour),
    );
  }
  for (let one = first; isNumbered && one <= last; one++) {
    const fill = one === rank ? "label" : "ink";
    const middle = x + pitch * (Number(one - first) + 0.5);
    shapes.push(label(middle, y + h / 2, String(one), { bold: one === rank, fill }));
  }
  return shapes;
}
