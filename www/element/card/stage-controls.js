import { keepFocus } from "../../dom/keep-focus.js";
import { button, el, setAttribute } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { COMMANDS, pauseAndJump, pauseAndStep } from "../../session/commands.js";
import { goToStage } from "../../session/stages.js";
import { sizeStepper } from "./size-stepper.js";

/**
 * Back, Next, and a button for each stage. Most stages draw a small n, which − and + change. The last
 * is about the figure's own partition.
 * @param {import("../../session/session.js").Session} session
 * @param {NonNullable<import("../../pictures/display.js").Display["stages"]>} stages
 * @param {AbortSignal} signal
 */
export function stageControls(session, stages, signal) {
  const { player, playback, display } = session;
  const { count, storyLength, memory } = stages;
  const back = button(tr`Back`, () => COMMANDS.back(session), { class: "back" });
  const next = button(tr`Next`, () => COMMANDS.next(session), { class: "next" });
  const numbers = Array.from({ length: count }, (_, index) =>
    button(String(index + 1), () => goToStage(session, index + 1), {
      "aria-label": tr`Stage ${{ number: index + 1 }}`,
      ...(index === storyLength && { class: "after-story" }),
    }),
  );
  const step = button(tr`Take the step`, () => {
    pauseAndStep(session, 1);
    // With reduced motion nothing travels, so a replay would only delay the new position's title.
    if (playback.prefersReducedMotion()) player.skipReplay();
  });
  // The path's first ranks have no column to open, so a better one is offered.
  const exampleRank = () => stages.examples.find((rank) => player.allows(rank)) ?? null;
  const example = button("", () => pauseAndJump(session, exampleRank()));
  const forStory = el(
    "div",
    { class: "extras" },
    display.sizes ? sizeStepper(display.sizes, session, signal) : "",
  );
  // The explorer puts its field for n in the slot.
  const forWalk = el("div", { class: "extras" }, step, el("slot", { name: "beside-play" }), example);
  for (const node of [forStory, forWalk]) keepFocus(node);

  function update() {
    const { scene } = player;
    const isStory = stages.storyN(scene, memory) !== undefined;
    numbers.forEach((node, index) =>
      setAttribute(node, "aria-current", index + 1 === memory.stage ? "step" : undefined),
    );
    setAttribute(back, "aria-disabled", !stages.press(scene, memory, -1));
    setAttribute(next, "aria-disabled", !stages.press(scene, memory, 1));
    setAttribute(step, "aria-disabled", !scene.step);
    // The stages after the story are optional, so Next is less prominent at the story's end.
    next.classList.toggle("offer", memory.stage === storyLength);
    next.textContent = memory.stage === storyLength ? tr`Next: prove the rule` : tr`Next`;
    forStory.hidden = !isStory;
    forWalk.hidden = isStory;
  }
  player.watchValues(() => [player.scene, player.revision], update, signal);

  function offerExample() {
    const rank = exampleRank();
    example.hidden = rank === null || rank <= player.scene.rank;
    example.textContent = tr`Try rank ${{ number: String(rank) }}`;
  }
  // The offer stands while the reader steps, so that the buttons beside it do not move.
  player.watchValues(() => [memory.stage, player.route], offerExample, signal);

  const isBrief = display.controls === "steps";
  const pips = isBrief ? "" : el("div", { class: "pips" }, ...numbers);
  return [el("div", { class: "stages" }, back, pips, next), ...(isBrief ? [] : [forStory, forWalk])];
}
