// The blocks that move. A split is a merge played backward, and so is removing a 1.
import { sizeName } from "../../text/notation.js";
import { hollowOf } from "../../draw/palette.js";
import { arrowhead, block, clamp, inset, path, rect } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";
import { LIFT, pileHeight, slot } from "./layout.js";

/** @import { Move } from "../../core/types.js" */
/** @import { Box, Shape } from "../../draw/shapes.js" */
/** @import { Column } from "./layout.js" */

/** @typedef {{ columnAt: (level: number) => Column, floor: number, roof: number, toScale: boolean, hidesOnes: boolean, showsHints: boolean }} Ground */

const HIGHEST_LIFT = 56;
const MOVING = { stroke: "ink", weight: 2.25, name: "moving" };

/** @type {(from: Box, to: Box, across: number, up: number) => Box} */
const between = (from, to, across, up) => ({
  x: mix(from.x, to.x, across),
  y: mix(from.y, to.y, up),
  w: mix(from.w, to.w, across),
  h: mix(from.h, to.h, up),
});

/** @type {(column: Column, count: bigint | undefined) => number} */
export const drawnCount = (column, count) => Math.min(Number(count ?? 0n), column.most);

/**
 * @param {Move} move
 * @param {number} t
 * @param {Ground} ground
 * @returns {Shape[]}
 */
export function flight(move, t, ground) {
  return move.kind === "merge" || move.kind === "split"
    ? mergeOrSplit(move, t, ground)
    : addOrRemove(move, t, ground);
}

/** @type {typeof flight} */
function mergeOrSplit(
  { kind, level, from, to },
  t,
  { columnAt, floor, roof, toScale, hidesOnes, showsHints },
) {
  const isMerge = kind === "merge";
  const [apart, joined, u] = isMerge ? [from, to, t] : [to, from, 1 - t];
  const [smallColumn, largeColumn] = [columnAt(level), columnAt(level + 1)];
  const smallCount = level === 0 && hidesOnes ? 2 : drawnCount(smallColumn, apart.digits[level]);
  const largeCount = drawnCount(largeColumn, joined.digits[level + 1]);
  const landing = slot(largeColumn, largeCount - 1, floor);

  const sideBySide = !toScale || largeColumn.blockWidth > smallColumn.blockWidth;
  const pair = [smallCount - 1, smallCount - 2].map((index) => slot(smallColumn, index, floor));
  pair.sort((a, b) => (sideBySide ? a.x - b.x : a.y - b.y));

  const clearance = Math.max(
    pileHeight(smallColumn, smallCount - 2),
    pileHeight(largeColumn, largeCount - 1),
  );
  const middle = (landing.x + landing.w / 2 + smallColumn.x + smallColumn.w / 2) / 2;
  // To scale, the pair is exactly the larger block. In a sketch the pair is resized to match as it lands.
  const [w, h] = sideBySide ? [2 * pair[0].w, pair[0].h] : [pair[0].w, 2 * pair[0].h];
  const lift = clamp(floor - clearance - h - roof, LIFT, HIGHEST_LIFT);
  const meeting = { x: Math.max(8, middle - w / 2), y: floor - clearance - lift - h, w, h };

  const shapes = showsHints
    ? hint(isMerge ? pair : [landing], isMerge ? [landing] : pair, level + Number(isMerge), t)
    : [];
  const fused = phase(u, 0.5, 0.62);
  if (fused < 1) {
    const gap = 7 * (1 - phase(u, 0.38, 0.5));
    pair.forEach((start, index) => {
      const side = index ? 1 : -1;
      const half = sideBySide
        ? { ...meeting, w: meeting.w / 2, x: meeting.x + (index * meeting.w) / 2 + side * gap }
        : { ...meeting, h: meeting.h / 2, y: meeting.y + (index * meeting.h) / 2 + side * gap * 0.7 };
      shapes.push(
        ...block(
          between(start, half, phase(u, 0.1, 0.38), phase(u, 0, 0.26)),
          level,
          sizeName(level),
          MOVING,
        ),
      );
    });
  }
  if (fused > 0) {
    const box = between(meeting, landing, phase(u, 0.64, 0.88), phase(u, 0.78, 1));
    shapes.push(...block(box, level + 1, sizeName(level + 1), { ...MOVING, opacity: fused }));
  }
  return shapes;
}

/** @type {typeof flight} */
function addOrRemove({ kind, from, to }, t, { columnAt, floor }) {
  const [fuller, u] = kind === "add" ? [to, t] : [from, 1 - t];
  const landing = slot(columnAt(0), drawnCount(columnAt(0), fuller.digits[0]) - 1, floor);
  const box = { ...landing, y: mix(Math.max(2, landing.y - 70), landing.y, phase(u, 0.2, 1)) };
  const falling = u > 0 ? block(box, 0, "1", { ...MOVING, opacity: phase(u, 0, 0.3) }) : [];
  return kind === "add" && t < 1 ? [outline(landing, 0), ...falling] : falling;
}

/** @type {(box: Box, level: number) => Shape} */
const outline = (box, level) =>
  rect(inset(box, 2), { stroke: hollowOf(level), weight: 1.5, dashed: true, name: "landing" }, 4);

/**
 * Dashed outlines where the blocks will land, and an arrow to them that fades as the move starts.
 * @param {Box[]} sources
 * @param {Box[]} landings
 * @param {number} level
 * @param {number} t
 */
function hint(sources, landings, level, t) {
  const shapes = t < 1 ? landings.map((box) => outline(box, level)) : [];
  const opacity = 1 - phase(t, 0, 0.25);
  if (opacity === 0) return shapes;
  const [from, to] = [sources, landings].map((boxes) => ({
    x: boxes.reduce((sum, box) => sum + box.x + box.w / 2, 0) / boxes.length,
    y: Math.min(...boxes.map((box) => box.y)) - 5,
  }));
  const peak = Math.max(14, Math.min(from.y, to.y) - 34);
  const bend = { x: mix(to.x, from.x, 0.15), y: Math.min(peak, to.y - 12) };
  const [dx, dy] = [to.x - bend.x, to.y - bend.y];
  const short = 6 / Math.hypot(dx, dy);
  const curve = [
    "M",
    from.x,
    from.y,
    "C",
    mix(from.x, to.x, 0.15),
    peak,
    bend.x,
    bend.y,
    to.x - dx * short,
    to.y - dy * short,
  ];
  return [
    ...shapes,
    path(curve, { stroke: "muted", weight: 1.75, opacity }),
    { ...arrowhead(to.x, to.y, dx, dy, "muted"), opacity },
  ];
}
