import { bareTag } from "../../element/tags/internals.js";

/**
 * Fills each slot of the page with the picture that it names. Those that are folded away wait to be opened.
 * @param {Element} leader The figure that they follow.
 */
export function setUpGallery(leader) {
  for (const slot of document.querySelectorAll("[data-picture]")) {
    const fill = () => slot.append(bareTag({ name: slot.getAttribute("data-picture") ?? "", leader }));
    const fold = slot.closest("details");
    if (fold && !fold.open) fold.addEventListener("toggle", fill, { once: true });
    else fill();
  }
}
