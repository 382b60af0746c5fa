/** @typedef {Error & { code: "syntax" | "range" | "limit" }} Refusal */

/**
 * An error like those that the wasm throws for bad input.
 * @param {Refusal["code"]} code
 * @param {string} message
 * @returns {Refusal}
 */
export function refusal(code, message) {
  return Object.assign(new Error(message), { code });
}

/**
 * For `catch` blocks: lets bad input through, and throws anything else again.
 * @param {unknown} error
 */
export function asRefusal(error) {
  if (error instanceof Error && "code" in error && typeof error.code === "string")
    return /** @type {Refusal} */ (error);
  throw error;
}
