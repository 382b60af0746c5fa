// Turns an animation's frames into fixed shapes with transforms and opacities, which the browser can play.
import { round } from "./shapes.js";

/** @import { Shape } from "./shapes.js" */

/** @typedef {{ frame: number, transform?: string, opacity: number }} Pose */
/** @typedef {{ shapes: Shape[], poses: Pose[] }} Track A still track has no poses. */

/**
 * The CSS transform that maps a shape to a later state of itself. Paths rotate; rectangles and text scale.
 * @type {(from: any, to: any) => string}
 */
function transformBetween(from, to) {
  /** @type {(x: number, y: number, across?: number, down?: number) => string} */
  const stretch = (x, y, across = 1, down = 1) =>
    `translate(${x.toFixed(1)}px,${y.toFixed(1)}px) scale(${across.toFixed(4)},${down.toFixed(4)})`;
  if (from.type !== "path") {
    const [scaleX, scaleY] =
      from.type === "rect" ? [to.w / from.w || 1, to.h / from.h || 1] : Array(2).fill(to.size / from.size);
    return stretch(to.x - scaleX * from.x, to.y - scaleY * from.y, scaleX, scaleY);
  }
  const [[x, y, x1, y1], [u, v, u1, v1]] = [from, to].map(({ d }) => d.match(/-?[\d.]+/g).map(Number));
  const turn = Math.atan2(v1 - v, u1 - u) - Math.atan2(y1 - y, x1 - x);
  if (turn === 0) return stretch(u - x, v - y);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  // A browser interpolates matrices by the shorter rotation, so the angle needs no normalising.
  return `matrix(${[cos, sin, -sin, cos, u - cos * x + sin * y, v - sin * x - cos * y]})`;
}

/**
 * Identifies a shape across frames. A path's name is ignored: it can change as the path rotates.
 * @param {any} shape
 */
const appearanceOf = ({ type, name, fill, stroke, weight, dashed, text }) =>
  [type, type === "path" || name, fill, stroke, weight, dashed, text].join();

/** @type {(one: any, other: any) => boolean} */
const isInPlace = (one, other) => ["x", "y", "w", "h", "size", "d"].every((key) => one[key] === other?.[key]);

/**
 * Follows each shape through the frames; its state is undefined where it is absent. Among identical shapes,
 * those that have not moved are matched first, and the rest are matched in order.
 * @param {Shape[][]} frames
 */
function historiesOf(frames) {
  /** @type {{ look: string, states: (Shape | undefined)[] }[]} */
  const histories = [];
  frames.forEach((shapes, frame) => {
    /** @type {(shape: Shape, mustBeInPlace: boolean) => unknown} */
    function claim(shape, mustBeInPlace) {
      const look = appearanceOf(shape);
      const history = histories.find(
        ({ look: own, states }) =>
          own === look && !states[frame] && (!mustBeInPlace || isInPlace(shape, states[frame - 1])),
      );
      if (history) history.states[frame] = shape;
      return history && shape;
    }
    for (const shape of shapes.filter((shape) => !claim(shape, true))) {
      if (!claim(shape, false))
        histories.push({
          look: appearanceOf(shape),
          states: frames.map((_, at) => (at === frame ? shape : undefined)),
        });
    }
  });
  return histories.map(({ states }) => states);
}

/**
 * Shapes that move and fade together share a track.
 * @param {Shape[][]} frames
 * @returns {Track[]}
 */
export function tracksOf(frames) {
  /** @type {Map<string, Track>} */
  const tracks = new Map();
  for (const history of historiesOf(frames)) {
    const first = /** @type {Shape} */ (history.find(Boolean));
    const opacities = history.map((shape) => (shape ? (shape.opacity ?? 1) : 0));
    const opacity = Math.max(...opacities);
    const travels = history.some((shape) => shape && !isInPlace(shape, first));
    let latest = first;
    const all = history.map((shape, frame) => {
      latest = shape ?? latest;
      return {
        frame,
        opacity: round(opacities[frame] / opacity) || 0,
        ...(travels && { transform: transformBetween(first, latest) }),
      };
    });
    // Only the frames at the ends of a change need a pose.
    const poses = all.filter(({ frame, opacity, transform }) =>
      [all[frame - 1], all[frame + 1]].some(
        (near) => near && (near.opacity !== opacity || near.transform !== transform),
      ),
    );
    const key = JSON.stringify(poses);
    const track = tracks.get(key) ?? { shapes: [], poses };
    tracks.set(key, track);
    track.shapes.push({ ...first, opacity });
  }
  return [...tracks.values()];
}
