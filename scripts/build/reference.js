// The answer to the assignment on the teachers' page, which gives the format.
import * as core from "../../www/core/core.js";
import { stacksOf } from "../../www/text/notation.js";

const N = 64n;

export const REFERENCE = `path-${N}.txt`;

/** The wasm must be loaded. */
export function referenceListing() {
  const terms = core.terms(N, core.unrank(N, 1n), 0, Number(core.count(N)));
  const lines = terms.map((term, index) => {
    const stacks = stacksOf(term).map(({ level, count }) => `${2 ** level}^${count}`);
    return `${index + 1} ${stacks.join(" ")}\n`;
  });
  return lines.join("");
}
