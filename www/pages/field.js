import { asRefusal } from "../core/refusal.js";
import { rich, setAttribute } from "../dom/nodes.js";

/**
 * Runs `action` on the text of a form's field when the form is sent. Its answer, or the reason for
 * refusing the text, shows in the form's `.message`. The text stays as it was typed.
 * @param {HTMLElement} form
 * @param {(text: string) => Promise<string | void> | string | void} action
 */
export function onEntry(form, action) {
  const input = /** @type {HTMLInputElement} */ (form.querySelector("input:not([type])"));
  /** @type {(words: string, isProblem: boolean) => void} */
  const tell = (words, isProblem) => {
    const message = /** @type {Element} */ (form.querySelector(".message"));
    // A refusal may quote what was typed, so only the page's own notes are read as markup.
    if (message.textContent !== words) message.replaceChildren(...(isProblem ? [words] : rich(words)));
    message.classList.toggle("problem", isProblem);
    setAttribute(input, "aria-invalid", isProblem || undefined);
  };
  input.addEventListener("input", () => tell("", false));
  async function send() {
    try {
      tell((await action(input.value)) ?? "", false);
    } catch (error) {
      tell(asRefusal(error).message, true);
    }
  }
  // A sandboxed frame may forbid forms to be sent, and then there is no submit event.
  /** @param {Event} event */
  function sendInstead(event) {
    event.preventDefault();
    send();
  }
  form.addEventListener("submit", sendInstead);
  form.querySelector("button:not([type])")?.addEventListener("click", sendInstead);
  input.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && !event.isComposing && sendInstead(event),
  );
  return {
    input,
    send,
    /** Clears the message, unless it is about text that is still in the field and still wrong. */
    clearNote: () => input.hasAttribute("aria-invalid") || tell("", false),
    /** @param {string} placeholder */
    reset(placeholder) {
      Object.assign(input, { value: "", placeholder });
      tell("", false);
    },
  };
}
