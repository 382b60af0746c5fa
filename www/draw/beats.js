// The look of the two moves. They differ in shape as well as colour: a tick is solid and round, and a
// tock is hollow and pointed.
import { beatName } from "../text/beats.js";
import { dot, path, rect, text } from "./shapes.js";
import { textWidth } from "./typeset.js";

/** @import { Beat } from "../core/types.js" */
/** @import { Paint, Point, Shape } from "./shapes.js" */

export const BADGE_HEIGHT = 22;
const BADGE_SIZE = 13;

/** Both badges are as wide as the longer name needs. */
export const badgeWidth = () =>
  Math.ceil(
    Math.max(textWidth(beatName("tick"), BADGE_SIZE, true), textWidth(beatName("tock"), BADGE_SIZE, true)),
  ) + 24;

/** @type {(centre: Point, halfWidth: number, halfHeight: number, paint?: Paint) => Shape} */
function pointed({ x, y }, halfWidth, halfHeight, paint) {
  const flat = Math.max(0, halfWidth - halfHeight * 0.8);
  const corners = [
    [-halfWidth, 0],
    [-flat, -halfHeight],
    [flat, -halfHeight],
    [halfWidth, 0],
    [flat, halfHeight],
    [-flat, halfHeight],
  ];
  const outline = corners.flatMap(([dx, dy], index) => [index ? "L" : "M", x + dx, y + dy]);
  return path([...outline, "Z"], { fill: "paper", stroke: "tock", weight: 1.5, ...paint });
}

/**
 * A dot for a tick, or a diamond for a tock.
 * @type {(centre: Point, beat: Beat, radius?: number, paint?: Paint) => Shape}
 */
export const beatMark = (centre, beat, radius = 4, paint) =>
  beat === "tick"
    ? dot(centre.x, centre.y, radius, { fill: "tick", name: beat, ...paint })
    : pointed(centre, radius, radius * 1.25, { name: beat, ...paint });

/**
 * A move's name, in its own shape.
 * @type {(centre: Point, beat: Beat) => Shape[]}
 */
export function beatBadge({ x, y }, beat) {
  const [w, h] = [badgeWidth(), BADGE_HEIGHT];
  const fill = beat === "tick" ? "paper" : "tock";
  return [
    beat === "tick"
      ? rect({ x: x - w / 2, y: y - h / 2, w, h }, { fill: "tick" }, h / 2)
      : pointed({ x, y }, w / 2, h / 2 - 0.75),
    text(x, y + 4.5, beatName(beat), { size: BADGE_SIZE, bold: true, anchor: "middle", fill, name: "beat" }),
  ];
}
