// The small examples in the cases of the two moves. What changes is outlined.
import { bitCell } from "../../draw/bits.js";
import { paintOf } from "../../draw/palette.js";
import { inset, rect, text } from "../../draw/shapes.js";
import { sizeName, stacksOf } from "../../text/notation.js";

/** @import { Case } from "./draw.js" */

const CHANGING = { stroke: "ink", weight: 1.5 };
const LABEL = /** @type {const} */ ({ size: 12, bold: true, anchor: "middle", fill: "label" });
const NARROWEST_LABELLED = 8.5;

/** @type {(move: import("../../core/types.js").Move) => Case["drawExample"]} */
export const blocksExample = (move) => (box, side) => {
  const areHalves = (move.kind === "merge") === (side === "from");
  const unit = box.w / Number(move.from.sum);
  let x = box.x;
  return stacksOf(move[side]).flatMap(({ level, count }) =>
    Array.from({ length: Number(count) }, (_, index) => {
      const w = unit * 2 ** level;
      // The blocks that change keep their place in the row: halves come first in their stack, a whole last.
      const changes = areHalves
        ? level === move.level && index < 2
        : level === move.level + 1 && index === Number(count) - 1;
      x += w;
      const own = { ...box, x: x - w, w };
      // `block` leaves a margin, in which a narrow 2 would lose its label.
      return [
        rect(own, { ...paintOf(level), name: "example", ...(changes && CHANGING) }, 3),
        ...(w >= NARROWEST_LABELLED
          ? [text(x - w / 2, box.y + box.h / 2 + 4.3, sizeName(level), LABEL)]
          : []),
      ];
    }).flat(),
  );
};

/** @type {(flip: import("../../paths/bits.js").Flip) => Case["drawExample"]} */
export const bitsExample = (flip) => (box, side) => {
  const word = flip[side];
  const w = box.w / word.length;
  return [...word].flatMap((bit, index) => {
    const [cell, place] = [{ ...box, x: box.x + index * w, w }, word.length - 1 - index];
    return [
      ...bitCell(cell, bit, place),
      ...(place === flip.place ? [rect(inset(cell, 1), CHANGING, 3)] : []),
    ];
  });
};
