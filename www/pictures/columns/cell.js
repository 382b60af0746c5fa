// One partition in a cell. Each block has a key, so that it is the same shape however often it is halved.
import { paintOf } from "../../draw/palette.js";
import { inset, rect, text } from "../../draw/shapes.js";
import { textWidth } from "../../draw/typeset.js";
import { tr, trAs } from "../../language/messages.js";
import { sizeName, stacksOf } from "../../text/notation.js";
import { summandInWords, summandsOf } from "../../text/sums.js";

/** @import { Partition } from "../../core/types.js" */
/** @import { Box, Shape } from "../../draw/shapes.js" */

/**
 * The size of a whole cell, and of a 1 in it. Blocks lie end to end, in lines of `fold` units.
 * @typedef {{ w: number, h: number, units: number, unit: number, lineHeight: number, fold: number }} Scale
 */

/**
 * The blocks that a move changes: the first two of a size, or the last one.
 * @typedef {{ level: number, isPair: boolean }} Mark
 */

/** @typedef {{ key: string, depth: number, partition: Partition }} Content `depth` counts its halvings. */

const SMALLEST_LABEL = 12;
/** Below this, a 2 has no room for its label. */
const NARROWEST_UNIT = 6;
const WIDEST_UNIT = 44;
const TALLEST_LINE = 36;
const UNITS_PER_LINE = 4;
const FALL_DISTANCE = 16;

/**
 * The largest cell of `units` units that fits a box. A narrow cell wraps into lines, so that its labels fit.
 * @type {(units: number, w: number, h: number) => Scale}
 */
export function scaleFor(units, w, h) {
  const lines = Math.ceil(units / UNITS_PER_LINE);
  const isFolded = w / units < NARROWEST_UNIT && h / lines >= SMALLEST_LABEL;
  const fold = isFolded ? UNITS_PER_LINE : units;
  const unit = Math.min(WIDEST_UNIT, w / fold);
  const lineHeight = isFolded
    ? Math.min(Math.max(unit * 1.25, SMALLEST_LABEL + 1.5), h / lines)
    : Math.min(TALLEST_LINE, h);
  return { w: unit * fold, h: lineHeight * (isFolded ? lines : 1), units, unit, lineHeight, fold };
}

/**
 * The part of a cell that its blocks cover, in the middle of it.
 * @type {(partition: Partition, cell: Box, scale: Scale) => Box}
 */
export function coveredPart({ sum }, cell, { units, unit, lineHeight, fold }) {
  const used = Math.max(1, Math.min(units, Number(sum)));
  const [w, h] = [Math.min(fold, used) * unit, Math.ceil(used / fold) * lineHeight];
  return { x: cell.x + (cell.w - w) / 2, y: cell.y + (cell.h - h) / 2, w, h };
}

/** @type {(boxes: Box[]) => Box} */
function boundingBox(boxes) {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const [right, bottom] = [
    Math.max(...boxes.map((box) => box.x + box.w)),
    Math.max(...boxes.map((box) => box.y + box.h)),
  ];
  return { x, y, w: right - x, h: bottom - y };
}

/**
 * The first wording that fits a box, if any does.
 * @type {(box: Box, wordings: string[], more: Partial<Shape>) => Shape[]}
 */
function labelIn({ x, y, w, h }, wordings, more) {
  for (const words of wordings) {
    // Bold 1s in narrow blocks would run together, and read as one number.
    const isBold = w > 13 && (words.length < 3 || /^\d+$/.test(words));
    const size = Math.floor(Math.min(isBold && w > 20 ? 16 : 14, h, (w - 2.4) / textWidth(words, 1, isBold)));
    if (size < SMALLEST_LABEL) continue;
    const lettering = {
      size,
      bold: isBold,
      anchor: /** @type {const} */ ("middle"),
      fill: "label",
      name: "size",
    };
    return [
      text(x + w / 2, y + h / 2 + size * 0.36, words, { ...lettering, key: more.key, falls: more.falls }),
    ];
  }
  return [];
}

/** @type {(box: Box, level: number, key?: string, words?: string) => Shape[]} */
function block(box, level, key, words = sizeName(level)) {
  const falls = level === 0 ? FALL_DISTANCE : 0;
  const paint = { ...paintOf(level), weight: 0.8, name: "block", key, falls };
  return [
    rect(inset(box, box.w < 13 ? 0.6 : 1), paint, Math.min(4, box.w / 5, box.h / 5)),
    ...labelIn(box, [words], { key: key && `${key} label`, falls }),
  ];
}

/**
 * A run of 1s as one strip with one count, since "1 1 1" would blur.
 * @type {(boxes: Box[], keyOf: (index: number) => string, wordings: string[]) => Shape[]}
 */
