import { el } from "../../dom/nodes.js";
import { watchOnScreen } from "../../dom/on-screen.js";
import { handleKey, isControlKey } from "./keys.js";
import { controls, pauseButton } from "./controls.js";
import { livePicture } from "./live-picture.js";
import { leadLine, liveRegion, stageTitle, statusLine } from "./status.js";

/** @import { Session } from "../../session/session.js" */

/** @typedef {(session: Session, signal: AbortSignal) => Node[]} Headline */

/**
 * All that the element shows: the headline, the first picture, the sentence, the controls and other pictures.
 * @param {Session} session
 * @param {Headline} headline
 * @param {AbortSignal} signal Removes the card's listeners and observers.
 */
export function card(session, headline, signal) {
  const { player, display } = session;
  const { members, isPlain, stages } = display;
  const pictures = members.map(({ name, picture }) => {
    const node = livePicture(name, session, { signal, look: display });
    if (picture.isPart) node.setAttribute("part", name);
    return node;
  });
  for (let index = 0; index + 1 < members.length; index++) {
    const { row } = members[index].picture;
    if (!row || row !== members[index + 1].picture.row) continue;
    pictures[index].classList.add("left");
    index++;
    pictures[index].classList.add("right");
  }

  const firstTrailing = members.findIndex(({ picture }) => !picture.fitsAboveControls);
  const leadingCount = Math.max(
    firstTrailing < 0 ? members.length : firstTrailing,
    pictures[0].matches(".left") ? 2 : 1,
  );
  pictures.slice(leadingCount).forEach((picture) => picture.classList.add("trailing"));

  const isUneven = !isPlain && members.some(({ picture }) => picture.isUneven);
  const attributes = {
    class: `card${isPlain ? " plain" : ""}${stages ? " staged" : ""}`,
    part: "card",
    ...(!isPlain && { tabindex: "0" }),
    role: "group",
    "aria-label": player.path.title(),
    "data-tag": player.path.tag,
    // CSS selects on this attribute because :has() would be matched again at every step.
    "data-views": members.map(({ name }) => name).join(" "),
  };
  const headings = () => (stages ? [stageTitle(session, signal)] : headline(session, signal));
  const heading = isPlain ? "" : el("div", { class: "headline", part: "headline" }, ...headings());
  const sentence = heading && display.showsSentence ? statusLine(session, heading, signal) : "";
  const buttons = isPlain ? pauseButton(session, signal) : controls(session, signal);
  const node = el(
    "div",
    attributes,
    display.hasLead ? leadLine(session, signal) : "",
    // Nothing whose height changes may push the controls. A stage's sentence says what to look for.
    ...(stages && !isPlain
      ? [buttons, el("div", { class: "stage-words" }, heading, sentence), pictures[0]]
      : isUneven
        ? [heading, buttons, sentence, pictures[0]]
        : [heading, pictures[0], sentence, buttons]),
    ...pictures.slice(1),
    liveRegion(session, signal),
  );
  node.classList.add(isUneven ? "uneven" : "even");
  node.classList.toggle("alone", display.isAlone && !isPlain);
  node.addEventListener("keydown", (event) => {
    handleKey(session, event);
    // A surrounding slide deck must not act on the same key.
    if (event.defaultPrevented || isControlKey(event)) event.stopPropagation();
  });
  // A surrounding slide deck must not take a drag of the slider for a swipe.
  for (const type of ["pointerdown", "pointermove", "touchstart", "touchmove"])
    node.addEventListener(
      type,
      (event) => event.target instanceof HTMLInputElement && event.stopPropagation(),
      { passive: true },
    );
  player.watch(() => node.classList.toggle("replaying", player.replay !== null), signal);
  session.clock.runWhile(
    watchOnScreen(node, () => player.notify(), signal),
    signal,
  );
  return node;
}
