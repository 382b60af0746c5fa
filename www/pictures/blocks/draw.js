// The main picture: one stack for each size, standing on its digit, with the arrows between.
import { lastResult } from "../../draw/last-result.js";
import { paintOf } from "../../draw/palette.js";
import { block, path, rect, text } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { listOf } from "../../language/formats.js";
import { tr, trAs } from "../../language/messages.js";
import { countOf, sizeName, spoken, stackName } from "../../text/notation.js";
import { drawArrows, halfWidthOf, labelArrows, placeArrows, ROWS } from "./arrows.js";
import { drawnCount, flight } from "./flight.js";
import { layOut, pileHeight, slot } from "./layout.js";
import { markMiddle } from "./middle.js";

/** @import { Arrow, MiddleBlocks } from "../../core/types.js" */
/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */
/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Column } from "./layout.js" */

/**
 * Without `arrows`, only the stacks are drawn.
 * If `middle` is given, those blocks are highlighted.
 * @typedef {{ scene: Scene, arrows?: Arrow[], middle?: MiddleBlocks }} Blocks
 */

const TOP = 20;
const PLAIN_TOP = 4;
/** In B/2, the arrow that adds a 1 stands to the right of every stack. */
const ADDING_ARROW_WIDTH = 30;
/** Keeps a digit off the ring around ε. */
const RING_CLEARANCE = 7;
/** From the longest wording to the shortest. */
const hintWordings = () => [
  tr`The leftmost bold arrow picks the move. Or drag a block sideways to make your own.`,
  tr`The leftmost bold arrow picks the move. Or drag a block.`,
  tr`The leftmost bold arrow acts. Or drag a block.`,
  tr`The leftmost bold arrow acts.`,
];
/** While readers predict, no arrow is faint, so the hint cannot speak of bold ones. */
const questionWordings = () => [
  tr`Your turn: which is the leftmost arrow with enough blocks to act?`,
  tr`Your turn: find the leftmost arrow with enough blocks.`,
  tr`Find the leftmost arrow with enough blocks.`,
  tr`Which arrow acts next?`,
];

/**
 * The drawing's targets are the stacks, by level.
 * @param {Blocks} data
 * @param {Frame} frame
 * @param {import("../../draw/last-result.js").Remember<ReturnType<typeof backdrop>>} [remember]
 * @returns {Drawing<number>}
 */
export function drawBlocks(data, { width, t, height = 330, isLive = false }, remember = lastResult()) {
  const { move } = data.scene;
  const hasLanded = move !== null && t >= 1;
  const { drawing, ground } = remember([data, hasLanded, width, height], () =>
    backdrop(data, hasLanded, { width, height, isLive }),
  );
  return { ...drawing, moving: move ? flight(move, t, ground) : [] };
}

/**
 * The static shapes. The digits explain the move, so they change only once it has landed.
 * @param {Blocks} data
 * @param {boolean} hasLanded
 * @param {{ width: number, height: number, isLive: boolean }} frame
 */
