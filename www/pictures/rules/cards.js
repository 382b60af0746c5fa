// A sentence that explains the move, above a card for each of the paper's six rules.
import { paragraph, rect, text } from "../../draw/shapes.js";
import { firstToFit, textWidth, wrap } from "../../draw/typeset.js";
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { arrowLegend, sentenceFor } from "../../text/arrow-reasons.js";
import { epsilonIs } from "../../text/reasons.js";

/** @import { Arrow, RuleRow } from "../../core/types.js" */
/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

/** How many of the largest blocks a rule is for. @param {RuleRow} row */
function countFor({ rule, largest }) {
  // The rules ignore 1s, so a partition of only 1s has 0 largest blocks, and falls under rule (f).
  if (rule === "f") return "0, 2, …";
  return { one: tr`just 1`, "odd above one": "3, 5, …", odd: "1, 3, …", even: "2, 4, …" }[largest];
}

/** Translators: what each rule does, whatever the partition. A card has room for about 22 letters. */
const ruleNames = () => ({
  a: tr`Split the lone largest`,
  b: tr`Merge from odd stack`,
  c: tr`Split lone 2nd-largest`,
  d: tr`Merge 2nd-largest`,
  e: tr`Split from even stack`,
  f: tr`Merge two largest`,
});
/** Translators: what each rule does. A narrow card has room for about 17 letters. */
const shortRuleNames = () => ({
  a: tr`Split the largest`,
  b: tr`Merge odd stack`,
  c: tr`Split the second`,
  d: tr`Merge second`,
  e: tr`Split even stack`,
  f: tr`Merge largest`,
});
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
    label: sentences(sentence, lit && tr`That is rule (${lit.rule}).`, legend),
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
  /** Translators: how many of the largest blocks there are, as in “3, 5, … largest”. @param {string} count */
  const ofLargest = (count) => tr`${count} largest`;
  const count = box.w < 150 ? countFor(row) : ofLargest(countFor(row));
  const [indent, size] = box.w >= 170 ? [27, 13] : [21, 12];
  const left = box.x + indent;
  const names = [...(box.w < 150 ? [] : [ruleNames()[row.rule]]), shortRuleNames()[row.rule]];
  const action = firstToFit(names, box.w - indent, size, true);
  const lettering = { fill: lit ? "ink" : "muted", name: lit ? "lit" : "letter" };
  const sign = epsilonIs(row.epsilon * direction);
  const isTight = textWidth(`${ofLargest("3, 5, …")}, ${sign}`, 12) > 1.06 * (box.w - indent);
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
