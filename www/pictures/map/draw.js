// Every partition on a grid, where the path is a snake.
import { beatMark } from "../../draw/beats.js";
import { arrowhead, inset, paragraph, path, rect, text } from "../../draw/shapes.js";
import { textWidth, wrap } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { beatName } from "../../text/beats.js";
import { gridOf, link } from "./grid.js";
import { beatKey } from "./key.js";
import { centreOf, marker } from "./marker.js";
import { captionOf } from "./words.js";

/** @import { GraphNode, MapWindow } from "../../core/types.js" */
/** @import { Remember } from "../../draw/last-result.js" */
/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} MapData
 * @property {import("../../paths/partition-scene.js").Scene} scene
 * @property {GraphNode[]} nodes The cells that there is room for, as terms of B, along the snake.
 * @property {import("../../core/types.js").Beat[]} beats The move between each cell and the next.
 * @property {string[]} labels One for each cell.
 * @property {MapWindow} window
 * @property {number} count How many of the nodes are on this map.
 * @property {number} here The index of the current cell.
 * @property {number | null} there The index of the cell that the move leads to, if it is on this map.
 * @property {number} baseLevel The level of the blocks that one unit of a cell stands for.
 * @property {bigint | null} total The length of the sequence.
 * @property {boolean} showsMoves Whether to draw every legal move too.
 */

/**
 * What one instance of the map caches between frames.
 * @typedef {{ grid: Remember<ReturnType<typeof gridOf>>, backdrop: Remember<ReturnType<typeof backdrop>> }} MapMemory
 */

/** The least gap between two cells that has room for the mark of a beat. */
const LEAST_MARKED_GAP = 7;
/** In a shorter map the caption would leave the cells no room. */
const LEAST_CAPTIONED_HEIGHT = 170;
/** A narrow map omits the axis name, to leave more room for its tiles. @param {number} width */
const namesAxis = (width) => width >= 290;

/**
 * The drawing's targets are the cells, by index.
 * @param {MapData} data
 * @param {Frame} frame
 * @param {MapMemory} memory
 * @returns {Drawing<number>}
 */
export function drawMap(data, { width, height = 330, t }, memory) {
  const { drawing, travel, isRound } = memory.backdrop([data, width, height], () =>
    backdrop(data, width, height, memory.grid),
  );
  return { ...drawing, moving: marker(travel, isRound, t) };
}

/**
 * The static shapes: everything but the marker.
 * @param {MapData} data
 * @param {number} width
 * @param {number} height
 * @param {MapMemory["grid"]} lastGrid
 */
