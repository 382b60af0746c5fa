import { format } from "../../core/core.js";
import { copyButton } from "../../dom/copy.js";
import { show } from "../../dom/nodes.js";
import { nextFrame } from "../../dom/yield.js";
import { tr } from "../../language/messages.js";
import { partitions } from "../../paths/partitions.js";
import { byId } from "../by-id.js";
import { setUpDock } from "./dock.js";
import { setUpExamples } from "./examples.js";
import { explore } from "./explore.js";
import { setUpGallery } from "./gallery.js";
import { setUpGoTo } from "./go-to.js";
import { introductionFor } from "./introduction.js";
import { setUpTabs } from "./tabs.js";

setUpTabs(byId("walk"));

explore(partitions, (session, element, isOnScreen) => {
  setUpGoTo(session, element);
  setUpExamples(session, element);
  setUpDock(session, isOnScreen);
  // By then the gallery is on the page, so its figures can tell whether they are near the screen.
  nextFrame().then(() => setUpGallery(element));
  const { player, playback } = session;
  function introduce() {
    show(byId("ways"), introductionFor(player.route));
    byId("doubled-note").hidden = player.route.sequence !== "all";
  }
  player.watchValues(() => [player.route], introduce);
  byId("copy").append(copyButton(tr`Copy partition`, () => format(playback.shown.position.partition)));
  player.notify();
});
