import { keep, recall } from "../../dom/storage.js";
import { el } from "../../dom/nodes.js";
import "../../element/index.js";
import { sessionOf } from "../../element/tags/internals.js";
import { withoutStrayEnd } from "../../player/link.js";
import { routeOf } from "../../player/route.js";
import { startPage } from "../start-page.js";
import { figureTools } from "../tools.js";
import { setUpHandout } from "./handout.js";

const PUZZLE_KEY = "puzzle";

function followAnchor() {
  // A chat app may have taken a sentence's full stop as part of the link.
  const anchor = withoutStrayEnd(location.hash);
  // The teachers' lesson plans are on a separate page.
  if (anchor === "#teachers") location.replace("teachers.html");
  else if (anchor !== location.hash) location.replace(anchor);
}
followAnchor();
addEventListener("hashchange", followAnchor);

const figures = [
  .../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("figure > :first-child")),
];
startPage(() => {
  setUpHandout(figures);
  figures.forEach(async (element) => {
    element.after(el("div", { class: "row tools" }, ...figureTools(element)));
    const session = await sessionOf(element);
    element.querySelector(".poster")?.remove();
    if (session.memories.puzzle) keepPuzzle(session);
  });
});

/**
 * Stores the puzzle's progress. It is restored by replaying the moves, so the game itself validates them.
 * @param {import("../../session/session.js").Session} session
 */
function keepPuzzle({ player, memories, display }) {
  const { n, walked } = Object(recall(PUZZLE_KEY));
  try {
    const route = n <= (display.sizes?.most ?? 0) ? routeOf(BigInt(n)) : undefined;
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
