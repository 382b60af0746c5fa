// Every partition on a grid, where the path is a snake.
import { paintOf } from "../../draw/palette.js";
import { arrowhead, clamp, dot, inset, paragraph, path, rect, text } from "../../draw/shapes.js";
import { textWidth, wrap } from "../../draw/typeset.js";
import { largestLevel } from "../../text/notation.js";
import { centreOf, marker } from "./marker.js";
import { mosaic, sidesOf } from "./mosaic.js";
import { axisOf, captionOf } from "./words.js";

/** @import { GraphNode, MapWindow } from "../../core/types.js" */
/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} MapData
 * @property {import("../../player/scene.js").Scene} scene
 * @property {GraphNode[]} nodes The cells that there is room for, as terms of B, along the snake.
 * @property {string[]} labels One for each cell.
 * @property {MapWindow} window
 * @property {number} count How many of the nodes are on this map.
 * @property {number} here The index of the current cell.
 * @property {number | null} there That of the cell which the move leads to, if it is on this map.
 * @property {number} baseLevel The level of the blocks that one unit of a cell stands for.
 * @property {bigint | null} total The length of the sequence.
 * @property {boolean} showsMoves Whether to draw every legal move too.
 */

const AXIS_HEIGHT = 22;
/** Room for the arrow that shows a path going on past the last column. */
const RIGHT = 12;
const LARGEST_PITCH = 62;
const SMALLEST_UNIT = 3;
const AHEAD_OPACITY = 0.5;

/**
 * A plain map has no caption, unless it is zoomed and must say which blocks it shows.
 * @type {(scene: MapData["scene"], window: MapWindow) => boolean}
 */
const isBare = (scene, window) => scene.plain !== undefined && window.zoom === 0;

/**
 * Its targets are the cells, by index.
 * @param {MapData} data
 * @param {Frame} frame
 * @param {import("../../draw/last-result.js").Remember<ReturnType<typeof backdrop>>} remember
 * @returns {Drawing<number>}
 */
export function drawMap(data, { width, height = 330, t }, remember) {
  const { drawing, travel, isRound } = remember([data, width, height], () => backdrop(data, width, height));
  return { ...drawing, moving: marker(travel, isRound, t) };
}

/**
 * Where the cells lie. The low columns on the left leave room for the caption above them.
 * @param {MapData} data
 * @param {{ width: number, height: number, left: number }} frame
 */
