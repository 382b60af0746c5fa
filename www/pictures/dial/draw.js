// Two encoder discs on one shaft, each over a chart of the slices that its sensors read in a full turn.
import { wordCells } from "../../draw/bits.js";
import { clamp, dot, path, rect, text } from "../../draw/shapes.js";
import { firstToFit } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { spelled } from "../../text/bits.js";
import { leadsOf, sensorsOf, turningDisc } from "./disc.js";

/** @import { Box, Drawing, Frame, Point, Shape } from "../../draw/shapes.js" */

/** @typedef {{ word: string, slice: number, mistake: number }} Reading */
/**
 * `borders` has, for each slice, the readings as the sensors cross one by one into the next.
 * @typedef {{ title: string, borders: Reading[][], worst: number }} Disc
 */

const TOP = 22;
/** Room for the numbers round a disc. */
const RIM = 23;
const READING_HEIGHT = 34;
const AXIS_HEIGHT = 40;
const LEAST_RADIUS = 46;
const BESIDE_WIDTH = 206;

/**
 * @param {{ discs: Disc[], slice: number, known: number, direction: number }} data
 *   Only the first `known` slices, and the borders between them, are shown.
 * @param {Frame} frame
 * @param {import("../../draw/last-result.js").Remember<ReturnType<typeof backdrop>>} remember
 * @returns {Drawing<never>}
 */
export function drawDial({ discs, slice, known, direction }, { width, height = 400, t }, remember) {
  const count = discs[0].borders.length;
  const bits = discs[0].borders[0].length - 1;
  const angle = (count + slice + 0.5 + direction * t) % count;
  const border = Math.floor(angle - 0.5 + count) % count;
  const beyond = (angle - 0.5 + count) % 1;
  const crossed = leadsOf(bits).filter((lead) => beyond + lead >= 0.5).length;
  const readings = discs.map(({ borders }) => borders[border][crossed]);
  const { drawing, circles, charts, sensors } = remember([...readings, known, width, height], () =>
    backdrop(discs, readings, known, width, height),
  );

  const turning = discs.flatMap(({ borders }, side) =>
    turningDisc(
      borders.map(([{ word }], slice) => (slice < known ? word : null)),
      circles[side],
      angle,
    ),
  );
  const markers = charts.map((box, side) => {
    const { xOf, yOf } = axesOf(box, count);
    return dot(xOf(angle < 0.5 ? angle + count : angle), yOf(readings[side].slice), 4.5, {
      fill: "accent",
      stroke: "paper",
    });
  });
  return { ...drawing, moving: [...turning, ...sensors, ...markers] };
}

/**
 * All that stays still until a sensor crosses a border.
 * @param {Disc[]} discs
 * @param {Reading[]} readings
 * @param {number} known
 * @param {number} given The width.
 * @param {number} room The height.
 */
function backdrop(discs, readings, known, given, room) {
  const width = Math.max(given, 280);
  const count = discs[0].borders.length;
  const bits = discs[0].borders[0].length - 1;
  const isWide = width >= 460;
  const readingHeight = isWide ? READING_HEIGHT : READING_HEIGHT + 20;
  // In a wide card the reading and the chart go beside their disc, which then has all the height.
  const isBeside = width >= 2 * BESIDE_WIDTH + 4 * (RIM + 110);
  const spare = room - TOP - 2 * RIM - (isBeside ? 0 : readingHeight + AXIS_HEIGHT);
  const half = width / 2 - (isBeside ? BESIDE_WIDTH : 0);
  const radius = Math.max(LEAST_RADIUS, Math.min(half / 2 - RIM - 1, spare * (isBeside ? 0.5 : 0.36)));
  const chartHeight = isBeside ? 110 : clamp(spare - 2 * radius, 50, 110);
  const circles = [0, width / 2].map((left) => ({ x: left + half / 2, y: TOP + RIM + radius, radius }));
  const discBottom = TOP + 2 * (RIM + radius);
  const panelHeight = readingHeight + chartHeight + AXIS_HEIGHT;
  const top = isBeside ? Math.max(0, circles[0].y - panelHeight / 2) : discBottom;

  const panelWidth = isBeside ? BESIDE_WIDTH + 30 : width / 2;
  const middles = circles.map(({ x }) => x + (isBeside ? (half + BESIDE_WIDTH) / 2 + 2 : 0));
  const w = Math.min(panelWidth - (isBeside ? 72 : 34), 2 * radius + 90);
  const charts = middles.map((x) => ({ x: x - w / 2 + 10, y: top + readingHeight, w, h: chartHeight }));

  const shapes = discs.flatMap((disc, side) => {
    const x = middles[side];
    const { word, slice, mistake } = readings[side];
    const cells = bits * Math.min(26, (panelWidth - (isWide ? 130 : 10)) / bits);
    const left = x - (isWide ? cells + 96 : cells) / 2;
    return [
      text(circles[side].x, 15, disc.title, { size: 16, bold: true, anchor: "middle" }),
      dot(circles[side].x, circles[side].y, radius, { fill: "wash", stroke: "faint" }),
      ...wordCells({ x: left, y: top, w: cells, h: 26 }, word),
      text(
        isWide ? left + cells + 8 : x,
        top + (isWide ? 19 : 43),
        mistake ? tr`slice ${slice}: wrong` : tr`slice ${slice}`,
        {
          size: 16,
          bold: true,
          anchor: isWide ? "start" : "middle",
          fill: mistake ? "alert" : "ink",
          name: "reading",
        },
      ),
      ...chart(disc, known, charts[side]),
    ];
  });
  const label = discs.map(({ title, worst }, side) => {
    const { word, slice } = readings[side];
    if (known < count) return tr`${title} disc reads ${{ word: spelled(word) }}, slice ${slice}.`;
    return tr`${title} disc reads ${{ word: spelled(word) }}, slice ${slice}. ${{ mistakes: worstInWords(worst) }}.`;
  });

  /** @param {Point} start */
  function turnFrom(start) {
    const { x, y } = circles[Number(start.x > width / 2)];
    if (Math.hypot(start.x - x, start.y - y) > radius + RIM) return undefined;
    /** @param {Point} point */
    const turnsOf = (point) => Math.atan2(point.x - x, y - point.y) / (2 * Math.PI);
    let pointerTurns = turnsOf(start);
    let slicesTurned = 0;
    return (/** @type {Point} */ point) => {
      const change = turnsOf(point) - pointerTurns;
      pointerTurns += change;
      slicesTurned -= (change - Math.round(change)) * count;
      return slicesTurned;
    };
  }
  const height = Math.max(discBottom, top + panelHeight);
  return {
    drawing: { width, height, shapes, label: label.join(" "), turnFrom },
    circles,
    charts,
    sensors: circles.flatMap((circle) => sensorsOf(bits, circle)),
  };
}

