// What the two explorers share: a figure kept in step with the page's address, its tools and its keys.
import { watchOnScreen } from "../../dom/on-screen.js";
import { nextFrame } from "../../dom/yield.js";
import "../../element/index.js";
import { handleKey } from "../../element/card/keys.js";
import { sessionOf } from "../../element/tags/internals.js";
import { readLink } from "../../player/link.js";
import { readFlag } from "../../player/settings.js";
import { explorerDefaults } from "../../share/links.js";
import { followAddress } from "../links.js";
import { byId } from "../by-id.js";
import { startPage } from "../start-page.js";
import { project } from "../projector/projector.js";
import { figureTools } from "../tools.js";
import { syncAddress } from "./address.js";
import { playUntilTouched } from "./opening.js";

/**
 * @param {import("../../paths/path.js").Path} path
 * @param {(session: import("../../session/session.js").Session, element: HTMLElement, isOnScreen: () => boolean) => void} setUp Sets up what only this page has.
 */
export function explore(path, setUp) {
  const element = byId("walk");
  document.body.dataset.explores = path.tag;
  followAddress(element, path, explorerDefaults);
  // What a link moves is hidden first, so that it appears in its place and does not jump there.
  const hidden = element.matches(".linked") && nextFrame();

  startPage(async () => {
    await hidden;
    const session = await sessionOf(element);
    // The figure is painted first, and the rest of the page in a frame of its own.
    nextFrame().then(() => (byId("rest").hidden = false));
    const tools = figureTools(element);
    byId("tools").append(...tools);
    const isOnScreen = watchOnScreen(element, () => session.player.notify());
    setUp(session, element, isOnScreen);

    const followProjector = () =>
      readFlag(readLink(location).projector) && project(session, element, tools[tools.length - 1]);
    followProjector();
    addEventListener("hashchange", followProjector);
    syncAddress(session, element, playUntilTouched(session));
    document.addEventListener("keydown", (event) => {
      // The page needs the other keys, such as Home, so the figure gets those only when it has the focus.
      const isFigureKey =
        ["ArrowLeft", "ArrowRight", "Escape"].includes(event.key) || (event.key === " " && isOnScreen());
      if (isFigureKey && !document.querySelector("dialog[open]")) handleKey(session, event);
    });
  });
}
