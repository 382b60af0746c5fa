import { clamp } from "../draw/shapes.js";
import { mix } from "../draw/timing.js";
import { tracksOf } from "../draw/tracks.js";
import { el } from "./nodes.js";
import { patch, svg } from "./patch.js";

/** @import { Drawing, Segment } from "../draw/shapes.js" */

/** A segment is drawn this often, but at most so many times. */
const [KEYFRAME_MS, MOST_KEYFRAMES] = [34, 48];
/** An animation that nears its end wakes the page, so each holds its last pose for this long. */
const HOLD_MS = 500;
/** At 1 the move has landed, which is the next scene's to show. */
const LAST_T = 0.999;

/**
 * The times at which to draw a timeline.
 * @param {Segment[]} timeline
 */
function keyframesOf(timeline) {
  let start = 0;
  return timeline.flatMap(({ from, to, milliseconds }) => {
    const count = from === to ? 1 : clamp(Math.ceil(milliseconds / KEYFRAME_MS), 1, MOST_KEYFRAMES);
    const end = (start += milliseconds);
    const shares = Array.from({ length: count }, (_, index) => (index + 1) / count);
    return shares.map((share) => ({
      t: Math.min(mix(from, to, share), LAST_T),
      time: end - (1 - share) * milliseconds,
    }));
  });
}

/** A drawing's moving shapes, which the browser moves by itself, so that their frames run no script. */
export class Sprites {
  node = el("div", { class: "sprites", "aria-hidden": "true" });
  /** @type {Animation[]} */
  #animations = [];

  /**
   * Plays a timeline from this frame on, for as long as only the moving shapes change.
   * @param {Drawing} now
   * @param {Segment[]} timeline
   * @param {(t: number) => Drawing} drawAt
   * @returns {number} How many milliseconds that is; Infinity for all of it.
   */
  play(now, timeline, drawAt) {
    const [frames, times] = [[now.moving ?? []], [0]];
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

  /** @param {number} [kept] How many layers to keep for using again. */
  clear(kept = 0) {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    while (this.node.children.length > kept) this.node.lastChild?.remove();
  }
}
