// A listing, as a drawing and as text to copy.
import { clamp, rect, text } from "../../draw/shapes.js";
import { MONO_WIDTH, textWidth } from "../../draw/typeset.js";
import { sentences, withColon } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { beatName } from "../../text/beats.js";
import { BOLD } from "../../text/markup.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */
/** @import { Line } from "./listings.js" */

const PADDING = 6;
const GAP = 14;
const LEAST_SIZE = 12;
const MOST_SIZE = 14;
const LEADING = 17;
const BLANK_LINE = 7;

/** @param {NonNullable<Line["label"]>} label */
const nameOf = (label) => (label === "stuck" ? tr`stuck` : beatName(label));

/** @param {Line} line */
function commentOf({ label, words = "" }) {
  if (!label) return words;
  return words ? withColon(nameOf(label), words) : nameOf(label);
}

/** @param {Line} line */
function commented(line) {
  const comment = commentOf(line).replace(BOLD, "").replace(/\s/g, " ");
  return comment ? `${line.code}  # ${comment}` : line.code;
}

/** @param {Line[]} lines */
export const sourceOf = (lines) => lines.map((line) => `${commented(line)}\n`).join("");

/**
 * The longer comments stand in a column of their own, if there is room for them all.
 * @param {{ lines: Line[], lit?: Line }} data
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawListing({ lines, lit }, { width }) {
  const room = width - 2 * PADDING;
  const codeEms = MONO_WIDTH * Math.max(...lines.map(({ code }) => code.length));
  const wordsWidth = GAP + Math.max(...lines.map(({ words = "" }) => textWidth(words, LEAST_SIZE)));
  const hasWords = codeEms * LEAST_SIZE + wordsWidth <= room;
  const size = clamp(Math.floor((room - (hasWords ? wordsWidth : GAP)) / codeEms), LEAST_SIZE, MOST_SIZE);
  /** @param {number} column */
  const xOf = (column) => PADDING + column * MONO_WIDTH * size;

  /** @type {Shape[]} */
  const shapes = [];
  let y = PADDING;
  for (const line of lines) {
    const { code, label, words } = line;
    if (!code) {
      y += BLANK_LINE;
      continue;
    }
    const baseline = y + 13;
    const name = line === lit ? "lit" : "code";
    if (line === lit)
      shapes.push(rect({ x: 2, y, w: width - 4, h: LEADING }, { fill: "glow", stroke: "hollow3" }, 4));
    // SVG and TeX drop leading spaces, so a line is indented by its position.
    shapes.push(text(xOf(code.search(/\S/)), baseline, code.trimStart(), { size, mono: true, name }));
    if (label) {
      const fill = label === "stuck" ? "muted" : label;
      shapes.push(text(xOf(code.length + 1), baseline, `# ${nameOf(label)}`, { size: 12, bold: true, fill }));
    }
    if (words && hasWords)
      shapes.push(text(PADDING + codeEms * size + GAP, baseline, words, { size: LEAST_SIZE, fill: "muted" }));
    y += LEADING;
  }
  const height = y + PADDING;
  return {
    width,
    height,
    shapes: [rect({ x: 0, y: 0, w: width, h: height }, { fill: "wash" }, 8), ...shapes],
    label: sentences(
      tr`The two moves in Python.`,
      lit &&
        tr`Line ${{ number: lines.indexOf(lit) + 1 }} is lit (${{ comment: commentOf(lit).replace(BOLD, "") }}).`,
    ),
  };
}
