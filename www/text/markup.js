// The site's text markup: ^{raised} and _{lowered} runs, and BOLD, which makes the rest of the text bold.
import { tr } from "../language/messages.js";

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
 * Markup as HTML, in whatever form `make` gives an element. A hidden ^ keeps a copied partition readable as input.
 * @template Html
 * @param {string} markup
 * @param {(name: "b" | "span" | "sub" | "sup", attributes: Record<string, string>, ...children: (NoInfer<Html> | string)[]) => Html} make
 */
export function formatted(markup, make) {
  return runsOf(markup).map(({ text, shift, isBold }) => {
    const caret = shift > 0 ? [make("span", { class: "caret" }, "^")] : [];
    const run = shift === 0 ? text : make(shift > 0 ? "sup" : "sub", {}, ...caret, text);
    return isBold ? make("b", {}, run) : run;
  });
}

/**
 * Markup as a screen reader should hear it.
 * @param {string} markup
 */
export function aloud(markup) {
  // Translators: how a screen reader says the raised number in 10^9.
  return runsOf(markup)
    .map(({ text, shift }) =>
      shift > 0 ? ` ${tr`to the ${{ power: text }}`}` : shift < 0 ? ` ${text}` : text,
    )
    .join("");
}
