// Turns text in words, such as "two 4s", into the numerals that the wasm reads. English is read on
// every page, beside the page's own language. This is not in src/parse, so that it adds nothing to the
// size of the one-file script.
import { FULL_WIDTH, itemsOf } from "../language/formats.js";
import { ENGLISH, inLanguage, oncePerLanguage } from "../language/language.js";
import { trAs } from "../language/messages.js";
import { numberWords, smallSizePlurals } from "../text/notation.js";

/** A letter of a script that puts spaces between its words. */
const LETTER = String.raw`(?:(?!\p{sc=Han})[\p{L}\p{M}])`;

/** Lists of the words that a student may type. Translators: give every usual spelling, with commas between. */
const vocabulary = () => ({
  one: trAs("typed: other words for 1")`a, an`,
  two: trAs("typed: other words for 2")`two`,
  between: trAs("typed: between a count and a size")`blocks of size, block of size, blocks of, block of`,
  afterSize: trAs("typed: an ending after a size, as in 16s")`s`,
  and: trAs("typed: between the parts of a list")`and`,
  around: trAs("typed: before or after an answer")`the, answer, rank, trail, is, st, nd, rd, th`,
});

/** Ignores case and accents, which a phone's keyboard makes hard to type. @param {string} word */
const bare = (word) => word.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");

/**
 * A pattern for a word, in decomposed text, with or without its accents.
 * @param {string} word
 */
const patternFor = (word) =>
  [...bare(word)]
    .map((letter) => (letter === " " ? "\\s+" : `\\u{${letter.codePointAt(0)?.toString(16)}}\\p{M}*`))
    .join("");

/**
 * A pattern for any of some whole words, longest first. Chinese has no spaces, so its words need no boundaries.
 * @param {string[]} words
 * @param {string} [ending] A pattern for what may follow within the word.
 */
function anyOf(words, ending = "") {
  const choices = words
    .toSorted((one, other) => other.length - one.length)
    .map((word) =>
      FULL_WIDTH.test(word)
        ? patternFor(word)
        : `(?<!${LETTER})${patternFor(word)}(?=(?:${ending})?(?!${LETTER}))`,
    );
  return `(?:${choices.join("|")})`;
}

/** The words of the current language and of English. */
function knownWords() {
  /** @type {(read: () => string[]) => string[][]} */
  const inBoth = (read) => [inLanguage(ENGLISH, read), read()];
  /** @param {keyof ReturnType<typeof vocabulary>} name */
  const listed = (name) => inBoth(() => itemsOf(vocabulary()[name])).flat();
  /** @type {(words: string[], value: number) => [string, number][]} */
  const meaning = (words, value) => words.map((word) => [bare(word), value]);
  const numbers = new Map([
    ...inBoth(numberWords).flatMap((words) => words.flatMap((word, value) => meaning([word], value))),
    ...meaning(listed("one"), 1),
    ...meaning(listed("two"), 2),
  ]);
  // "4s" is read by its digits, and "cuatros" from here.
  const sizes = new Map(
    smallSizePlurals().flatMap((word, level) => (/\d/.test(word) ? [] : meaning([word], 2 ** level))),
  );
  /** @param {string} word */
  const figuresFor = (word) => String(sizes.get(bare(word)) ?? numbers.get(bare(word)) ?? word);
  return { numbers: [...numbers.keys()], sizes: [...sizes.keys()], listed, figuresFor };
}

function makePatterns() {
  const { numbers, sizes, listed, figuresFor } = knownWords();
  const between = anyOf(listed("between"));
  const ending = `['’]?(?:${listed("afterSize").map(patternFor).join("|")})`;
  const sizeWord = anyOf([...sizes, ...numbers], ending);
  const lastSizeWord = `${sizeWord}(?!\\s+\\p{Nd}|\\s+${sizeWord}|\\s*${between})`;
  const countInWords = `(${anyOf(numbers)})(?:\\s+|(?=${between}))`;
  const countInFigures = `(\\p{Nd}+(?:,\\p{Nd}{3})*)(?:\\s*(?=${between})|\\s+(?=\\p{Nd}+${ending}|${lastSizeWord}))`;
  const size = `(?:${between}\\s*)?(\\p{Nd}+|${sizeWord})(?:${ending})?(?!${LETTER}|[\\p{N}^])`;
  const around = `(?:\\s*${anyOf(listed("around"))})+`;
  const working = String.raw`[\p{Nd}\s]+[+＋][\p{Nd}\s]+[=＝]`;
  return {
    figuresFor,
    /** A count and a size, as in "14 2s", "14 blocks of 2" or "one 4", but not "8 4". */
    counted: new RegExp(`(?<!${LETTER}|[\\p{Nd}^:.])(?:${countInWords}|${countInFigures})${size}`, "giu"),
    inWords: new RegExp(`${anyOf(numbers)}+`, "giu"),
    and: new RegExp(anyOf(listed("and")), "giu"),
    opening: new RegExp(`^${around}\\s*[:：=]?\\s*(?=#?\\p{Nd})`, "iu"),
    rank: new RegExp(`^(?:${working})?\\s*#?(\\p{Nd}.*?)(?:(?:\\.?[º°]|${around})[.。]?)?\\s*$`, "iu"),
  };
}

const patterns = oncePerLanguage(makePatterns);

/**
 * Writes each number word from 2 up in figures, unless it touches another: 二十二 is not 20 and 2.
 * @param {string} text Decomposed.
 */
function withFigures(text) {
  const { inWords, figuresFor } = patterns();
  return text.replace(inWords, (word) => (Number(figuresFor(word)) > 1 ? figuresFor(word) : word));
}

/**
 * "two 4s and (12 blocks of 1)" as "4:{2} + 1:{12}". Any other text stays as it is.
 * @param {string} text
 */
export function partitionInNumerals(text) {
  const { counted, and, figuresFor } = patterns();
  const written = text.normalize("NFD");
  const figures = written.replace(
    counted,
    (_, word, count, size) => ` ${figuresFor(size)}:{${figuresFor(word ?? count)}}`,
  );
  const sum = withFigures(figures).replace(and, "+");
  return sum === written ? text : sum.replace(/[(（]([^()（）]*\})[)）]|[.。]\s*$/g, "$1").normalize();
}

/**
 * An answer in figures, without an opening such as "the rank is".
 * @param {string} text
 */
const bareAnswer = (text) => withFigures(text.normalize("NFD")).replace(patterns().opening, "");

/**
 * "the trail is 24, ten and 4" as "24, 10 , 4".
 * @param {string} text
 */
export const listInNumerals = (text) => bareAnswer(text).replace(patterns().and, ",");

/**
 * "rank 9", "#9", "the 9th", "nine" and "6 + 3 = 9" as "9".
 * @param {string} text
 */
export const rankInNumerals = (text) => bareAnswer(text).match(patterns().rank)?.[1] ?? text;
