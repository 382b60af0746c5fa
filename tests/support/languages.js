// The real translations and a pseudo-language, checked and compiled as the build does it.
import { runInThisContext } from "node:vm";
import { catalogueScript, checkTranslation } from "../../scripts/languages/catalogue.js";
import { readPo, readTemplate, translatedLanguages } from "../../scripts/languages/po-files.js";

export const MESSAGES = readTemplate();
export const TRANSLATIONS = translatedLanguages().map((language) =>
  checkTranslation(language, readPo(language), MESSAGES),
);

const ACCENTED = [..."áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž"];

/** Has no ASCII letter, and is 40% longer. Values and tags stay as they are. */
function pseudoOf(text) {
  let owed = 0;
  return text.replace(/\{\w+\}|<\/?\w+>|[^]/g, (piece) => {
    if (piece.length > 1) return piece;
    owed += 0.4;
    if (!/[a-z]/i.test(piece)) return piece;
    const letter = ACCENTED[piece.toLowerCase().charCodeAt(0) - 97];
    const extra = Math.round(owed);
    owed -= extra;
    return (/[A-Z]/.test(piece) ? letter.toUpperCase() : letter) + letter.repeat(extra);
  });
}

/** Under a Greek tag, the words that Intl puts into lists have no ASCII letter either. */
export const PSEUDO = {
  language: "el-x-pseudo",
  pluralRule: "n != 1",
  usable: MESSAGES.map((message) => ({
    ...message,
    forms: [message.text, message.textPlural].filter(Boolean).map(pseudoOf),
  })),
};

export const loadLanguage = (translation) => runInThisContext(catalogueScript(translation));

/** Names and notation that are the same in every language. */
const UNIVERSAL =
  /gray-partitions|de Bruijn|Mahler|Markdown|LaTeX|XOR|\\usepackage\{tikz\}|SVG|PNG|GIF|CSV|0x\w+|\d'h\w+/g;

/** The texts that hold an English word. */
export const withEnglish = (texts) =>
  [...new Set(texts)].filter((text) => /[a-z]{2}/i.test(text.replace(UNIVERSAL, "")));