function backdrop(data, width, height, lastGrid) {
  const { scene, nodes, beats, labels, window, count, here, there, baseLevel, showsMoves } = data;
  const plan = {
    nodes,
    count,
    largestSum: window.zoom === 0 && window.m < 16n ? Number(window.m) : 2 * nodes[nodes.length - 1].column,
    // B and B/2 have no 1s to pad a cell with.
    paddedSum: window.zoom > 0 || typeof scene.sequence === "bigint" ? Number(window.m) : 0,
    baseLevel,
    width,
    height,
    left: namesAxis(width) ? textWidth(tr`column`, 14) + 6 : 2,
    // A plain map has no caption, unless it is zoomed and must say which blocks it shows.
    hasCaption: height >= LEAST_CAPTIONED_HEIGHT && (scene.plain === undefined || window.zoom > 0),
  };
  const grid = lastGrid(Object.values(plan), () => gridOf(plan));
  const { boxes, across, up, isRound, captionWidth } = grid;
  /** @param {number} index */
  const isWalked = (index) => (window.runsForward ? index <= here : index >= here);
  const shown = nodes.slice(0, count);

  const [title, note] = captionOf(data, isRound);
  const size = wrap(title, captionWidth, 15, true).length > 1 ? 14 : 15;
  const caption = paragraph({ x: 2, y: 21, w: captionWidth }, note, {
    size: 14,
    fill: "muted",
    name: "note",
  });
  const gap = Math.min(across - boxes[0].w, up - boxes[0].h);
  const marksBeats = !scene.plain && !showsMoves && count > 1 && gap >= LEAST_MARKED_GAP;
  /** @type {Shape[]} */
  const shapes = [
    ...(plan.hasCaption ? [text(2, 15, title, { size, bold: true, name: "title" })] : []),
    ...(plan.hasCaption && !scene.plain ? caption.shapes : []),
    ...(plan.hasCaption && marksBeats ? beatKey(2, caption.bottom + 14) : []),
    ...columnNumbers(nodes[count - 1].column + 1, grid, width, height),
  ];

  const weight = isRound || marksBeats ? 2.5 : across < 36 ? 3.5 : 5;
  const [before, beyond] = [grid.links.slice(0, here), grid.links.slice(here)];
  const [walked, ahead] = window.runsForward ? [before, beyond] : [beyond, before];
  if (showsMoves) shapes.push(...grid.edges());
  // The path ahead is hidden while readers predict, since its direction would give the move away.
  if (ahead.length > 0 && !scene.hidesAhead)
    shapes.push(path(ahead, { stroke: "faint", weight: Math.max(1.2, weight * 0.45), name: "ahead" }));
  if (walked.length > 0) shapes.push(path(walked, { stroke: "ink", weight, name: "walked" }));

  /** @param {number} index */
  const isSecret = (index) => scene.hidesAhead && !isWalked(index) && index !== there;
  shown.forEach((_, index) => {
    const box = boxes[index];
    if (isSecret(index))
      shapes.push(rect(inset(box, 0.5), { stroke: "faint", name: "secret" }, isRound ? box.w : 2));
    else shapes.push(...grid.cell(index, isWalked(index)));
  });

  /** @type {Parameters<typeof marker>[0]} */
  const travel = {
    from: boxes[here],
    to: there === null || there === here ? null : boxes[there],
    kind: there === here ? "turn" : scene.step ? "step" : "hop",
  };
  if (travel.to && scene.step && !scene.plain)
    shapes.push(path(link(travel.from, travel.to), { stroke: "accent", weight, name: "next" }));

  /** The cell that the path comes from. @param {number} index */
  const cellBefore = (index) => index + (window.runsForward ? -1 : 1);
  const arrivals = shown.map((_, index) =>
    shown[cellBefore(index)] && (isWalked(index) || !scene.hidesAhead)
      ? beats[Math.min(index, cellBefore(index))]
      : undefined,
  );
  arrivals.forEach((beat, index) => {
    if (!beat || !marksBeats) return;
    const [from, to] = [boxes[cellBefore(index)], boxes[index]].map(centreOf);
    shapes.push(beatMark({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, beat, Math.min(5, gap * 0.37)));
  });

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
    const details =
      showsMoves || !arrivals[index] ? undefined : tr`Reached by ${{ beat: beatName(arrivals[index]) }}`;
    return isSecret(index)
      ? []
      : { ...box, label: labels[index], details, value: index, current: index === here };
  });
  const label = showsMoves
    ? tr`Every legal move, on the map. ${title}. ${note}`
    : tr`Map of the path. ${title}. ${note}`;
  return { drawing: { width, height, shapes, targets, label }, travel, isRound };
}

/** @type {(columns: number, grid: ReturnType<typeof gridOf>, width: number, height: number) => Shape[]} */
function columnNumbers(columns, { start, across }, width, height) {
  const lettering = { size: 14, fill: "muted", name: "axis" };
  const every = Math.ceil((textWidth(String(columns - 1), lettering.size) + 3) / across);
  const numbers = Array.from({ length: Math.ceil(columns / every) }, (_, index) => index * every);
  return [
    ...(namesAxis(width)
      ? [text(start + across / 2 - 12, height - 5, tr`column`, { ...lettering, anchor: "end" })]
      : []),
    ...numbers.map((column) =>
      text(start + (column + 0.5) * across, height - 5, String(column), { ...lettering, anchor: "middle" }),
    ),
  ];
}
