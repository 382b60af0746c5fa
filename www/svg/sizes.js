// Makes a still as large as its figure would be.
import { gridOf } from "../export/sheets.js";
import { LEAST_PICTURE_HEIGHT, LEAST_PLAIN_HEIGHT, MOST_PICTURE_HEIGHT } from "../pictures/heights.js";

/** @import { Sheet } from "../export/sheets.js" */
/** @typedef {ReturnType<typeof import("./order.js").readOrder>} Order */

/** @type {(order: Order, elasticHeight?: number) => Sheet} */
const drawn = (order, elasticHeight) =>
  gridOf({ ...order, look: { ...order.look, elasticHeight } }, order.look.mostWidth);

/**
 * The `--picture-height` that element.css and stages.css give a card.
 * @type {(order: Order, width: number) => number}
 */
function pictureHeight({ position: { path }, look: { views } }, width) {
  /** @type {(least: number, share: number, most: number) => number} */
  const clamp = (least, share, most) => Math.round(Math.min(Math.max(least, share * width), most));
  if (views.includes("columns")) return clamp(340, 0.52, 400);
  if (views.includes("puzzle") || views.includes("shelf")) return clamp(190, 0.42, 270);
  return views.includes("dial") ? 420 : path.tag === "gray-code" ? 360 : 290;
}

/**
 * The sheet with the tallest pictures that fit a height, or else with the shortest.
 * @type {(order: Order, height: number) => Sheet}
 */
function tallestWithin(order, height) {
  let fitting = order.look.isPlain ? LEAST_PLAIN_HEIGHT : LEAST_PICTURE_HEIGHT;
  let tooTall = MOST_PICTURE_HEIGHT + 1;
  while (tooTall - fitting > 1) {
    const middle = (fitting + tooTall) >> 1;
    if (drawn(order, middle).height <= height) fitting = middle;
    else tooTall = middle;
  }
  return drawn(order, fitting);
}

/**
 * A sheet, and the size at which to show it. One that is still too tall for its `height` is shown smaller.
 * @type {(order: Order) => { sheet: Sheet, size?: { width: number, height: number } }}
 */
export function sizedSheet(order) {
  const { height, look } = order;
  if (!height) return { sheet: drawn(order, look.mostWidth && pictureHeight(order, look.mostWidth)) };
  const inner = tallestWithin(order, height);
  const scale = Math.max(1, inner.height / height);
  const outer = { width: Math.round(inner.width * scale), height: Math.max(height, inner.height) };
  const layers = inner.layers.map(({ x, y, shapes }) => ({
    x: x + (outer.width - inner.width) / 2,
    y: y + (outer.height - inner.height) / 2,
    shapes,
  }));
  return { sheet: { ...inner, ...outer, layers }, size: { width: inner.width, height } };
}
