// The wall: rows of blocks, each sweeping to and fro along its track. It draws partitions and words alike.
import { lastResult } from "../../draw/last-result.js";
import { clamp, dot, rect, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";
import { epsilonIs } from "../../text/reasons.js";
import { brick, coveredBricks, label, labelOn, outlines, slab, SMALLEST_TEXT } from "./bricks.js";
import { layOut } from "./layout.js";
import { knob, rail, REACH, stop } from "./track.js";
import { describe, noteOn, offerOf } from "./words.js";

/** @import { WallRow } from "../../core/types.js" */
/** @import { Box, Drawing, Frame, Shape, Target } from "../../draw/shapes.js" */
/** @import { Layout, PlacedRow } from "./layout.js" */

/**
 * A row, and how to show it. `name` labels it, and `title` is for sentences. A block is `units` wide.
 * A fixed row never moves, and a spare one is no part of the partition.
 * @typedef {WallRow & import("./bricks.js").BrickStyle & { name: string, title: string, units: bigint, isFixed?: boolean, isSpare?: boolean }} Row
 */

/**
 * @template [Place=unknown]
 * @typedef {object} WallView
 * @property {{ step: unknown, direction: number, isConcealed: boolean, isFast?: boolean, plain?: string, explain?: string }} scene
 * @property {Row[]} rows From the bottom up.
 * @property {bigint} start The first unit in view.
 * @property {number} span How many units are in view.
 * @property {boolean} isWhole Whether all of the wall is in view at every step.
 * @property {boolean} isOver Whether every row is at its stop.
 * @property {boolean} hasHalves Whether a block lies on two of the row below.
 * @property {{ row: number, lays: boolean } | null} move
 * @property {{ row: number, lays: boolean, place: Place }[]} offers The moves that the reader may make.
 * @property {number} [epsilon] The index of the row whose direction is ε.
 * @property {string} footer A note on the rows that are out of view.
 */

const SMALLEST_TARGET = 44;

/**
 * @template Scene, Place
 * @param {(scene: Scene) => WallView<Place>} viewOf
 */
export function openWall(viewOf) {
  const remember = lastResult();
  return (/** @type {Scene} */ scene) => {
    const view = viewOf(scene);
    return { draw: (/** @type {Frame} */ frame) => drawWall(view, frame, remember) };
  };
}

/**
 * @template Place
 * @param {WallView<Place>} view
 * @param {Frame} frame
 * @param {import("../../draw/last-result.js").Remember<any>} remember
 * @returns {Drawing<{ place: Place }>}
 */
function drawWall(view, { width, height = 330, t, isLive = false }, remember) {
  /** @type {ReturnType<typeof backdrop<Place>>} */
  const { drawing, rows, mover, captions } = remember([view, width, height, isLive], () =>
    backdrop(view, { width, height, isLive }),
  );
  const { move, scene } = view;
  const share = phase(t, 0.2, 0.8);
  const moving = [
    ...captions,
    ...(mover && move ? flight(view, mover, rows[rows.indexOf(mover) - 1], share) : []),
  ];
  if (scene.plain || !mover) return { ...drawing, moving };
  moving.push(...knobOf(view, mover, { share: phase(t, 0.6, 0.95), isLit: true }));
  if (t < 0.45) moving.push(...marks(view, mover, rows, 1 - phase(t, 0.2, 0.45)));
  return { ...drawing, moving };
}

/**
 * The static shapes.
 * @template Place
 * @param {WallView<Place>} view
 * @param {{ width: number, height: number, isLive: boolean }} frame
 */
function backdrop(view, { width, height, isLive }) {
  const { scene, move, offers, footer } = view;
  const layout = layOut(view, width, height);
  const { rows } = layout;
  const mover = rows.find(({ index }) => index === move?.row);
  /** @type {Shape[]} */
  const shapes = [];
  for (const row of rows) {
    // A background band shows which row each track belongs to.
    if (!scene.plain && !row.isFixed)
      shapes.push(rect({ ...row.band, h: row.band.h - 2 }, { fill: "wash", opacity: 0.6 }, 8));
    shapes.push(...blocksOf(view, row, layout));
    if (scene.plain || row.isFixed) continue;
    shapes.push(...trackOf(row, layout));
    if (row !== mover) shapes.push(...knobOf(view, row, {}));
  }
  if (footer) shapes.push(text(2, layout.height - 5, footer, { size: SMALLEST_TEXT, fill: "muted" }));

  const captions = scene.plain ? [] : captionsOf(view, layout);
  const targets = isLive ? offers.flatMap((offer) => targetOf(offer, rows, width)) : [];
  return {
    drawing: { width, height: layout.height, label: describe(view), shapes, targets },
    rows,
    mover,
    captions,
  };
}

/**
 * The highlight on the row that moves, and the words beside each row.
 * @type {(view: WallView, layout: Layout) => Shape[]}
 */
function captionsOf(view, { rows, hasNotes, right }) {
  /** @param {PlacedRow} row */
  const isLit = (row) => row.index === view.move?.row;
  const lights = rows
    .filter(isLit)
    .map((row) => rect(row.band, { fill: "accent", opacity: 0.1, name: "mover" }, 8));
  const notes = rows.flatMap((row) => {
    if (row.isFixed || !hasNotes) return [];
    const fill = isLit(row) ? "accent" : "muted";
    const [x, y] = [right + REACH + 14, row.y + row.band.h / 2 + 3];
    const [note, size] = [noteOn(view, row), SMALLEST_TEXT];
    const sign = row.index === view.epsilon && epsilonIs(row.isGrowing ? 1 : -1);
    return [
      ...(note ? [text(x, sign ? y - 9 : y, note, { size, bold: isLit(row), fill, name: "note" })] : []),
      ...(sign ? [text(x, y + 9, sign, { size, bold: true, fill: "epsilon", name: "sign" })] : []),
    ];
  });
  return [...lights, ...notes];
}

/**
 * A row's name, its empty room, and its blocks, except those that the move is changing.
 * @type {(view: WallView, row: PlacedRow, layout: Layout) => Shape[]}
 */
function blocksOf({ scene, move, start, hasHalves }, row, { left, right, namesEnd }) {
  const { index, name, y, h, level } = row;
  const length = row.length - BigInt(move?.row === index && !move.lays);
  const covered = row.covered + (hasHalves && move?.lays && move.row === index + 1 ? 2n : 0n);
  const bright = row.isSpare ? length : covered;
  const lettering = /** @type {const} */ ({ fill: "muted", anchor: "end" });
  const middle = y + h / 2;
  const room = scene.plain && hasHalves ? [] : row.boxesOf(length, row.room);
  return [
    ...(name ? [label(namesEnd, middle, name, { ...lettering, name: "row" })] : []),
    ...outlines(room, { stroke: "faint", opacity: 0.55, dashed: true, name: "room" }),
    ...(level < 0
      ? [slab({ x: left, y, w: right - left, h: 6 }, { fill: "line" })]
      : coveredBricks(row.boxesOf(0n, bright), row)),
    ...row.boxesOf(bright, length).flatMap((box) => brick(box, row)),
    ...(start > 0n && length > 0n ? [label(left - 2, middle - 4, "…", lettering)] : []),
    ...(row.xOf(length) === right && !row.isInView(length) && level >= 0
      ? [label(right + 17, middle - 4, "…", lettering)]
      : []),
  ];
}

/** @type {(row: PlacedRow, layout: Layout) => Shape[]} */
function trackOf(row, { left }) {
  const { length, room, isGrowing, isAtStop, level, trackY: y, xOf } = row;
  const dots = [left, ...row.boxesOf(0n, room).map(({ x, w }) => x + w)];
  const ends = /** @type {const} */ ([
    [0n, -1],
    [room, 1],
  ]);
  return [
    ...rail({ y, dots, knob: xOf(length), isGrowing, level }),
    ...ends.flatMap(([end, side]) => {
      const isHit = isAtStop && isGrowing === side > 0;
      return isHit || row.isInView(end) ? stop(xOf(end), y, side, isHit) : [];
    }),
  ];
}

/** @type {(view: WallView, row: PlacedRow, motion: { share?: number, isLit?: boolean }) => Shape[]} */
function knobOf({ move, epsilon }, row, { share = 0, isLit }) {
  const next = row.length + (move?.lays ? 1n : -1n);
  const x = mix(row.xOf(row.length), row.xOf(next), share);
  const colour = isLit ? "accent" : row.index === epsilon ? "epsilon" : "ink";
  const length = share > 0.5 ? next : row.length;
  const shapes = knob({ x, y: row.trackY, length, colour, isSolid: isLit }, row.isGrowing);
  if (row.index !== epsilon) return shapes;
  const tail = x + (row.isGrowing ? -20 : 20);
  const tag = label(tail, row.trackY - 1, "ε", { size: 16, fill: "paper", name: "epsilon" });
  return [...shapes, dot(tail, row.trackY, 8, { fill: "epsilon" }), tag];
}

/**
 * The block that moves, between its halves and its own row. The halves pale as it rises.
 * @type {(view: WallView, row: PlacedRow, under: PlacedRow | undefined, share: number) => Shape[]}
 */
function flight({ move, hasHalves }, row, under, share) {
  const risen = move?.lays ? share : 1 - share;
  const count = row.length - BigInt(!move?.lays);
  const box = row.boxOf(count);
  const halves = hasHalves && under && !under.isSpare ? under.boxesOf(2n * count, 2n * count + 2n) : [];
  const y = mix(hasHalves && under ? under.y : box.y + box.h / 2, box.y, risen);
  return [
    ...halves.flatMap((half) =>
      brick(half, under ?? row, { opacity: 1 - phase(risen, 0.2, 1), name: "half" }),
    ),
    ...brick({ ...box, y }, row, { opacity: phase(risen, 0, hasHalves ? 0.25 : 1), name: "moving" }),
  ];
}

/**
 * Outlines round the block and its halves: solid where they are, and dashed where they will be.
 * @type {(view: WallView, row: PlacedRow, rows: PlacedRow[], opacity: number) => Shape[]}
 */
function marks({ move, hasHalves }, row, rows, opacity) {
  const lays = Boolean(move?.lays);
  const count = row.length - BigInt(!lays);
  const under = rows[rows.indexOf(row) - 1];
  const halves = hasHalves && under.level >= 0 ? under.boxesOf(2n * count, 2n * count + 2n) : [];
  /** @type {(box: Box, isThere: boolean) => Shape} */
  const mark = (box, isThere) =>
    slab(box, {
      stroke: isThere ? "ink" : "accent",
      dashed: !isThere,
      weight: box.w < 12 ? 1.5 : 2.5,
      opacity,
      name: "marked",
    });
  const box = row.boxOf(count);
  return [
    mark(box, !lays),
    ...halves.map((half) => mark(half, lays)),
    ...(lays && opacity === 1 ? labelOn(box, "+", { fill: "accent" }) : []),
  ];
}

/**
 * A row's last block, or the room for its next, made wide enough for a finger.
 * @template Place
 * @param {WallView<Place>["offers"][0]} offer
 * @param {PlacedRow[]} rows
 * @param {number} width
 * @returns {Target<{ place: Place }>[]}
 */
function targetOf({ row: index, lays, place }, rows, width) {
  const row = rows[index - rows[0].index];
  const box = row.boxOf(row.length - BigInt(!lays));
  if (box.w === 0) return [];
  const end = row.xOf(row.length);
  const far = clamp(end + (lays ? 1 : -1) * Math.max(box.w, SMALLEST_TARGET), 0, width);
  const area = { ...row.band, x: Math.min(end, far), w: Math.abs(far - end) };
  return [{ ...area, label: offerOf(row, lays), value: { place } }];
}
