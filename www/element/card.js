import { el } from "../dom/nodes.js";
import { announcer } from "./announcer.js";
import { handleKey } from "./commands.js";
import { controls } from "./controls.js";
import { headline } from "./headline.js";
import { livePicture } from "./live-picture.js";
import { tableToggle } from "./table-toggle.js";

/** Neighbours that share a row where there is room. */
const PAIRS = [
  "blocks map",
  "map blocks",
  "ribbon carpet",
  "carpet ribbon",
  "ribbon rules",
  "rules ribbon",
  "rules carpet",
  "carpet rules",
];
/** Where there is room, these stand above the controls if they come first. */
const LEADERS = ["blocks", "map", "rules"];

/**
 * All that the element shows: the headline, the pictures, and the controls after the first of them.
 * @param {import("./session.js").Session} session
 * @param {{ views: string[], isQuiet: boolean }} options
 * @param {AbortSignal} signal Takes it all down again.
 */
export function card(session, { views, isQuiet }, signal) {
  const pictures = views.map((name) => {
    const node = livePicture(name, session, { signal, isQuiet });
    if (name === "blocks" || name === "map") node.setAttribute("part", name);
    return node;
  });
  for (let index = 0; index + 1 < views.length; index++) {
    if (!PAIRS.includes(`${views[index]} ${views[index + 1]}`)) continue;
    pictures[index].classList.add("left");
    pictures[++index].classList.add("right");
  }

  const others = views.findIndex((name) => !LEADERS.includes(name));
  const leaders = Math.max(others < 0 ? views.length : others, pictures[0].matches(".left") ? 2 : 1);
  pictures.slice(leaders).forEach((picture) => picture.classList.add("trailing"));

  const bar = controls(session, signal, isQuiet);
  const attributes = {
    class: "card",
    part: "card",
    tabindex: "0",
    role: "group",
    "aria-label": "The Gray path on binary partitions",
  };
  const node = el(
    "div",
    attributes,
    headline(session, signal, ...(views.includes("rules") && !isQuiet ? [tableToggle(session, signal)] : [])),
    pictures[0],
    bar,
    ...pictures.slice(1),
    announcer(session, signal, isQuiet),
  );
  node.addEventListener("keydown", (event) => handleKey(session, event));
  session.player.watch(() => node.classList.toggle("replaying", session.player.replay !== null), signal);
  session.clock.follow(node, signal);
  return node;
}
