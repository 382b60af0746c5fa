import { format } from "../../core/core.js";
import { handleKey } from "../../element/commands.js";
import "../../element/index.js";
import { panel } from "../../element/panel.js";
import { sessionOf } from "../../element/session.js";
import { VIEWS } from "../../figures/catalog.js";
import { compare } from "../../figures/compare.js";
import { copyButton } from "../../render/copy.js";
import { setAttribute } from "../../render/dom.js";
import { followAddress } from "../linked.js";
import { byId, startPage } from "../page.js";
import { constructionPanel, growthPanel, trailPanel } from "../panels.js";
import { keepAddress } from "./address.js";
import { setUpDock } from "./dock.js";
import { setUpExamples } from "./examples.js";
import { setUpExport } from "./export.js";
import { setUpGoTo } from "./go-to.js";
import { setUpProjector } from "./projector.js";
import { setUpShare } from "./share.js";

const element = byId("walk");
followAddress(element);

startPage(() => {
  const session = sessionOf(element);
  byId("rest").hidden = false;
  keepAddress(session, element);
  setUpGoTo(session, element);
  setUpExamples(session, element);
  setUpDock(session, element);
  setUpShare(session, element);
  setUpExport(session);
  setUpProjector(session, element);
  addFigures(session);
  byId("tools").prepend(copyButton("Copy partition", () => format(session.player.rest.partition)));
  document.addEventListener("keydown", (event) => {
    // The figure's other keys have jobs on a page, and are ours only while it has the focus.
    const isOurs =
      ["ArrowLeft", "ArrowRight", "Escape"].includes(event.key) ||
      (event.key === " " && session.clock.sees(element));
    if (isOurs && !document.querySelector("dialog[open]")) handleKey(session, event);
  });
});

/** @param {import("../../element/session.js").Session} session */
function addFigures(session) {
  session.player.watch(() =>
    setAttribute(byId("doubled-note"), "hidden", session.player.route.sequence === "all" ? undefined : ""),
  );
  const options = /** @type {const} */ ({ heading: "h3" });
  /** @type {[section: string, id: string, shape: string, node: HTMLElement][]} */
  const figures = [
    ["gray-figures", "ribbon", "", panel(VIEWS.ribbon, session, options).node],
    ["gray-figures", "compare", "tall", panel(compare, session, options).node],
    ["gray-figures", "carpet", "", panel(VIEWS.carpet, session, options).node],
    ["gray-figures", "graph", "wide", panel(VIEWS.graph, session, options).node],
    ["why-figures", "construction", "", constructionPanel(session, options)],
    ["why-figures", "growth", "", growthPanel(session, options)],
    ["why-figures", "trail", "wide", trailPanel(session, options)],
  ];
  for (const [section, name, shape, node] of figures) {
    node.className += ` card ${shape}`;
    node.dataset.view = name;
    byId(section).append(node);
  }
}
