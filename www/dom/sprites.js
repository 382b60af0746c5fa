import { clamp } from "../draw/shapes.js";
import { mix } from "../draw/timing.js";
import { tracksOf } from "../draw/tracks.js";
import { el } from "./nodes.js";
import { patch, svg } from "./patch.js";

/** @import { Drawing, Segment } from "../draw/shapes.js" */

const KEYFRAME_MS = 34;
const MOST_KEYFRAMES_PER_SEGMENT = 48;
/** An animation near its end wakes the main thread, so each is extended by holding its last pose. */
const HOLD_MS = 500;
/** Keyframes stop just short of t = 1, since the finished move belongs to the next scene. */
const LAST_T = 0.999;

/**
 * The times at which to draw a timeline.
 * @param {Segment[]} timeline
 */
function keyframesOf(timeline) {
  let elapsed = 0;
  return timeline.flatMap(({ from, to, milliseconds }) => {
    const count =
      from === to ? 1 : clamp(Math.ceil(milliseconds / KEYFRAME_MS), 1, MOST_KEYFRAMES_PER_SEGMENT);
    elapsed += milliseconds;
    const shares = Array.from({ length: count }, (_, index) => (index + 1) / count);
    return shares.map((share) => ({
      t: Math.min(mix(from, to, share), LAST_T),
      time: elapsed - (1 - share) * milliseconds,
    }));
  });
}

/** Plays a drawing's moving shapes as Web Animations, so that no script runs in each frame. */
export class Sprites {
  node = el("div", { class: "sprites", "aria-hidden": "true" });
  /** @type {Animation[]} */
  #animations = [];

  /**
   * Plays a timeline from this frame on, for as long as only the moving shapes change.
   * @param {Drawing} now
   * @param {Segment[]} timeline
   * @param {(t: number) => Drawing} drawAt
   * @returns {number} How many milliseconds will be played; Infinity if the whole timeline will.
   */
  play(now, timeline, drawAt) {
    const frames = [now.moving ?? []];
    const times = [0];
    const stop = keyframesOf(timeline).find(({ t, time }) => {
      const { shapes, moving = [] } = drawAt(t);
      if (shapes !== now.shapes) return true;
      frames.push(moving);
      times.push(Math.max(time, times[times.length - 1]));
    });
    const tracks = tracksOf(frames);
    const duration = times[times.length - 1] + HOLD_MS;
    this.clear(tracks.length);
    tracks.forEach(({ shapes, poses }, index) => {
      const layer = /** @type {SVGElement} */ (
        this.node.children[index] ?? this.node.appendChild(svg("svg"))
      );
      patch(layer, shapes);
      if (poses.length === 0) return;
      const keyframes = poses.map(({ frame, ...pose }) => ({ ...pose, offset: times[frame] / duration }));
      const ends = [
        { ...keyframes[0], offset: 0 },
        { ...keyframes.at(-1), offset: 1 },
      ];
      const animation = layer.animate([ends[0], ...keyframes, ends[1]], { duration, fill: "both" });
      animation.startTime = layer.ownerDocument.timeline.currentTime;
      this.#animations.push(animation);
    });
    return stop?.time ?? Infinity;
  }

  /** @param {number} [kept] How many layers to keep for reuse. */
  clear(kept = 0) {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    while (this.node.children.length > kept) this.node.lastChild?.remove();
  }
}
