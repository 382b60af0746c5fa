// Lets a figure fill the screen, where it answers to a clicker.
import { button, el } from "../../dom/nodes.js";
import { isFreeKey } from "../../element/commands.js";
import { keepFitted } from "../fit.js";

/** @type {Partial<Record<string, "back" | "next">>} */
const KEYS = { PageDown: "next", ArrowRight: "next", PageUp: "back", ArrowLeft: "back" };

/**
 * @param {HTMLElement} figure It holds one `.stage`.
 * @param {import("./parts.js").Clicker} clicker
 */
export function makePresentable(figure, clicker) {
  const stage = /** @type {HTMLElement} */ (figure.querySelector(".stage"));
  const screen = el("div", { class: "screen" });
  const toggle = button("Full screen", () => present(!isOn()), { class: "present" });
  const isOn = () => screen.classList.contains("presenting");
  /** The rest of the page, which must not take the focus from behind the figure. @type {HTMLElement[]} */
  let covered = [];
  figure.append(screen);
  screen.append(toggle, stage);

  /** @param {boolean} on */
  function present(on) {
    if (on === isOn()) return;
    // The figure keeps its room, so that the page is where it was on the way back.
    figure.style.height = on ? `${figure.offsetHeight}px` : "";
    screen.classList.toggle("presenting", on);
    toggle.textContent = on ? "Close" : "Full screen";
    for (const node of covered) node.inert = false;
    covered = on ? allBut(figure) : [];
    for (const node of covered) node.inert = true;
    fit();
    toggle.focus({ preventScroll: true });
    // Where full screen is refused, as on an iPhone, filling the window has to do.
    if (on) screen.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** The figure is laid out at its usual size and then enlarged, so that all its type grows together. */
  function fit() {
    if (!isOn()) return void (stage.style.transform = "");
    /** @type {(beside: number, above: number) => number} */
    const zoomLeaving = (beside, above) =>
      Math.min(
        (screen.clientWidth - 2 * beside) / stage.offsetWidth,
        (screen.clientHeight - 2 * above) / stage.offsetHeight,
      );
    const zoom = Math.max(zoomLeaving(toggle.offsetWidth + 10, 0), zoomLeaving(0, toggle.offsetHeight + 8));
    stage.style.transform = `translate(-50%, -50%) scale(${zoom})`;
  }
  keepFitted([screen, stage], fit);

  screen.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  document.addEventListener("keydown", (event) => {
    const action = KEYS[event.key];
    const isOurs = isOn() || (event.key.startsWith("Arrow") && event.composedPath().includes(figure));
    // A clicker must work even while the focus is in a field.
    const isFree = isFreeKey(event) || event.key.startsWith("Page");
    if (event.key === "Escape" && !event.defaultPrevented) present(false);
    if (!action || !isOurs || !isFree) return;
    event.preventDefault();
    clicker[action]();
  });
}

/**
 * The siblings of a node and of all its ancestors.
 * @param {HTMLElement} node
 * @returns {HTMLElement[]}
 */
function allBut(node) {
  const parent = node.parentElement;
  if (!parent || node === document.body) return [];
  const siblings = /** @type {HTMLElement[]} */ ([...parent.children]).filter((other) => other !== node);
  return [...siblings, ...allBut(parent)];
}
