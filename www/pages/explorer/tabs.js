// The explorer's three tabs, which show the same position, and the switch within the second.
import { setAttribute } from "../../dom/nodes.js";
import { TABS } from "../../pictures/catalog.js";
import { byId } from "../by-id.js";

/**
 * The open tab is worked out from the figure's attributes, so a link needs no setting for it.
 * @param {HTMLElement} element
 */
export function setUpTabs(element) {
  const names = /** @type {(keyof typeof TABS)[]} */ (Object.keys(TABS));
  const forms = [...byId("forms").querySelectorAll("button")];

  function markOpenTab() {
    const views = (element.getAttribute("views") ?? "").toLowerCase();
    const form = forms.find(({ value }) => views.includes(value));
    const open = views.includes("columns") ? "why" : form ? "moves" : "watch";
    for (const name of names) setAttribute(byId(`tab-${name}`), "aria-pressed", name === open);
    for (const node of forms) setAttribute(node, "aria-pressed", node === form);
    document.body.dataset.tab = open;
  }
  /** @param {string} views */
  function open(views) {
    element.setAttribute("views", views);
    for (const name of ["explain", "plain"]) element.removeAttribute(name);
  }
  for (const name of names) byId(`tab-${name}`).addEventListener("click", () => open(TABS[name].views));
  for (const node of forms) node.addEventListener("click", () => open(`blocks ${node.value}`));
  new MutationObserver(markOpenTab).observe(element, { attributeFilter: ["views"] });
  markOpenTab();
}
