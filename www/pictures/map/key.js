// The key to the marks of the two moves, on the map and on the columns.
import { beatMark } from "../../draw/beats.js";
import { text } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { beatName } from "../../text/beats.js";

const BEATS = /** @type {const} */ (["tick", "tock"]);
const SIZE = 14;
export const KEY_HEIGHT = 20;

export const keyWidth = () => 2 * (Math.max(...BEATS.map((beat) => textWidth(beatName(beat), SIZE))) + 28);

/** `y` is the baseline. @type {(x: number, y: number) => import("../../draw/shapes.js").Shape[]} */
export const beatKey = (x, y) =>
  BEATS.flatMap((beat, index) => {
    const left = x + (index * keyWidth()) / 2;
    return [
      beatMark({ x: left + 6, y: y - 5 }, beat, 4.5, { name: "key" }),
      text(left + 15, y, beatName(beat), { size: SIZE, fill: beat, name: "key" }),
    ];
  });
