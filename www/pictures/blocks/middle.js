// Marks the blocks that decide ε.
import { rect, text, textWithin } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { middleBlocksInWords } from "../../text/reasons.js";
import { ROWS } from "./layout.js";

/** @import { Shape } from "../../draw/shapes.js" */

/**
 * A band behind the stacks between the largest blocks and the 1s, under its count.
 * @param {import("../../core/types.js").MiddleBlocks} middle
 * @param {import("./layout.js").Column[]} columns
 * @param {{ floor: number, width: number, note: string }} frame `note` occupies the right of the top line.
 * @returns {Shape[]}
 */
export function markMiddle({ count, levels }, columns, { floor, width, note }) {
  const stacks = columns.filter(({ level }) => levels.includes(level));
  const words =
    count > 1e6 ? tr`many middle blocks` : count === 0n ? tr`zero middle blocks` : middleBlocksInWords(count);
  const lettering = { size: 14, fill: "epsilon", name: "middle" };
  if (stacks.length === 0) return [text(2, 14, words, lettering)];
  const left = Math.min(...stacks.map(({ x }) => x));
  const right = Math.max(...stacks.map(({ x, w }) => x + w));
  const room = width - (note ? textWidth(note, 14) + 10 : 0);
  return [
    rect(
      { x: left, y: 20, w: right - left, h: floor + ROWS.digits - 15 },
      { fill: "epsilon", opacity: 0.08, name: "middle-band" },
      10,
    ),
    ...(textWidth(words, 14) < room ? [textWithin((left + right) / 2, 14, words, room, lettering)] : []),
  ];
}
