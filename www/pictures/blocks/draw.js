// The main picture: one stack for each size, standing on its digit.
import { lastResult } from "../../draw/last-result.js";
import { countOf, numeral, sizeName, sizePlural, spoken } from "../../text/notation.js";
import { paintOf } from "../../draw/palette.js";
import { epsilonIs, markedLevels } from "../../text/reasons.js";
import { block, path, rect, text, textWithin } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { drawnCount, flight } from "./flight.js";
import { layOut, slot } from "./layout.js";

/** @import { Step } from "../../core/types.js" */
/** @import { Scene } from "../../player/scene.js" */
/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */
/** @import { Column } from "./layout.js" */

const TOP = 26;
const NOTE_HEIGHT = 20;
const DIGITS_HEIGHT = 54;
const EPSILON_HEIGHT = 34;

/**
 * Its targets are the stacks, by level.
 * @param {Scene} scene
 * @param {Frame & { height?: number }} frame
 * @param {import("../../draw/last-result.js").Remember<ReturnType<typeof backdrop>>} [remember]
 * @returns {Drawing<number>}
 */
export function drawBlocks(
  scene,
  { width, t, height = width < 350 ? 300 : width < 480 ? 344 : 364 },
  remember = lastResult(),
) {
  // The digits are the reason for the move, so they wait until the blocks have landed.
  const shown = scene.move && t >= 1 ? scene.move.to : scene.partition;
  const { drawing, ground } = remember([scene, shown, width, height], () =>
    backdrop(scene, shown, width, height),
  );
  return { ...drawing, moving: scene.move ? flight(scene.move, t, ground) : [] };
}

/**
 * All that does not fly, with the digits of `shown`.
 * @param {Scene} scene
 * @param {import("../../core/types.js").Partition} shown
 * @param {number} width
 * @param {number} height
 */
function backdrop(scene, shown, width, height) {
  const { sequence, partition, step, move } = scene;
  const floor = height - DIGITS_HEIGHT - EPSILON_HEIGHT;
  const exact = layOut(scene, width, floor - TOP);
  const { columns, gaps, toScale } = exact.toScale ? exact : layOut(scene, width, floor - TOP - NOTE_HEIGHT);
  const top = toScale ? 0 : NOTE_HEIGHT;
  const hidesOnes = sequence === "even";

  const marks = step && shown === partition ? markedLevels(step, sequence) : null;

  /** @type {Shape[]} */
  const shapes = [];
  if (!toScale)
    shapes.push(
      text(width - 2, 12, "Not to scale; tall stacks are shortened", {
        size: 12,
        fill: "muted",
        anchor: "end",
      }),
    );
  for (const column of columns) {
    if (column.level === marks?.i) shapes.push(...band(column, "i", "largest", top, floor));
    if (column.level === marks?.j) shapes.push(...band(column, "j", "second", top, floor));
  }
  shapes.push(path(["M", 0, floor + 0.5, "L", width, floor + 0.5], { stroke: "line" }));
  for (const x of gaps) shapes.push(text(x, floor + 42, "…", { anchor: "middle", fill: "muted" }));

  for (const column of columns) {
    const { level } = column;
    const [before, after] = [partition, move?.to ?? partition].map(({ digits }) => digits[level] ?? 0n);
    const count = shown.digits[level] ?? 0n;
    shapes.push(...stack(column, before < after ? before : after, count, floor));
    shapes.push(footprint(column, floor), ...digit(column, level === 0 && hidesOnes ? null : count, floor));
  }
  if (step && marks)
    shapes.push(...epsilonBracket(step, marks, { columns, gaps }, floor + DIGITS_HEIGHT + 3, width));

  const columnAt = (/** @type {number} */ level) =>
    /** @type {Column} */ (columns.find((column) => column.level === level));
  const ground = { columnAt, floor, roof: top + TOP, toScale, hidesOnes };

  const targets = [...columns]
    .sort((a, b) => a.x - b.x)
    .map(({ level, x, w }) => {
      const label = level === 0 && hidesOnes ? "spare 1s" : countOf(shown.digits[level] ?? 0n, level);
      return { x, y: top, w, h: floor + DIGITS_HEIGHT - top, label, value: level };
    });
  return { drawing: { width, height, shapes, targets, label: `Stacks of blocks: ${spoken(shown)}` }, ground };
}

