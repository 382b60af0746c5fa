// The explorer's three tabs, which show the same position, and the introduction above them.
import { setAttribute, show } from "../../dom/nodes.js";
import { STAGE } from "../../pictures/columns/stages.js";
import { amount } from "../../text/notation.js";
import { TABS } from "../../share/links.js";
import { byId } from "../page.js";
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

/** @param {import("../../player/route.js").Route} route */
function introductionFor({ sequence, total }) {
  const blocks = "from blocks of size 1, 2, 4, 8,\u00a0…";
  if (total === null || typeof sequence !== "bigint")
    return sequence === "all"
      ? `Every number can be built ${blocks}`
      : `Every even number can be built, with no 1s, ${blocks}`;
  const ways = total === 1n ? "is one way" : `are ${total < 1e11 ? "" : "about "}${amount(total, 11)} ways`;
  return `There ${ways} to build ${amount(sequence, 11)} ${blocks}`;
}

/** @param {Session} session */
export function syncIntroduction({ player }) {
  const update = () => show(byId("ways"), introductionFor(player.route));
  player.watchValues(() => [player.route], update);
}
