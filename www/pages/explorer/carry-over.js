// On a change of tab, the blocks slide to their new places, to show that the partition is the same.
import { el } from "../../dom/nodes.js";

const TIMING = { duration: 650, easing: "ease-in-out" };
/** The visible blocks. Those drawn under another block have other names. */
const BLOCKS = "rect:is([data-name=block], [data-name=moving], [data-name=half])";

/** @param {Element} figure */
const firstPicture = (figure) => /** @type {HTMLElement} */ (figure.shadowRoot?.querySelector(".surface"));

/** @param {Element} picture */
const blocksIn = (picture) =>
  [.../** @type {NodeListOf<SVGElement>} */ (picture.querySelectorAll(BLOCKS))]
    .filter((node) => node.getAttribute("fill-opacity") !== "0")
    .map((node) => ({ colour: node.style.fill, place: placeOf(node) }));

/** @param {Element} node */
function placeOf(node) {
  const { left, top, width, height } = node.getBoundingClientRect();
  return {
    left: `${left + scrollX}px`,
    top: `${top + scrollY}px`,
    width: `${width}px`,
    height: `${height}px`,
  };
}

/**
 * @param {HTMLElement & { ready?: Promise<void> }} figure Must not be replaying a move.
 * @param {() => void} change Changes the figure's pictures.
 */
export async function carryOver(figure, change) {
  const old = firstPicture(figure);
  const [blocks, place] = [blocksIn(old), placeOf(old)];
  const oldCopy = /** @type {HTMLElement} */ (old.cloneNode(true));
  change();
  await figure.ready;
  const picture = firstPicture(figure);
  if (picture === old || matchMedia("(prefers-reduced-motion: reduce)").matches) return;

  const layer = el("div", { class: "carried", inert: "", "aria-hidden": "true" }, oldCopy);
  document.body.append(layer);
  Object.assign(oldCopy.style, place);
  oldCopy.animate({ opacity: [1, 0, 0] }, TIMING);
  const destinations = blocksIn(picture);
  for (const { colour, place } of blocks) {
    const index = destinations.findIndex((destination) => destination.colour === colour);
    if (index < 0) continue;
    const block = layer.appendChild(el("div", { class: "carried-block" }));
    block.style.background = colour;
    const [destination] = destinations.splice(index, 1);
    block.animate([place, destination.place], TIMING);
  }
  const fadeIn = picture.animate({ opacity: [0, 0, 1] }, TIMING);
  const removeLayer = () => layer.remove();
  fadeIn.onfinish = removeLayer;
  fadeIn.oncancel = removeLayer;
}
