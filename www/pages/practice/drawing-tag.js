import { measureNow } from "../../dom/resize.js";
import "../../element/index.js";
import { bareTag, sessionOf } from "../../element/tags/internals.js";
import { tr } from "../../language/messages.js";

/** @import { Draw } from "../../pictures/picture.js" */

/** A tag that shows whichever drawing the page gives it. */
export async function drawingTag() {
  /** @type {Draw} */
  let current = ({ width }) => ({ width, height: 0, label: "", shapes: [] });
  /** @type {import("../../pictures/picture.js").Picture} */
  const picture = {
    title: () => tr`Question`,
    follows: "time",
    open: () => (scene) => ({
      draw: (frame) => current({ ...frame, t: scene.changeMilliseconds ? frame.t : 1 }),
    }),
  };
  const node = bareTag({ name: "question", picture });
  const { player } = await sessionOf(node);
  return {
    node,
    /**
     * @param {Draw} draw
     * @param {number} [milliseconds] How long the frame's `t` takes from 0 to 1. Without this, `t` is 1.
     */
    show(draw, milliseconds) {
      current = draw;
      player.batch(() => {
        player.skipReplay();
        player.revise(milliseconds);
      });
      // Measured a frame later, the picture would push down what follows it.
      measureNow(/** @type {ShadowRoot} */ (node.shadowRoot));
    },
  };
}
