import { el } from "../dom/nodes.js";
import { announcer } from "./announcer.js";
import { handleKey } from "./commands.js";
import { controls } from "./controls.js";
import { headline } from "./headline.js";
import { livePicture } from "./live-picture.js";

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
export function card(session, { views, isQuiet }, signal) {
  const pictures = views.map((name) => {
    const node = livePicture(name, session, { signal, isQuiet });
    if (name === "blocks") node.setAttribute("part", "blocks");
    return node;
  });
  for (let index = 0; index + 1 < views.length; index++) {
    if (!PAIRS.includes(`${views[index]} ${views[index + 1]}`)) continue;
    pictures[index].classList.add("left");
    pictures[++index].classList.add("right");
  }

  const bar = controls(session, signal, isQuiet);
  const attributes = {
    class: "card",
    tabindex: "0",
    role: "group",
    "aria-label": "The Gray path on binary partitions",
  };
  const node = el(
    "div",
    attributes,
    headline(session, signal),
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
