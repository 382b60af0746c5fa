// Three ways to see one position, each under its own opening words.
import { setAttribute, show } from "../../dom/nodes.js";
import { amount } from "../../text/notation.js";
import { TABS } from "../links.js";
import { byId } from "../page.js";
import { carryOver } from "./carry-over.js";

/** @import { Session } from "../../element/session.js" */

/**
 * The figure's attributes say which tab is open, so a link names it too.
 * @param {HTMLElement} element
 */
export function setUpTabs(element) {
  const names = /** @type {(keyof typeof TABS)[]} */ (Object.keys(TABS));
  function mark() {
    const [views, explain] = ["views", "explain"].map((name) => element.getAttribute(name) ?? "");
    const open = /\bwall\b/i.test(views)
      ? "why"
      : /move|none/i.test(explain) || element.hasAttribute("plain")
        ? "watch"
        : "paper";
    for (const name of names) {
      setAttribute(byId(`tab-${name}`), "aria-pressed", name === open);
      byId(`lead-${name}`).hidden = name !== open;
    }
  }
  for (const name of names) {
    const open = () =>
      Object.entries({ ...TABS[name], plain: undefined }).forEach(([key, value]) =>
        setAttribute(element, key, value),
      );
    byId(`tab-${name}`).addEventListener("click", () =>
      element.shadowRoot?.querySelector(".card:not(.replaying)") ? carryOver(element, open) : open(),
    );
  }
  new MutationObserver(mark).observe(element, { attributeFilter: ["views", "explain", "plain"] });
  mark();
}

/** @param {import("../../player/route.js").Route} route */
function waysOf({ sequence, total }) {
  const blocks = "from blocks of size 1, 2, 4, 8,\u00a0…";
  if (total === null || typeof sequence !== "bigint")
    return sequence === "all"
      ? `Every number can be built ${blocks}`
      : `Every even number can be built, with no 1s, ${blocks}`;
  const ways = total === 1n ? "is one way" : `are ${total < 1e11 ? "" : "about "}${amount(total, 11)} ways`;
  return `There ${ways} to build ${amount(sequence, 11)} ${blocks}`;
}

/** @param {Session} session */
export function keepOpeningWords({ player }) {
  /** @type {unknown} */
  let described;
  player.watch(() => {
    if (player.route !== described) show(byId("ways"), waysOf((described = player.route)));
  });
}
