import { nextFrame } from "../dom/breathe.js";
import { el } from "../dom/nodes.js";
import { usualPictures } from "../pictures/catalog.js";
import { announcer } from "./announcer.js";
import { handleKey, isControlKey } from "./commands.js";
import { controls, pauseButton } from "./controls.js";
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
 * @param {import("./look.js").Look} look
 * @param {AbortSignal} signal Takes it all down again.
 */
export function card(session, look, signal) {
  const { isPlain } = look;
  const isQuiet = look.isQuiet || isPlain;
  const views = look.views.length > 0 ? look.views : usualPictures(isPlain);
  const pictures = views.map((name) => {
    const node = livePicture(name, session, { signal, isQuiet, isPlain });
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

  const bar = isPlain ? pauseButton(session, signal) : controls(session, signal, isQuiet);
  const extras = views.includes("rules") && !isQuiet ? [tableToggle(session, signal)] : [];
  const attributes = {
    class: isPlain ? "card plain" : "card",
    part: "card",
    ...(!isPlain && { tabindex: "0" }),
    role: "group",
    "aria-label": "The Gray path on binary partitions",
  };
  const node = el(
    "div",
    attributes,
    isPlain ? "" : headline(session, signal, ...extras),
    pictures[0],
    bar,
    ...pictures.slice(1),
    announcer(session, signal, isQuiet),
  );
  node.addEventListener("keydown", (event) => {
    handleKey(session, event);
    // A slide must not turn as well.
    if (event.defaultPrevented || isControlKey(event)) event.stopPropagation();
  });
  session.player.watch(() => node.classList.toggle("replaying", session.player.replay !== null), signal);
  session.clock.follow(node, signal);
  return node;
}

/**
 * Gives each picture of a new card a frame of its own. A picture is drawn as soon as it has a width.
 * @param {Element} holder
 */
export async function drawInTurn(holder) {
  const pictures = holder.querySelectorAll(".picture .surface");
  for (const picture of pictures) picture.toggleAttribute("hidden", true);
  for (const picture of pictures) {
    await nextFrame();
    picture.removeAttribute("hidden");
  }
  await nextFrame();
}
