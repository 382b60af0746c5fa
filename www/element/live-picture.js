import { button, el, rich } from "../dom/nodes.js";
import { Surface } from "../dom/surface.js";
import { drawNote } from "../draw/note.js";
import { PICTURES } from "../pictures/catalog.js";
import { isWhole, routeOf } from "../player/route.js";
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
    if ("n" in choice) return isWhole(player.route);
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
        clock.scrub();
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
  /** What the picture should show now. */
  function wanted() {
    const onScreen = playback.shown;
    // With reduced motion a move has landed at once, and a marker must not be left behind.
    const scene =
      picture.follows && !(picture.isScrubbable && onScreen.t === 1) ? onScreen.scene : onScreen.position;
    const t = picture.follows === "time" && scene === onScreen.scene ? onScreen.t : 0;
    hasMoved ||= playback.playing || player.scene.rank !== firstRank;
    /** @type {import("../player/scene.js").Motion} */
    const motion = t > 0 ? "moving" : hasMoved ? "resting" : "still";
    const kept = shown?.scene === scene && (!isPlain || shown.motion === motion) ? shown.prepared : undefined;
    return { scene, t, motion, kept };
  }
  function paint() {
    const { scene, t, motion, kept } = wanted();
    const prepared = kept ?? prepare(isPlain ? plainly(scene, motion) : scene);
    shown = { scene, t, motion, prepared };
    offer(prepared.actions);
    surface.show(picture.tellsAhead && scene.hidesAhead ? covered(prepared.draw) : prepared.draw, t);
  }
  function refresh() {
    const { t, kept } = wanted();
    if (kept && t === shown?.t) return;
    // The next frame of a move is cheap. A new scene is not, but blocks that have landed cannot wait.
    const isUrgent = kept || (picture.follows === "time" && !picture.isScrubbable && !clock.isScrubbed);
    if (!shown || (isUrgent && clock.sees(node))) paint();
    else clock.inTurn(node, paint);
  }
  function redraw() {
    shown = undefined;
    paint();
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
