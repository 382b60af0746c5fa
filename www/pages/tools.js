// A figure's Share and Projector buttons.
import { button } from "../dom/nodes.js";
import { sessionOf } from "../element/tags/internals.js";
import { tr } from "../language/messages.js";
import { project } from "./projector/projector.js";
import { share } from "./share/dialog.js";

/** @param {HTMLElement} element */
export function figureTools(element) {
  const projector = button(tr`Projector`, async () => {
    project(await sessionOf(element), element, projector, element.getAttribute("predict") ?? undefined);
    // Where full screen is refused, as on an iPhone, the projector just fills the window.
    document.documentElement.requestFullscreen?.().catch(() => {});
  });
  async function openShare() {
    const session = await sessionOf(element);
    session.playback.pause();
    await session.player.settled();
    // The button may have been pressed again during the wait.
    if (!document.querySelector("#share")) share(session, element);
  }
  return [button(tr`Share`, openShare), projector];
}
