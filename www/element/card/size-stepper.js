import { button, el, setAttribute, show } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { isWhole, routeOf } from "../../player/route.js";

/**
 * The − and + buttons that change the count of bits, or a small n. Stages have an n of their own.
 * @param {import("../../paths/path.js").Sizes} sizes
 * @param {import("../../session/session.js").Session} session
 * @param {AbortSignal} signal
 */
export function sizeStepper(sizes, { player, playback, display: { stages } }, signal) {
  const { least, most, stride, usual } = sizes;
  const name = sizes.name();
  const { path } = player;
  function size() {
    const own = Number(stages?.storyN(player.scene, stages.memory) ?? player.scene.sequence);
    return usual === undefined || (own >= least && own <= most) ? own : usual;
  }

  /** @param {1 | -1} direction */
  function change(direction) {
    const wanted = Math.max(least, Math.min(most, (size() || 0) + direction * stride));
    if (wanted === size()) return;
    playback.pause();
    if (stages) {
      stages.memory.example = wanted;
      player.skipReplay();
      player.revise();
    } else if (sizes !== path.sizes) player.goTo(path.origin, routeOf(path, path.sequenceOf(wanted)));
    else {
      player.carryTo(path.sequenceOf(wanted));
      if (direction > 0) player.replayGrowth();
    }
  }
  const value = el("b", { "aria-live": "polite" });
  const less = button("−", () => change(-1), { "aria-label": tr`${name}: less` });
  const more = button("+", () => change(1), { "aria-label": tr`${name}: more` });
  const node = el("div", { class: "size" }, name, el("div", { class: "stepper" }, less, value, more));

  function update() {
    // The `from` and `to` bounds apply to one size, so a bounded figure has no stepper.
    node.hidden = !isWhole(player.route);
    show(value, size() < 1000 ? String(size()) : "…");
    setAttribute(less, "aria-disabled", size() <= least);
    setAttribute(more, "aria-disabled", size() >= most);
  }
  player.watchValues(() => [player.route, player.revision], update, signal);
  return node;
}
