// The live figures that only the site has.
import { panel } from "../element/panel.js";
import { ConstructionFigure } from "../figures/construction.js";
import { growthFigure } from "../figures/growth.js";
import { trailFigure } from "../figures/trail.js";
import { button, el } from "../render/dom.js";
import { sequenceName } from "../views/notation.js";

/** @typedef {(session: import("../element/session.js").Session, options?: Parameters<typeof panel>[2]) => HTMLElement} PanelMaker */

/**
 * For a figure that works in the background, and is drawn again when its numbers come.
 * @param {(onReady: () => void) => import("../figures/figure.js").Figure} makeFigure
 * @returns {PanelMaker}
 */
function backgroundPanel(makeFigure) {
  return (session, options) => {
    const { node, redraw } = panel(
      makeFigure(() => redraw()),
      session,
      options,
    );
    return node;
  };
}

export const trailPanel = backgroundPanel(trailFigure);
export const growthPanel = backgroundPanel(growthFigure);

/** @type {PanelMaker} */
export function constructionPanel(session, options) {
  const figure = new ConstructionFigure();
  const { node, redraw } = panel(figure, session, options);
  const bar = el("div", { class: "row actions" });
  node.lastElementChild?.before(bar);

  /** @type {(label: string, action: () => void) => HTMLElement} */
  const action = (label, change) =>
    button(label, () => {
      change();
      redraw();
      offer();
      bar.querySelector("button")?.focus();
    });

  /** @type {unknown} */
  let offered;
  function offer() {
    const [inner, outer] = [figure.opened.at(-1), figure.opened.at(-2)];
    if (!inner || inner === offered) return;
    offered = inner;
    const opens = inner.construction.halves.map((half) =>
      action(`Open ${sequenceName(half.n)}${half.doubled ? ", doubled" : ""}`, () => figure.open(half)),
    );
    bar.replaceChildren(
      ...opens,
      ...(outer ? [action(`Back to ${sequenceName(outer.construction.n)}`, () => figure.close())] : []),
    );
  }
  session.player.watch(offer);
  return node;
}
