// The Gray order beside lexicographic order, with the cuts that each step changes.
import { sentences } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { amount, numeral } from "../../text/notation.js";
import { clamp, fraction, paragraph, rect, text } from "../../draw/shapes.js";
import { mergedByColour, strip } from "../../draw/strip.js";
import { textWidth } from "../../draw/typeset.js";
import { asSum } from "../../text/sums.js";

/** @import { ComparedRow, Partition } from "../../core/types.js" */
/** @import { Drawing, Shape, Target } from "../../draw/shapes.js" */

/** @typedef {{ title: string, rows: ComparedRow[] }} ComparedOrder */
/** @typedef {{ n: bigint, orders: ComparedOrder[], isWhole: boolean }} Comparison */

const TOP = 44;
const FONT_SIZE = 12;

/** @type {(comparison: Comparison, width: number) => Drawing<{ place: Partition }>} */
export function drawCompare({ n, orders, isWhole }, width) {
  const gutter = clamp(width * 0.04, 8, 36);
  const column = (width - gutter) / 2;
  const rowCount = Math.max(...orders.map(({ rows }) => rows.length));
  const h = clamp(Math.floor(570 / rowCount), 14, width < 400 ? 16 : 30);
  const peaks = orders.map(({ rows }) =>
    rows.reduce((most, { cuts }) => (cuts !== null && cuts > most ? cuts : most), 0n),
  );
  const peak = peaks.reduce((a, b) => (a > b ? a : b), 1n);
  const numberWidth = 10 + textWidth(amount(peak, 4), FONT_SIZE, true);
  const barWidth = column * 0.18;

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {Shape[]} */
  const strips = [];
  /** @type {Target<{ place: Partition }>[]} */
  const targets = [];
  orders.forEach(({ title, rows }, side) => {
    const x = side * (column + gutter) + 5;
    const w = column - 8 - numberWidth - barWidth;
    const count = amount(peaks[side], 5);
    const most = trPlural(peaks[side])`at most ${count} cut | at most ${count} cuts`;
    shapes.push(
      text(x, 15, title, { size: 14, bold: true }),
      text(x, 33, most, { size: 12, fill: "muted", name: "most" }),
    );
    rows.forEach(({ partition, cuts }, index) => {
      const row = { x, y: TOP + index * h, w, h };
      strips.push(...strip(partition, row, n || 1n));
      targets.push({ ...row, label: asSum(partition), value: { place: partition } });
      if (cuts === null) return;
      const paint = cuts > 1n ? { fill: "alert", bold: true } : { fill: "muted" };
      const bar = {
        x: x + w + numberWidth + 2,
        y: row.y + h / 2 - 4,
        w: Math.max(2, barWidth * fraction(cuts, peak)),
        h: 8,
      };
      shapes.push(rect(bar, { fill: cuts > 1n ? "alert" : "faint" }, 2));
      shapes.push(
        text(bar.x - 4, bar.y + 8, amount(cuts, 4), {
          size: FONT_SIZE,
          anchor: "end",
          ...paint,
          name: `cuts-${side}`,
        }),
      );
    });
  });

  const scope = isWhole
    ? tr`Every partition of ${n}.`
    : tr`The partitions of ${{ n: amount(n, 11) }} around this one.`;
  const note = paragraph(
    { x: 5, y: TOP + rowCount * h + 8, w: width - 10 },
    sentences(scope, tr`Numbers count the cuts that differ from the row above.`),
    { size: 12, fill: "muted" },
  );
  const [gray, lexicographic] = peaks.map((cuts) => numeral(cuts));
  const label = sentences(
    scope,
    tr`A step changes at most ${gray} cut in Gray order, and ${lexicographic} in lexicographic order.`,
  );
  return {
    width,
    height: note.bottom + 2,
    shapes: [...mergedByColour(strips), ...shapes, ...note.shapes],
    targets,
    label,
  };
}
