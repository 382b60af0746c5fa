/**
 * When a control inside `part` is removed, hidden or made unfocusable while it has the focus, passes the
 * focus to the nearest group around it. The focus would otherwise fall to the body, and the keys go dead.
 * @param {HTMLElement} part
 */
export function keepFocus(part) {
  /** The control that has the focus, and its ancestors. @type {Element[]} */
  let path = [];
  const observer = new MutationObserver(rescue);

  function rescue() {
    const [control] = path;
    if (!control) return;
    const hasFocus = /** @type {Document} */ (control.getRootNode()).activeElement === control;
    const isGone =
      !control.isConnected ||
      control.matches("svg:not([tabindex])") ||
      path.some((node) => node.hasAttribute("hidden"));
    if (hasFocus && !isGone) return;
    observer.disconnect();
    path = [];
    const group = /** @type {HTMLElement | null} */ (part.closest("[role=group][tabindex]"));
    if (isGone && (hasFocus || document.activeElement === document.body))
      group?.focus({ preventScroll: true });
  }

  part.addEventListener("focusin", (event) => {
    path = event.composedPath().filter((node) => node instanceof Element);
    observer.observe(part, { subtree: true, childList: true, attributeFilter: ["hidden", "tabindex"] });
  });
}
