import { el } from "./nodes.js";
import { patch, svg } from "./patch.js";

/** Shapes that the browser moves by itself, so that a frame of their animation runs no script. */
export class Sprites {
  node = el("div", { class: "sprites", "aria-hidden": "true" });
  /** @type {Animation[]} */
  #animations = [];

  /**
   * Replaces what is playing. With no tracks, nothing is left.
   * @param {import("../draw/tracks.js").Track[]} tracks
   * @param {number} [duration] In milliseconds, from the start of this frame.
   */
  play(tracks, duration) {
    for (const animation of this.#animations) animation.cancel();
    const layers = /** @type {SVGElement[]} */ ([...this.node.children]);
    for (const layer of layers.slice(tracks.length)) layer.remove();
    this.#animations = tracks.map(({ shapes, poses }, index) => {
      const layer = layers[index] ?? this.node.appendChild(svg("svg"));
      patch(layer, shapes);
      const animation = layer.animate(poses, { duration, fill: "both" });
      animation.startTime = layer.ownerDocument.timeline.currentTime;
      return animation;
    });
  }
}
