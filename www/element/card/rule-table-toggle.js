import { button, el, setAttribute } from "../../dom/nodes.js";
import { tableWithReason } from "../../pictures/rules/data.js";
import { livePicture } from "./live-picture.js";

/**
 * A button that opens the paper's rule table over the figure. The table updates at each step.
 * @param {import("../../session/session.js").Session} session
 * @param {AbortSignal} signal
 */
export function ruleTableToggle(session, signal) {
  /** @type {AbortController | undefined} */
  let opened;
  const toggle = button(tableWithReason.title(), () => (opened ? opened.abort() : open()), {
    class: "chip",
    "aria-expanded": "false",
  });
  const node = el("div", { class: "rule-table-toggle" }, toggle);

  function open() {
    opened = new AbortController();
    const closing = opened.signal;
    const picture = livePicture("aside", session, { picture: tableWithReason, signal: closing });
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
