// Walk the code on a cube and on a Karnaugh map.
import { grayCode } from "../../core/core.js";
import { button, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { bitsOf } from "../../text/bits.js";
import { drawCube } from "../../pictures/cube/draw.js";
import { animator } from "../../dom/animator.js";
import { controlRow, statusLine, stepper } from "./parts.js";

const STEP_MS = 450;

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpCube(host) {
  let [bits, position] = [3, 0];
  const surface = new Surface({ onChoose: go });
  const status = statusLine();
  const animate = animator();

  /** @param {number} wanted */
  function go(wanted) {
    const words = grayCode(bits);
    if (!(wanted in words)) return;
    const walk = { words, bits, before: position, position: (position = wanted) };
    const isStep = Math.abs(position - walk.before) === 1;
    animate(isStep ? STEP_MS : 0, (t) => surface.show((frame) => drawCube(walk, frame), t));
    const [first, before, here] = [0, position - 1, position].map((at) => bitsOf(words[at] ?? 0, bits));
    const isLast = position === words.length - 1;
    show(
      status,
      position === 0
        ? `The walk starts at ${here}.`
        : isLast
          ? `All ${words.length} corners, once each. And ${here} is one edge from ${first}, so the walk can close into a loop, as a dial needs.`
          : `${before} → ${here}: one bit, one edge, one cell.`,
    );
    setAttribute(back, "aria-disabled", position === 0);
    setAttribute(next, "aria-disabled", isLast);
  }
  const clicker = { back: () => go(position - 1), next: () => go(position + 1) };
  const [back, next] = [button("Back", clicker.back), button("Next", clicker.next, { class: "primary" })];
  const size = stepper("Bits", { least: 2, most: 4 }, (chosen) => {
    [bits, position] = [chosen, 0];
    go(0);
  });
  host.append(surface.node, controlRow(back, next, size.node), status);
  size.set(bits);
  go(2);
  return clicker;
}
