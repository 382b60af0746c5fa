import { keep, recall } from "../../dom/storage.js";
import { el } from "../../dom/nodes.js";
import "../../element/index.js";
import { sessionOf } from "../../element/tags/internals.js";
import { withoutStrayEnd } from "../../player/link.js";
import { routeOf } from "../../player/route.js";
import { startPage } from "../page.js";
import { figureTools } from "../tools.js";
import { setUpHandout } from "./handout.js";
import { keepReadingPlace } from "./reading-place.js";

const PUZZLE_KEY = "puzzle";

function followAnchor() {
  // A chat app may have left a full stop on it.
  const anchor = withoutStrayEnd(location.hash);
  // The plans have a page of their own, away from the students'.
  if (anchor === "#teachers") location.replace("teachers.html");
  else if (anchor !== location.hash) location.replace(anchor);
}
followAnchor();
addEventListener("hashchange", followAnchor);

const goToReadingPlace = keepReadingPlace();

startPage(async () => {
  const figures = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("figure > :first-child"));
  setUpHandout([...figures]);
  for (const element of figures) {
    const session = await sessionOf(element);
    element.after(el("div", { class: "row tools" }, ...figureTools(session, element)));
    if (session.memories.puzzle) keepPuzzle(session);
  }
  goToReadingPlace();
});

/**
 * A reload takes the same walk again, so the game itself checks what was stored.
 * @param {import("../../session/session.js").Session} session
 */
function keepPuzzle({ player, memories, display }) {
  const { n, walked } = Object(recall(PUZZLE_KEY));
  try {
    const route = n <= (display.sizes?.most ?? 0) ? routeOf(BigInt(n)) : undefined;
    for (const index of route ? walked : []) player.goTo(BigInt(index + 1), route);
    player.skipReplay();
  } catch {
    // What is damaged loses only the rest of the walk.
  }
  let kept = JSON.stringify(memories.puzzle);
  player.watch(() => {
    if (kept !== (kept = JSON.stringify(memories.puzzle))) keep(PUZZLE_KEY, memories.puzzle);
  });
}
