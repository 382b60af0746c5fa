import { button, el, rich } from "../dom/nodes.js";
import { Surface } from "../dom/surface.js";
import { drawNote } from "../draw/note.js";
import { PICTURES } from "../pictures/catalog.js";
import { routeOf } from "../player/route.js";
import { plainly } from "../player/scene.js";
import { dragBlock } from "./block-drag.js";
import { offerMoves } from "./direct-play.js";

/** @import { Choice, Picture, Prepared } from "../pictures/picture.js" */
/** @import { Session } from "./session.js" */

/**
 * A picture of the catalogue, with its caption, that follows a session.
 * @param {string} name
 * @param {Session} session
 * @param {object} [options]
 * @param {Picture} [options.picture] For one that is not in the catalogue.
 * @param {AbortSignal} [options.signal]
 * @param {boolean} [options.isQuiet] A quiet one takes no clicks.
 * @param {boolean} [options.isPlain] A plain one has no caption, and no hint of the next move.
 * @param {string} [options.question] A heading, in place of the title.
 */
export function livePicture(
  name,
  session,
  { picture = PICTURES[name], signal, isQuiet, isPlain, question } = {},
) {
  const { player, playback, clock, attempt } = session;
  /** @type {Surface<Choice>} */
  const surface = new Surface({
    signal,
    isElastic: picture.isElastic,
    offers: isOnOffer,
    ...(!isQuiet && { onChoose: choose, onDrag: picture.isElastic ? drag : undefined }),
  });
  const actionBar = el("div", { class: "actions" });
  const node = el("figure", { class: "picture", "data-view": name }, actionBar, surface.node);
  if (picture.caption && !isPlain)
    node.prepend(
      el("figcaption", {}, el(question ? "h3" : "b", {}, question ?? picture.title), " ", picture.caption),
    );
  clock.follow(node, signal);

  /** @param {Choice} choice */
  function isOnOffer(choice) {
    if ("stack" in choice) return true;
    if ("n" in choice) return player.route.first === 1n && player.route.last === player.route.total;
    return player.allows(choice.place);
  }

  /** @type {(choice: Choice, target: import("../draw/shapes.js").Box) => void} */
  function choose(choice, target) {
    playback.pause();
    if ("stack" in choice) offerMoves(session, choice.stack, surface, target, signal);
    else if ("n" in choice) attempt(() => player.goTo(1n, routeOf(choice.n)));
    else attempt(() => player.goTo(choice.place, player.route));
  }

  /** @type {(start: import("../dom/drag.js").Point, target?: import("../draw/shapes.js").Target<Choice>) => import("../dom/drag.js").Drag | undefined} */
  function drag(start, target) {
    if (!target) return undefined;
    if ("stack" in target.value)
      return dragBlock(session, surface, { level: target.value.stack, box: target, start });
    if (!picture.isScrubbable) return undefined;
    return {
      move(point) {
        const under = surface.targetAt(point);
        if (!under || (under.current && !player.replay)) return;
        choose(under.value, under);
        player.skipReplay();
      },
      end() {},
    };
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

  const prepare = picture.open(redraw);
  /** @type {{ scene: import("../player/scene.js").Scene, t: number, motion: string, prepared: Prepared } | undefined} */
  let shown;
  const firstRank = player.scene.rank;
  let hasMoved = false;
  function refresh() {
    const onScreen = playback.shown;
    // Off screen it waits until all is at rest, and then catches up for print and screen readers.
    if (shown && (playback.needsTicks || onScreen.t !== 0) && !clock.sees(node)) return;
    // With reduced motion a move has landed at once, and a marker must not be left behind.
    const scene =
      picture.follows && !(picture.isScrubbable && onScreen.t === 1) ? onScreen.scene : onScreen.position;
    const t = picture.follows === "time" && scene === onScreen.scene ? onScreen.t : 0;
    hasMoved ||= playback.playing || player.scene.rank !== firstRank;
    const motion = t > 0 ? "moving" : hasMoved ? "resting" : "still";
    const isPrepared = shown?.scene === scene && (!isPlain || shown.motion === motion);
    if (isPrepared && t === shown?.t) return;
    const prepared = shown && isPrepared ? shown.prepared : prepare(isPlain ? plainly(scene, motion) : scene);
    shown = { scene, t, motion, prepared };
    offer(shown.prepared.actions);
    const { draw } = shown.prepared;
    surface.show(picture.tellsAhead && scene.hidesAhead ? covered(draw) : draw, t);
  }
  function redraw() {
    shown = undefined;
    refresh();
  }
  player.watch(refresh, signal);
  return node;
}

/**
 * A note as tall as the drawing that it hides.
 * @type {(draw: Prepared["draw"]) => Prepared["draw"]}
 */
const covered = (draw) => (frame) => ({
  ...drawNote("Hidden while you predict.", frame),
  height: draw(frame).height,
});