function backdrop({ scene, arrows: given, middle }, hasLanded, { width, height, isLive }) {
  const { sequence, partition, move, plain } = scene;
  const shown = hasLanded && move ? move.to : partition;
  const below = (given ? ROWS.epsilon : plain ? ROWS.names : ROWS.digits) + 6;
  const { columns, gaps, toScale } = layOut(
    scene,
    width - (given && sequence === "all" ? ADDING_ARROW_WIDTH : 0),
    height - below - (plain ? PLAIN_TOP : TOP),
  );
  const isCropped = plain === "still" && toScale && partition.sum > 0n;
  const floor = isCropped
    ? PLAIN_TOP + Math.max(...columns.map((column) => pileHeight(column, column.most)))
    : height - below;
  const arrows = given && !hasLanded ? placeArrows(scene, given, columns) : [];
  const hidesOnes = sequence === "even";

  // The stacks' names are smaller when the arrows' labels share their line.
  const small = { size: given ? 12 : 14, fill: "muted" };
  const note = toScale ? "" : tr`Not to scale`;
  const hints = scene.isConcealed ? questionWordings() : hintWordings();
  const hint = isLive && given && hints.find((hint) => textWidth(hint + note, 12) + 12 < width);
  /** @type {Shape[]} */
  const shapes = [
    ...(middle && !hasLanded ? markMiddle(middle, columns, { floor, width, note }) : []),
    ...(hint
      ? [text(2, 12, hint, { ...small, ...(scene.isConcealed && { fill: "accent" }), name: "hint" })]
      : []),
    ...(note ? [text(width - 2, 13, note, { ...small, anchor: "end" })] : []),
    ...(plain ? [] : [path(["M", 0, floor + 0.5, "L", width, floor + 0.5], { stroke: "line" })]),
    ...gaps.map((x) => text(x, floor - 6, "…", { size: 14, anchor: "middle", fill: "muted" })),
    ...drawArrows(arrows, floor),
    ...labelArrows(scene, arrows, columns, { floor, width }),
  ];
  for (const column of columns) {
    const { level } = column;
    const [before, after] = [partition, move?.to ?? partition].map(({ digits }) => digits[level] ?? 0n);
    const count = shown.digits[level] ?? 0n;
    const beside = arrows.filter((arrow) => arrow.level === level || arrow.level === level - 1);
    const room = Math.min(column.w - 6, ...beside.map((arrow) => 2 * (arrow.room - halfWidthOf(arrow))));
    shapes.push(...stack(column, before < after ? before : after, count, floor));
    shapes.push(
      footprint(column, floor),
      text(column.x + column.w / 2, floor + ROWS.names, stackName(level), { ...small, anchor: "middle" }),
    );
    if (!plain) shapes.push(digit(column, level === 0 && hidesOnes ? null : count, floor, room));
  }

  const columnAt = (/** @type {number} */ level) =>
    /** @type {Column} */ (columns.find((column) => column.level === level));
  const ground = { columnAt, floor, roof: TOP, toScale, hidesOnes, showsHints: !plain };
  const targets = [...columns]
    .sort((a, b) => a.x - b.x)
    .map(({ level, x, w }) => {
      const label = level === 0 && hidesOnes ? tr`spare 1s` : countOf(shown.digits[level] ?? 0n, level);
      return { x, y: TOP, w, h: floor + ROWS.digits + 6 - TOP, label, value: level };
    });
  const ways = arrows
    .toSorted((a, b) => a.x - b.x)
    .map(({ pointsLeft }) => (pointsLeft ? tr`left` : tr`right`));
  const blocks = spoken(shown);
  const label =
    ways.length > 0
      ? tr`Stacks of blocks: ${blocks}. From the left, the arrows point ${{ ways: listOf(ways) }}`
      : tr`Stacks of blocks: ${blocks}`;
  return {
    drawing: { width, height: floor + below, shapes, targets, label },
    ground,
  };
}

/**
 * Shows the colour and the width of a size, even while it has no blocks.
 * @type {(column: Column, floor: number) => Shape}
 */
function footprint({ x, w, level, blockWidth, across }, floor) {
  const width = across * blockWidth - 3;
  return rect({ x: x + (w - width) / 2, y: floor, w: width, h: 4 }, { ...paintOf(level), weight: 0.6 }, 2);
}

/**
 * The blocks that stay put. A shortened stack gives its count in place of its second block.
 * @type {(column: Column, staying: bigint, count: bigint, floor: number) => Shape[]}
 */
function stack(column, staying, count, floor) {
  return Array.from({ length: drawnCount(column, staying) }, (_, index) => {
    const box = slot(column, index, floor);
    if (index !== 1 || count <= column.most) return block(box, column.level, sizeName(column.level));
    const total = tr`${count}\u00a0in\u00a0all`;
    const label =
      textWidth(total, 14, true) < column.w - 4 ? total : `×\u00a0${fittedCount(count, column.w - 18, 14)}`;
    return [
      text(box.x + box.w / 2, box.y + box.h / 2 + 5, label, { size: 14, anchor: "middle", bold: true }),
    ];
  }).flat();
}

/**
 * A count, or as many of its last digits as fit: those show its parity and change with each move.
 * @type {(count: bigint, width: number, size: number) => string}
 */
function fittedCount(count, width, size) {
  const digits = String(count);
  if (digits.length <= 2 || textWidth(digits, size, true) <= width) return digits;
  return `…${digits.slice(-Math.max(1, Math.floor((width - size) / textWidth("0", size, true))))}`;
}

/** @type {(column: Column, count: bigint | null, floor: number, room: number) => Shape} */
function digit({ x, w }, count, floor, room) {
  const size =
    count === null
      ? 12
      : ([22, 17].find((size) => textWidth(String(count), size, true) + RING_CLEARANCE <= room) ?? 13);
  const value =
    count === null
      ? room < 32
        ? trAs("how many 1s")`any`
        : trAs("how many 1s")`spare`
      : fittedCount(count, room, size);
  return text(x + w / 2, floor + ROWS.arrows + size * 0.36, value, {
    size,
    bold: Boolean(count),
    fill: count ? "ink" : "muted",
    anchor: "middle",
    name: "digit",
  });
}