/**
 * Marks stack i or j.
 * @type {(column: Column, letter: string, meaning: string, top: number, floor: number) => Shape[]}
 */
function band({ x, w }, letter, meaning, top, floor) {
  const box = { x: x + 1, y: top + 1, w: w - 2, h: floor + DIGITS_HEIGHT - top - 3 };
  const middle = x + w / 2;
  const hasRoom = w >= 74;
  const mark = text(hasRoom ? middle - 24 : middle, top + 18, letter, {
    size: 15,
    bold: true,
    italic: true,
    anchor: "middle",
    name: letter,
  });
  return [
    rect(box, { fill: "wash" }, 8),
    mark,
    ...(hasRoom ? [text(middle - 15, top + 18, meaning, { size: 12, fill: "muted" })] : []),
  ];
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
    const label = `×\u00a0${fitted(count, column.w - 16, 12)}`;
    return [
      text(box.x + box.w / 2, box.y + box.h / 2 + 4, label, { size: 12, anchor: "middle", bold: true }),
    ];
  }).flat();
}

/**
 * A count, or as many of its last digits as fit: they show its parity, and they change.
 * @type {(count: bigint, width: number, size: number) => string}
 */
function fitted(count, width, size) {
  const digits = String(count);
  if (textWidth(digits, size, true) <= width) return digits;
  return `…${digits.slice(-Math.max(1, Math.floor((width - size) / textWidth("0", size, true))))}`;
}

/** @type {(column: Column, count: bigint | null, floor: number) => Shape[]} */
function digit({ x, w, level }, count, floor) {
  const middle = x + w / 2;
  const heading = sizeName(level).includes("^") ? sizeName(level) : sizePlural(level);
  const size =
    count === null ? 12 : ([22, 17].find((size) => textWidth(String(count), size, true) <= w - 8) ?? 13);
  const value = count === null ? "spare" : fitted(count, w - 6, size);
  return [
    text(middle, floor + 20, heading, { size: 12, fill: "muted", anchor: "middle" }),
    text(middle, floor + 44, value, {
      size,
      bold: Boolean(count),
      fill: count ? "ink" : "muted",
      anchor: "middle",
      name: "digit",
    }),
  ];
}

/**
 * @param {Step} step
 * @param {ReturnType<typeof markedLevels>} marks
 * @param {{ columns: Column[], gaps: number[] }} layout
 * @param {number} y
 * @param {number} width
 */
function epsilonBracket({ epsilon, epsilonSum }, { i, lowest }, { columns, gaps }, y, width) {
  const lettering = { size: 13, fill: "accent", bold: true, name: "epsilon" };
  const largest = columns.find(({ level }) => level === i);
  if (!largest || largest.level <= lowest) {
    return [textWithin(width / 2, y + 23, `no digits to add, so ${epsilonIs(epsilon)}`, width, lettering)];
  }
  const left = largest.x + largest.w + 3;
  const summed = columns.filter(({ level }) => level >= lowest);
  const right = Math.max(...summed.map(({ x, w }) => x + w - 3), ...gaps.map((x) => x + 6));
  const verdict = `total ${numeral(epsilonSum, 7)}: ${epsilon > 0 ? "even" : "odd"}, so ${epsilonIs(epsilon)}`;
  return [
    path(["M", left, y - 3, "L", left, y + 4, "L", right, y + 4, "L", right, y - 3], {
      stroke: "accent",
      weight: 1.5,
    }),
    textWithin((left + right) / 2, y + 23, verdict, width, lettering),
  ];
}
