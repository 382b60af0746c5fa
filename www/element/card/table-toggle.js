import { button, el, setAttribute } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { table } from "../../pictures/table/data.js";
import { paperBadges } from "./badges.js";
import { livePicture } from "./live-picture.js";

/**
 * The letter and ε, as a button that opens the paper's table over the figure. They are only labels if the
 * figure has no controls, or shows the table already.
 * @param {import("../../session/session.js").Session} session
 * @param {AbortSignal} signal
 */
export function tableToggle(session, signal) {
  const labels = el("span", { class: "chip" }, ...paperBadges(session, signal));
  const { isQuiet, hasTable } = session.display;
  if (isQuiet || hasTable) return labels;

  /** @type {AbortController | undefined} */
  let opened;
  labels.append(el("span", { class: "more" }, tr`table`));
  const toggle = button(labels, () => (opened ? opened.abort() : open()), {
    title: table.title(),
    "aria-expanded": "false",
  });
  const node = el("div", { class: "table-toggle" }, toggle);

  function open() {
    opened = new AbortController();
    const closing = opened.signal;
    const picture = livePicture("table", session, { signal: closing });
    node.append(picture);
    setAttribute(toggle, "aria-expanded", true);
    closing.addEventListener("abort", () => {
      opened = undefined;
      picture.remove();
      setAttribute(toggle, "aria-expanded", false);
    });
  }
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !opened) return;
    event.preventDefault();
    opened.abort();
  });
  signal.addEventListener("abort", () => opened?.abort());
  return node;
}
