// The six rules of Theorem 2, with the one that applies lit, and the reason.
import { signed } from "../../text/notation.js";
import { explanationOf } from "../../text/reasons.js";
import { paragraph, path, rect, text } from "../../draw/shapes.js";
import { wrap } from "../../draw/typeset.js";

/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

/** @import { RuleRow } from "../../core/types.js" */

const LARGEST = { one: "one", "odd above one": "3, 5, …", odd: "odd", even: "even" };

/**
 * @param {import("../../player/scene.js").Scene} scene
 * @param {RuleRow[]} rules
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawRules(scene, rules, { width }) {
  const { heading, sentence } = explanationOf(scene);
  // The room for the sentence depends on the width alone, so that the table holds still.
  const sentenceHeight = width < 520 ? 92 : 52;
  const size =
    [16, 15, 14, 13].find((size) => wrap(sentence, width - 4, size).length * size * 1.42 <= sentenceHeight) ??
    12;
  const lit = scene.move ? scene.step?.rule : undefined;
  const table = drawRuleTable(
    { rules, lit, direction: scene.direction },
    { width, t: 0 },
    34 + sentenceHeight,
  );
  return {
    ...table,
    label: `${heading} ${sentence}`,
    shapes: [
      text(2, 20, heading, { size: 19, bold: true }),
      ...paragraph({ x: 2, y: 32, w: width - 4 }, sentence, { size, name: "reason" }).shapes,
      ...table.shapes,
    ],
  };
}

/**
 * @param {{ rules: RuleRow[], lit?: string, direction: number }} state
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawRuleTable({ rules, lit, direction }, { width }, top = 0) {
  const isNarrow = width < 350;
  const [size, rowHeight] = isNarrow ? [width < 290 ? 12 : 13, 31] : [14, 34];
  const shares = isNarrow ? [0.03, 0.11, 0.32, 0.54, 0.645] : [0.03, 0.11, 0.3, 0.5, 0.61];
  const xs = shares.map((share) => share * width);
  const firstRow = top + 28;

  /** @type {Shape[]} */
  const shapes = ["", "largest", "second", "ε", "move"].flatMap((title, column) =>
    title ? text(xs[column], top + 16, title, { size: 12, fill: "muted" }) : [],
  );
  shapes.push(path(["M", 0, top + 24.5, "L", width, top + 24.5], { stroke: "line" }));

  const rows = rules.map(({ rule, largest, second, epsilon, kind, stack }) => {
    const howMany = kind === "merge" ? "two" : largest === "even" ? "one" : "the";
    const move = isNarrow ? `${kind} ${stack}` : `${kind} ${howMany} ${stack}`;
    return [rule, LARGEST[largest], second, signed(epsilon * direction), move];
  });
  rows.forEach((cells, row) => {
    const y = firstRow + row * rowHeight;
    const isLit = cells[0] === lit;
    if (isLit)
      shapes.push(
        rect({ x: 1, y: y + 1, w: width - 2, h: rowHeight - 2 }, { fill: "glow", stroke: "hollow3" }, 7),
      );
    cells.forEach((cell, column) => {
      const lettering = {
        size,
        bold: column === 0,
        fill: isLit || column === 0 ? "ink" : "muted",
        name: isLit ? "lit" : undefined,
      };
      shapes.push(text(xs[column], y + rowHeight / 2 + size * 0.36, cell, lettering));
    });
  });
  const label = rows
    .map(
      ([rule, largest, second, sign, move]) =>
        `Rule ${rule}: largest ${largest}, second ${second}, ε ${sign}: ${move}.`,
    )
    .join(" ");
  return { width, height: firstRow + rules.length * rowHeight + 2, shapes, label };
}
