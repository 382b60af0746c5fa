/** @typedef {Error & { code: "syntax" | "range" | "limit" }} InputError */

/**
 * An error like those that the wasm throws for bad input.
 * @param {InputError["code"]} code
 * @param {string} message
 * @returns {InputError}
 */
export function inputError(code, message) {
  return Object.assign(new Error(message), { code });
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

/**
 * Reads a setting that must be one of `choices`. The error for any other value lists them.
 * @template {string} Choice
 * @param {string} name
 * @param {string | undefined} text
 * @param {readonly Choice[]} choices
 */
export function readChoice(name, text, choices) {
  if (!text) return undefined;
  const choice = choices.find((known) => known === text.trim().toLowerCase());
  if (choice) return choice;
  throw inputError(
    "syntax",
    `“${text.slice(0, 40)}” is not a value of ${name}. Choose from: ${choices.join(", ")}.`,
  );
}
