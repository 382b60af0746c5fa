// Words as TeX. A pasted picture cannot load a package, so this uses only what LaTeX itself has.
import { FULL_WIDTH } from "../language/formats.js";
import { runsOf } from "../text/markup.js";

/** For a glyph that LaTeX's default fonts lack. @param {string} tex */
const inT1 = (tex) => `{\\fontencoding{T1}\\selectfont${tex}}`;

/**
 * Draws a mark on a letter. `right` and `up` move it from the middle of the letter's baseline, in ems.
 * @type {(letter: string, mark: string, right: number, up: number) => string}
 */
const overlaid = (letter, mark, right, up) =>
  `{\\leavevmode\\ooalign{${letter}\\cr\\hidewidth\\kern${2 * right}em\\raisebox{${up}em}[0pt][0pt]{${mark}}\\hidewidth\\cr}}`;

/** @param {string} tex */
const turned = (tex) => `\\rotatebox[origin=c]{180}{${tex}}`;
/** @type {(tex: string, scale: number) => string} */
const scaled = (tex, scale) => `\\scalebox{${scale}}{${tex}}`;
/** @type {(tex: string, scale: number) => string} */
const raised = (tex, scale) => `\\raisebox{.36em}{${scaled(tex, scale)}}`;

/** LaTeX's own command takes a smaller font, which a minimal TeX cannot make in bold T1. @param {string} letter */
const withComma = (letter) => overlaid(letter, scaled(",", 0.8), 0, -0.18);

const BAR = "\\rule{.32em}{.055em}";
const HOOK = scaled(inT1("\\k{}"), 0.9);
const [TOP_HOOK, LEFT_HOOK] = [`\\scalebox{1}[-1]{${HOOK}}`, `\\scalebox{-1}[1]{${HOOK}}`];

/** @type {Partial<Record<string, string>>} */
const SYMBOLS = {
  ε: "$\\varepsilon$",
  "∅": "$\\emptyset$",
  "←": "$\\gets$",
  "→": "$\\to$",
  "−": "$-$",
  "⊕": "$\\oplus$",
  "≡": "$\\equiv$",
  "≈": "$\\approx$",
  τ: "$\\tau$",
  "×": "$\\times$",
  "…": "\\ldots{}",
  "\u00a0": "~",
  "\u2011": "-",
  ª: raised("a", 0.7),
  º: raised("o", 0.7),
  "\\": "\\textbackslash{}",
  "^": "\\^{}",
  "~": "\\~{}",
  "<": "$<$",
  ">": "$>$",
  "|": "$|$",
  "’": "'",
  "”": "''",
  // The braces keep TeX from making ¿ of ?`.
  "‘": "{`}",
  "“": "{``}",
  '"': inT1("\\textquotedbl"),
  "„": inT1("\\quotedblbase"),
  "‚": inT1("\\quotesinglbase"),
  "«": inT1("\\guillemotleft"),
  "»": inT1("\\guillemotright"),
  "‹": inT1("\\guilsinglleft"),
  "›": inT1("\\guilsinglright"),
};

/** Letters that are not an English one with an accent. Those in no font are built from others. @type {Partial<Record<string, string>>} */
const LETTERS = {
  ...{ ß: "\\ss{}", ẞ: "SS", æ: "\\ae{}", Æ: "\\AE{}", œ: "\\oe{}", Œ: "\\OE{}" },
  ...{ ø: "\\o{}", Ø: "\\O{}", ł: "\\l{}", Ł: "\\L{}", ı: "\\i{}" },
  ...{ đ: inT1("\\dj"), Đ: inT1("\\DJ"), ð: inT1("\\dh"), Ð: inT1("\\DH"), Ɖ: inT1("\\DH") },
  ...{ þ: inT1("\\th"), Þ: inT1("\\TH"), ŋ: inT1("\\ng"), Ŋ: inT1("\\NG") },
  // On these the caron is written as an apostrophe.
  ...{ ď: inT1("\\v{d}"), ť: inT1("\\v{t}"), ľ: inT1("\\v{l}"), Ľ: inT1("\\v{L}") },
  ...{ ə: turned("e"), ǝ: turned("e"), Ə: scaled(turned("e"), 1.5), Ǝ: turned("E") },
  ...{ ɔ: turned("c"), Ɔ: turned("C"), ɛ: "$\\varepsilon$", Ɛ: turned("3") },
  ...{ ɣ: "$\\gamma$", Ɣ: scaled("$\\gamma$", 1.5), ʋ: "$\\upsilon$", Ʋ: scaled("$\\upsilon$", 1.5) },
  ...{ ɩ: "$\\iota$", Ɩ: scaled("$\\iota$", 1.5), ɑ: "$\\alpha$", Ɑ: scaled("$\\alpha$", 1.5) },
  ...{ ʊ: scaled(turned("$\\Omega$"), 0.65), Ʊ: turned("$\\Omega$"), ĸ: scaled("K", 0.65) },
  ...{ ʒ: "\\raisebox{-.2em}{3}", Ʒ: "3", ʔ: "?", ʻ: "{`}", ʼ: "'", ꞌ: "'", Ꞌ: "'" },
  ...{ ǀ: "$|$", ǁ: "$\\|$", ǂ: overlaid("$|$", "=", 0, 0), ǃ: "!" },
  ...{ ħ: overlaid("h", BAR, -0.1, 0.54), Ħ: overlaid("H", BAR + BAR, 0, 0.52) },
  ...{ ŧ: overlaid("t", BAR, 0, 0.22), Ŧ: overlaid("T", BAR, 0, 0.3) },
  ...{ ɨ: overlaid("i", BAR, 0, 0.2), Ɨ: overlaid("I", BAR, 0, 0.32) },
  ...{ ʉ: overlaid("u", BAR + BAR, 0, 0.22), Ʉ: overlaid("U", BAR + BAR, 0, 0.32) },
  ...{ ǥ: overlaid("g", BAR + BAR, 0, -0.1), Ǥ: overlaid("G", BAR, 0.2, 0.14) },
  ...{ ɓ: overlaid("b", TOP_HOOK, -0.08, 0.6), Ɓ: "'\\kern-.1em B" },
  ...{ ɗ: overlaid("d", TOP_HOOK, 0.2, 0.6), Ɗ: "'\\kern-.1em D" },
  ...{ ƙ: overlaid("k", TOP_HOOK, -0.08, 0.6), Ƙ: overlaid("K", "'", 0.32, 0) },
  ...{ ƴ: overlaid("y", "'", 0.26, -0.24), Ƴ: "'\\kern-.1em Y" },
  ...{ ɲ: overlaid("n", LEFT_HOOK, -0.2, 0), Ɲ: overlaid("N", LEFT_HOOK, -0.26, 0) },
  ...{ ƒ: overlaid("f", LEFT_HOOK, -0.06, 0), Ƒ: overlaid("F", LEFT_HOOK, -0.2, 0) },
  ...{ ɖ: overlaid("d", HOOK, 0.2, 0), ģ: overlaid("g", scaled("`", 0.8), 0, 0.14) },
};

