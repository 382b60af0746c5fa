// Convert between binary and Gray, by flipping bits of either.
import { grayPosition, grayWord } from "../../core/core.js";
import { button, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { bitsOf } from "../../text/bits.js";
import { drawXor } from "../../pictures/xor/draw.js";
import { controlRow, statusLine, stepper } from "./parts.js";

/** The example in the text beside the figure. */
const FIRST_NUMBER = 0b0110;

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpConverter(host) {
  let [bits, number, toGray] = [4, FIRST_NUMBER, true];
  const status = statusLine();
  /** @type {Surface<{ isGray: boolean, place: number }>} */
  const surface = new Surface({
    onChoose: ({ isGray, place }) =>
      convert(isGray ? grayPosition(grayWord(number) ^ (1 << place)) : number ^ (1 << place), !isGray),
  });
  const ways = ["Binary to Gray", "Gray to binary"].map((name, index) =>
    button(name, () => convert(number, index === 0)),
  );

  /** @type {(wanted: number, way: boolean) => void} */
  function convert(wanted, way) {
    [number, toGray] = [(wanted + 2 ** bits) % 2 ** bits, way];
    const [binary, gray] = [number, grayWord(number)].map((word) => bitsOf(word, bits));
    surface.show((frame) => drawXor({ binary, gray, toGray }, frame));
    ways.forEach((choice, index) => setAttribute(choice, "aria-pressed", toGray === (index === 0)));
    show(
      status,
      toGray
        ? `Position ${number} is ${binary} in binary. Its Gray word is ${gray}.`
        : `The Gray word ${gray} is ${binary} in binary: position ${number}.`,
    );
  }
  const size = stepper("Bits", { least: 2, most: 6 }, (chosen) => {
    bits = chosen;
    convert(number, toGray);
  });
  host.append(surface.node, controlRow(...ways, size.node), status);
  size.set(bits);
  return { back: () => convert(number - 1, toGray), next: () => convert(number + 1, toGray) };
}
