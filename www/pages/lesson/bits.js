import { grayWord } from "../../core/core.js";
import { button, el } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { drawBits } from "../../pictures/bits/draw.js";

const BITS = 3;

/** @param {HTMLElement} host */
export function setUpBits(host) {
  const numbers = [...Array(2 ** BITS).keys()];
  /** @param {number} value */
  const word = (value) => value.toString(2).padStart(BITS, "0");
  const codes = [
    { title: "Binary", words: numbers.map(word) },
    { title: "Gray", words: numbers.map((number) => word(grayWord(number))) },
  ];
  const surface = new Surface({ onChoose: go });
  const status = el("p", { role: "status" });
  let index = 0;

  /** @param {number} row */
  function go(row) {
    index = (row + numbers.length) % numbers.length;
    surface.show((frame) => drawBits({ codes, index }, frame));
    const [binary, gray] = codes.map(
      ({ words }) => [...words[index]].filter((bit, place) => bit !== words.at(index - 1)?.[place]).length,
    );
    status.textContent = `From ${numbers.at(index - 1)} to ${index}, binary changes ${binary} ${binary > 1 ? "bits" : "bit"} and the Gray code ${gray}.`;
  }
  host.append(
    surface.node,
    el(
      "div",
      { class: "row" },
      button("Back", () => go(index - 1)),
      button("Count on", () => go(index + 1), { class: "primary" }),
    ),
    status,
  );
  go(1);
}
