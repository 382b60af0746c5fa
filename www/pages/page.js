// What every page needs: starting up, and finding elements by id.
import { load } from "../core/load.js";
import { yieldToBrowser } from "../dom/yield.js";
import { el } from "../dom/nodes.js";

const NO_WASM = "This page needs WebAssembly, which is unavailable here.";

/**
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 */
export function byId(id, kind) {
  const node = document.getElementById(id);
  if (!(node instanceof (kind ?? HTMLElement))) throw new Error(`The page has no fitting #${id}.`);
  return /** @type {Kind} */ (node);
}

/**
 * Starts a page once the wasm has loaded, or says why it cannot.
 * @param {() => unknown} start
 */
export function startPage(start) {
  yieldToBrowser()
    .then(load)
    .then(yieldToBrowser)
    .then(start, () => document.querySelector("main")?.prepend(el("p", { class: "problem" }, NO_WASM)));
}
