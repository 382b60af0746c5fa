// Turns answers in English, such as "two 4s", into the numerals that the wasm reads. This is not in
// src/parse, so that it adds nothing to the size of the one-file script.

import { NUMBER_WORDS } from "../text/notation.js";

const WORD = `(?:${NUMBER_WORDS.join("|")})`;
const FIGURES = String.raw`\p{Nd}+(?:,\p{Nd}{3})*`;
const SIZE = String.raw`(?:\p{Nd}+|${WORD})`;
const PLURAL = "['’]?s";
/** Matches a count and a size, as in "14 2s", "14 blocks of 2" or "one 4", but not "8 4". */
const COUNTED = new RegExp(
  String.raw`(?<![\p{L}\p{Nd}^:.])(?:(${WORD}|an?)\s+|(${FIGURES})\s+(?=block|${SIZE}${PLURAL}))` +
    String.raw`(?:blocks?\s+of\s+(?:size\s+)?)?(${SIZE})(?:${PLURAL})?(?![\p{L}\p{N}^])`,
  "giu",
);

/** @param {string} word */
function figuresFor(word) {
  const value = NUMBER_WORDS.indexOf(word.toLowerCase().replace(/^an?$/, "one"));
  return value < 0 ? word : value;
}

/**
 * "two 4s and (12 blocks of 1)" as "4:{2} + 1:{12}". Any other text stays as it is.
 * @param {string} text
 */
export function partitionInNumerals(text) {
  const counted = text.replace(
    COUNTED,
    (_, word, count, size) => `${figuresFor(size)}:{${figuresFor(word ?? count)}}`,
  );
  return counted === text
    ? text
    : counted.replace(/\band\b/gi, "+").replace(/\(([^()]*\})\)|[.。]\s*$/g, "$1");
}

/**
 * "rank 9", "#9" and "the 9th" as "9".
 * @param {string} text
 */
export function rankInNumerals(text) {
  return text
    .replace(/^\s*(the\s+)?(rank\s*(is|[:=：])?\s*)?#?(?=\p{Nd})/iu, "")
    .replace(/(\p{Nd})(st|nd|rd|th)[.。]?\s*$/iu, "$1");
}
