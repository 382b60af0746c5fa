import { clamp } from "../draw/shapes.js";
import { tr } from "../language/messages.js";
import { button, el, rich } from "./nodes.js";

/**
 * Offers the moves at a stack, over that stack. It closes on a choice, on Escape, on a press
 * elsewhere, or when the focus leaves it.
 * @param {{ node: HTMLElement, focus: () => void }} surface
 * @param {import("../draw/shapes.js").Box} target
 * @param {{ label: string, action: () => void }[]} items
 * @returns {AbortController} Aborts when the menu closes, and aborting it closes the menu.
 */
export function openMenu(surface, target, items) {
  const opened = new AbortController();
  const { signal } = opened;
  const close = () => opened.abort();
  signal.addEventListener("abort", () => menu.remove());
  const leave = () => {
    close();
    surface.focus();
  };
  const noMoves = [{ label: tr`Nothing can merge or split here`, action: () => {} }];
  const buttons = (items.length > 0 ? items : noMoves).map(({ label, action }) =>
    button(el("span", {}, ...rich(label)), () => {
      leave();
      action();
    }),
  );
  const menu = el("div", { class: "menu", role: "group", "aria-label": tr`Moves at this stack` }, ...buttons);
  menu.addEventListener("keydown", (event) => {
    const index = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    if (event.key === "Escape") leave();
    else if (event.key === "ArrowDown" || event.key === "ArrowUp")
      buttons.at((index + (event.key === "ArrowUp" ? -1 : 1)) % buttons.length)?.focus();
    else return;
    event.preventDefault();
  });
  // Safari does not focus a button that is pressed, so focusout would close the menu before the click.
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener(
    "focusout",
    (event) => menu.contains(/** @type {Node} */ (event.relatedTarget)) || close(),
    { signal },
  );
  document.addEventListener("pointerdown", (event) => event.composedPath().includes(menu) || close(), {
    signal,
  });

  surface.node.append(menu);
  const left = target.x + target.w / 2 - menu.offsetWidth / 2;
  menu.style.left = `${clamp(left, 0, surface.node.clientWidth - menu.offsetWidth)}px`;
  menu.style.top = `${target.y + 26}px`;
  buttons[0].focus({ preventScroll: true });
  return opened;
}
