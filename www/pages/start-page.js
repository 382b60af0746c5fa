import { load } from "../core/load.js";
import { yieldToBrowser } from "../dom/yield.js";
import { el } from "../dom/nodes.js";
import { tr } from "../language/messages.js";

const noWasm = () => tr`This page needs WebAssembly, which is unavailable here.`;

/**
 * Starts a page once the wasm has loaded, or says why it cannot.
 * @param {() => unknown} start
 */
export function startPage(start) {
  yieldToBrowser()
    .then(load)
    .then(yieldToBrowser)
    .then(start, () => document.querySelector("main")?.prepend(el("p", { class: "problem" }, noWasm())));
}
