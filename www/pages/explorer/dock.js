import { transport } from "../../element/transport.js";
import { el, show } from "../../dom/nodes.js";
import { numeral, written } from "../../text/notation.js";
import { byId } from "../page.js";

/**
 * Keeps the controls in reach while the reader is down among the other pictures.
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
    const { scene, progress } = player;
    show(partition, written(scene.partition));
    show(
      rank,
      progress === null
        ? `Rank ${numeral(scene.rank)}${scene.step ? `, rule (${scene.step.rule})` : ""}`
        : "Jumping…",
    );
  });
}
