// Each figure of the lesson stays as the reader left it when they switch language.
import { acrossLanguages } from "../../dom/navigation.js";
import { attributesOf, setAttribute } from "../../dom/nodes.js";
import { allSettings } from "../../paths/names.js";
import { PATHS } from "../../paths/index.js";
import { readRoute, readStart, writePlace } from "../../player/settings.js";

/** @import { Session } from "../../session/session.js" */

/**
 * Gives a figure the attributes that it had. Returns a function that restores the rest, once it has started.
 * @param {HTMLElement} element
 * @param {number} index
 * @param {boolean} isFresh Whether to ignore what came from another language.
 * @returns {(session: Session) => void}
 */
export function carryFigure(element, index, isFresh) {
  const path = PATHS[element.localName];
  /** @type {Session | undefined} */
  let started;
  /** @returns {{ attributes: Record<string, string>, place: import("../../paths/path.js").Settings, memories: Session["memories"] } | undefined} */
  const read = () =>
    started
      ? {
          attributes: attributesOf(element),
          place: writePlace(started.player.askedRoute, started.player.askedPlace),
          memories: started.memories,
        }
      : state;
  const carried = acrossLanguages(`figure ${index}`, read);
  const state = isFresh ? undefined : carried;
  if (state) for (const name of allSettings(path.names)) setAttribute(element, name, state.attributes[name]);

  return (session) => {
    started = session;
    if (!state) return;
    const { player, memories, attempt } = session;
    const route = readRoute(path, path.readSequence(state.place), state.place);
    player.batch(() => {
      attempt(() => player.goTo(readStart(path, state.place, route.sequence) ?? route.first, route));
      for (const [name, memory] of Object.entries(state.memories))
        Object.assign(memories[name] ?? {}, memory);
      player.skipReplay();
      player.revise();
    });
  };
}
