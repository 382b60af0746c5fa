// The live figures that only the site has.
import { panel } from "../element/panel.js";
import { ConstructionFigure } from "../figures/construction.js";
import { growthFigure } from "../figures/growth.js";
import { trailFigure } from "../figures/trail.js";
import { button, el } from "../render/dom.js";
import { sequenceName } from "../views/notation.js";

/** @typedef {(session: import("../element/session.js").Session, options?: Parameters<typeof panel>[2]) => HTMLElement} PanelMaker */

/** @type {PanelMaker} */
export function trailPanel(session, options) {
  const { node, redraw } = panel(
    trailFigure(() => redraw()),
    session,
    options,
  );
  return node;
}

/** @type {PanelMaker} */
export function growthPanel(session, options) {
  const { node, redraw } = panel(
    growthFigure(() => redraw()),
    session,
    options,
  );
  return node;
}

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
