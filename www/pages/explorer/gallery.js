import { bareTag } from "../../element/tags/internals.js";

/**
 * Fills each `data-picture` slot with its picture. A slot in a closed <details> is filled when that opens.
 * @param {Element} leader The figure whose position the pictures show.
 */
export function setUpGallery(leader) {
  for (const slot of document.querySelectorAll("[data-picture]")) {
    const fill = () => slot.append(bareTag({ name: slot.getAttribute("data-picture") ?? "", leader }));
    const fold = slot.closest("details");
    if (fold && !fold.open) fold.addEventListener("toggle", fill, { once: true });
    else fill();
  }
}
