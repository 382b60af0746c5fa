// A figure's Share and Projector buttons.
import { button } from "../dom/nodes.js";
import { sessionOf } from "../element/tags/internals.js";
import { tr } from "../language/messages.js";
import { project } from "./projector/projector.js";
import { share } from "./share/dialog.js";

/** Each starts its figure, and gives a function that projects it. @type {WeakMap<Element, () => Promise<() => void>>} */
const preparers = new WeakMap();

/**
 * @param {HTMLElement} element
 * @param {(direction: 1 | -1) => Element | undefined} [neighbour] The figure that a clicker goes on to.
 */
export function figureTools(element, neighbour) {
  /** @param {1 | -1} direction */
  async function prepareNeighbour(direction) {
    const other = neighbour?.(direction);
    const projectOther = other && (await preparers.get(other)?.());
    if (!projectOther) return undefined;
    return () => {
      // Leaving the projector then shows the page at the last figure that it showed.
      other.scrollIntoView({ block: "nearest" });
      projectOther();
    };
  }
  async function prepare() {
    // Asking for `ready` starts a figure that is far from the screen.
    /** @type {import("../element/tags/figure-element.js").FigureElement} */ (element).ready.catch(() => {});
    const session = await sessionOf(element);
    return () =>
      project(session, element, projector, element.getAttribute("predict") ?? undefined, prepareNeighbour);
  }
  preparers.set(element, prepare);
  const projector = button(tr`Projector`, async () => {
    (await prepare())();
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