function onesStrip(boxes, keyOf, wordings) {
  const { fill, stroke } = paintOf(0);
  const whole = boundingBox(boxes);
  return [
    ...boxes.map((box, index) =>
      rect(
        { ...box, y: box.y + 0.6, w: box.w - 0.5, h: box.h - 1.2 },
        { fill, name: "block", key: keyOf(index), falls: FALL_DISTANCE },
      ),
    ),
    rect(inset(whole, 0.4), { stroke, weight: 0.8, key: `${keyOf(0)} strip`, falls: FALL_DISTANCE }, 2),
    ...labelIn(whole, wordings, { key: `${keyOf(0)} count`, falls: FALL_DISTANCE }),
  ];
}

/**
 * The blocks to scale, from the top left of a box. Any 1s beyond `scale.units` are left off.
 * @param {Content} content
 * @param {Box} box
 * @param {Scale} scale
 * @param {{ marks?: Mark[], hidesOnes?: boolean, ones?: "apart" | "counted" }} [style]
 * @returns {Shape[]}
 */
export function drawCell({ key, depth, partition }, box, scale, { marks = [], hidesOnes, ones } = {}) {
  const { units, unit, lineHeight, fold } = scale;
  if (partition.sum === 0n) {
    const empty = rect(inset(box, 0.6), { stroke: "faint", dashed: true, key: `${key} empty` }, 4);
    return [empty];
  }
  /** @type {Shape[]} */
  const shapes = [];
  /** @type {Shape[]} */
  const outlines = [];
  let offset = 0;
  for (const { level, count } of stacksOf(partition)) {
    if (level === 0 && hidesOnes) break;
    const size = 2 ** level;
    const boxes = Array.from({ length: Math.min(Number(count), (units - offset) / size) }, (_, index) => {
      const start = offset + index * size;
      const [x, y] = [box.x + (start % fold) * unit, box.y + Math.floor(start / fold) * lineHeight];
      return { x, y, w: Math.min(size, fold) * unit, h: Math.ceil(size / fold) * lineHeight };
    });
    offset += boxes.length * size;
    /** @param {number} index */
    const keyOf = (index) => `${key} ${level + depth} ${index}`;
    // A marked pair of 1s is drawn outside the strip, and the strip counts only the rest.
    const apart = marks.some((mark) => mark.level === 0 && mark.isPair) ? 2 : 0;
    const rest = count - BigInt(apart);
    const isStrip =
      level === 0 && rest > 2n && ones !== "apart" && fold === units && (unit < 20 || (ones && rest > 4n));
    shapes.push(
      ...boxes.slice(0, isStrip ? apart : undefined).flatMap((one, index) => block(one, level, keyOf(index))),
    );
    if (isStrip && boxes.length > apart) {
      const wordings = [
        ...(ones ? [(apart ? "+ " : "") + summandInWords({ level, count: rest })] : []),
        trAs("the label on a run of them")`1s`,
      ];
      shapes.push(...onesStrip(boxes.slice(apart), (index) => keyOf(index + apart), wordings));
    }

    for (const { isPair } of marks.filter((mark) => mark.level === level)) {
      const paint = {
        stroke: "ink",
        weight: Math.min(2.5, 0.8 + unit / 10),
        name: "marked",
        key: `${key} mark ${isPair}`,
      };
      outlines.push(rect(boundingBox(isPair ? boxes.slice(0, 2) : boxes.slice(-1)), paint, 3));
    }
  }
  return [...shapes, ...outlines];
}

/**
 * The blocks as labelled chips, for a partition of any size. What does not fit is left off.
 * @param {Partition} partition
 * @param {Box} box
 * @returns {Shape[]}
 */
export function drawChips(partition, box) {
  const lettering = { size: 14, fill: "muted" };
  const baseline = box.y + box.h / 2 + 5;
  if (partition.sum === 0n) return [text(box.x, baseline, tr`no blocks`, lettering)];
  /** @param {import("../../text/sums.js").Summand} summand */
  const widthOf = (summand) => Math.max(22, textWidth(summandInWords(summand), 14, true) + 10);
  const { summands, isCut } = summandsOf(partition, box.w - 16, widthOf);
  let { x } = box;
  const chips = summands.flatMap((summand) => {
    const chip = { ...box, x, w: Math.min(widthOf(summand), box.w - 16) };
    x += chip.w;
    const words = summandInWords(summand).replace(/[()]/g, "");
    const fits = textWidth(words, SMALLEST_LABEL) < chip.w - 3;
    return block(chip, summand.level, undefined, fits ? words : `${sizeName(summand.level)} + …`);
  });
  return isCut ? [...chips, text(x + 2, baseline, "…", lettering)] : chips;
}
