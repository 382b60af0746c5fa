import { measureNow } from "../../dom/resize.js";
import "../../element/index.js";
import { bareTag, sessionOf } from "../../element/tags/internals.js";
import { tr } from "../../language/messages.js";
import { routeOf } from "../../player/route.js";

/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Drawing, Frame } from "../../draw/shapes.js" */

/** @typedef {(frame: Frame, dragged: Scene["move"]) => Drawing<import("../../pictures/picture.js").Choice>} Draw */

/**
 * A tag that shows whichever drawing the page gives it.
 * @param {{ isDraggable?: boolean }} [options]
 */
export async function drawingTag({ isDraggable = false } = {}) {
  /** @type {Draw} */
  let current = ({ width }) => ({ width, height: 0, label: "", shapes: [] });
  /** @type {import("../../pictures/picture.js").Picture} */
  const picture = {
    title: () => tr`Question`,
    follows: "time",
    isElastic: isDraggable,
    open:
      () =>
      ({ move, changeMilliseconds }) => ({
        draw: (frame) => current({ ...frame, t: move || changeMilliseconds ? frame.t : 1 }, move),
      }),
  };
  const node = bareTag({ name: isDraggable ? "blocks" : "question", picture });
  const { player } = await sessionOf(node);
  return {
    node,
    /**
     * @param {Draw} draw
     * @param {object} [options]
     * @param {Scene} [options.at] The position whose moves can be chosen or dragged.
     * @param {number} [options.milliseconds] How long the frame's `t` takes from 0 to 1. Without this, `t` is 1.
     */
    show(draw, { at, milliseconds } = {}) {
      current = draw;
      player.batch(() => {
        // A concealed scene has no move but the one that is being dragged, and its menus name no ranks.
        player.conceal(true);
        if (at) player.goTo(at.rank, routeOf(at.path, at.sequence));
        // A new scene also drops a move that was being dragged.
        player.setPosition(player.scene);
        player.revise(milliseconds);
      });
      // Measured a frame later, the picture would push down what follows it.
      measureNow(/** @type {ShadowRoot} */ (node.shadowRoot));
    },
  };
}
