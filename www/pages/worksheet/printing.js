import { tr } from "../../language/messages.js";
import { byId } from "../by-id.js";

/**
 * Wires the Print button.
 * @param {() => void} prepare Gets the sheets ready.
 * @param {() => boolean} isSecret Whether to hide the seed from the address, which browsers print too.
 */
export function setUpPrinting(prepare, isSecret) {
  let hasBegun = false;
  /** @type {string | undefined} */
  let address;

  addEventListener("beforeprint", () => {
    hasBegun = true;
    prepare();
    byId("outcome").replaceChildren();
    if (!isSecret()) return;
    address ??= location.href;
    history.replaceState(null, "", location.href.split(/[?#]/)[0]);
  });
  addEventListener("afterprint", () => {
    if (address) history.replaceState(null, "", address);
    address = undefined;
  });
  byId("print").addEventListener("click", () => {
    hasBegun = false;
    prepare();
    print();
    // A sandboxed iframe ignores print() silently.
    if (!hasBegun && window !== window.parent)
      byId("outcome").textContent =
        tr`This frame does not allow printing. Open this in a tab of its own: ${location.href}`;
  });
}
