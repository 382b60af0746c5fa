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
 * For `catch` blocks: lets bad input through, and throws anything else again.
 * @param {unknown} error
 */
export function asInputError(error) {
  if (error instanceof Error && "code" in error && typeof error.code === "string")
    return /** @type {InputError} */ (error);
  throw error;
}

/**
 * One of a setting's few values, or else a refusal that lists them.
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
