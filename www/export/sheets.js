// What exports are made of: the live pictures, under a title.
import { PICTURES } from "../pictures/catalog.js";
import { after, sceneAt } from "../player/scene.js";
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
 * @typedef {{ width: number, height: number, label: string, layers: { x: number, y: number, shapes: Shape[] }[] }} Sheet
 */

const MARGIN = 20;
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
 * @param {string[]} views
 * @returns {Sheet}
 */
export function sheetOf(scene, views, t = 0) {
  const { partition, rank, sequence, step } = scene;
  /** @type {Sheet["layers"]} */
  const layers = [];
  /** @type {(name: string, x: number, y: number, width: number) => number} */
  function add(name, x, y, width) {
    const { shapes, moving = [], height } = PICTURES[name].open()(scene).draw({ width, t });
    layers.push({ x, y, shapes: [...shapes, ...moving] });
    return y + height;
  }

  const top = MARGIN + TITLE_HEIGHT;
  let [x, bottom] = [MARGIN, top - GAP];
  for (const name of views.filter((name) => name !== "rules")) {
    const width = WIDTHS[name] ?? DEFAULT_WIDTH;
    bottom = Math.max(bottom, add(name, x, top, width));
    x += width + MARGIN;
  }
  const room = x > MARGIN ? x - 2 * MARGIN : DEFAULT_WIDTH;
  if (views.includes("rules")) bottom = add("rules", MARGIN, bottom + GAP, room);

  const label = `Rank ${numeral(rank)} in ${sequenceName(sequence)}${step ? `: rule (${step.rule}), ${epsilonIs(step.epsilon)}` : ""}`;
  const title = [
    text(0, 22, shorten(`${amount(partition.sum)} = ${asSum(partition, room / 11)}`, room, 21, true), {
      size: 21,
      bold: true,
    }),
    text(0, 46, shorten(label, room, 14), { size: 14, fill: "muted" }),
  ];
  return {
    width: room + 2 * MARGIN,
    height: bottom + MARGIN,
    label: aloud(label),
    layers: [{ x: MARGIN, y: MARGIN, shapes: title }, ...layers],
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
  return { width: columns * w, height: Math.ceil(sheets.length / columns) * h, label, layers };
}
