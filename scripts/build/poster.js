// One figure's poster. The figure itself does the drawing, so the live figure that replaces it looks the same.
import { el } from "../../www/dom/nodes.js";
import "../../www/element/index.js";
import { sessionOf } from "../../www/element/tags/internals.js";
import { bits } from "../../www/paths/bits.js";
import { partitions } from "../../www/paths/partitions.js";
import { explorerDefaults } from "../../www/share/links.js";
import { moveToFiles, roundShapes } from "./poster-pictures.js";
import { SIZED_NODES } from "./poster-screens.js";

/** For a figure that has not been measured yet. */
const DEFAULT_SIZE = "600x300";
/** What only a live figure needs: targets, tips, and words for screen readers. */
const LIVE_NODES = "[role=option], [hidden], .unseen, .sprites, .actions:empty, .moving:empty, [part=error]";
const LIVE_ATTRIBUTES =
  /^(id|for|part|role|title|tabindex|slot|data-(name|measured|theme)|aria-(?!disabled|current).*)$/;

/**
 * Starts a copy of a figure as if its sized nodes had these sizes, and takes its frame.
 * @param {Element} markup
 * @param {string} [sizes] Such as "584x36 579x400".
 */
async function drawAt(markup, sizes) {
  const path = markup.localName === bits.tag ? bits : partitions;
  const isExplorer = markup.id === "walk";
  const defaults = isExplorer ? explorerDefaults(path, {}) : {};
  const figure = /** @type {import("../../www/element/index.js").GrayCode} */ (
    document.createElement(path.tag)
  );
  for (const [name, value] of Object.entries(defaults)) figure.setAttribute(name, String(value));
  for (const { name, value } of markup.attributes) figure.setAttribute(name, value);
  const session = await sessionOf(document.body.appendChild(figure));
  // In the explorer, the captions of the rule and ε are buttons.
  if (isExplorer) session.showReason = () => {};
  session.player.notify();
  const live = /** @type {HTMLElement} */ (figure.shadowRoot?.querySelector(".frame"));
  live.querySelectorAll(SIZED_NODES).forEach((node, index) => {
    const [width, height] = (sizes?.split(" ")[index] ?? DEFAULT_SIZE).split("x").map(Number);
    Object.defineProperties(node, { clientWidth: { value: width }, clientHeight: { value: height } });
  });
  await figure.ready;
  // Markup holds a control's attributes, but not its state.
  for (const slider of live.querySelectorAll("input")) slider.setAttribute("value", slider.value);
  for (const menu of live.querySelectorAll("select")) menu.replaceChildren(...menu.selectedOptions);
  const frame = /** @type {HTMLElement} */ (live.cloneNode(true));
  figure.remove();
  return { frame, route: session.player.route };
}

/**
 * Fills a frame's slot with a copy of what the page gives it: the explorer's field for n.
 * @type {(frame: Element, field: Element, n: unknown) => void}
 */
function fillSlot(frame, field, n) {
  frame.querySelector("slot")?.insertAdjacentHTML("afterbegin", field.outerHTML);
  frame.querySelector("slot input")?.setAttribute("value", String(n));
  frame.querySelector(".controls")?.classList.add("crowded");
}

/** @param {HTMLElement} frame */
function stripLiveParts(frame) {
  for (const node of frame.querySelectorAll(LIVE_NODES)) node.remove();
  for (const node of [frame, ...frame.querySelectorAll("*")])
    for (const name of node.getAttributeNames()) if (LIVE_ATTRIBUTES.test(name)) node.removeAttribute(name);
  frame.setAttribute("inert", "");
  frame.setAttribute("aria-hidden", "true");
}

/**
 * @param {Element} markup The figure as its page has it.
 * @param {{ screen: string, sizes?: string }[]} versions
 * @param {string} [fileName] With this, the pictures go into files, which keeps a long page quick to start.
 */
export async function posterOf(markup, versions, fileName) {
  const drawn = [];
  for (const { screen, sizes } of versions) {
    const { frame, route } = await drawAt(markup, sizes);
    const nodes = [...frame.querySelectorAll(SIZED_NODES)];
    for (const node of nodes) node.classList.add(`for-${screen}`);
    drawn.push({ frame, route, nodes });
  }
  const [{ frame, route, nodes }, ...others] = drawn;
  const pictures = [...frame.querySelectorAll(".surface > svg[role]")];
  const label = pictures.map((picture) => picture.getAttribute("aria-label")).join(" ");
  nodes.forEach((node, index) => node.after(...others.map((other) => other.nodes[index])));
  const field = markup.querySelector("[slot]");
  if (field) fillSlot(frame, field, route.sequence);
  stripLiveParts(frame);

  /** @type {Record<string, string>} */
  const files = {};
  /** @type {NodeListOf<HTMLElement>} */ (frame.querySelectorAll(".surface")).forEach((surface, index) => {
    // A picture keeps about the same height at any width, so a poster's must not scale with its width.
    const height = surface.firstElementChild?.getAttribute("viewBox")?.split(" ")[3];
    if (!surface.matches(".elastic")) surface.style.height = `${height}px`;
    // Where a picture does not fill its box, its floor at least stays in place.
    for (const layer of surface.children) layer.setAttribute("preserveAspectRatio", "xMidYMax");
    roundShapes(surface);
    if (fileName) Object.assign(files, moveToFiles(surface, `${fileName}-${index + 1}`));
  });
  return { node: el("div", { class: "poster", role: "img", "aria-label": label }, frame), route, files };
}
