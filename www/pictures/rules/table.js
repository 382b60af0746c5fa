// The paper's table of six rules, with the one that applies lit, and the reason.
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { signed } from "../../text/notation.js";
import { firstToFit } from "../../draw/typeset.js";
import { countInTable, reasonFor } from "../../text/reasons.js";
import { paragraph, path, rect, text } from "../../draw/shapes.js";

/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

/** @import { RuleRow } from "../../core/types.js" */

const tableKey = () =>
  tr`Colthurst and Kleber’s paper finds the same move with this table. It gets the same ε by counting the blocks between the largest size and the 1s: even gives +1.`;
const REASON_HEIGHT = 56;

/** Translators: what each rule does. The table has room for about 18 letters. */
const fullMoves = () => ({
  a: tr`split the largest`,
  b: tr`merge two largest`,
  c: tr`split 2nd-largest`,
  d: tr`merge 2nd-largest`,
  e: tr`split one largest`,
  f: tr`merge two largest`,
});
/** Translators: what each rule does. A narrow table has room for about 13 letters. */
const shortMoves = () => ({
  a: tr`split largest`,
  b: tr`merge largest`,
  c: tr`split second`,
  d: tr`merge second`,
  e: tr`split largest`,
  f: tr`merge largest`,
});

/**
 * @param {import("../../paths/partition-scene.js").Scene} scene
 * @param {RuleRow[]} rules
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawTableWithReason(scene, rules, { width }) {
  const step = scene.move && scene.step;
  const place = { x: 2, w: width - 4 };
  const key = paragraph({ ...place, y: 0 }, tableKey(), { size: 12, fill: "muted" });
  const table = drawRuleTable({ rules, lit: step?.rule }, { width, t: 0 }, key.bottom);
  const reason = step ? reasonFor(step, scene.sequence) : "";
  const lines = paragraph({ ...place, y: table.height + 2 }, reason, { name: "table-reason" });
  return {
    width,
    height: Math.max(lines.bottom, table.height + REASON_HEIGHT),
    label: sentences(tableKey(), table.label, reason),
    shapes: [...key.shapes, ...table.shapes, ...(step ? lines.shapes : [])],
  };
}

/**
 * @param {{ rules: RuleRow[], lit?: string }} state
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawRuleTable({ rules, lit }, { width }, top = 0) {
  const isNarrow = width < 350;
  const [size, rowHeight] = isNarrow ? [width < 290 ? 12 : 13, 27] : [14, 28];
  const shares = isNarrow ? [0.03, 0.11, 0.32, 0.54, 0.645] : [0.03, 0.11, 0.3, 0.5, 0.61];
  const xs = shares.map((share) => share * width);
  const firstRow = top + 42;

  /** @type {Shape[]} */
  const shapes = ["", tr`largest`, tr`second`, "ε", tr`move`].flatMap((title, column) =>
    title ? text(xs[column], top + 30, title, { size: 12, fill: "muted" }) : [],
  );
  shapes.push(text(xs[1], top + 15, tr`how many are`, { size: 12, fill: "muted" }));
  shapes.push(path(["M", 0, top + 38.5, "L", width, top + 38.5], { stroke: "line" }));

  const wordings = isNarrow ? [shortMoves()] : [fullMoves(), shortMoves()];
  const rows = rules.map(({ rule, largest, second, epsilon }) => [
    rule,
    countInTable(largest),
    countInTable(second),
    signed(epsilon),
    firstToFit(
      wordings.map((moves) => moves[rule]),
      width - xs[4],
      size,
    ),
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
        tr`Rule ${rule}: count of the largest ${largest}, of the second ${second}, ε ${sign}: ${move}.`,
    )
    .join(" ");
  return { width, height: firstRow + rules.length * rowHeight + 2, shapes, label };
}
