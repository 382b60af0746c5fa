// The main picture: one stack for each size, standing on its digit.
import { lastResult } from "../../draw/last-result.js";
import { paintOf } from "../../draw/palette.js";
import { block, path, rect, text } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { tr, trAs } from "../../language/messages.js";
import { countOf, sizeName, spoken, stackName } from "../../text/notation.js";
import { drawnCount, flight } from "./flight.js";
import { layOut, pileHeight, ROWS, slot } from "./layout.js";
import { markMiddle } from "./middle.js";

/** @import { MiddleBlocks } from "../../core/types.js" */
/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */
/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Column } from "./layout.js" */

/** @typedef {{ scene: Scene, middle?: MiddleBlocks }} Blocks If `middle` is given, those blocks are marked. */

const TOP = 20;
const PLAIN_TOP = 4;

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
function backdrop({ scene, middle }, hasLanded, { width, height, isLive }) {
  const { sequence, partition, move, plain } = scene;
  const shown = hasLanded && move ? move.to : partition;
  const below = (plain ? ROWS.names : ROWS.digits) + 6;
  const { columns, gaps, toScale } = layOut(scene, width, height - below - (plain ? PLAIN_TOP : TOP));
  const isCropped = plain === "still" && toScale && partition.sum > 0n;
  const floor = isCropped
    ? PLAIN_TOP + Math.max(...columns.map((column) => pileHeight(column, column.most)))
    : height - below;
  const hidesOnes = sequence === "even";

  const small = { size: 14, fill: "muted" };
  const note = toScale ? "" : tr`Not to scale`;
  const hint = isLive && scene.isConcealed && !scene.plain ? tr`Drag a block: ← merges, → splits` : "";
  /** @type {Shape[]} */
  const shapes = [
    ...(middle && !hasLanded ? markMiddle(middle, columns, { floor, width, note }) : []),
    ...(hint && textWidth(hint + note, 13) < width
      ? [text(2, 13, hint, { fill: "accent", name: "hint" })]
      : []),
    ...(note ? [text(width - 2, 13, note, { ...small, anchor: "end" })] : []),
    ...(plain ? [] : [path(["M", 0, floor + 0.5, "L", width, floor + 0.5], { stroke: "line" })]),
    ...gaps.map((x) => text(x, floor - 6, "…", { size: 14, anchor: "middle", fill: "muted" })),
  ];
  const nameOf = columns.every(({ level, w }) => textWidth(stackName(level), 14) < w + 1)
    ? stackName
    : sizeName;
  for (const column of columns) {
    const { level } = column;
    const [before, after] = [partition, move?.to ?? partition].map(({ digits }) => digits[level] ?? 0n);
    const count = shown.digits[level] ?? 0n;
    shapes.push(...stack(column, before < after ? before : after, count, floor));
    shapes.push(
      footprint(column, floor),
      text(column.x + column.w / 2, floor + ROWS.names, nameOf(level), { ...small, anchor: "middle" }),
    );
    if (!plain) shapes.push(digit(column, level === 0 && hidesOnes ? null : count, floor));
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
  const label = tr`Stacks of blocks: ${{ blocks: spoken(shown) }}`;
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

/** @type {(column: Column, count: bigint | null, floor: number) => Shape} */
function digit({ x, w }, count, floor) {
  const room = w - 6;
  const size =
    count === null ? 12 : ([22, 17].find((size) => textWidth(String(count), size, true) <= room) ?? 13);
  const spare = trAs("how many 1s")`spare`;
  const value =
    count === null
      ? room < 32 || textWidth(spare, size) > w
        ? trAs("how many 1s")`any`
        : spare
      : fittedCount(count, room, size);
  return text(x + w / 2, floor + ROWS.digits - 8 + size * 0.36, value, {
    size,
    bold: Boolean(count),
    fill: count ? "ink" : "muted",
    anchor: "middle",
    name: "digit",
  });
}
