import { format } from "../../core/core.js";
import { handleKey } from "../../element/commands.js";
import "../../element/index.js";
import { sessionOf } from "../../element/session.js";
import { copyButton } from "../../dom/copy.js";
import { setAttribute } from "../../dom/nodes.js";
import { followAddress } from "../linked.js";
import { byId, startPage } from "../page.js";
import { explorerViews, keepAddress } from "./address.js";
import { setUpDock } from "./dock.js";
import { setUpExamples } from "./examples.js";
import { setUpExport } from "./export.js";
import { setUpGallery } from "./gallery.js";
import { setUpGoTo } from "./go-to.js";
import { keepOpeningWords, playUntilTouched } from "./opening.js";
import { setUpProjector } from "./projector.js";
import { setUpShare } from "./share.js";

const element = byId("walk");
followAddress(element, { views: explorerViews(false) });

startPage(async () => {
  const session = await sessionOf(element);
  byId("rest").hidden = false;
  setUpGoTo(session, element);
  setUpExamples(session, element);
  setUpDock(session, element);
  setUpShare(session, element);
  setUpExport(session);
  for (const dialog of document.querySelectorAll("dialog"))
    dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
  keepAddress(session, element, setUpProjector(session, element), playUntilTouched(session));
  setUpGallery(session);
  keepOpeningWords(session);
  session.player.watch(() =>
    setAttribute(byId("doubled-note"), "hidden", session.player.route.sequence === "all" ? undefined : ""),
  );
  byId("tools").prepend(copyButton("Copy partition", () => format(session.player.scene.partition)));
  document.addEventListener("keydown", (event) => {
    // The figure's other keys have jobs on a page, and are ours only while it has the focus.
    const isOurs =
      ["ArrowLeft", "ArrowRight", "Escape"].includes(event.key) ||
      (event.key === " " && session.clock.sees(element));
    if (isOurs && !document.querySelector("dialog[open]")) handleKey(session, event);
  });
});
