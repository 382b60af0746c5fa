import { copyButton } from "../../dom/copy.js";
import { keepFocus } from "../../dom/keep-focus.js";
import { openMenu } from "../../dom/menu.js";
import { button, el, rich, setAttribute } from "../../dom/nodes.js";
import { watchOnScreen } from "../../dom/on-screen.js";
import { Surface } from "../../dom/surface.js";
import { lastResult } from "../../draw/last-result.js";
import { inLanguage } from "../../language/language.js";
import { styled } from "../../paths/path.js";
import { picturesOf } from "../../pictures/catalog.js";
import { openPicture } from "../../pictures/picture.js";
import { cuesFor } from "../../player/cue.js";
import { pictureInput } from "../../session/picture-input.js";

/** @import { Choice, Picture, Prepared } from "../../pictures/picture.js" */
/** @import { Session } from "../../session/session.js" */

/**
 * A picture, with its caption and its buttons, that is redrawn as the session changes.
 * @param {string} name
 * @param {Session} session
 * @param {object} options
 * @param {AbortSignal} options.signal
 * @param {Picture<any>} [options.picture] For a picture that is not in the catalogue.
 * @param {Partial<import("../../pictures/display.js").Display>} [options.look] `isQuiet` turns off input, and `isPlain` hides the caption.
 */
export function livePicture(
  name,
  session,
  { signal, picture = picturesOf(session.player.path)[name], look = {} },
) {
  const { player, playback, clock } = session;
  const { follows, isScrubbable, isElastic = false } = picture;
  const input = pictureInput(session, { surface: () => surface, openMenu: showMenu, isScrubbable });
  /** @type {Surface<Choice>} */
  const surface = new Surface({
    isElastic,
    hasTips: !picture.hasNoTips,
    input: look.isQuiet ? undefined : input,
    onResized: () => clock.redraw(view),
    signal,
  });
  const actions = actionBar(session);
  const node = el("figure", { class: "picture", "data-view": name }, actions.node, surface.node);
  keepFocus(node);
  if (picture.caption && !look.isPlain)
    node.prepend(el("figcaption", {}, el("b", {}, picture.title()), " ", picture.caption()));
  if (picture.copy && !look.isQuiet) {
    const text = picture.copy.text();
    node.append(
      el(
        "div",
        { class: "actions copy" },
        copyButton(picture.copy.label(), () => text),
      ),
    );
  }

  /** @type {(target: import("../../draw/shapes.js").Box, items: import("../../pictures/picture.js").MenuItem[]) => void} */
  function showMenu(target, items) {
    const { scene, revision } = player;
    const menu = openMenu(surface, target, items);
    const isStale = () => player.scene !== scene || player.revision !== revision;
    player.watch(() => isStale() && menu.abort(), menu.signal);
    signal.addEventListener("abort", () => menu.abort(), { signal: menu.signal });
  }

  /** @type {import("../../draw/last-result.js").Remember<Prepared>} */
  let lastPrepared = lastResult();
  function showNewData() {
    lastPrepared = lastResult();
    clock.redraw(view);
  }
  session.memories[name] ??= {};
  const prepare = openPicture(picture, showNewData, session.memories[name]);
  /** @type {import("../../player/clock.js").View["paint"]} */
  function paint({ scene, t, revision, motion = "still" }) {
    const { draw, actions: offered } = lastPrepared([scene, revision, motion], () =>
      prepare(styled(scene, look, motion)),
    );
    if (!look.isQuiet) actions.show(offered);
    surface.paint(draw, t);
  }
  /** @type {import("../../player/clock.js").View} */
  const view = {
    isOnScreen: watchOnScreen(node, () => player.notify(), signal),
    cue: cuesFor(playback, { follows, isScrubbable, isPlain: look.isPlain }),
    paint: (cue) => inLanguage(player.language, () => paint(cue)),
    markWaiting: (isWaiting) => setAttribute(node, "aria-busy", isWaiting || undefined),
  };
  clock.add(view, signal);
  return node;
}

/**
 * A picture's own buttons. They are made again only when their labels change, so that they keep the focus.
 * @param {Session} session
 */
function actionBar(session) {
  const node = el("div", { class: "actions" });
  /** @type {NonNullable<Prepared["actions"]>} */
  let current = [];
  const labels = () => current.map(({ label }) => label).join();
  /** @param {number} index */
  function run(index) {
    session.player.revise(current[index].run?.());
    session.clock.drawAll();
    node.querySelector("button")?.focus();
  }
  /** @param {Prepared["actions"]} actions */
  function show(actions = []) {
    const before = labels();
    current = actions;
    if (labels() === before) return;
    node.replaceChildren(
      ...actions.map(({ label }, index) => button(el("span", {}, ...rich(label)), () => run(index))),
    );
  }
  return { node, show };
}
