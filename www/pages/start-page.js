import { load } from "../core/load.js";
import { el } from "../dom/nodes.js";
import { tr } from "../language/messages.js";

const noWasm = () => tr`This page needs WebAssembly, which is unavailable here.`;

/**
 * Starts a page once the wasm has loaded, or says why it cannot. Its controls are hidden till then.
 * @param {() => unknown} start
 */
export function startPage(start) {
  load().then(
    async () => {
      await start();
      document.body.classList.add("started");
    },
    () => document.querySelector("main")?.prepend(el("p", { class: "problem" }, noWasm())),
  );
}
