// Below the first screen: the word as programs spell it, and the layout of the Karnaugh map.
import { el, setAttribute } from "../../dom/nodes.js";
import { valueOf } from "../../text/bits.js";
import { byId } from "../page.js";

/** @param {string} word */
function spellingsOf(word) {
  const hex = valueOf(word)
    .toString(16)
    .toUpperCase()
    .padStart(Math.ceil(word.length / 4), "0");
  return [`0x${hex}`, `${word.length}'b${word}`, `${word.length}'h${hex}`];
}

/** @type {(session: import("../../session/session.js").Session, element: HTMLElement) => void} */
export function setUpExtras(session, element) {
  const rows = byId("rows", HTMLSelectElement);
  rows.addEventListener("change", () => setAttribute(element, "rows", rows.value));
  /** @type {unknown[]} */
  let shown = [];
  session.player.watch(() => {
    const { word } = session.playback.shown.position;
    const [layout, hasMap] = [
      session.memories.karnaugh.rows,
      session.cast.members.some(({ name }) => name === "karnaugh"),
    ];
    if (word !== shown[0]) {
      const [hex, binary, sized] = spellingsOf(word).map((spelling) => el("code", {}, spelling));
      byId("spellings").replaceChildren(
        "In hex, this word is ",
        hex,
        "; in Verilog, ",
        binary,
        " or ",
        sized,
        ".",
      );
    }
    if (layout !== shown[1]) rows.value = layout;
    byId("rows-field").hidden = !hasMap;
    shown = [word, layout];
  });
}
