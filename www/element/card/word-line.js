import { el, setAttribute } from "../../dom/nodes.js";
import { paintOfPlace } from "../../draw/bits.js";
import { tr } from "../../language/messages.js";
import { spelled } from "../../text/bits.js";
import { beatBadge } from "./badges.js";

/** A longer word has smaller cells. */
const MOST_LARGE_CELLS = 8;

/**
 * The headline of <gray-code>: the word, with the bit that is about to flip marked, and the beat.
 * @type {import("./card.js").Headline}
 */
export function wordLine(session, signal) {
  const { player, playback } = session;
  const node = el("div", { class: "word", role: "img" });
  function update() {
    const { scene, position } = playback.shown;
    /** @type {string} */
    const word = position.word;
    const cells = [...word].map((bit, index) => {
      const place = word.length - 1 - index;
      const cell = el("span", { class: `block bit-${bit}` }, bit);
      cell.style.setProperty("--fill", `var(--${paintOfPlace(place).fill})`);
      cell.style.setProperty("--edge", `var(--${paintOfPlace(place).stroke})`);
      cell.classList.toggle("marked", scene.move?.place === place);
      return cell;
    });
    node.replaceChildren(...cells);
    node.classList.toggle("long", word.length > MOST_LARGE_CELLS);
    setAttribute(node, "aria-label", tr`The word ${{ word: spelled(word) }}`);
  }
  player.watchValues(() => [playback.shown.scene, playback.shown.position], update, signal);
  return [node, beatBadge(session, signal)];
}
