// Turns the English that the site itself writes into the figures that the wasm reads. It is here, and
// not in src/parse, so that the one-file script does not carry it.

import { NUMBER_WORDS } from "../text/notation.js";

const WORD = `(?:${NUMBER_WORDS.join("|")})`;
const FIGURES = String.raw`\p{Nd}+(?:,\p{Nd}{3})*`;
const SIZE = String.raw`(?:\p{Nd}+|${WORD})`;
const PLURAL = "['’]?s";
/** "14 2s" and "14 blocks of 2" count, as "one 4" does, but "8 4" does not. */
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
export function partitionInFigures(text) {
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
export function rankInFigures(text) {
  return text
    .replace(/^\s*(the\s+)?(rank\s*(is|[:=：])?\s*)?#?(?=\p{Nd})/iu, "")
    .replace(/(\p{Nd})(st|nd|rd|th)[.。]?\s*$/iu, "$1");
}
