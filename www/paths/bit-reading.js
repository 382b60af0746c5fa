// A word of bits, as people type it.
import { readNumber } from "../core/core.js";
import { refusal } from "../core/refusal.js";

// The one-file script is ASCII, and a bundler leaves the characters of a pattern as they are.
const UNSEEN = /\p{Default_Ignorable_Code_Point}/gu;
/** "g = 0110", or "0111 → 0101". */
const LEAD_IN = /^.*(=|\u2192|->)/s;
const SEPARATORS = /[\s,;.|_'"`\u2018-\u201d$()[\]{}]/g;
/** "0110₂", or TeX's "0110_2" and "0110_{2}". */
const BASE_TWO = /(\u2082|_\{?2\}?)[\s.$]*$/;

/**
 * Takes spaces between the bits, a 0b before them, and a b or a lowered 2 after them.
 * @param {string} text
 */
export function readBits(text) {
  const bits = text
    .replace(UNSEEN, "")
    .replace(BASE_TWO, "")
    .normalize("NFKC")
    .replace(LEAD_IN, "")
    .replace(SEPARATORS, "")
    .replace(/^0?b|b$/i, "")
    .replace(/[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f]/g, (digit) => String(readNumber(digit)));
  if (!bits) throw refusal("syntax", "There are no bits here: type 0s and 1s, such as 0110.");
  const [stray] = bits.match(/[^01]/u) ?? [];
  if (stray) throw refusal("syntax", `“${stray}” is not a bit: type only 0s and 1s, such as 0110.`);
  return bits;
}
