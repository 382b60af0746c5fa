// What exports are made of: the live pictures, under a title.
import { PICTURES } from "../pictures/catalog.js";
import { after, plainly, sceneAt } from "../player/scene.js";
import { aloud } from "../text/markup.js";
import { amount, numeral, sequenceName } from "../text/notation.js";
import { asSum } from "../text/sums.js";
import { epsilonIs } from "../text/reasons.js";
import { text } from "../draw/shapes.js";
import { shorten } from "../draw/typeset.js";

/** @import { Position, Scene } from "../player/scene.js" */
/** @import { Shape } from "../draw/shapes.js" */

/**
 * Groups of shapes, each with its own origin.
 * @typedef {{ width: number, height: number, label: string, isTransparent?: boolean, layers: { x: number, y: number, shapes: Shape[] }[] }} Sheet
 */

/**
 * @typedef {object} Look
 * @property {string[]} views
 * @property {boolean} [isPlain]
 * @property {boolean} [isTransparent]
 * @property {boolean} [isInSeries] Whether it is one of a series, which must share a scale.
 * @property {number} [mostWidth]
 */

const MARGIN = 20;
const NARROW_MARGIN = 4;
const [PLAIN_WIDTH, PLAIN_HEIGHT] = [440, 240];
const GAP = 10;
const TITLE_HEIGHT = 62;
/** @type {Partial<Record<string, number>>} */
const WIDTHS = { map: 400 };
const DEFAULT_WIDTH = 560;

/**
 * The scenes from a position on: `most` of them, or as many as there are.
 * @param {Position} position
 * @param {number} most
 * @returns {Generator<Scene>}
 */
export function* scenesFrom(position, most) {
  let scene = sceneAt(position);
  for (let count = 1; ; count++) {
    yield scene;
    if (count === most || !scene.step) return;
    scene = {
      ...sceneAt(after(scene, scene.step), { before: scene }),
      arrivedBy: { from: scene.partition, direction: 1 },
    };
  }
}

/**
 * One step: a title, over the pictures side by side. The rules take a row of their own, below.
 * @param {Scene} scene
 * @param {Look} look
 * @returns {Sheet}
 */
export function sheetOf(
  scene,
  { views, isPlain = false, isTransparent, isInSeries, mostWidth = Infinity },
  t = 0,
) {
  const { partition, rank, sequence, step } = scene;
  const shown = isPlain ? plainly(scene, t > 0 ? "moving" : isInSeries ? "resting" : "still") : scene;
  const margin = isPlain || mostWidth < Infinity ? NARROW_MARGIN : MARGIN;
  /** @type {Sheet["layers"]} */
  const layers = [];
  /** @type {(name: string, x: number, y: number, width: number) => number} */
  function add(name, x, y, width) {
    const frame = { width, t, height: isPlain ? PLAIN_HEIGHT : undefined };
    const { shapes, moving = [], height } = PICTURES[name].open()(shown).draw(frame);
    layers.push({ x, y, shapes: [...shapes, ...moving] });
    return y + height;
  }

  const abreast = views.filter((name) => name !== "rules");
  const widths = abreast.map(
    (name) => WIDTHS[name] ?? (isPlain && name === "blocks" ? PLAIN_WIDTH : DEFAULT_WIDTH),
  );
  const gaps = MARGIN * Math.max(0, abreast.length - 1);
  const natural = widths.reduce((sum, width) => sum + width, 0) || DEFAULT_WIDTH;
  const room = Math.min(natural + gaps, mostWidth - 2 * margin);
  const top = margin + (isPlain ? 0 : TITLE_HEIGHT);
  let [x, bottom] = [margin, top - GAP];
  abreast.forEach((name, index) => {
    const width = Math.floor((widths[index] * (room - gaps)) / natural);
    bottom = Math.max(bottom, add(name, x, top, width));
    x += width + MARGIN;
  });
  if (views.includes("rules")) bottom = add("rules", margin, bottom + GAP, room);

  const label = `Rank ${numeral(rank)} in ${sequenceName(sequence)}${step ? `: rule (${step.rule}), ${epsilonIs(step.epsilon)}` : ""}`;
  const sum = `${amount(partition.sum)} = ${asSum(partition, room / 11)}`;
  const title = [
    text(0, 22, shorten(sum, room, 21, true), { size: 21, bold: true }),
    text(0, 46, shorten(label, room, 14), { size: 14, fill: "muted" }),
  ];
  return {
    width: room + 2 * margin,
    height: bottom + margin,
    label: aloud(isPlain ? sum : label),
    isTransparent,
    layers: isPlain ? layers : [{ x: margin, y: margin, shapes: title }, ...layers],
  };
}

/**
 * Sheets in a grid, in reading order.
 * @param {Sheet[]} sheets
 * @returns {Sheet}
 */
export function contactSheet(sheets) {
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
  const label = sheets[0].label + (sheets.length > 1 ? `, and the next ${sheets.length - 1}` : "");
  return { ...sheets[0], width: columns * w, height: Math.ceil(sheets.length / columns) * h, label, layers };
}
