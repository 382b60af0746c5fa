// Turns the frames of an animation into shapes that stay as they are, and the ways that they move.
import { round } from "./shapes.js";

/** @import { Shape } from "./shapes.js" */

/** @typedef {{ transform: string, opacity: number }} Pose */
/** @typedef {{ shapes: Shape[], poses: Pose[] }} Track One pose for each frame. */

/**
 * The matrix that lays one shape on a later state of itself. A path may turn, and the others stretch.
 * @type {(from: any, to: any) => number[]}
 */
function matrixBetween(from, to) {
  if (from.type !== "path") {
    const [a, d] =
      from.type === "rect" ? [to.w / from.w || 1, to.h / from.h || 1] : Array(2).fill(to.size / from.size);
    return [a, 0, 0, d, to.x - a * from.x, to.y - d * from.y];
  }
  const [[x, y, x1, y1], [u, v, u1, v1]] = [from, to].map(({ d }) => d.match(/-?[\d.]+/g).map(Number));
  const turn = Math.atan2(v1 - v, u1 - u) - Math.atan2(y1 - y, x1 - x);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return [cos, sin, -sin, cos, u - cos * x + sin * y, v - sin * x - cos * y];
}

/** @param {any} shape */
const lookOf = ({ type, name, fill, stroke, weight, dashed, text }) =>
  [type, name, fill, stroke, weight, dashed, text].join();

/** @type {(one: any, other: any) => boolean} */
const isInPlace = (one, other) => one.x === other?.x && one.y === other?.y && one.d === other?.d;

/**
 * Each shape in every frame, where it is there. Of those that look the same, one that has not moved
 * is itself again, and the others keep their order.
 * @param {Shape[][]} frames
 */
function livesOf(frames) {
  /** @type {{ look: string, states: (Shape | undefined)[] }[]} */
  const lives = [];
  frames.forEach((shapes, frame) => {
    /** @type {(shape: Shape, mustBeInPlace: boolean) => unknown} */
    function claim(shape, mustBeInPlace) {
      const look = lookOf(shape);
      const life = lives.find(
        ({ look: own, states }) =>
          own === look && !states[frame] && (!mustBeInPlace || isInPlace(shape, states[frame - 1])),
      );
      return life && (life.states[frame] = shape);
    }
    for (const shape of shapes.filter((shape) => !claim(shape, true))) {
      if (!claim(shape, false))
        lives.push({
          look: lookOf(shape),
          states: frames.map((_, at) => (at === frame ? shape : undefined)),
        });
    }
  });
  return lives.map(({ states }) => states);
}

/**
 * Neighbours that move as one share a track.
 * @param {Shape[][]} frames
 * @returns {Track[]}
 */
export function tracksOf(frames) {
  /** @type {(Track & { key: string })[]} */
  const tracks = [];
  for (const life of livesOf(frames)) {
    const first = /** @type {Shape} */ (life.find(Boolean));
    let latest = first;
    const poses = life.map((shape) => ({
      transform: `matrix(${matrixBetween(first, (latest = shape ?? latest)).map((part, index) => (index < 4 ? part.toFixed(5) : round(part)))})`,
      opacity: shape ? round(shape.opacity ?? 1) : 0,
    }));
    const key = JSON.stringify(poses);
    if (tracks.at(-1)?.key !== key) tracks.push({ key, shapes: [], poses });
    tracks[tracks.length - 1].shapes.push({ ...first, opacity: undefined });
  }
  return tracks;
}
