/**
 * Ignores the repeats of a held Enter and the second click of a double click. They would activate
 * whichever control the first press had just shown.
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
