// The paper's table, with the row that applies lit, and how its letters and ε follow from the two moves.
import { beatMark } from "../../draw/beats.js";
import { paragraph, path, rect, text } from "../../draw/shapes.js";
import { textWidth, wrap } from "../../draw/typeset.js";
import { sentences } from "../../language/formats.js";
import { tr, trAs } from "../../language/messages.js";
import { cellsOfRule, epsilonIs, middleBlocksInWords } from "../../text/reasons.js";

/** @import { Direction, RuleRow, Step } from "../../core/types.js" */
/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

/** @typedef {{ step: Step, middleCount: bigint }} Live */

const LEADING = 15;

const key = () =>
  tr`The paper gives each case of the two moves a letter. In place of taking turns it uses ε, which is +1 if the middle blocks (neither largest nor 1s) are even in number, and −1 if odd.`;

/** @type {(count: bigint, epsilon: number, direction: Direction) => string} */
function epsilonHere(count, epsilon, direction) {
  const blocks = count > 1e6 ? tr`many middle blocks` : middleBlocksInWords(count);
  const here = tr`Here: ${blocks}, so ${{ epsilon: epsilonIs(epsilon) }}.`;
  return direction > 0 ? here : sentences(here, tr`Going back, the table’s signs are reversed.`);
}

/**
 * @param {{ rules: RuleRow[], live?: Live | null, direction: Direction }} data
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawTable({ rules, live, direction }, { width }) {
  const size = width < 330 ? 12 : 14;
  const titles = ["", "", tr`largest`, trAs("the next size present")`next`, "ε", tr`move`];
  const rows = rules.map(cellsOfRule);
  // Every column but the last is as wide as its longest cell. The last wraps in what is left.
  const gap = width < 400 ? width / 50 : Math.min(24, width / 30);
  const hasNames = width >= 250;
  const xs = [7];
  for (let column = 0; column < 5; column++) {
    const widths = [titles, ...rows].map((cells) => textWidth(cells[column], size));
    xs.push(
      xs[column] + gap + (column === 1 ? 11 + (hasNames ? Math.max(...widths) : 0) : Math.max(...widths)),
    );
  }

  /** @type {Shape[]} */
  const shapes = [
    text(xs[2], 12, tr`how many are`, { size: 12, fill: "muted" }),
    ...titles.flatMap((title, column) =>
      title ? text(xs[column], 27, title, { size: 12, fill: "muted" }) : [],
    ),
    path(["M", 0, 33.5, "L", width, 33.5], { stroke: "line" }),
  ];
  let y = 36;
  rows.forEach((cells, index) => {
    const { rule, beat } = rules[index];
    const lines = wrap(cells[5], width - xs[5] - 2, size);
    const h = Math.max(size + 12, lines.length * LEADING + 4);
    const isLit = rule === live?.step.rule;
    const lettering = { size, fill: isLit ? "ink" : "muted", name: isLit ? "lit" : undefined };
    const baseline = y + h / 2 + size * 0.36;
    if (isLit) shapes.push(rect({ x: 1, y, w: width - 2, h }, { fill: "glow", stroke: "hollow3" }, 7));
    shapes.push(
      text(xs[0], baseline, rule, { ...lettering, bold: true, fill: "ink" }),
      beatMark({ x: xs[1] + 4, y: y + h / 2 }, beat),
      ...(hasNames ? [text(xs[1] + 12, baseline, cells[1], { ...lettering, fill: beat })] : []),
      ...[2, 3, 4].map((column) => text(xs[column], baseline, cells[column], lettering)),
      ...lines.map((line, at) =>
        text(xs[5], baseline + LEADING * (at - (lines.length - 1) / 2), line, lettering),
      ),
    );
    y += h;
  });

  const place = { x: 2, w: width - 4 };
  const note = paragraph({ ...place, y: y + 5 }, key(), { size: 12, fill: "muted" });
  const here = live ? epsilonHere(live.middleCount, live.step.epsilon, direction) : "";
  /** @param {string} words */
  const lineOf = (words) =>
    paragraph({ ...place, y: note.bottom + 2 }, words, { size: 12, fill: "epsilon", name: "table-reason" });
  const heard = rows.map(
    ([rule, beat, largest, next, sign, move]) =>
      tr`Rule ${rule}, ${beat}: count of the largest ${largest}, of the next size ${next}, ε ${sign}: ${move}.`,
  );
  return {
    width,
    // There is room for the longest line, so that the height is the same at every step.
    height: lineOf(epsilonHere(999_999n, 1, -1)).bottom,
    shapes: [...shapes, ...note.shapes, ...(here ? lineOf(here).shapes : [])],
    label: sentences(key(), ...heard, here),
  };
}
