import { sentences } from "../language/formats.js";
import { catalogues, currentLanguage, ENGLISH, inLanguage } from "../language/language.js";
import { filled, keyOf, tr } from "../language/messages.js";
import { isNearMiss } from "./spelling.js";

/**
 * Its `message` is always English. The wasm's errors also have an `id` and `values`, to translate them by.
 * @typedef {Error & { code: "syntax" | "range" | "limit", id?: string, values?: Record<string, string> }} InputError
 */

/** @type {WeakMap<Error, () => string>} */
const wordings = new WeakMap();

/**
 * An error like those that the wasm throws for bad input.
 * @param {InputError["code"]} code
 * @param {() => string} wording
 * @returns {InputError}
 */
export function inputError(code, wording) {
  const error = Object.assign(new Error(inLanguage(ENGLISH, wording)), { code });
  wordings.set(error, wording);
  return error;
}

/**
 * An input error's message in the current language. Any other error is rethrown.
 * @type {(thrown: unknown) => string}
 */
export function errorInWords(thrown) {
  const error = asInputError(thrown);
  const pattern = error.id && catalogues[currentLanguage()]?.messages[keyOf(error.id)];
  if (typeof pattern !== "string") return wordings.get(error)?.() ?? error.message;
  return filled(pattern, (name) => (name === "reason" ? errorInWords(error.cause) : error.values?.[name]));
}

/**
 * For `catch` blocks: returns an input error, and rethrows any other error.
 * @param {unknown} error
 */
export function asInputError(error) {
  if (error instanceof Error && "code" in error && typeof error.code === "string")
    return /** @type {InputError} */ (error);
  throw error;
}

/** Shortens typed text for quoting in a message, without cutting a character in two. @param {string} text */
export const excerpt = (text) => text.trim().replace(/^(.{40}).+/su, "$1…");

/**
 * Reads a setting that must be one of `choices`. The error for any other value names the one that was
 * probably meant, or else lists them.
 * @template {string} Choice
 * @param {string} name
 * @param {string | undefined} text
 * @param {readonly Choice[]} choices
 */
export function readChoice(name, text, choices) {
  if (!text) return undefined;
  const typed = text.trim().toLowerCase();
  const choice = choices.find((known) => known === typed);
  if (choice) return choice;
  const meant = choices.filter((known) => isNearMiss(typed, known));
  throw inputError("syntax", () =>
    sentences(
      tr`“${{ text: excerpt(text) }}” is not a value of ${name}.`,
      meant.length === 1
        ? tr`Did you mean “${{ name: meant[0] }}”?`
        : tr`Choose from: ${{ choices: choices.join(", ") }}.`,
    ),
  );
}
