import { transport } from "../../element/transport.js";
import { el, show } from "../../render/dom.js";
import { numeral, written } from "../../views/notation.js";
import { byId } from "../page.js";

/**
 * Keeps the controls in reach while the reader is down among the other figures.
 * @type {(session: import("../../element/session.js").Session, element: Element) => void}
 */
export function setUpDock(session, element) {
  const { player, clock } = session;
  const dock = byId("dock");
  const [partition, rank] = [el("b"), el("span", { class: "muted" })];
  dock.append(transport(session, undefined, ["back", "play", "next"]), el("div", {}, partition, rank));

  clock.follow(element);
  player.watch(() => {
    dock.hidden = clock.sees(element);
    if (dock.hidden) return;
    const { rest, progress } = player;
    show(partition, written(rest.partition));
    show(
      rank,
      progress === null
        ? `Rank ${numeral(rest.rank)}${rest.step ? `, rule (${rest.step.rule})` : ""}`
        : "Jumping…",
    );
  });
}
