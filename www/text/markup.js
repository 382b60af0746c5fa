// The product's own text may hold ^{raised} and _{lowered} runs, and a mark from which on it is bold.

export const BOLD = "*{}";

/**
 * Splits "8^{2} d_{i}" into its runs; `shift` is 1 for raised and −1 for lowered.
 * @param {string} markup
 */
export function runsOf(markup) {
  if (markup && !markup.includes("{")) return [{ text: markup, shift: 0, isBold: false }];
  return markup.split(BOLD).flatMap((part, index) =>
    part
      .split(/([_^]\{[^}]*\})/)
      .filter(Boolean)
      .map((run) => {
        const shift = /^[_^]\{/.test(run) ? (run[0] === "^" ? 1 : -1) : 0;
        return { text: shift ? run.slice(2, -1) : run, shift, isBold: index > 0 };
      }),
  );
}

/**
 * Markup as a screen reader should hear it.
 * @param {string} markup
 */
export function aloud(markup) {
  return runsOf(markup)
    .map(({ text, shift }) => [" ", "", " to the "][shift + 1] + text)
    .join("");
}
