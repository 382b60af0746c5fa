/**
 * A sandboxed frame blocks a form before its `submit` event. Pressing the form's button, and Enter
 * in its field, still click that button, so the event is sent from there.
 */
export function sendFormsByScript() {
  addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (event.defaultPrevented || button?.type !== "submit" || !button.form) return;
    event.preventDefault();
    button.form.dispatchEvent(new Event("submit", { cancelable: true }));
  });
}
