import { button, el, setAttribute } from "../../dom/nodes.js";
import { livePicture } from "./live-picture.js";

/**
 * A button that lays a picture over the figure, where it follows the steps.
 * @param {import("../../pictures/picture.js").Picture<any>} aside
 * @param {import("../session.js").Session} session
 * @param {AbortSignal} signal
 */
export function asideToggle(aside, session, signal) {
  /** @type {AbortController | undefined} */
  let opened;
  const toggle = button(aside.title, () => (opened ? opened.abort() : open()), {
    class: "chip",
    "aria-expanded": "false",
  });
  const node = el("div", { class: "aside-toggle" }, toggle);

  function open() {
    const closing = (opened = new AbortController()).signal;
    const picture = livePicture("aside", session, { picture: aside, signal: closing });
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
