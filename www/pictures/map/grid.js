// Where the map's cells lie and how each looks. A step changes none of it, so it is worked out once.
import { paintOf } from "../../draw/palette.js";
import { clamp, dot, inset, path, pathData, rect } from "../../draw/shapes.js";
import { largestLevel } from "../../text/notation.js";
import { KEY_HEIGHT, keyWidth } from "./key.js";
import { centreOf } from "./marker.js";
import { mosaic, sidesOf } from "./mosaic.js";

/** @import { GraphNode } from "../../core/types.js" */
/** @import { Box, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} GridPlan
 * @property {GraphNode[]} nodes
 * @property {number} count How many of the nodes are on this map.
 * @property {number} largestSum The most units that a cell must hold.
 * @property {number} paddedSum Cells are filled up to this with one-unit blocks.
 * @property {number} baseLevel
 * @property {number} width
 * @property {number} height
 * @property {number} left Room for the name of the axis.
 * @property {boolean} hasCaption
 */

const AXIS_HEIGHT = 22;
/** Room for the arrow that shows a path going on past the last column. */
const RIGHT = 12;
const LARGEST_PITCH = 62;
const SMALLEST_UNIT = 3;
const AHEAD_OPACITY = 0.5;

/** The part of a pitch that is left for the path between two tiles. @param {number} pitch */
const pathRoom = (pitch) => Math.max(9, pitch * 0.26);

/**
 * The low columns on the left leave room for the caption above them.
 * @param {GridPlan} plan
 */
function layOut({ nodes, largestSum, width, height, left, hasCaption }) {
  const columns = nodes[nodes.length - 1].column + 1;
  const across = Math.min(LARGEST_PITCH * 1.5, (width - left - RIGHT) / columns);
  const start = left + (width - left - RIGHT - columns * across) / 2;
  const captionWidth = clamp(width * 0.62, Math.min(width - 4, 215), 330);
  const captionHeight = !hasCaption ? 3 : captionWidth < 270 ? 102 : 84;
  const floor = height - AXIS_HEIGHT;
  const pitches = nodes.map(({ column, row }) => {
    const isUnderCaption = start + column * across < captionWidth - across / 4;
    const keyHeight = hasCaption && start + column * across < keyWidth() ? KEY_HEIGHT : 0;
    return (floor - keyHeight - (isUnderCaption ? captionHeight : 3)) / (row + 1);
  });
  const up = Math.min(LARGEST_PITCH, ...pitches);

  const level = Math.ceil(Math.log2(Math.max(1, largestSum)));
  const sides = sidesOf(level);
  const unit = Math.min((across - pathRoom(across)) / sides[0], (up - pathRoom(up)) / sides[1], 22);
  const isRound = unit < SMALLEST_UNIT;
  const [w, h] = isRound
    ? Array(2).fill(clamp(Math.min(up, across) * 0.66, 4, 12))
    : sides.map((side) => side * unit);
  const boxes = nodes.map(({ column, row }) => ({
    x: start + (column + 0.5) * across - w / 2,
    y: floor - (row + 0.5) * up - h / 2,
    w,
    h,
  }));
  return { boxes, across, up, start, unit, capacity: 2 ** level, isRound, captionWidth };
}

/** @type {(from: Box, to: Box) => (string | number)[]} */
export function link(from, to) {
  const [a, b] = [from, to].map(centreOf);
  const [x, y] = [(Math.sign(b.x - a.x) * from.w) / 2, (Math.sign(b.y - a.y) * from.h) / 2];
  return ["M", a.x + x, a.y + y, "L", b.x - x, b.y - y];
}

/**
 * A merge of 1s crosses to the next column. Any other stays in its own, and bows out to pass cells.
 * @type {(from: Box, to: Box, across: number, up: number) => (string | number)[]}
 */
function edge(from, to, across, up) {
  const [a, b] = [from, to].map(centreOf);
  if (a.x !== b.x) return link(from, to);
  const x = a.x + from.w / 2;
  const reach = x + (across - from.w) * Math.min(0.85, 0.2 + (0.09 * Math.abs(a.y - b.y)) / up);
  return ["M", x, a.y, "C", reach, a.y, reach, b.y, x, b.y];
}

/** @param {GridPlan} plan */
export function gridOf(plan) {
  const { nodes, count, paddedSum, baseLevel } = plan;
  const layout = layOut(plan);
  const { boxes, across, up, unit, capacity, isRound } = layout;

  /** @type {(index: number, isWalked: boolean) => Shape[]} */
  function drawCell(index, isWalked) {
    const [{ partition }, box] = [nodes[index], boxes[index]];
    const opacity = isWalked ? undefined : AHEAD_OPACITY;
    if (isRound) {
      const { x, y } = centreOf(box);
      const paint = paintOf(Math.max(0, largestLevel(partition) + baseLevel));
      return [dot(x, y, box.w / 2, { ...paint, weight: 0.6, opacity, name: "node" })];
    }
    const padding = Math.max(0, Math.min(paddedSum, capacity) - Number(partition.sum));
    const counts = [padding, ...partition.digits.slice(1).map(Number)];
    return [
      rect(inset(box, -0.5), { stroke: isWalked ? "faint" : "line", weight: 0.8, name: "node" }, 2),
      ...mosaic(counts, { box, unit, baseLevel }, { opacity, name: "tiles" }),
    ];
  }

  function drawEdges() {
    const lines = nodes
      .slice(0, count)
      .flatMap(({ merges }, index) =>
        merges.flatMap((other) =>
          other < count && Math.abs(other - index) > 1 ? edge(boxes[index], boxes[other], across, up) : [],
        ),
      );
    return lines.length > 0 ? [path(lines, { stroke: "accent", weight: 1, name: "edges" })] : [];
  }

  /** @type {Shape[][]} */
  const cells = [];
  /** @type {Shape[] | undefined} */
  let edges;
  return {
    ...layout,
    /** The line from each cell to the next. */
    links: boxes.slice(1, count).map((box, index) => pathData(link(boxes[index], box))),
    /** @type {typeof drawCell} */
    cell: (index, isWalked) => {
      const slot = 2 * index + Number(isWalked);
      cells[slot] ??= drawCell(index, isWalked);
      return cells[slot];
    },
    /** The legal moves that the path passes up. */
    edges: () => {
      edges ??= drawEdges();
      return edges;
    },
  };
}
