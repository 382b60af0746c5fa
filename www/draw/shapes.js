// What a picture draws: a flat list of shapes in CSS pixels, painted with the palette's names.
import { paintOf } from "./palette.js";
import { textWidth, wrap } from "./typeset.js";

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ x: number, y: number, w: number, h: number }} Box */
/**
 * `key` and `falls` are for tween.js: which shape this is in another drawing, and how far it drops as it fades.
 * @typedef {{ fill?: string, stroke?: string, weight?: number, dashed?: boolean, opacity?: number, name?: string, key?: string, falls?: number }} Paint
 */
/** @typedef {Paint & { size?: number, anchor?: "start" | "middle" | "end", bold?: boolean, italic?: boolean, mono?: boolean }} Lettering */

/**
 * A path's `d` uses only absolute M, L, C and Z. Text may hold ^{raised} and _{lowered} runs.
 * `mono` text is code: plain ASCII, in a monospace font.
 * @typedef {(Paint & Box & { type: "rect", radius: number })
 *   | (Paint & { type: "path", d: string })
 *   | (Lettering & { type: "text", x: number, y: number, text: string, size: number })} Shape
 */

/**
 * An area that the user can choose. `details` tell a screen reader what the shapes around it show.
 * `current` marks the target that is the figure's position.
 * @template Value
 * @typedef {Box & { label: string, details?: string, value: Value, current?: boolean }} Target
 */

/**
 * @template [Value=unknown]
 * @typedef {object} Drawing
 * @property {number} width
 * @property {number} height
 * @property {string} label What a screen reader hears.
 * @property {Shape[]} shapes
 * @property {Shape[]} [moving] Shapes on top that change from frame to frame.
 * @property {Target<Value>[]} [targets]
 * @property {(start: Point) => ((point: Point) => number) | undefined} [turnFrom] For a drawing that turns
 *   when dragged. Given the drag's start, returns a function from a later point to the steps turned so far.
 */

/**
 * @typedef {object} Frame
 * @property {number} width
 * @property {number} [height] For a picture that can fill any height.
 * @property {number} t The time in the move, from 0 to 1.
 * @property {boolean} [isLive] Whether the drawing is interactive.
 */

/** @typedef {{ move: (point: Point) => void, end: (isCancelled: boolean) => void }} Drag A drag on a drawing, once begun. */

/** @type {(box: Box, paint: Paint, radius?: number) => Shape} */
export const rect = ({ x, y, w, h }, paint, radius = 0) => ({ type: "rect", x, y, w, h, radius, ...paint });

/** @type {(x: number, y: number, radius: number, paint: Paint) => Shape} */
export const dot = (x, y, radius, paint) =>
  rect({ x: x - radius, y: y - radius, w: 2 * radius, h: 2 * radius }, paint, radius);

/** @type {(commands: (string | number)[]) => string} */
export const pathData = (commands) =>
  commands.map((part) => (typeof part === "number" ? round(part) : part)).join(" ");

/** @type {(commands: (string | number)[], paint: Paint) => Shape} */
export const path = (commands, paint) => ({ type: "path", d: pathData(commands), ...paint });

/** @type {(box: Box) => (string | number)[]} */
export const outlineOf = ({ x, y, w, h }) => [
  "M",
  x,
  y,
  "L",
  x + w,
  y,
  "L",
  x + w,
  y + h,
  "L",
  x,
  y + h,
  "Z",
];

/** `y` is the baseline. @type {(x: number, y: number, content: string, lettering?: Lettering) => Shape} */
export const text = (x, y, content, lettering) => ({
  type: "text",
  x,
  y,
  text: content,
  size: 13,
  fill: "ink",
  ...lettering,
});

/** @type {(value: number) => number} */
export const round = (value) => Math.round(value * 100) / 100;

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** @type {(part: bigint, whole: bigint) => number} */
export const fraction = (part, whole) => Number((part << 30n) / whole) / 2 ** 30;

/** @type {(box: Box, by: number) => Box} */
export const inset = ({ x, y, w, h }, by) => ({ x: x + by, y: y + by, w: w - 2 * by, h: h - 2 * by });

/**
 * Text that is centred on `x`, unless that would take it outside the picture.
 * @type {(x: number, y: number, content: string, width: number, lettering?: Lettering) => Shape}
 */
export function textWithin(x, y, content, width, lettering) {
  const half = textWidth(content, lettering?.size ?? 13, lettering?.bold) / 2 + 1;
  return text(clamp(x, half, width - half), y, content, { anchor: "middle", ...lettering });
}

/**
 * Wrapped text whose top is at `y`.
 * @param {{ x: number, y: number, w: number }} place
 * @param {string} content
 * @param {Lettering} [lettering]
 */
export function paragraph({ x, y, w }, content, lettering) {
  const size = lettering?.size ?? 13;
  const leading = Math.round(size * 1.42);
  const lines = wrap(content, w, size, lettering?.bold);
  return {
    shapes: lines.map((line, index) => text(x, y + size + index * leading, line, lettering)),
    bottom: y + lines.length * leading,
  };
}

/**
 * The tip of an arrow at (x, y) that points along (dx, dy).
 * @type {(x: number, y: number, dx: number, dy: number, fill: string) => Shape}
 */
export function arrowhead(x, y, dx, dy, fill) {
  const [u, v] = [dx, dy].map((part) => (4.5 * part) / Math.hypot(dx, dy));
  return path(["M", x, y, "L", x - 2 * u + v, y - 2 * v - u, "L", x - 2 * u - v, y - 2 * v + u, "Z"], {
    fill,
  });
}

/**
 * One part, labelled if the label fits.
 * @param {Box} box
 * @param {number} level
 * @param {string} label
 * @param {Paint} [paint]
 */
export function block(box, level, label, paint) {
  const side = Math.min(box.w, box.h);
  const shapes = [
    rect(
      inset(box, side > 16 ? 1.5 : 1),
      { ...paintOf(level), name: "block", ...paint },
      clamp(side / 7, 1.5, 6),
    ),
  ];
  const size = Math.floor(
    Math.min(22, Math.max(14, 8 + side / 4.5), box.h - 2, (round(box.w) - 6) / textWidth(label, 1, true)),
  );
  if (size < 12) return shapes;
  const lettering = /** @type {const} */ ({ size, bold: true, anchor: "middle", fill: "label" });
  return [
    ...shapes,
    text(box.x + box.w / 2, box.y + box.h / 2 + size * 0.36, label, {
      ...lettering,
      opacity: paint?.opacity,
      name: "size",
    }),
  ];
}
