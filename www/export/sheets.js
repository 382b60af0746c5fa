// What exports are made of: the live pictures, under a title.
import { paragraph, rect, text } from "../draw/shapes.js";
import { shorten, textWidth } from "../draw/typeset.js";
import { asSentence, listOf, sentences, withColon } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { styled } from "../paths/path.js";
import { displayOf } from "../pictures/display.js";
import { openPicture } from "../pictures/picture.js";
import { aloud } from "../text/markup.js";
import { scenesFrom } from "./series.js";

/** @import { Shape } from "../draw/shapes.js" */
/** @import { Memories } from "../pictures/display.js" */
/** @import { SceneWithMemories } from "./series.js" */

/**
 * Groups of shapes, each with its own origin.
 * @typedef {{ width: number, height: number, label: string, isTransparent?: boolean, layers: { x: number, y: number, shapes: Shape[] }[] }} Sheet
 */

/**
 * @typedef {object} SheetLook
 * @property {string[]} views
 * @property {boolean} [isPlain]
 * @property {import("../paths/path.js").Explain} [explain]
 * @property {Memories} [memories] The state of the figure's pictures, which an export does not change.
 * @property {boolean} [isPredicting] Whether the reader is to work out the move after the last step.
 * @property {boolean} [isUntitled]
 * @property {boolean} [isTransparent]
 * @property {boolean} [isInSeries] Whether the sheet is one of a series, which must share a scale.
 * @property {number} [mostWidth]
 * @property {number} [elasticHeight] The height of the pictures that can stretch.
 */

const MARGIN = 20;
const NARROW_MARGIN = 4;
const [PLAIN_WIDTH, PLAIN_HEIGHT] = [440, 240];
const GAP = 10;
const TITLE_HEIGHT = 62;
const STAGE_TITLE_HEIGHT = 36;
const NUMBER_HEIGHT = 26;
const SENTENCE_HEIGHT = 46;
const DEFAULT_WIDTH = 560;
const NARROWEST_ABREAST = 270;

/**
 * One step: a title, over two pictures side by side, and then the others in rows of their own.
 * @param {SceneWithMemories} scene
 * @param {SheetLook} look
 * @returns {Sheet}
 */
export function sheetOf(scene, look, t = 0) {
  const { isTransparent, isInSeries, mostWidth = Infinity } = look;
  const { path } = scene;
  const display = displayOf(path, look, scene.memories);
  const { isPlain, members } = display;
  const description = display.showsSentence ? display.describe(scene) : undefined;
  const isUntitled = isPlain || (look.isUntitled && !description?.title);
  const shown = styled(scene, display, t > 0 ? "moving" : isInSeries ? "resting" : "still");
  const margin = isPlain || mostWidth < Infinity ? NARROW_MARGIN : MARGIN;
  /** @type {Sheet["layers"]} */
  const layers = [];
  /** @type {(member: (typeof members)[0], x: number, y: number, width: number) => number} */
  function add({ picture, memory }, x, y, width) {
    const frame = {
      width,
      t,
      height: look.elasticHeight ?? (isPlain && picture.row === "main" ? PLAIN_HEIGHT : undefined),
    };
    const { shapes, moving = [], height } = openPicture(picture, undefined, memory)(shown).draw(frame);
    layers.push({ x, y, shapes: [...shapes, ...moving] });
    return y + height;
  }

  const abreast = members.filter(({ picture }) => picture.sheetWidth !== "row").slice(0, 2);
  const widths = abreast.map(({ picture }) =>
    Number(picture.sheetWidth ?? (isPlain && picture.row ? PLAIN_WIDTH : DEFAULT_WIDTH)),
  );
  const gaps = MARGIN * Math.max(0, abreast.length - 1);
  const natural = widths.reduce((sum, width) => sum + width, 0) || DEFAULT_WIDTH;
  const room = Math.min(natural + gaps, mostWidth - 2 * margin);
  const top = margin + (isUntitled ? 0 : description?.title ? STAGE_TITLE_HEIGHT : TITLE_HEIGHT);
  let x = margin;
  let bottom = top - GAP;
  // Pictures that would be too narrow side by side stand one above another.
  const isAbreast = (room - gaps) / abreast.length >= NARROWEST_ABREAST;
  abreast.forEach((member, index) => {
    const width = Math.floor((widths[index] * (room - gaps)) / natural);
    bottom = isAbreast
      ? Math.max(bottom, add(member, x, top, width))
      : add(member, margin, bottom + GAP, room);
    x += width + MARGIN;
  });
  for (const member of members)
    if (!abreast.includes(member)) bottom = add(member, margin, bottom + GAP, room);
  if (description) {
    const sentence = paragraph({ x: 0, y: 0, w: room }, description.words, { size: 16 });
    layers.push({ x: margin, y: bottom + GAP, shapes: sentence.shapes });
    bottom += GAP + Math.max(sentence.bottom, isInSeries ? SENTENCE_HEIGHT : 0);
  }

  const [term, label] = [path.words.term(scene, room / 12), path.words.label(shown)];
  const titles = listOf(members.map(({ picture }) => picture.title()));
  const heading = description?.title ?? term;
  // A stage's title is set smaller before it is cut short, since its point is often at its end.
  const sizes = description?.title ? [21, 18, 16, 14] : [21];
  const size = sizes.find((size) => textWidth(heading, size, true) <= room) ?? sizes[sizes.length - 1];
  const title = [
    text(0, 22, shorten(heading, room, size, true), { size, bold: true }),
    ...(description?.title ? [] : [text(0, 46, shorten(label, room, 14), { size: 14, fill: "muted" })]),
  ];
  return {
    width: room + 2 * margin,
    height: Math.ceil(bottom + margin),
    label: aloud(
      withColon(
        titles,
        display.stages
          ? String((description ?? display.describe(scene)).title)
          : sentences(asSentence(term), path.words.label({ ...scene, explain: "none" })),
      ),
    ),
    isTransparent,
    layers: isUntitled ? layers : [{ x: margin, y: margin, shapes: title }, ...layers],
  };
}

