/**
 * Makes one press one action. A held Enter, or the second half of a double click, would otherwise
 * act on whatever the first had just brought up.
 * @param {HTMLElement} scope
 */
export function ignoreRepeatedPresses(scope) {
  /** @param {Event} event */
  function ignore(event) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  scope.addEventListener("keydown", (event) => event.key === "Enter" && event.repeat && ignore(event), true);
  scope.addEventListener(
    "click",
    (event) =>
      event.detail > 1 &&
      event.target instanceof Element &&
      event.target.closest("button, a") &&
      ignore(event),
    true,
  );
}
