// What exports are made of: the live pictures, under a title.
import { PICTURES } from "../pictures/catalog.js";
import { after, sceneAt } from "../player/scene.js";
import { aloud, numeral, sequenceName, written } from "../text/notation.js";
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
const TITLE_HEIGHT = 62;
/** @type {Partial<Record<string, number>>} */
const WIDTHS = { blocks: 560, rules: 360, graph: 900 };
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
    scene = sceneAt(after(scene, scene.step), { before: scene });
  }
}

/**
 * One step: a title, over the pictures side by side.
 * @param {Scene} scene
 * @param {string[]} views
 * @returns {Sheet}
 */
export function sheetOf(scene, views, t = 0) {
  const { partition, rank, sequence, step } = scene;
  /** @type {Sheet["layers"]} */
  const layers = [];
  let [x, height] = [MARGIN, 0];
  for (const name of views) {
    const drawing = PICTURES[name]
      .open()(scene)
      .draw({ width: WIDTHS[name] ?? DEFAULT_WIDTH, t });
    layers.push({ x, y: MARGIN + TITLE_HEIGHT, shapes: [...drawing.shapes, ...(drawing.moving ?? [])] });
    x += drawing.width + MARGIN;
    height = Math.max(height, drawing.height);
  }

  const room = x - 2 * MARGIN;
  const terms = [partition, ...(step ? [step.to] : [])].map((side) =>
    shorten(written(side), room / 2 - 20, 21, true),
  );
  const label = `Rank ${numeral(rank)} in ${sequenceName(sequence)}${step ? `: rule (${step.rule}), ${epsilonIs(step.epsilon)}` : ""}`;
  const title = [
    text(0, 22, terms.join("\u00a0 → \u00a0"), { size: 21, bold: true }),
    text(0, 46, shorten(label, room, 14), { size: 14, fill: "muted" }),
  ];
  return {
    width: x,
    height: height + TITLE_HEIGHT + 2 * MARGIN,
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
