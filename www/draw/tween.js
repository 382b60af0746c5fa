// The frames between two drawings. A shape travels to the one with the same `key`; the rest fade.
import { pathData } from "./shapes.js";
import { mix, phase } from "./timing.js";

/** @import { Shape } from "./shapes.js" */

/** @typedef {{ leaving: number, travel: number, arriving: number }} Progress Each goes from 0 to 1. */
/** @typedef {(progress: Progress) => Shape[]} Part What one shape adds to a frame. */

const MEASURES = ["x", "y", "w", "h", "radius", "size"];

/** A shape with no key stays only if it is in both drawings, unchanged. @param {Shape} shape */
const keyOf = (shape) => shape.key ?? JSON.stringify(shape);

/** @type {(shape: Shape, share: number) => Shape[]} */
const faded = (shape, share) => (share > 0 ? [{ ...shape, opacity: (shape.opacity ?? 1) * share }] : []);

/**
 * A shape that is in only one of the drawings, when this share of it is gone.
 * @type {(shape: Shape, share: number) => Shape[]}
 */
function vanishing(shape, share) {
  if (share === 0) return [shape];
  return faded(
    shape.falls && "y" in shape ? { ...shape, y: shape.y + shape.falls * share } : shape,
    1 - share,
  );
}

/**
 * The position and size of a shape on its way. Two paths with one key must have the same commands.
 * @type {(from: any, to: any) => (share: number) => object}
 */
function geometryBetween(from, to) {
  if (to.type !== "path") {
    const changing = MEASURES.filter((name) => from[name] !== to[name]);
    return (share) => {
      /** @type {Record<string, number>} */
      const geometry = {};
      for (const name of changing) geometry[name] = mix(from[name], to[name], share);
      // A browser loads a font afresh for each new size, so text grows by whole pixels.
      if (geometry.size) geometry.size = Math.round(geometry.size);
      return geometry;
    };
  }
  /** @type {string[][]} */
  const [before, after] = [from.d.split(" "), to.d.split(" ")];
  return (share) => ({
    d: pathData(
      after.map((word, index) =>
        /[A-Z]/.test(word) ? word : mix(Number(before[index]), Number(word), share),
      ),
    ),
  });
}

/** @param {Shape} shape */
const appearanceOf = (shape) => [shape.fill, shape.stroke, "text" in shape && shape.text].join();

/**
 * Colours are names and cannot be mixed, so a shape that changes colour or text is drawn twice.
 * @type {(from: Shape, to: Shape) => Part}
 */
function travelling(from, to) {
  if (JSON.stringify(from) === JSON.stringify(to)) return () => [to];
  const geometryAt = geometryBetween(from, to);
  if (appearanceOf(from) === appearanceOf(to))
    return ({ travel }) => [
      { ...to, ...geometryAt(travel), opacity: mix(from.opacity ?? 1, to.opacity ?? 1, travel) },
    ];
  return ({ travel }) => [
    ...faded({ ...from, ...geometryAt(travel) }, from.type === "text" ? 1 - 2 * travel : 1 - travel ** 3),
    ...faded({ ...to, ...geometryAt(travel) }, to.type === "text" ? 2 * travel - 1 : travel),
  ];
}

/**
 * Removed shapes fade out first, then shared shapes move, and then new shapes fade in. The shapes are
 * paired once, and not in every frame.
 * @param {Shape[]} before
 * @param {Shape[]} after
 * @returns {(t: number) => Shape[]} For `t` from 0 to 1.
 */
export function tween(before, after) {
  const [earlier, later] = [before, after].map(
    (shapes) => new Map(shapes.map((shape) => [keyOf(shape), shape])),
  );
  /** @type {(shape: Shape) => Part} */
  const departure = (shape) => (progress) => vanishing(shape, progress.leaving);
  /** @type {(shape: Shape) => Part} */
  function arrival(shape) {
    const source = earlier.get(keyOf(shape));
    return source ? travelling(source, shape) : (progress) => vanishing(shape, 1 - progress.arriving);
  }
  const parts = [...before.filter((shape) => !later.has(keyOf(shape))).map(departure), ...after.map(arrival)];
  return (t) => {
    const progress = {
      leaving: phase(t, 0, 0.45),
      travel: phase(t, 0.12, 0.88),
      arriving: phase(t, 0.55, 1),
    };
    return parts.flatMap((part) => part(progress));
  };
}
