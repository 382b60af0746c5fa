import { transport } from "../../element/card/transport.js";
import { el, show } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { numeral } from "../../text/notation.js";
import { asSum } from "../../text/sums.js";
import { byId } from "../by-id.js";

/**
 * Shows a bar of playback controls while the main figure is scrolled off screen.
 * @type {(session: import("../../session/session.js").Session, isFigureOnScreen: () => boolean) => void}
 */
export function setUpDock(session, isFigureOnScreen) {
  const { player, playback } = session;
  const dock = byId("dock");
  const [partition, rank] = [el("b"), el("span", { class: "muted" })];
  dock.append(transport(session, undefined, ["back", "play", "next"]), el("div", {}, partition, rank));

  player.watch(() => {
    if (dock.toggleAttribute("hidden", isFigureOnScreen())) return;
    const [{ progress }, { scene, position }] = [player, playback.shown];
    show(partition, asSum(position.partition, 30));
    const number = numeral(position.rank);
    // The bar has no room to say which step it names, so it names only the next one.
    const next = scene === position && scene.direction > 0 && !scene.isConcealed && scene.step;
    const place = next ? tr`Rank ${number}, rule (${next.rule})` : tr`Rank ${number}`;
    show(rank, progress === null ? place : tr`Jumping…`);
  });
}
