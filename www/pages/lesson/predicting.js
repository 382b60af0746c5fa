// The element, with `predict`, cut down to its blocks and one sentence.
import { button, setAttribute, show } from "../../dom/nodes.js";
import { COMMANDS } from "../../element/commands.js";
import { sessionOf } from "../../element/session.js";
import { arrowsOf } from "../../pictures/blocks/data.js";
import { sentenceFor } from "../../text/arrow-reasons.js";
import { controlRow, statusLine } from "./parts.js";

/** @type {(host: HTMLElement) => Promise<import("./parts.js").Clicker>} */
export async function setUpPredicting(host) {
  const session = await sessionOf(/** @type {Element} */ (host.querySelector("gray-partitions")));
  const { player, playback } = session;
  const clicker = { back: () => COMMANDS.back(session), next: () => COMMANDS.next(session) };
  const [back, next] = [button("Back", clicker.back), button("", clicker.next, { class: "primary" })];
  const status = statusLine();
  host.append(controlRow(back, next), status);
  // The first move is the worked example of the text.
  player.reveal();
  /** @type {unknown} */
  let told;
  player.watch(() => {
    const { scene } = playback.shown;
    show(next, player.scene.isConcealed ? "Show me" : "Make the move");
    setAttribute(next, "aria-disabled", player.scene.step === null);
    setAttribute(back, "aria-disabled", player.scene.rank === 1n);
    if (scene !== told) show(status, sentenceFor(scene, arrowsOf(scene).arrows));
    told = scene;
  });
  return clicker;
}
