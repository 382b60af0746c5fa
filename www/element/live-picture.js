import { button, el, rich } from "../dom/nodes.js";
import { Surface } from "../dom/surface.js";
import { PICTURES } from "../pictures/catalog.js";
import { routeOf } from "../player/route.js";
import { offerMoves } from "./direct-play.js";

/** @import { Choice, Prepared } from "../pictures/picture.js" */
/** @import { Session } from "./session.js" */

/**
 * A picture of the catalogue, with its caption, that follows a session.
 * @param {string} name
 * @param {Session} session
 * @param {{ signal?: AbortSignal, isQuiet?: boolean, heading?: "h2" | "h3" }} [options] A quiet one takes no clicks.
 */
export function livePicture(name, session, { signal, isQuiet, heading } = {}) {
  const { player, playback, clock, attempt } = session;
  const picture = PICTURES[name];
  /** @type {Surface<Choice>} */
  const surface = new Surface({ signal, onChoose: isQuiet ? undefined : choose, offers: isOnOffer });
  const actionBar = el("div", { class: "actions" });
  const node = el("figure", { class: "picture", "data-view": name }, actionBar, surface.node);
  if (picture.caption)
    node.prepend(el("figcaption", {}, el(heading ?? "b", {}, picture.title), " ", picture.caption));
  clock.follow(node, signal);

  /** @param {Choice} choice */
  function isOnOffer(choice) {
    if ("stack" in choice) return true;
    if ("n" in choice) return player.route.first === 1n && player.route.last === player.route.total;
    return player.allows("move" in choice ? choice.move.to : choice.place);
  }

  /** @type {(choice: Choice, target: import("../draw/shapes.js").Box) => void} */
  function choose(choice, target) {
    playback.pause();
    if ("stack" in choice) offerMoves(session, choice.stack, surface, target, signal);
    else if ("move" in choice) attempt(() => player.makeMove(choice.move));
    else if ("n" in choice) attempt(() => player.goTo(1n, routeOf(choice.n)));
    else attempt(() => player.goTo(choice.place, player.route));
  }

  let offered = "";
  /** @param {Prepared["actions"]} actions */
  function offer(actions = []) {
    const labels = actions.map(({ label }) => label).join();
    if (isQuiet || labels === offered) return;
    offered = labels;
    const buttons = actions.map(({ label }, index) =>
      button(el("span", {}, ...rich(label)), () => {
        shown?.prepared.actions?.[index].run();
        redraw();
        actionBar.querySelector("button")?.focus();
      }),
    );
    actionBar.replaceChildren(...buttons);
  }

  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  const prepare = picture.open(redraw);
  /** @type {{ scene: import("../player/scene.js").Scene, t: number, prepared: Prepared } | undefined} */
  let shown;
  function refresh() {
    if (shown && playback.playing && !clock.sees(node)) return;
    const { scene, t: time } = playback.shown;
    // With reduced motion the blocks are in their new place at once, still outlined.
    const t = !picture.isAnimated ? 0 : reducedMotion.matches && player.replay ? 1 : time;
    if (scene === shown?.scene && t === shown.t) return;
    shown = { scene, t, prepared: scene === shown?.scene ? shown.prepared : prepare(scene) };
    offer(shown.prepared.actions);
    surface.show(shown.prepared.draw, t);
  }
  function redraw() {
    shown = undefined;
    refresh();
  }
  player.watch(refresh, signal);
  return node;
}
