import { keep, recall } from "../../dom/storage.js";
import { button, el } from "../../dom/nodes.js";
import { nextFrame } from "../../dom/yield.js";
import "../../element/index.js";
import { originals, sessionOf } from "../../element/tags/internals.js";
import { tr } from "../../language/messages.js";
import { withoutRetired } from "../../paths/retired.js";
import { withoutStrayEnd } from "../../player/link.js";
import { routeOf } from "../../player/route.js";
import { keepPlaceInText } from "../scroll-position.js";
import { startPage } from "../start-page.js";
import { figureTools } from "../tools.js";
import { carryFigure } from "./figure-state.js";
import { lessonFigures, setUpHandout } from "./handout.js";

const PUZZLE_KEY = "puzzle";

function followAnchor() {
  // A chat app may have taken a sentence's full stop as part of the link.
  const { anchor: name } = withoutRetired({ anchor: withoutStrayEnd(location.hash).slice(1) });
  const anchor = name ? `#${name}` : location.hash;
  // The teachers' lesson plans are on a separate page.
  if (anchor === "#teachers") location.replace("teachers.html");
  else if (anchor !== location.hash) location.replace(anchor);
}
followAnchor();
addEventListener("hashchange", followAnchor);
document.getElementById(location.hash.match(/^#(.+?)(:|%3A)/i)?.[1] ?? "")?.classList.add("linked");

keepPlaceInText();

startPage(() => {
  setUpHandout();
  const starting = [...lessonFigures()].map((element, index) => addTools(element, index, false));
  // The stills are lazy, since to parse them all would double the time to the first live figure. After
  // that they load, so that a screenshot of the whole page has them.
  Promise.any(starting)
    .then(nextFrame)
    .then(() => document.querySelectorAll("figure img").forEach((image) => image.removeAttribute("loading")));
});

/** @type {(element: HTMLElement, index: number, isFresh: boolean) => Promise<void>} */
async function addTools(element, index, isFresh) {
  const restore = carryFigure(element, index, isFresh);
  const restart = button(tr`Start again`, async () => {
    const { memories } = await sessionOf(element);
    if (memories.puzzle) keep(PUZZLE_KEY, {});
    // The new figure would otherwise follow the address, as this one did.
    if (location.hash.startsWith(`#${element.id}:`))
      history.replaceState(null, "", location.href.split("#")[0]);
    const fresh = el(/** @type {"div"} */ (element.localName), originals.get(element), ...element.children);
    // The new figure is empty until it is drawn, so it holds the old one's room till then.
    fresh.style.minHeight = `${element.offsetHeight}px`;
    element.replaceWith(fresh);
    tools.remove();
    addTools(fresh, index, true);
    fresh.parentElement?.querySelector("button")?.focus({ preventScroll: true });
  });
  const neighbour = (/** @type {number} */ direction) => lessonFigures()[index + direction];
  const tools = el("div", { class: "row tools" }, restart, ...figureTools(element, neighbour));
  element.after(tools);
  const session = await sessionOf(element);
  element.style.minHeight = "";
  if (session.memories.puzzle) keepPuzzle(session);
  restore(session);
}

/**
 * Stores the puzzle's progress. It is restored by replaying the moves, so the game itself validates them.
 * @param {import("../../session/session.js").Session} session
 */
function keepPuzzle({ player, memories, display }) {
  const { n, walked } = Object(recall(PUZZLE_KEY));
  try {
    const route = n <= (display.sizes?.most ?? 0) ? routeOf(player.path, BigInt(n)) : undefined;
    for (const index of route ? walked : []) player.goTo(BigInt(index + 1), route);
    player.skipReplay();
  } catch {
    // If the stored walk is corrupt, the moves replayed so far are kept.
  }
  let kept = JSON.stringify(memories.puzzle);
  player.watch(() => {
    const current = JSON.stringify(memories.puzzle);
    if (current === kept) return;
    kept = current;
    keep(PUZZLE_KEY, memories.puzzle);
  });
}
