import { errorInWords } from "../core/input-error.js";
import { rich, setAttribute } from "../dom/nodes.js";

/** Safari ends an input method's composition before its Enter, which then has only this code to tell it by. */
const COMPOSITION_KEY_CODE = 229;

/** @param {KeyboardEvent} event */
const isComposing = (event) => event.isComposing || event.keyCode === COMPOSITION_KEY_CODE;

/**
 * Runs `action` in place of submitting a form. A sandboxed iframe may forbid forms, and then fires no
 * submit event, so this also listens for the button's click and for Enter.
 * @type {(form: HTMLElement, action: () => unknown) => void}
 */
export function onSend(form, action) {
  /** @param {Event} event */
  function instead(event) {
    event.preventDefault();
    action();
  }
  form.addEventListener("submit", instead);
  form.querySelector("button:not([type])")?.addEventListener("click", instead);
  form.querySelector("input")?.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !isComposing(event)) instead(event);
  });
}

/**
 * Runs `action` on the text of a form's field when the form is submitted. What it returns, or the
 * error that it throws, shows in the form's `.message`. The text stays as it was typed.
 * @param {HTMLElement} form
 * @param {(text: string) => Promise<string | void> | string | void} action
 */
export function onEntry(form, action) {
  const input = /** @type {HTMLInputElement} */ (form.querySelector("input:not([type])"));
  /** @type {(words: string, isProblem: boolean) => void} */
  const showMessage = (words, isProblem) => {
    const message = /** @type {Element} */ (form.querySelector(".message"));
    // An error may quote what was typed, so only the page's own notes are read as markup.
    if (message.textContent !== words) message.replaceChildren(...(isProblem ? [words] : rich(words)));
    message.classList.toggle("problem", isProblem);
    setAttribute(input, "aria-invalid", isProblem || undefined);
  };
  input.addEventListener("input", () => showMessage("", false));
  async function send() {
    try {
      showMessage((await action(input.value)) ?? "", false);
    } catch (error) {
      showMessage(errorInWords(error), true);
    }
  }
  onSend(form, send);
  return {
    input,
    send,
    /** Clears the message, unless it is about text that is still in the field and still wrong. */
    clearNote: () => input.hasAttribute("aria-invalid") || showMessage("", false),
    /** @param {string} placeholder */
    reset(placeholder) {
      Object.assign(input, { value: "", placeholder });
      showMessage("", false);
    },
  };
}
