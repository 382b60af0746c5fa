// Stage 1: every way to make n, not in path order, with one of them halved and then doubled back.
import { arrowhead, path, text, textWithin } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { arrow, ringBetween } from "./board.js";
import { coveredPart, drawCell, scaleFor } from "./cell.js";

/** @import { Box, Shape } from "../../draw/shapes.js" */
/** @import { Board, KeyedCell } from "./layout.js" */

/**
 * Where the chosen way is on its round trip: at which of the three stops, and in what form.
 * @typedef {{ stop: number, form: "whole" | "doubled" | "half" }} Trip
 */

/** @type {Trip[]} */
export const ROUND_TRIP = [
  { stop: 0, form: "whole" },
  { stop: 1, form: "doubled" },
  { stop: 2, form: "half" },
  { stop: 0, form: "doubled" },
  { stop: 0, form: "whole" },
];

const GHOST_OPACITY = 0.18;
const HINT_HEIGHT = 30;

/**
 * Largest blocks first, as one would list them by hand.
 * @param {Board} board
 */
function waysOf({ columns }) {
  const nameOf = (/** @type {KeyedCell} */ { partition }) =>
    partition.digits
      .toReversed()
      .map((digit) => String(digit).padStart(2, "0"))
      .join("")
      .padStart(8, "0");
  return columns.flatMap(({ cells }) => cells).sort((one, other) => nameOf(other).localeCompare(nameOf(one)));
}

/**
 * The three stops, and the words between them.
 * @type {(chosen: KeyedCell, units: number, width: number, isRoomy: boolean) => { stops: Box[], scale: import("./cell.js").Scale, shapes: Shape[], bottom: number }}
 */
function roundTripDiagram({ partition, half }, units, width, isRoomy) {
  const isWide = width >= 600;
  const [gap, size] = isWide ? [112, 15] : [Math.min(74, width * 0.24), 12];
  const scale = scaleFor(
    units,
    Math.min(300, (width - 2 * gap - 8) / (isWide ? 2.5 : 3)),
    isWide ? 40 : isRoomy ? 54 : 40,
  );
  const lastWidth = isWide ? scale.w / 2 : scale.w;
  const left = (width - 2 * scale.w - lastWidth - 2 * gap) / 2;
  const top = isRoomy ? 24 : 6;
  const stops = [scale.w, scale.w, lastWidth].map((w, index) => ({
    x: left + index * (scale.w + gap),
    y: top,
    w,
    h: scale.h,
  }));
  const [middle, under] = [top + scale.h / 2, top + scale.h + 18];
  const [from, to] = [stops[2], stops[0]].map(({ x, w }) => x + w / 2);
  const [whole, halved] = [tr`a way to make ${partition.sum}`, tr`a way to make ${half.sum}`];
  // Labels that are too long to share a line take one each.
  const stagger = textWidth(whole, size) + textWidth(halved, size, true) > width - 8 ? size + 2 : 0;
  const dip = under + stagger + (isRoomy ? 34 : 24);
  const shapes = [
    ...[tr`drop the 1s`, tr`halve`].flatMap((words, index) => {
      const x = stops[index].x + scale.w;
      return [
        text(x + gap / 2, middle - 5, words, { size, anchor: "middle" }),
        arrow({ x: x + 10, y: middle + 6 }, { x: x + gap - 10, y: middle + 6 }, { fill: "ink" }),
      ];
    }),
    textWithin(to, under, whole, width, { size, fill: "muted" }),
    textWithin(from, under + stagger, halved, width, { size, bold: true, name: "half" }),
    path(
      [
        "M",
        from,
        under + 8,
        "C",
        from,
        dip,
        from - 30,
        dip,
        from - 60,
        dip,
        "L",
        to + 60,
        dip,
        "C",
        to + 30,
        dip,
        to,
        dip,
        to,
        under + 15,
      ],
      { stroke: "ink", weight: 2 },
    ),
    arrowhead(to, under + 7, 0, -1, "ink"),
    text((from + to) / 2, dip - 7, tr`double, and fill up with 1s`, { size, anchor: "middle" }),
  ];
  return { stops, scale, shapes, bottom: dip + (isRoomy ? 14 : 0) };
}

/**
 * The grid that gives the ways their largest cells.
 * @type {(count: number, units: number, box: Box) => { boxes: Box[], scale: import("./cell.js").Scale }}
 */
function grid(count, units, box) {
  const trials = [3, 4, 5, 7].map((across) => {
    const [w, h] = [Math.min(250, box.w / across), Math.min(62, box.h / Math.ceil(count / across))];
    return { across, w, h, scale: scaleFor(units, w - 14, h - 9) };
  });
  const areaOf = (/** @type {(typeof trials)[0]} */ { scale }) => scale.unit * Math.min(scale.lineHeight, 24);
  const { across, w, h, scale } = trials.reduce((best, trial) =>
    areaOf(trial) >= areaOf(best) ? trial : best,
  );
  const left = box.x + (box.w - Math.min(across, count) * w) / 2;
  const boxes = Array.from({ length: count }, (_, index) => ({
    x: left + (index % across) * w,
    y: box.y + Math.floor(index / across) * h,
    w,
    h,
  }));
  return { boxes, scale };
}

/**
 * Also returns each way's box, for use as a target.
 * @param {Board} board
 * @param {KeyedCell} chosen
 * @param {{ width: number, height: number, hint: string }} frame
 * @param {{ trip?: Trip, areHalved?: boolean }} pose
 */
export function drawWays(board, chosen, { width, height, hint }, { trip, areHalved }) {
  const [ways, units] = [waysOf(board), Number(board.sum)];
  const { stops, scale, shapes: words, bottom } = roundTripDiagram(chosen, units, width, height >= 300);
  const top = bottom + HINT_HEIGHT;
  const all = grid(ways.length, units, { x: 0, y: top, w: width, h: height - top });

  /** @type {(cell: KeyedCell, key: string, box: Box, scale: import("./cell.js").Scale, form: Trip["form"]) => Shape[]} */
  function drawWay(cell, key, box, scale, form) {
    const isHalf = form === "half";
    const partition = isHalf ? cell.half : cell.partition;
    const style = {
      hidesOnes: form === "doubled",
      ones: isHalf ? /** @type {const} */ ("apart") : /** @type {const} */ ("counted"),
    };
    return drawCell(
      { key, depth: Number(isHalf), partition },
      coveredPart(partition, box, scale),
      scale,
      style,
    );
  }
  const stills = ROUND_TRIP.slice(0, stops.length).flatMap(({ stop, form }) =>
    drawWay(chosen, `${chosen.key} at ${stop}`, stops[stop], scale, form),
  );
  const chosenBox = coveredPart(chosen.partition, all.boxes[ways.indexOf(chosen)], all.scale);
  const shapes = [
    ...(areHalved
      ? []
      : [
          ...words,
          ringBetween(chosenBox),
          text(width / 2, top - 6, hint, { size: 14, fill: "accent", anchor: "middle", name: "hint" }),
        ]),
    ...(areHalved ? [] : trip ? stills.map((shape) => ({ ...shape, opacity: GHOST_OPACITY })) : stills),
    ...ways.flatMap((way, index) =>
      way === chosen && trip
        ? drawWay(way, way.key, stops[trip.stop], scale, trip.form)
        : drawWay(way, way.key, all.boxes[index], all.scale, areHalved ? "half" : "whole"),
    ),
  ];
  return { shapes, places: ways.map((cell, index) => ({ cell, box: all.boxes[index] })) };
}
