// The map's axis when the wall is shown too: the track of the wall row whose length is the column number.
import { hollowOf, paintOf } from "../../draw/palette.js";
import { rect } from "../../draw/shapes.js";
import { stackName } from "../../text/notation.js";
import { label } from "../wall/bricks.js";
import { knob, rail, REACH, TRACK_HEIGHT } from "../wall/track.js";

/** Room on the left for the row's name, and on the right for its sign. */
export const ROW_AXIS_MARGINS = { left: 70, right: 12 };

/**
 * @param {import("./draw.js").MapData} data
 * @param {{ boxes: import("../../draw/shapes.js").Box[], start: number, across: number }} grid
 * @param {number} height
 */
export function rowAxis({ nodes, count, here, window, baseLevel }, { boxes, start, across }, height) {
  const { column } = nodes[here];
  const level = baseLevel + 1;
  const isGrowing = window.runsForward;
  const y = height - TRACK_HEIGHT / 2 + 1;
  const dots = Array.from({ length: nodes[count - 1].column + 1 }, (_, at) => start + (at + 0.5) * across);
  const top = Math.max(
    0,
    Math.min(...boxes.filter((_, at) => nodes[at].column === column).map((box) => box.y)) - 5,
  );
  const band = { x: start + column * across, y: top, w: across, h: height - top };
  return [
    rect(band, { fill: paintOf(level).fill, opacity: 0.3, name: "column" }, 6),
    label(dots[0] - REACH - 4, y - 1, stackName(level), {
      fill: hollowOf(level),
      anchor: "end",
      name: "axis",
    }),
    ...rail({ y, dots, knob: dots[column], isGrowing, level }),
    ...knob({ x: dots[column], y, length: BigInt(column), colour: "ink" }, isGrowing),
  ];
}
