import { VIEWS } from "../figures/catalog.js";
import { el } from "../render/dom.js";
import { announcer } from "./announcer.js";
import { handleKey } from "./commands.js";
import { controls } from "./controls.js";
import { headline } from "./headline.js";
import { panel } from "./panel.js";

/** Neighbours that share a row where there is room. */
const PAIRS = [
  "blocks rules",
  "ribbon carpet",
  "carpet ribbon",
  "ribbon rules",
  "rules ribbon",
  "rules carpet",
  "carpet rules",
  "rules blocks",
];

/**
 * All that the element shows: the headline, the pictures, and the controls after the first of them.
 * @param {import("./session.js").Session} session
 * @param {{ views: string[], isQuiet: boolean }} options
 * @param {AbortSignal} signal Takes it all down again.
 */
export function stage(session, { views, isQuiet }, signal) {
  const panels = views.map((name) => {
    const { node } = panel(VIEWS[name], session, { signal, isQuiet });
    node.dataset.view = name;
    if (name === "blocks") node.setAttribute("part", "blocks");
    return node;
  });
  for (let index = 0; index + 1 < views.length; index++) {
    if (!PAIRS.includes(`${views[index]} ${views[index + 1]}`)) continue;
    panels[index].classList.add("left");
    panels[++index].classList.add("right");
  }

  const bar = controls(session, signal, isQuiet);
  const attributes = {
    class: "stage",
    tabindex: "0",
    role: "group",
    "aria-label": "The Gray path on binary partitions",
  };
  const node = el(
    "div",
    attributes,
    headline(session, signal),
    panels[0],
    bar,
    ...panels.slice(1),
    announcer(session, signal, isQuiet),
  );
  node.addEventListener("keydown", (event) => handleKey(session, event));
  session.clock.follow(node, signal);
  return node;
}
