import { routeOf } from "../player/route.js";
import { el } from "../render/dom.js";
import { Surface } from "../render/surface.js";
import { offerMoves } from "./direct-play.js";

/** @import { Choice, Figure } from "../figures/figure.js" */
/** @import { Session } from "./session.js" */

/**
 * A live figure with its caption, tied to a session.
 * @param {Figure} figure
 * @param {Session} session
 * @param {{ signal?: AbortSignal, isQuiet?: boolean, heading?: "h2" | "h3" }} [options] A quiet one takes no clicks.
 */
export function panel(figure, session, { signal, isQuiet, heading } = {}) {
  const { player, playback, clock, attempt } = session;
  /** @type {Surface<Choice>} */
  const surface = new Surface({ signal, onChoose: isQuiet ? undefined : choose });
  const node = el("figure", { class: "panel" }, surface.node);
  if (figure.caption)
    node.prepend(el("figcaption", {}, el(heading ?? "b", {}, figure.title), " ", figure.caption));
  clock.follow(node, signal);

  /** @type {(choice: Choice, target: import("../views/shapes.js").Box) => void} */
  function choose(choice, target) {
    playback.pause();
    if ("stack" in choice) offerMoves(session, choice.stack, surface, target, signal);
    else if ("move" in choice) attempt(() => player.makeMove(choice.move));
    else if ("n" in choice) attempt(() => player.goTo(1n, routeOf(choice.n)));
    else attempt(() => player.goTo(choice.place));
  }

  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  /** @type {{ scene: import("../player/scene.js").Scene, t: number, drawing: import("../figures/figure.js").Drawing } | undefined} */
  let shown;
  function refresh() {
    if (shown && playback.playing && !clock.sees(node)) return;
    const { scene, t: time } =
      figure.follows === "position" ? { scene: playback.still, t: 0 } : playback.moving;
    // With reduced motion the blocks are in their new place at once, still outlined.
    const t = figure.follows !== "time" ? 0 : reducedMotion.matches && player.motion ? 1 : time;
    if (scene === shown?.scene && t === shown.t) return;
    shown = { scene, t, drawing: scene === shown?.scene ? shown.drawing : figure.prepare(scene) };
    surface.show(shown.drawing, t);
  }
  player.watch(refresh, signal);

  /** Gathers and draws again, for a figure with state of its own. */
  function redraw() {
    shown = undefined;
    refresh();
  }
  return { node, redraw };
}
