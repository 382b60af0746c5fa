// Text widths and wrapping. Drawings cannot measure text, so widths are estimated, erring on the wide side.
import { FULL_WIDTH } from "../language/formats.js";
import { currentLanguage } from "../language/language.js";
import { BOLD, runsOf } from "../text/markup.js";

const LATIN_FONTS = '-apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Liberation Sans"';
/** Left to itself, a browser may fall back to a brush script. */
const CHINESE_FONTS = '"PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC"';

export const fontFor = (language = currentLanguage()) =>
  `${LATIN_FONTS}, ${language.startsWith("zh") ? `${CHINESE_FONTS}, ` : ""}sans-serif`;

export const MONO_FONTS = "Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
/** The width of a character in the widest of those fonts, in ems. */
export const MONO_WIDTH = 0.603;

/** The size of raised and lowered text, relative to ordinary text. */
export const SCRIPT_SCALE = 0.8;

/** Where a line may end: before a space, or beside a full-width character, but not so as to strand punctuation. */
const BREAK =
  /(?= )|(?:(?<=[\u3000-\u9fff\uff00-\uff60])|(?=[\u3000-\u9fff\uff00-\uff60]))(?<![ (（“《])(?![),.，。、：；？！）”》…])/;

/** @param {string} character */
function characterWidth(character) {
  if (FULL_WIDTH.test(character)) return 1;
  if (" \u00a0\u202f.,:;ijl'ft()r".includes(character)) return 0.31;
  if ("mwMW…←→∅⊕".includes(character)) return 0.95;
  return /[A-Z]/.test(character) || "=+−×≡≈".includes(character) ? 0.68 : 0.57;
}

/** Widths in ems, by character code. A lookup is faster than `characterWidth`, and most text is ASCII. */
const ASCII_WIDTHS = Array.from({ length: 128 }, (_, code) => characterWidth(String.fromCharCode(code)));

/**
 * @param {string} markup
 * @param {number} size
 * @param {boolean} [bold]
 */
export function textWidth(markup, size, bold) {
  let ems = 0;
  for (const { text, shift, isBold } of runsOf(markup)) {
    const scale = (shift ? SCRIPT_SCALE : 1) * (bold || isBold ? 1.06 : 1);
    for (let index = 0; index < text.length; index++)
      ems += (ASCII_WIDTHS[text.charCodeAt(index)] ?? characterWidth(text[index])) * scale;
  }
  return ems * size;
}

/**
 * @param {string} markup
 * @param {number} width
 * @param {number} size
 * @param {boolean} [bold]
 */
export function wrap(markup, width, size, bold) {
  // A phrase that is held together, but is wider than a line, has to break after all.
  const [first, ...words] = markup
    .split(BREAK)
    .flatMap((word) =>
      word.includes("\u00a0") && textWidth(word, size, bold) > width ? word.split(/(?=\u00a0)/) : word,
    );
  const lines = [first];
  let used = textWidth(first, size, bold);
  for (const word of words) {
    const mark = lines[lines.length - 1].includes(BOLD) ? BOLD : "";
    used += textWidth(mark + word, size, bold);
    if (used <= width) {
      lines[lines.length - 1] += word;
    } else {
      lines.push(mark + word.trimStart());
      used = textWidth(lines[lines.length - 1], size, bold);
    }
  }
  return lines;
}

/**
 * The first of some wordings that fits, or else the last, shortened. Widths err on the wide side, so a
 * wording may seem a little too long and still be taken.
 * @type {(wordings: string[], width: number, size: number, bold?: boolean) => string}
 */
export function firstToFit(wordings, width, size, bold) {
  const fitting = wordings.find((words) => textWidth(words, size, bold) <= 1.06 * width);
  return fitting ?? shorten(wordings[wordings.length - 1], width, size, bold);
}

/**
 * As many whole words as fit, and "…" if some do not.
 * @type {(markup: string, width: number, size: number, bold?: boolean) => string}
 */
export function shorten(markup, width, size, bold) {
  if (textWidth(markup, size, bold) <= width) return markup;
  return `${wrap(markup, width - 1.3 * size, size, bold)[0]} …`;
}
