import { livePicture } from "../../element/card/live-picture.js";
import { nextFrame } from "../../dom/breathe.js";

/**
 * Fills each slot of the page with the picture that it names. Those that are folded away wait to be opened.
 * @param {import("../../element/session.js").Session} session
 */
export async function setUpGallery(session) {
  for (const slot of document.querySelectorAll("[data-picture]")) {
    function fill() {
      const question = slot.textContent?.trim();
      const node = livePicture(slot.getAttribute("data-picture") ?? "", session, { question });
      node.classList.add(...slot.classList);
      slot.replaceWith(node);
    }
    const fold = slot.closest("details");
    if (fold && !fold.open) fold.addEventListener("toggle", fill, { once: true });
    else await nextFrame().then(fill);
  }
}