/**
 * A sheet at the foot of a numbered box.
 * @type {(sheet: Sheet, number: number, height: number) => Sheet}
 */
function numbered(sheet, number, height) {
  const box = { x: GAP, y: GAP, w: sheet.width + 2 * GAP, h: height + NUMBER_HEIGHT + GAP };
  const shapes = [
    rect(box, { stroke: "faint" }, 10),
    text(2 * GAP + 2, GAP + 22, String(number), { size: 16, bold: true, fill: "muted" }),
  ];
  const top = GAP + NUMBER_HEIGHT + height - sheet.height;
  const layers = sheet.layers.map((layer) => ({ ...layer, x: layer.x + 2 * GAP, y: layer.y + top }));
  return {
    ...sheet,
    width: box.w + 2 * GAP,
    height: box.h + 2 * GAP,
    layers: [{ x: 0, y: 0, shapes }, ...layers],
  };
}

/**
 * Sheets in a grid, in reading order.
 * @param {Sheet[]} cells
 * @param {boolean} [arePlain] Plain sheets have no titles to tell them apart, so they are numbered.
 * @returns {Sheet}
 */
function contactSheet(cells, arePlain) {
  const tallest = Math.max(...cells.map(({ height }) => height));
  const sheets =
    arePlain && cells.length > 1 ? cells.map((cell, index) => numbered(cell, index + 1, tallest)) : cells;
  const [w, h] = [
    Math.max(...sheets.map(({ width }) => width)),
    Math.max(...sheets.map(({ height }) => height)),
  ];
  const columns = Math.min(sheets.length, Math.ceil(Math.sqrt((sheets.length * h) / w)));
  const layers = sheets.flatMap((one, index) =>
    one.layers.map((layer) => ({
      ...layer,
      x: layer.x + (index % columns) * w,
      y: layer.y + Math.floor(index / columns) * h,
    })),
  );
  const label =
    sheets.length > 1
      ? tr`${{ first: sheets[0].label }}, and the next ${{ count: sheets.length - 1 }}`
      : sheets[0].label;
  return { ...sheets[0], width: columns * w, height: Math.ceil(sheets.length / columns) * h, label, layers };
}

/**
 * Some steps, in a grid.
 * @type {(order: Omit<import("./formats.js").Order, "report">, mostWidth?: number) => Sheet}
 */
export const gridOf = ({ position, steps, look }, mostWidth) =>
  contactSheet(
    [...scenesFrom(position, steps, look)].map((scene) =>
      sheetOf(scene, { ...look, isInSeries: steps > 1, mostWidth }),
    ),
    look.isPlain,
  );
