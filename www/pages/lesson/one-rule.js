// Step the Gray code by its arrows. The reader picks the bit.
import { grayFlip, grayHeadings, grayPosition, grayWord } from "../../core/core.js";
import { button, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { bitsOf } from "../../text/bits.js";
import { drawHeadings } from "../../pictures/headings/draw.js";
import { animator } from "../../dom/animator.js";
import { controlRow, statusLine, stepper } from "./parts.js";

const TURNING_MS = 900;
const QUESTION = "Which bit flips next?";

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpOneRule(host) {
  let [bits, word, isRevealed] = [4, 0, false];
  const surface = new Surface({ onChoose: guess });
  const status = statusLine();
  const animate = animator();
  const headings = () => bitsOf(grayHeadings(word, bits), bits);

  /** @type {(words: string, before?: string) => void} */
  function draw(words, before = headings()) {
    const flip = grayFlip(word, bits);
    const data = {
      word: bitsOf(word, bits),
      headings: headings(),
      before,
      lit: isRevealed ? flip : undefined,
    };
    animate(before === data.headings ? 0 : TURNING_MS, (t) =>
      surface.show((frame) => drawHeadings(data, frame), t),
    );
    show(status, flip === undefined ? "Every bit is where it was heading, so the code ends here." : words);
    next.textContent = isRevealed ? "Flip it" : "Show me";
    setAttribute(next, "aria-disabled", flip === undefined);
    setAttribute(back, "aria-disabled", word === 0);
  }

  /** @type {(stride: number, praise?: string) => void} */
  function step(stride, praise = "") {
    const position = grayPosition(word) + stride;
    if (position < 0) return;
    const [from, before] = [bitsOf(word, bits), headings()];
    [word, isRevealed] = [grayWord(position), false];
    draw(`${praise}${from} → ${bitsOf(word, bits)}. ${QUESTION}`, before);
  }

  /** @param {number} place */
  function guess(place) {
    const index = bits - 1 - place;
    if (place === grayFlip(word, bits)) step(1, "Right: ");
    else if (bitsOf(word, bits)[index] === headings()[index])
      draw(`Not that one: it is heading for ${headings()[index]}, and is there already.`);
    else draw("That bit could flip, but so could one further right, and the rightmost goes first.");
  }

  const clicker = {
    back: () => step(-1),
    next() {
      if (grayFlip(word, bits) === undefined) return;
      if (isRevealed) return step(1);
      isRevealed = true;
      draw("This is the rightmost bit that is not yet where its arrow points.");
    },
  };
  const [back, next] = [button("Back", clicker.back), button("", clicker.next, { class: "primary" })];
  const size = stepper("Bits", { least: 2, most: 6 }, (chosen) => {
    [bits, word, isRevealed] = [chosen, grayWord(chosen > 3 ? 5 : 0), false];
    draw(`${QUESTION} Choose it.`);
  });
  host.append(surface.node, controlRow(back, next, size.node), status);
  size.set(bits);
  return clicker;
}
