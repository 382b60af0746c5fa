// The paper's table of six rules, with the one that applies lit, and the reason.
import { signed } from "../../text/notation.js";
import { reasonFor } from "../../text/reasons.js";
import { paragraph, path, rect, text } from "../../draw/shapes.js";

/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

/** @import { RuleRow } from "../../core/types.js" */

const KEY =
  "Colthurst and Kleber’s paper finds the same move with this table. It gets the same ε by counting the blocks between the largest size and the 1s: even gives +1.";
const REASON_HEIGHT = 56;
const LARGEST = { one: "one", "odd above one": "3, 5, …", odd: "odd", even: "even" };

/**
 * @param {import("../../paths/partition-scene.js").Scene} scene
 * @param {RuleRow[]} rules
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawTableWithReason(scene, rules, { width }) {
  const step = scene.move && scene.step;
  const place = { x: 2, w: width - 4 };
  const key = paragraph({ ...place, y: 0 }, KEY, { size: 12, fill: "muted" });
  const table = drawRuleTable(
    { rules, lit: step?.rule, direction: scene.direction },
    { width, t: 0 },
    key.bottom,
  );
  const reason = step ? reasonFor(step, scene.sequence) : "";
  const lines = paragraph({ ...place, y: table.height + 2 }, reason, { name: "table-reason" });
  return {
    width,
    height: Math.max(lines.bottom, table.height + REASON_HEIGHT),
    label: `${KEY} ${table.label} ${reason}`,
    shapes: [...key.shapes, ...table.shapes, ...(step ? lines.shapes : [])],
  };
}

/**
 * @param {{ rules: RuleRow[], lit?: string, direction: number }} state
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawRuleTable({ rules, lit, direction }, { width }, top = 0) {
  const isNarrow = width < 350;
  const [size, rowHeight] = isNarrow ? [width < 290 ? 12 : 13, 27] : [14, 28];
  const shares = isNarrow ? [0.03, 0.11, 0.32, 0.54, 0.645] : [0.03, 0.11, 0.3, 0.5, 0.61];
  const xs = shares.map((share) => share * width);
  const firstRow = top + 42;

  /** @type {Shape[]} */
  const shapes = ["", "largest", "second", "ε", "move"].flatMap((title, column) =>
    title ? text(xs[column], top + 30, title, { size: 12, fill: "muted" }) : [],
  );
  shapes.push(text(xs[1], top + 15, "how many are", { size: 12, fill: "muted" }));
  shapes.push(path(["M", 0, top + 38.5, "L", width, top + 38.5], { stroke: "line" }));

  const rows = rules.map(({ rule, largest, second, epsilon, kind, stack }) => {
    const howMany = kind === "merge" ? "two" : largest === "even" ? "one" : "the";
    const move =
      stack === "second"
        ? `${kind} ${isNarrow ? stack : "2nd-largest"}`
        : isNarrow
          ? `${kind} ${stack}`
          : `${kind} ${howMany} ${stack}`;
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
        `Rule ${rule}: count of the largest ${largest}, of the second ${second}, ε ${sign}: ${move}.`,
    )
    .join(" ");
  return { width, height: firstRow + rules.length * rowHeight + 2, shapes, label };
}
