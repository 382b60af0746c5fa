// The six rules of Theorem 2, with the one that applies lit, and the reason.
import { signed } from "./notation.js";
import { explanationOf } from "./reasons.js";
import { paragraph, path, rect, text } from "./shapes.js";
import { wrap } from "./typeset.js";

/** @import { Frame, Picture, Shape } from "./shapes.js" */

/** The signs are those for a forward step. */
export const TABLE = [
  { rule: "a", largest: "one", second: "any", sign: -1, move: ["split", "the", "largest"] },
  { rule: "b", largest: "3, 5, …", second: "any", sign: -1, move: ["merge", "two", "largest"] },
  { rule: "c", largest: "odd", second: "one", sign: 1, move: ["split", "the", "second"] },
  { rule: "d", largest: "odd", second: "not one", sign: 1, move: ["merge", "two", "second"] },
  { rule: "e", largest: "even", second: "any", sign: -1, move: ["split", "one", "largest"] },
  { rule: "f", largest: "even", second: "any", sign: 1, move: ["merge", "two", "largest"] },
];

/**
 * @param {import("../player/scene.js").Scene} scene
 * @param {Frame} frame
 * @returns {Picture<never>}
 */
export function drawRules(scene, { width }) {
  const { heading, sentence } = explanationOf(scene);
  // The room for the sentence depends on the width alone, so that the table holds still.
  const sentenceHeight = width < 520 ? 92 : 52;
  const size =
    [16, 15, 14, 13].find((size) => wrap(sentence, width - 4, size).length * size * 1.42 <= sentenceHeight) ??
    12;
  const lit = scene.move ? scene.step?.rule : undefined;
  const table = drawRuleTable({ lit, direction: scene.direction }, { width, t: 0 }, 34 + sentenceHeight);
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
 * @param {{ lit?: string, direction: number }} state
 * @param {Frame} frame
 * @returns {Picture<never>}
 */
export function drawRuleTable({ lit, direction }, { width }, top = 0) {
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

  const rows = TABLE.map(({ rule, largest, second, sign, move: [verb, number, which] }) => [
    ...[rule, largest, second, signed(sign * direction)],
    isNarrow ? `${verb} ${which}` : `${verb} ${number} ${which}`,
  ]);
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
  return { width, height: firstRow + TABLE.length * rowHeight + 2, shapes, label };
}
