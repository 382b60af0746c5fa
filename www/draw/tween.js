// The frames between two drawings. A shape travels to the one with the same `key`; the rest fade.
import { pathData } from "./shapes.js";
import { mix, phase } from "./timing.js";

/** @import { Shape } from "./shapes.js" */

const MEASURES = ["x", "y", "w", "h", "radius", "size"];

/** A shape with no key stays only if it is in both drawings, unchanged. @param {Shape} shape */
const keyOf = (shape) => shape.key ?? JSON.stringify(shape);

/** @type {(shape: Shape, share: number) => Shape[]} */
const faded = (shape, share) => (share > 0 ? [{ ...shape, opacity: (shape.opacity ?? 1) * share }] : []);

/** @type {(shape: Shape, share: number) => Shape} */
const fallen = (shape, share) =>
  shape.falls && "y" in shape ? { ...shape, y: shape.y + shape.falls * share } : shape;

/**
 * The position and size of a shape on its way. Two paths with one key must have the same commands.
 * @type {(from: any, to: any, share: number) => object}
 */
function geometryBetween(from, to, share) {
  if (to.type !== "path") {
    const measures = MEASURES.filter((name) => name in to);
    return Object.fromEntries(measures.map((name) => [name, mix(from[name], to[name], share)]));
  }
  /** @type {string[][]} */
  const [before, after] = [from.d.split(" "), to.d.split(" ")];
  const commands = after.map((word, index) =>
    /[A-Z]/.test(word) ? word : mix(Number(before[index]), Number(word), share),
  );
  return { d: pathData(commands) };
}

/**
 * Colours are names and cannot be mixed, so a shape that changes colour or text is drawn twice.
 * @type {(from: Shape, to: Shape, share: number) => Shape[]}
 */
function travelling(from, to, share) {
  const geometry = geometryBetween(from, to, share);
  const [old, fresh] = [from, to].map((shape) => ({ ...shape, ...geometry }));
  /** @param {Shape} shape */
  const appearanceOf = (shape) => [shape.fill, shape.stroke, "text" in shape && shape.text].join();
  if (appearanceOf(from) === appearanceOf(to))
    return [{ ...fresh, opacity: mix(from.opacity ?? 1, to.opacity ?? 1, share) }];
  return [
    ...faded(old, from.type === "text" ? 1 - 2 * share : 1 - share ** 3),
    ...faded(fresh, to.type === "text" ? 2 * share - 1 : share),
  ];
}

/**
 * Removed shapes fade out first, then shared shapes move, and then new shapes fade in.
 * @param {Shape[]} before
 * @param {Shape[]} after
 * @param {number} t From 0 to 1.
 * @returns {Shape[]}
 */
export function tween(before, after, t) {
  const [leaving, travel, arriving] = [phase(t, 0, 0.45), phase(t, 0.12, 0.88), phase(t, 0.55, 1)];
  const [earlier, later] = [before, after].map(
    (shapes) => new Map(shapes.map((shape) => [keyOf(shape), shape])),
  );
  return [
    ...before.flatMap((shape) => (later.has(keyOf(shape)) ? [] : faded(fallen(shape, leaving), 1 - leaving))),
    ...after.flatMap((shape) => {
      const source = earlier.get(keyOf(shape));
      if (!source) return faded(fallen(shape, 1 - arriving), arriving);
      return shape.key ? travelling(source, shape, travel) : [shape];
    }),
  ];
}
