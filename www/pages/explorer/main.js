import { format } from "../../core/core.js";
import { copyButton } from "../../dom/copy.js";
import { setAttribute } from "../../dom/nodes.js";
import { partitions } from "../../paths/partitions.js";
import { byId } from "../page.js";
import { setUpDock } from "./dock.js";
import { setUpExamples } from "./examples.js";
import { explore } from "./explore.js";
import { setUpGallery } from "./gallery.js";
import { setUpGoTo } from "./go-to.js";
import { syncIntroduction, setUpTabs } from "./tabs.js";

const showReason = setUpTabs(byId("walk"));

explore(partitions, (session, element, isOnScreen) => {
  session.showReason = showReason;
  setUpGoTo(session, element);
  setUpExamples(session, element);
  setUpDock(session, isOnScreen);
  setUpGallery(element);
  syncIntroduction(session);
  const doubledNote = byId("doubled-note");
  session.player.watch(() =>
    setAttribute(doubledNote, "hidden", session.player.route.sequence === "all" ? undefined : ""),
  );
  byId("copy").append(copyButton("Copy partition", () => format(session.player.scene.partition)));
  session.player.notify();
});