function layOut({ scene, nodes, window }, { width, height, left }) {
  const columns = nodes[nodes.length - 1].column + 1;
  const across = Math.min(LARGEST_PITCH * 1.5, (width - left - RIGHT) / columns);
  const start = left + (width - left - RIGHT - columns * across) / 2;
  const captionWidth = clamp(width * 0.62, Math.min(width - 4, 215), 330);
  const captionHeight = isBare(scene, window) ? 3 : captionWidth < 270 ? 96 : 80;
  const floor = height - AXIS_HEIGHT;
  const pitches = nodes.map(({ column, row }) => {
    const isUnderCaption = start + column * across < captionWidth - across / 4;
    return (floor - (isUnderCaption ? captionHeight : 3)) / (row + 1);
  });
  const up = Math.min(LARGEST_PITCH, ...pitches);

  const largestSum = window.zoom === 0 && window.m < 16n ? Number(window.m) : 2 * (columns - 1);
  const level = Math.ceil(Math.log2(Math.max(1, largestSum)));
  const sides = sidesOf(level);
  const unit = Math.min((across * 0.74) / sides[0], (up * 0.74) / sides[1], 22);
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
function link(from, to) {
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

/**
 * All that does not travel.
 * @param {MapData} data
 * @param {number} width
 * @param {number} height
 */
function backdrop(data, width, height) {
  const { scene, nodes, labels, window, count, here, there, baseLevel, showsMoves } = data;
  const axis = axisOf(data, nodes[count - 1].column + 1);
  const widest = Math.max(...axis.labels.map((label) => textWidth(label, 12)));
  const left = window.zoom > 0 ? 46 : textWidth(`${axis.name}:`, 12) + 8;
  const { boxes, across, up, start, unit, capacity, isRound, captionWidth } = layOut(data, {
    width,
    height,
    left,
  });
  /** @param {number} index */
  const isWalked = (index) => (window.runsForward ? index <= here : index >= here);
  const shown = nodes.slice(0, count);

  const [title, note] = captionOf(data, isRound);
  const size = wrap(title, captionWidth, 15, true).length > 1 ? 13 : 15;
  /** @type {Shape[]} */
  const shapes = [
    ...(isBare(scene, window) ? [] : [text(2, 15, title, { size, bold: true, name: "title" })]),
    ...(scene.plain
      ? []
      : paragraph({ x: 2, y: 21, w: captionWidth }, note, { size: 12, fill: "muted", name: "note" }).shapes),
    text(Math.min(start, start + (across - widest) / 2 - 2), height - 5, `${axis.name}:`, {
      size: 12,
      fill: "muted",
      anchor: "end",
      name: "axis",
    }),
  ];
  const every = Math.ceil((widest + 3) / across);
  axis.labels.forEach((label, column) => {
    if (column % every > 0) return;
    shapes.push(
      text(start + (column + 0.5) * across, height - 5, label, {
        size: 12,
        fill: "muted",
        anchor: "middle",
        name: "axis",
      }),
    );
  });

  /** @type {Record<string, (string | number)[]>} */
  const lines = { edges: [], ahead: [], walked: [] };
  shown.forEach(({ merges }, index) => {
    const name = isWalked(index) && isWalked(index - 1) ? "walked" : "ahead";
    // A line into the next column would tell a class that two 1s merge.
    if (index > 0 && (name === "walked" || !scene.hidesAhead))
      lines[name].push(...link(boxes[index - 1], boxes[index]));
    for (const other of showsMoves ? merges : []) {
      if (other < count && Math.abs(other - index) > 1)
        lines.edges.push(...edge(boxes[index], boxes[other], across, up));
    }
  });
  const weight = isRound ? 2.5 : 5;
  const paints = {
    edges: { stroke: "accent", weight: 1 },
    ahead: { stroke: "faint", weight: weight * 0.45 },
    walked: { stroke: "ink", weight },
  };
  for (const [name, paint] of Object.entries(paints)) {
    if (lines[name].length > 0) shapes.push(path(lines[name], { ...paint, name }));
  }

  /** @param {number} index */
  const isSecret = (index) => scene.hidesAhead && !isWalked(index) && index !== there;
  // B and B/2 have no 1s to pad a cell with.
  const padded =
    window.zoom > 0 || typeof scene.sequence === "bigint" ? Math.min(Number(window.m), capacity) : 0;
  shown.forEach(({ partition }, index) => {
    const box = boxes[index];
    const paint = { opacity: isWalked(index) ? undefined : AHEAD_OPACITY };
    if (isSecret(index))
      return shapes.push(rect(inset(box, 0.5), { stroke: "faint", name: "secret" }, isRound ? box.w : 2));
    if (isRound) {
      const { x, y } = centreOf(box);
      return shapes.push(
        dot(x, y, box.w / 2, {
          ...paintOf(largestLevel(partition) + baseLevel),
          weight: 0.6,
          ...paint,
          name: "node",
        }),
      );
    }
    const counts = [Math.max(0, padded - Number(partition.sum)), ...partition.digits.slice(1).map(Number)];
    shapes.push(
      rect(inset(box, -0.5), { stroke: isWalked(index) ? "faint" : "line", weight: 0.8, name: "node" }, 2),
      ...mosaic(counts, { box, unit, baseLevel }, { ...paint, name: "tiles" }),
    );
  });

  /** @type {Parameters<typeof marker>[0]} */
  const travel = {
    from: boxes[here],
    to: there === null || there === here ? null : boxes[there],
    kind: there === here ? "turn" : scene.step ? "step" : "hop",
  };
  if (travel.to && scene.step && !scene.plain)
    shapes.push(path(link(travel.from, travel.to), { stroke: "accent", weight, name: "next" }));

  if (window.m > BigInt(2 * nodes[count - 1].column + 1)) {
    const { x, y } = centreOf(boxes[count - 1]);
    const colour = scene.step && scene.move && there === null ? "accent" : "faint";
    const tip = Math.min(width - 1, x + across);
    shapes.push(
      path(["M", x + boxes[0].w / 2, y, "L", tip - 6, y], { stroke: colour, weight: 2, name: "onward" }),
      arrowhead(tip, y, 1, 0, colour),
    );
  }

  const targets = shown.flatMap((_, index) => {
    const { x, y } = centreOf(boxes[index]);
    const box = { x: x - across / 2, y: y - up / 2, w: across, h: up };
    return isSecret(index) ? [] : { ...box, label: labels[index], value: index, current: index === here };
  });
  const label = `${showsMoves ? "Every legal move, on the map" : "Map of the path"}. ${title}. ${note}`;
  return { drawing: { width, height, shapes, targets, label }, travel, isRound };
}