/** LaTeX's command for each accent that goes above a letter. @type {Partial<Record<string, string>>} */
const ACCENTS = {
  ...{ "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u" },
  ...{ "\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v" },
};
const HOOK_ABOVE = "\u0309";

/** The marks below a letter, and Vietnamese's horn. @type {Partial<Record<string, (letter: string, isTall: boolean) => string>>} */
const OTHER_MARKS = {
  "\u031b": (letter, isTall) => overlaid(letter, "'", isTall ? 0.34 : 0.26, isTall ? 0.1 : -0.14),
  "\u0323": (letter) => `\\d{${letter}}`,
  "\u0326": withComma,
  // Latvian writes its cedillas as commas.
  "\u0327": (letter) => (/^[gklnr]$/i.test(letter) ? withComma(letter) : `\\c{${letter}}`),
  "\u0328": (letter) => inT1(`\\k{${letter}}`),
  "\u032d": (letter) => overlaid(letter, "\\^{}", 0, -0.75),
  "\u0331": (letter) => `\\b{${letter}}`,
};

/**
 * A letter with its accents, or nothing if it is not Latin.
 * @param {string} character
 */
function letterToTex(character) {
  const [base, ...marks] = character.normalize("NFD");
  const above = marks.filter((mark) => ACCENTS[mark] || mark === HOOK_ABOVE);
  const others = marks.flatMap((mark) => OTHER_MARKS[mark] ?? []);
  const isEnglish = /[a-z]/i.test(base);
  if (!(isEnglish || LETTERS[base]) || above.length + others.length < marks.length) return undefined;
  const isTall = /[\p{Lu}bdfhklt]/u.test(base);
  const bare = above.length > 0 && "ij".includes(base) ? `\\${base}` : (LETTERS[base] ?? base);
  // LaTeX's own commands put only one accent above, and only on a letter of the font.
  const accented = above.reduce((letter, mark, index) => {
    if (index === 0 && isEnglish && ACCENTS[mark]) return `\\${ACCENTS[mark]}{${letter}}`;
    const accent = ACCENTS[mark] ? `\\${ACCENTS[mark]}{}` : raised("?", 0.5);
    return overlaid(letter, accent, 0, (index + Number(isTall)) / 4);
  }, bare);
  return others.reduce((letter, marked) => marked(letter, isTall), accented);
}

/** @type {(character: string) => string} */
function characterToTex(character) {
  const tex = SYMBOLS[character] ?? LETTERS[character] ?? letterToTex(character);
  if (tex) return tex;
  if (FULL_WIDTH.test(character)) return character;
  // Such as ĳ and ǆ, which are two letters.
  const parts = character.normalize("NFKC");
  if (parts !== character && /\p{Script=Latin}/u.test(character)) return plainToTex(parts);
  return character
    .replace(/[#$%&_{}]/, "\\$&")
    .replace(/(?! )\p{Zs}/u, "\\,")
    .replace(/\p{Cf}/u, "");
}

/** @type {(text: string) => string} */
const plainToTex = (text) => text.normalize().replace(/\P{M}\p{M}*/gu, characterToTex);

/** @param {string} markup */
export function textToTex(markup) {
  const runs = runsOf(markup).map(({ text, shift, isBold }) => {
    const tex = plainToTex(text);
    const placed = shift === 0 ? tex : `\\text${shift > 0 ? "super" : "sub"}script{${tex}}`;
    return isBold ? `\\textbf{${placed}}` : placed;
  });
  return runs.join("");
}

/**
 * A typewriter font has all of ASCII. Signs that TeX or babel would act on are written by number, and
 * spaces are escaped, since TeX widens one after a colon.
 * @param {string} code
 */
export const codeToTex = (code) =>
  code.replace(/[#$%&_{}\\^~"<>]/g, (sign) => `\\symbol{${sign.charCodeAt(0)}}`).replaceAll(" ", "\\ ");
