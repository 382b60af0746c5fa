// The explorer's three tabs, which show the same position.
import { setAttribute } from "../../dom/nodes.js";
import { TABS } from "../../pictures/catalog.js";
import { STAGE } from "../../pictures/columns/stages.js";
import { byId } from "../by-id.js";
import { carryOver } from "./carry-over.js";

/** @import { Session } from "../../session/session.js" */

/**
 * The open tab is worked out from the figure's attributes, so a link needs no setting for it.
 * @param {HTMLElement} element
 * @returns {NonNullable<Session["showReason"]>}
 */
export function setUpTabs(element) {
  const names = /** @type {(keyof typeof TABS)[]} */ (Object.keys(TABS));
  function markOpenTab() {
    const [views, explain] = ["views", "explain"].map((name) => element.getAttribute(name) ?? "");
    const open = /\b(columns|wall)\b/i.test(views)
      ? "why"
      : /move|none/i.test(explain) || element.hasAttribute("plain")
        ? "watch"
        : "paper";
    for (const name of names) {
      setAttribute(byId(`tab-${name}`), "aria-pressed", name === open);
    }
    document.body.dataset.tab = open;
  }
  /** @type {(name: keyof typeof TABS, more?: Record<string, string>) => void} */
  function open(name, more) {
    const change = () =>
      Object.entries({ ...TABS[name], plain: undefined, ...more }).forEach(([key, value]) =>
        setAttribute(element, key, value),
      );
    // The columns picture draws a different n, so no blocks can slide to or from it.
    const canCarry = name !== "why" && element.shadowRoot?.querySelector(".card:not(.replaying, .staged)");
    if (canCarry) carryOver(element, change);
    else change();
  }
  for (const name of names) byId(`tab-${name}`).addEventListener("click", () => open(name));
  new MutationObserver(markOpenTab).observe(element, { attributeFilter: ["views", "explain", "plain"] });
  markOpenTab();
  return (subject) => {
    const name = subject === "rule" ? "paper" : "why";
    open(name, subject === "rule" ? {} : { stage: String(STAGE.move) });
    byId(`tab-${name}`).focus();
  };
}
