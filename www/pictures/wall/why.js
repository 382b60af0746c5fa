// The three lines of the wall's rule, with the one that applies highlighted, and what follows from them.
import { dot, paragraph, rect } from "../../draw/shapes.js";
import { tr } from "../../language/messages.js";
import { label, SMALLEST_TEXT } from "./bricks.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const ruleLines = () => [
  tr`A row grows\u00a0(+) until it has no room, or shrinks\u00a0(−) until it is empty. That is its stop.`,
  tr`The highest row that is not at its stop moves by one block.`,
  tr`Then every row above it turns round: + and − swap.`,
];
const proof = () => [
  tr`Nothing is missed or repeated.`,
  tr`As in an odometer, a row takes its next length only when the rows above have built every wall that fits on this one. Its circle counts its blocks, pale ones too, and passes each length (the dots) once before it turns. So every wall comes once.`,
];
const bitDirectionNote = () => [
  tr`Which way does a row go?`,
  tr`It is growing if an even number of blocks lie below it: each turned it once.`,
];
const partitionDirectionNote = () => [
  tr`ε is the way that the highest row with blocks is going:`,
  tr`+1 growing, −1 shrinking, even while another row moves. Any row is growing if an even count of blocks lies between it and the 1s, since each turned it once. So a partition tells its own next move.`,
];
const NARROWEST_WITH_TWO_COLUMNS = 820;
const GAP = 28;

/**
 * @param {{ scene: import("./draw.js").WallView["scene"], hasEpsilon: boolean }} data
 * @param {Frame} frame
 * @param {import("../../draw/last-result.js").Remember<Drawing<never> & { lines: import("../../draw/shapes.js").Box[] }>} remember
 */
export function drawWhy({ scene, hasEpsilon }, { width }, remember) {
  const isStepping = scene.direction > 0 && scene.step && !scene.plain;
  const { lines, ...drawing } = remember([width, hasEpsilon], () => {
    const isWide = width >= NARROWEST_WITH_TWO_COLUMNS;
    const w = isWide ? Math.min(490, (width - GAP) / 2) : width;
    /** @type {Shape[]} */
    const shapes = [];
    let y = 0;
    const lines = ruleLines().map((line, index) => {
      const words = paragraph({ x: 34, y: y + 5, w: w - 38 }, line, { size: 15, name: "line" });
      const box = { x: 0, y, w, h: words.bottom + 4 - y };
      shapes.push(
        dot(16, y + 15, 10, { fill: "wash" }),
        label(16, y + 15, String(index + 1), { fill: "ink" }),
        ...words.shapes,
      );
      y = words.bottom + 6;
      return box;
    });

    const notes = [proof(), hasEpsilon ? partitionDirectionNote() : bitDirectionNote()];
    const x = isWide ? w + GAP : 2;
    let bottom = isWide ? -4 : y;
    for (const [title, body] of notes) {
      const fill = title.includes("ε") ? "epsilon" : "ink";
      const place = { x, w: width - x - 2 };
      const head = paragraph({ ...place, y: bottom + 6 }, title, { size: SMALLEST_TEXT, bold: true, fill });
      const rest = paragraph({ ...place, y: head.bottom }, body, { size: SMALLEST_TEXT, fill: "muted" });
      shapes.push(...head.shapes, ...rest.shapes);
      bottom = rest.bottom;
    }
    return {
      width,
      height: Math.max(y, bottom) + 2,
      shapes,
      lines,
      label: [...ruleLines(), ...notes.flat()].join(" "),
    };
  });
  return {
    ...drawing,
    moving: isStepping ? [rect(lines[1], { fill: "accent", opacity: 0.1, name: "lit" }, 8)] : [],
  };
}
