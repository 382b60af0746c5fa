// The word in hex and Verilog notation, and the menu for the layout of the Karnaugh map.
import { el, setAttribute } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { valueOf } from "../../text/bits.js";
import { byId } from "../by-id.js";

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
  const { player, playback, memories } = session;
  function showSpellings() {
    const [hex, binary, sized] = spellingsOf(playback.shown.position.word);
    const sentence = tr`In hex, this word is ${hex}; in Verilog, ${binary} or ${sized}.`;
    const parts = sentence.split(new RegExp(`(${hex}|${binary}|${sized})`));
    byId("spellings").replaceChildren(
      ...parts.map((part, index) => (index % 2 ? el("code", {}, part) : part)),
    );
  }
  function showLayout() {
    rows.value = memories.karnaugh.rows;
    byId("rows-field").hidden = !session.display.members.some(({ name }) => name === "karnaugh");
  }
  player.watchValues(() => [playback.shown.position.word], showSpellings);
  player.watchValues(() => [memories.karnaugh.rows, session.display], showLayout);
}
