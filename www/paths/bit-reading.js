// Parses a word of bits, in the many ways that people type one.
import { readNumber } from "../core/core.js";
import { inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";

// These patterns use escapes because the bundle must be ASCII, and the bundler does not escape regexes.
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/** "g = 0110", or "0111 → 0101". */
const LEAD_IN = /^.*(=|\u2192|->)/s;
const SEPARATORS = /[\s,;.|_'"`\u2018-\u201d\u3001\u3002$()[\]{}]/g;
/** "0110₂", or TeX's "0110_2" and "0110_{2}". */
const BASE_TWO = /(\u2082|_\{?2\}?)[\s.$]*$/;
/** One point or comma, with a bit on its right. "1,0" and "0.1.1.0" are lists. */
const FRACTION = /^[^.,]*(\.\d|\d\d,\d|\d,\d\d)[^.,]*\.?$/;
/** "0x1F", or Verilog's "5'h1F" and "'b101". */
const WITH_BASE = /^["'`]*?(?:(\d*)\s*['\u2019]([bodh])|0([xo]))((?:[\s.]*\w)*)[\s.;"'`]*$/i;
/** @type {Partial<Record<string, number>>} */
const BITS_IN_A_DIGIT = { b: 1, o: 3, h: 4, x: 4 };
const WIDEST = 1024;

/**
 * Reads a word such as 0x1F. Its length is the stated width, else `usual` if it fits, else that of its digits.
 * @type {(spelling: RegExpMatchArray, usual?: number) => string}
 */
function readWithBase([, width, verilogBase, base = verilogBase, digits], usual = 0) {
  const bits = readNumber(`${width || ""}${width ? "'" : "0"}${base}${digits}`).toString(2);
  const ofDigits = digits.replace(SEPARATORS, "").length * (BITS_IN_A_DIGIT[base.toLowerCase()] ?? 0);
  return bits.padStart(Math.min(WIDEST, Number(width) || (bits.length <= usual ? usual : ofDigits)), "0");
}

/**
 * Accepts spaces between the bits, a 0b prefix, a b or subscript 2 suffix, hex, and Verilog literals.
 * @param {string} text
 * @param {number} [usualLength] What a word in hex is padded to, since its digits do not say.
 */
export function readBits(text, usualLength) {
  const written = text
    .replace(INVISIBLE, "")
    .replace(BASE_TWO, "")
    // Normalising the whole text would make 101 of 10¹, and is slow on a run of accents.
    .replace(/\P{No}/gu, (character) => character.normalize("NFKC"))
    .replace(LEAD_IN, "")
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => String(readNumber(digit)))
    .trim();
  if (FRACTION.test(written))
    throw inputError(
      "range",
      () =>
        tr`${{ text: written.slice(0, 40) }} has a fraction, and this takes whole numbers: type only 0s and 1s, such as 0110.`,
    );
  const spelling = written.match(WITH_BASE);
  if (spelling) return readWithBase(spelling, usualLength);

  const bits = written.replace(SEPARATORS, "").replace(/^0?b|b$/i, "");
  if (!bits) throw inputError("syntax", () => tr`There are no bits here: type 0s and 1s, such as 0110.`);
  const [stray] = bits.match(/[^01]/u) ?? [];
  if (stray)
    throw inputError(
      "syntax",
      () => tr`“${{ text: stray }}” is not a bit: type only 0s and 1s, such as 0110.`,
    );
  return bits;
}
