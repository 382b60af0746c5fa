// The track under a row: a dot for each length, a stop at each end, and a knob with the row's + or −.
import { hollowOf } from "../../draw/palette.js";
import { dot, path } from "../../draw/shapes.js";
import { label } from "./bricks.js";

/** @import { Shape } from "../../draw/shapes.js" */

const KNOB_RADIUS = 10;
const SIGN_RADIUS = 7;
/** From the middle of a knob to the far side of its sign. A stop is just over this far from its end dot. */
export const REACH = 24;
export const TRACK_HEIGHT = 24;
const SMALLEST_DOT_SPACING = 17;

/**
 * The track's line and dots. The lengths that the row has had in this sweep are drawn solid.
 * @param {{ y: number, dots: number[], knob: number, isGrowing: boolean, level: number }} track
 * @returns {Shape[]}
 */
export function rail({ y, dots, knob, isGrowing, level }) {
  const [first, last] = [dots[0], dots[dots.length - 1]];
  const colour = hollowOf(level);
  const isCrowded = dots.length > 2 && dots[2] - dots[1] < SMALLEST_DOT_SPACING;
  return [
    path(["M", first - REACH, y, "L", last + REACH, y], { stroke: "line", weight: 2 }),
    path(["M", isGrowing ? first : last, y, "L", knob, y], { stroke: colour, weight: 2.5 }),
    ...(isCrowded ? [] : dots).map((x) =>
      (isGrowing ? x <= knob : x >= knob)
        ? dot(x, y, 3.5, { fill: colour, name: "tried" })
        : dot(x, y, 3, { fill: "paper", stroke: "faint", name: "untried" }),
    ),
  ];
}

/**
 * @param {number} end The last dot on that side.
 * @param {number} y
 * @param {1 | -1} side
 * @param {boolean} isHit
 */
export function stop(end, y, side, isHit) {
  const x = end + side * (REACH + 1.5);
  const paint = isHit ? { stroke: "ink", weight: 3.5, name: "stop" } : { stroke: "line", weight: 2 };
  const half = isHit ? 8 : 5;
  return path(["M", x, y - half, "L", x, y + half], paint);
}

/**
 * The sign is on the side that the knob is heading for. An arrow would clash with those between
 * the stacks, where → means a split.
 * @param {{ x: number, y: number, length: bigint, colour: string, isSolid?: boolean }} knob
 * @param {boolean} isGrowing
 * @returns {Shape[]}
 */
export function knob({ x, y, length, colour, isSolid }, isGrowing) {
  const reach = REACH - SIGN_RADIUS;
  const name = isGrowing ? "growing" : "shrinking";
  return [
    label(isGrowing ? x + reach : x - reach, y, isGrowing ? "+" : "−", { size: 21, fill: colour, name }),
    dot(x, y, KNOB_RADIUS, { fill: isSolid ? colour : "paper", stroke: colour, weight: 1.5, name: "knob" }),
    label(x, length < 100n ? y : y - 4, length < 100n ? String(length) : "…", {
      fill: isSolid ? "paper" : "ink",
      name: "length",
    }),
  ];
}
