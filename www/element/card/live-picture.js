import { button, el, rich } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { drawNote } from "../../draw/note.js";
import { styled } from "../../paths/path.js";
import { picturesOf } from "../../pictures/catalog.js";
import { isWhole, routeOf } from "../../player/route.js";
import { dragBlock } from "../input/block-drag.js";
import { choosePlace } from "../input/choices.js";
import { offerMoves } from "../input/direct-play.js";
import { turnDrag } from "../input/turn-drag.js";
import { refresh } from "../session.js";

/** @import { Box, Drawing, Point, Target } from "../../draw/shapes.js" */
/** @import { Choice, Picture, Prepared } from "../../pictures/picture.js" */
/** @import { Session } from "../session.js" */

/** A step comes in the frame after it is due, so a move ends a little later than it was planned to. */
const MOST_DRIFT_MS = 50;

/**
 * A picture of the catalogue, with its caption, that follows a session.
 * @param {string} name
 * @param {Session} session
 * @param {object} [options]
 * @param {Picture<any>} [options.picture] For one that is not in the catalogue.
 * @param {AbortSignal} [options.signal]
 * @param {Partial<import("../../pictures/cast.js").Cast>} [options.look] A quiet one takes no clicks, and a plain one has no caption.
 * @param {string} [options.question] A heading, in place of the title.
 */
export function livePicture(
  name,
  session,
  { picture = picturesOf(session.player.path)[name], signal, look = {}, question } = {},
) {
  const { isQuiet, isPlain } = look;
  const { player, playback, clock, attempt } = session;
  /** @type {Surface<Choice>} */
  const surface = new Surface({
    signal,
    isElastic: picture.isElastic,
    hasTips: !picture.hasNoTips,
    offers: isOnOffer,
    onResized: () => player.notify(),
    ...(!isQuiet && { onChoose: choose, onDrag: picture.isElastic ? drag : undefined }),
  });
  const actionBar = el("div", { class: "actions" });
  const node = el("figure", { class: "picture", "data-view": name }, actionBar, surface.node);
  if ((picture.caption || question) && !isPlain)
    node.prepend(
      el(
        "figcaption",
        {},
        el(question ? "h3" : "b", {}, question ?? picture.title),
        " ",
        picture.caption ?? "",
      ),
    );
  clock.follow(node, signal, () =>
    picture.follows === "time" ? (shown?.time ?? 0) + surface.playsFor : Infinity,
  );

  /** @param {Choice} choice */
  function isOnOffer(choice) {
    if ("stack" in choice) return true;
    if ("n" in choice) return isWhole(player.route);
    return choice.place === undefined || player.allows(choice.place);
  }

  /** @type {(choice: Choice, target: Box) => void} */
  function choose(choice, target) {
    playback.pause();
    if ("stack" in choice) offerMoves(session, choice.stack, surface, target, signal);
    else if ("n" in choice) attempt(() => player.goTo(1n, routeOf(choice.n)));
    else {
      const { place, says, run } = choice;
      if (run) refresh(session, run());
      if (place !== undefined)
        choosePlace(session, place, { says, refuse: (words) => surface.refuse(target, words) });
    }
  }

  /** @type {(start: Point, target?: Target<Choice>, drawing?: Drawing<Choice>) => import("../../dom/drag.js").Drag | undefined} */
  function drag(start, target, drawing) {
    const stepsTo = drawing?.grip?.(start);
    if (stepsTo) return turnDrag(session, stepsTo);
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
        refresh(session, shown?.prepared.actions?.[index].run?.());
        clock.drawAll();
        actionBar.querySelector("button")?.focus();
      }),
    );
    actionBar.replaceChildren(...buttons);
  }

  const prepare = picture.open(redraw, (session.memories[name] ??= {}));
  /** @type {{ scene: unknown, t: number, time: number, end?: number, motion: string, prepared: Prepared } | undefined} */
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
    const course = picture.follows === "time" && clock.sees(node) ? playback.course : undefined;
    hasMoved ||= playback.playing || player.scene.rank !== firstRank;
    /** @type {import("../../paths/path.js").Motion} */
    const motion = t > 0 || course?.[0].to === 1 ? "moving" : hasMoved ? "resting" : "still";
    const kept =
      shown && shown.scene === scene && (!isPlain || shown.motion === motion) ? shown.prepared : undefined;
    const end = course?.reduce((time, { milliseconds }) => time + milliseconds, playback.time);
    return { scene, t, course, end, motion, kept };
  }
  function paint() {
    const { scene, t, course, end, motion, kept } = wanted();
    const prepared = kept ?? prepare(styled(scene, look, motion));
    shown = { scene, t, time: playback.time, end, motion, prepared };
    offer(prepared.actions);
    surface.show(picture.tellsAhead && scene.hidesAhead ? covered(prepared.draw) : prepared.draw, t, course);
  }
  function follow() {
    if (!shown) return paint();
    const { t, end, kept } = wanted();
    const isOnCourse = end === shown.end || Math.abs(Number(end) - Number(shown.end)) < MOST_DRIFT_MS;
    if (kept && isOnCourse && (t === shown.t || playback.time < shown.time + surface.playsFor)) return;
    // The next frame of a move is cheap. A new scene is not, but blocks that have landed cannot wait.
    clock.draw(node, paint, kept ? "cheap" : picture.follows === "time" ? "urgent" : "patient");
  }
  function redraw() {
    shown = undefined;
    paint();
  }
  player.watch(follow, signal);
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
