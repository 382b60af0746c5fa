// A figure's Share and Projector buttons.
import { button } from "../dom/nodes.js";
import { project } from "./projector/projector.js";
import { share } from "./share/dialog.js";

/**
 * @param {import("../session/session.js").Session} session
 * @param {HTMLElement} element
 */
export function figureTools(session, element) {
  const projector = button("Projector", () => {
    project(session, element, projector, element.getAttribute("predict") ?? undefined);
    // Where full screen is refused, as on an iPhone, the projector just fills the window.
    document.documentElement.requestFullscreen?.().catch(() => {});
  });
  return [button("Share", () => share(session, element)), projector];
}
