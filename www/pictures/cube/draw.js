// The words at the corners of a cube. The last three bits choose right, up and back; a fourth, the inner cube.
import { hollowOfPlace } from "../../draw/bits.js";
import { path } from "../../draw/shapes.js";
import { tr } from "../../language/messages.js";
import { differingPlaces } from "../../text/bit-reasons.js";
import { drawWalk, LEAST_HEIGHT, LEAST_WIDTH, PILL_HEIGHT, pillWidthOf, TITLE_HEIGHT } from "./walk.js";

/** @typedef {[right: number, up: number, backAcross: number, backUp: number]} Sides As fractions of the box. */

/** By the count of bits. With four, no edge passes behind a corner that it does not join. @type {Sides[]} */
const SIDES = [
  [0.8, 0, 0, 0],
  [0.8, 0.8, 0, 0],
  [0.7, 0.73, 0.3, 0.27],
  [0.714, 0.891, 0.286, 0.109],
];
/** @type {Sides} */
const INNER_SIDES = [0.429, 0.356, 0.286, 0.153];

/**
 * @param {import("./walk.js").Walk} walk
 * @param {import("../../draw/shapes.js").Frame} frame
 */
export function drawCube(walk, frame) {
  const { words } = walk;
  const bits = words[0].length;
  const width = Math.max(LEAST_WIDTH, frame.width);
  const height = Math.max(LEAST_HEIGHT, Math.min(frame.height ?? 380, 1.15 * width));
  const h = height - TITLE_HEIGHT - PILL_HEIGHT - 10;
  const w = Math.min(width - pillWidthOf(walk) - 10, h * (bits > 3 ? 1.6 : 1.1));

  /** @param {string} word */
  function pointOf(word) {
    const [right, up, back, inner] = [1, 2, 3, 4].map((fromEnd) => Number(word.at(-fromEnd) ?? 0) - 0.5);
    const sides = inner > 0 ? INNER_SIDES : SIDES[bits - 1];
    return {
      x: width / 2 + w * (right * sides[0] + back * sides[2]),
      y: (height + TITLE_HEIGHT) / 2 - h * (up * sides[1] + back * sides[3]),
    };
  }
  const points = words.map(pointOf);
  const corners = words.toSorted();
  const backdrop = corners.flatMap((word, index) =>
    corners.slice(0, index).flatMap((other) => {
      const places = differingPlaces(word, other);
      const [from, to] = [word, other].map(pointOf);
      const line = ["M", from.x, from.y, "L", to.x, to.y];
      return places.length === 1
        ? path(line, { stroke: hollowOfPlace(places[0]), weight: 1.2, name: "edge" })
        : [];
    }),
  );
  const ground = {
    title: [tr`A line`, tr`A square`, tr`A cube`, tr`A cube within a cube`][bits - 1],
    note: tr`Each edge flips one bit`,
    backdrop,
    points,
    closing: points[0],
  };
  return drawWalk(walk, ground, { ...frame, width, height });
}