/** @param {number} worst */
const worstInWords = (worst) => (worst > 0 ? tr`Largest mistake: ${worst}` : tr`No mistakes`);

/**
 * The x axis starts in the middle of slice 0, so that no border is cut in two.
 * @type {(box: Box, count: number) => Record<"xOf" | "yOf", (slices: number) => number>}
 */
const axesOf = (box, count) => ({
  xOf: (at) => box.x + 6 + ((box.w - 12) * (at - 0.5)) / count,
  yOf: (slice) => box.y + box.h - 7 - ((box.h - 14) * slice) / (count - 1),
});

/**
 * Plots the slice that the sensors read against the true slice.
 * @type {(disc: Disc, known: number, box: Box) => Shape[]}
 */
function chart({ borders, worst }, known, box) {
  const count = borders.length;
  const { xOf, yOf } = axesOf(box, count);
  const moments = [
    0.5,
    ...leadsOf(borders[0].length - 1)
      .map((lead) => 1 - lead)
      .reverse(),
    1.5,
  ];
  /** @type {Record<string, (string | number)[]>} */
  const lines = { ink: [], alert: [] };
  const isWhole = known === count;
  borders.slice(0, isWhole ? count : known - 1).forEach((readings, border) =>
    readings.forEach(({ slice, mistake }, index) => {
      const [from, to] = [moments[index], moments[index + 1]].map((moment) => xOf(border + moment));
      const before = readings[Math.max(0, index - 1)];
      lines[mistake || before.mistake ? "alert" : "ink"].push(
        "M",
        from,
        yOf(before.slice),
        "L",
        from,
        yOf(slice),
      );
      lines[mistake ? "alert" : "ink"].push("M", from, yOf(slice), "L", to, yOf(slice));
    }),
  );
  const small = { size: 14, fill: "muted", name: "scale" };
  const below = box.y + box.h + 15;
  const middle = box.x + box.w / 2;
  const verdict = text(
    middle - 6,
    below + 19,
    firstToFit([worstInWords(worst), tr`Up to ${worst} out`], box.w + 20, 14, true),
    { size: 14, bold: true, anchor: "middle", fill: worst ? "alert" : "good", name: "worst" },
  );
  return [
    rect(box, { fill: "wash" }, 6),
    ...Object.entries(lines).flatMap(([stroke, line]) =>
      line.length > 0 ? path(line, { stroke, weight: count > 16 ? 1 : 1.8, name: `plot-${stroke}` }) : [],
    ),
    ...[0, count - 1].map((slice) =>
      text(box.x - 4, yOf(slice) + 5, String(slice), { ...small, anchor: "end" }),
    ),
    text(middle, below, box.w > 190 ? tr`what it reads, over one turn` : tr`over one turn`, {
      ...small,
      anchor: "middle",
    }),
    ...(isWhole ? [verdict] : []),
  ];
}
