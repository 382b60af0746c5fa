// Two encoder discs on one shaft, each over a plot of all that it has read so far.
import { bitsOf } from "../../text/bits.js";
import { paintOfPlace, wordCells } from "../../draw/bits.js";
import { dot, path, rect, text } from "../../draw/shapes.js";

/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

/** @typedef {{ from: number, to: number, word: number, value: number, isMisread: boolean }} Reading */
/** @typedef {{ title: string, words: number[], leads: number[], readings: Reading[] }} Disc */
/** @typedef {{ x: number, y: number, radius: number }} Circle */

const TOP = 26;
const PLOT_HEIGHT = 76;
/** The share of the radius that has no track. */
const HUB = 0.24;

/**
 * @param {number} width
 * @returns {Circle[]}
 */
export function discCircles(width) {
  const radius = Math.min(width / 4 - 19, 104);
  return [0.25, 0.75].map((share) => ({ x: width * share, y: TOP + 18 + radius, radius }));
}

/**
 * @param {{ discs: Disc[], angle: number, current: number, seen: Set<number> }} data
 *   `current` and `seen` are indexes of readings.
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawDial({ discs, angle, current, seen }, { width }) {
  const circles = discCircles(width);
  const top = circles[0].y + circles[0].radius + 26;
  const plotTop = top + 74;
  const shapes = discs.flatMap((disc, side) => {
    const { x, radius } = circles[side];
    const bits = disc.leads.length;
    const { word, value, isMisread } = disc.readings[current];
    const cell = Math.min(28, (width / 2 - 10) / bits);
    const w = Math.min(width / 2 - 16, 2 * radius + 56);
    return [
      text(x, 16, disc.title, { size: 16, bold: true, anchor: "middle" }),
      ...turningDisc(disc, circles[side], angle),
      ...wordCells({ x: x - (bits * cell) / 2, y: top, w: bits * cell, h: 28 }, bitsOf(word, bits)),
      text(x, top + 47, isMisread ? `slice ${value}: wrong!` : `slice ${value}`, {
        size: 16,
        bold: true,
        anchor: "middle",
        fill: isMisread ? "alert" : "ink",
        name: "reading",
      }),
      ...plot(disc, { x: x - w / 2, y: plotTop, w, h: PLOT_HEIGHT }, current, seen),
    ];
  });
  const label = discs.map(({ title, readings }) => `${title} disc says slice ${readings[current].value}`);
  return { width, height: plotTop + PLOT_HEIGHT + 22, shapes, label: label.join(". ") };
}

/** @type {(disc: Disc, circle: Circle, angle: number) => Shape[]} */
function turningDisc({ words, leads }, { x, y, radius }, angle) {
  const track = (radius * (1 - HUB)) / leads.length;
  /** Clockwise from the top. @param {number} sector */
  const turnOf = (sector) => ((sector - angle) * 2 * Math.PI) / words.length;
  /** @type {(turn: number, r: number, along?: number) => number[]} */
  const point = (turn, r, along = 0) => [
    x + r * Math.sin(turn) + along * Math.cos(turn),
    y - r * Math.cos(turn) + along * Math.sin(turn),
  ];
  /** @type {(from: number, to: number, r: number) => (string | number)[]} */
  function arc(from, to, r) {
    const pieces = Math.ceil(Math.abs(to - from) / 1.6);
    const sweep = (to - from) / pieces;
    const handle = (4 / 3) * Math.tan(sweep / 4) * r;
    return Array.from({ length: pieces }, (_, piece) => {
      const [start, end] = [from + piece * sweep, from + (piece + 1) * sweep];
      return ["C", ...point(start, r, handle), ...point(end, r, -handle), ...point(end, r)];
    }).flat();
  }

  const tracks = leads.map((_, place) => {
    const [outer, inner] = [radius - place * track, radius - (place + 1) * track];
    /** @param {number} sector */
    const isOne = (sector) => (words[sector] >> place) % 2 === 1;
    const outline = words.flatMap((_, first) => {
      if (!isOne(first) || isOne(first - 1)) return [];
      let end = first;
      while (isOne(end)) end++;
      const [from, to] = [first, end].map(turnOf);
      const rim = ["M", ...point(from, outer), ...arc(from, to, outer)];
      return [...rim, "L", ...point(to, inner), ...arc(to, from, inner), "Z"];
    });
    return path(outline, { ...paintOfPlace(place), weight: 0.8 });
  });
  const spokes = words.flatMap((_, sector) => [
    ...["M", ...point(turnOf(sector), radius * HUB)],
    ...["L", ...point(turnOf(sector), radius + 5)],
  ]);
  const every = Math.max(1, words.length / (radius < 80 ? 8 : 16));
  const numbers = words.flatMap((_, sector) => {
    const [x, y] = point(turnOf(sector + 0.5), radius + 10);
    return sector % every
      ? []
      : text(x, y + 4, String(sector), { size: 12, fill: "muted", anchor: "middle" });
  });
  const sensors = leads.map((lead, place) => {
    const [x, y] = point(turnOf(angle + lead), radius - (place + 0.5) * track);
    return dot(x, y, Math.min(5.5, track * 0.42), { fill: "ink", stroke: "paper", weight: 1.5 });
  });
  return [
    dot(x, y, radius, { fill: "wash", stroke: "faint" }),
    ...tracks,
    path(spokes, { stroke: "faint", weight: 0.6 }),
    dot(x, y, radius * HUB, { fill: "paper", stroke: "faint" }),
    ...numbers,
    ...sensors,
  ];
}

/** @type {(disc: Disc, box: Box, current: number, seen: Set<number>) => Shape[]} */
function plot({ words, readings }, box, current, seen) {
  /** @param {number} angle */
  const xOf = (angle) => box.x + (box.w * (angle - readings[0].from)) / words.length;
  /** @param {number} value */
  const yOf = (value) => box.y + box.h - 7 - ((box.h - 14) * value) / (words.length - 1);
  /** @type {Record<string, (string | number)[]>} */
  const lines = { ink: [], alert: [] };
  readings.forEach(({ from, to, value, isMisread }, index) => {
    if (!seen.has(index)) return;
    const before = seen.has(index - 1) ? readings[index - 1] : readings[index];
    const rise = ["M", xOf(from), yOf(before.value), "L", xOf(from), yOf(value)];
    lines[isMisread || before.isMisread ? "alert" : "ink"].push(...rise);
    lines[isMisread ? "alert" : "ink"].push("M", xOf(from), yOf(value), "L", xOf(to), yOf(value));
  });
  const { from, to, value, isMisread } = readings[current];
  return [
    rect(box, { fill: "wash" }, 6),
    ...Object.entries(lines).flatMap(([stroke, line]) =>
      line.length > 0 ? path(line, { stroke, weight: 1.8, name: `plot-${stroke}` }) : [],
    ),
    dot(xOf((from + to) / 2), yOf(value), 3.5, { fill: isMisread ? "alert" : "ink" }),
    text(box.x + box.w / 2, box.y + box.h + 16, "slice named, over a turn", {
      size: 12,
      fill: "muted",
      anchor: "middle",
    }),
  ];
}
