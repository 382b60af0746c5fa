// A sentence that explains the move, above a card for each of the paper's six rules.
import { paragraph, rect, text } from "../../draw/shapes.js";
import { textWidth, wrap } from "../../draw/typeset.js";
import { arrowLegend, sentenceFor } from "../../text/arrow-reasons.js";
import { epsilonIs } from "../../text/reasons.js";

/** @import { Arrow, RuleRow } from "../../core/types.js" */
/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

const HOW_MANY = { one: "just 1", "odd above one": "3, 5, …", odd: "1, 3, …", even: "2, 4, …" };
/** What each letter does, whatever the partition. */
const NAMES = {
  a: "Split the lone largest",
  b: "Merge from odd stack",
  c: "Split lone 2nd-largest",
  d: "Merge 2nd-largest",
  e: "Split from even stack",
  f: "Merge two largest",
};
const SHORT_NAMES = {
  a: "Split the largest",
  b: "Merge odd stack",
  c: "Split the second",
  d: "Merge second",
  e: "Split even stack",
  f: "Merge largest",
};
const CARD_HEIGHT = 42;
const GAP = 5;

/**
 * @param {{ scene: import("../../paths/partition-scene.js").Scene, arrows: Arrow[], rules: RuleRow[] }} data
 * @param {Frame} frame
 * @returns {Drawing<never>}
 */
export function drawRuleCards({ scene, arrows, rules }, { width }) {
  const place = { x: 2, w: width - 4 };
  const [sentence, legend] = [sentenceFor(scene, arrows), arrowLegend(scene)];
  // The room for the words depends on the width alone, so that the cards do not shift between steps.
  const sentenceHeight = width >= 880 ? 26 : width >= 480 ? 46 : 66;
  const size =
    [18, 17, 16, 15, 14, 13].find(
      (size) => wrap(sentence, place.w, size).length * size * 1.42 <= sentenceHeight,
    ) ?? 12;
  const top = sentenceHeight + 18 * wrap(arrowLegend({ direction: -1 }), place.w, 13).length + 7;

  const across = width >= 880 ? 6 : width >= 470 ? 3 : 2;
  const w = (width - 2 - GAP * (across - 1)) / across;
  const lit = scene.isConcealed ? null : scene.step;
  const letters = rules.flatMap((row, index) => {
    const [x, y] = [1 + (index % across) * (w + GAP), top + Math.floor(index / across) * (CARD_HEIGHT + GAP)];
    return ruleCard(row, scene.direction, lit?.rule === row.rule, { x, y, w, h: CARD_HEIGHT });
  });
  return {
    width,
    height: top + (rules.length / across) * (CARD_HEIGHT + GAP) - GAP + 1,
    label: `${sentence} ${lit ? `That is rule (${lit.rule}). ` : ""}${legend}`,
    shapes: [
      ...paragraph({ ...place, y: 0 }, sentence, {
        size: Math.min(size, width >= 880 ? 17 : 16),
        name: "reason",
      }).shapes,
      ...paragraph({ ...place, y: sentenceHeight }, legend, { name: "legend" }).shapes,
      ...letters,
    ],
  };
}

/** @type {(row: RuleRow, direction: number, lit: boolean, box: Box) => Shape[]} */
function ruleCard(row, direction, lit, box) {
  // The rules ignore 1s, so a partition of only 1s has 0 largest blocks, and falls under rule (f).
  const action = (box.w < 150 && SHORT_NAMES[row.rule]) || NAMES[row.rule];
  const count = `${row.rule === "f" ? "0, 2, …" : HOW_MANY[row.largest]}${box.w < 150 ? "" : " largest"}`;
  const [indent, size] = box.w >= 170 ? [27, 13] : [21, 12];
  const left = box.x + indent;
  const lettering = { fill: lit ? "ink" : "muted", name: lit ? "lit" : "letter" };
  const sign = epsilonIs(row.epsilon * direction);
  const isTight = textWidth(`3, 5, … largest, ${sign}`, 12) > 1.06 * (box.w - indent);
  const when = `${count}, ${isTight ? sign.replaceAll("\u00a0", "") : sign}`;
  return [
    rect(box, lit ? { fill: "glow", stroke: "hollow3" } : { fill: "wash" }, 8),
    text(box.x + indent / 2, box.y + 27, row.rule, {
      ...lettering,
      fill: "ink",
      size: 2 * size - 7,
      bold: true,
      anchor: "middle",
    }),
    text(left, box.y + 18, action, { ...lettering, size, bold: true }),
    text(left, box.y + 34, when, { ...lettering, size: 12 }),
  ];
}
