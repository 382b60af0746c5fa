// Add a bit, and see the list reflect.
import { grayCode } from "../../core/core.js";
import { button, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { bitsOf } from "../../text/bits.js";
import { drawMirror } from "../../pictures/mirror/draw.js";
import { animator } from "../../dom/animator.js";
import { controlRow, statusLine } from "./parts.js";

const [FEWEST_BITS, MOST_BITS] = [2, 6];
const GROWING_MS = 2600;

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpMirror(host) {
  let bits = FEWEST_BITS;
  const surface = new Surface();
  const status = statusLine();
  const animate = animator();

  /** @param {number} change */
  function grow(change) {
    if (bits + change < FEWEST_BITS || bits + change > MOST_BITS) return;
    bits += change;
    const data = { words: grayCode(bits), bits };
    animate(change > 0 ? GROWING_MS : 0, (t) => surface.show((frame) => drawMirror(data, frame), t));
    const [above, below] = data.words.slice(data.words.length / 2 - 1).map((word) => bitsOf(word, bits));
    show(
      status,
      `${bits} bits give ${data.words.length} words. At the mirror, ${above} meets ${below}: only the new bit changes.`,
    );
    setAttribute(back, "aria-disabled", bits === FEWEST_BITS);
    setAttribute(next, "aria-disabled", bits === MOST_BITS);
  }
  const clicker = { back: () => grow(-1), next: () => grow(1) };
  const back = button("Drop a bit", clicker.back);
  const next = button("Add a bit", clicker.next, { class: "primary" });
  host.append(surface.node, controlRow(back, next), status);
  grow(0);
  return clicker;
}
