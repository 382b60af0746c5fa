import { format } from "../../core/core.js";
import { el, setAttribute, show } from "../../dom/nodes.js";
import { onResize } from "../../dom/resize.js";
import { paintOf } from "../../draw/palette.js";
import { textWidth } from "../../draw/typeset.js";
import { stackOf } from "../../paths/partition-scene.js";
import { aloud, runsOf } from "../../text/markup.js";
import { amount, signed, sizeName, spoken } from "../../text/notation.js";
import { epsilonInWords } from "../../text/reasons.js";
import { summandsOf, timesOf } from "../../text/sums.js";

/** @import { Move, Partition } from "../../core/types.js" */

/**
 * The partition as a sum of blocks, the rule and ε.
 * @type {import("./card.js").Headline}
 */
export function sumLine({ player, playback, cast }, signal, extras) {
  const sum = el("div", { class: "sum", part: "partition", role: "img" });
  const [rule, epsilon] = [el("b", { part: "rule" }), el("b", { part: "epsilon" })];
  // Unless a picture explains them, each needs a few words of its own.
  const notes =
    cast.explain === "move" && !cast.members.some(({ picture }) => picture.tell)
      ? [el("small", {}, "kind of move, a to f"), el("small")]
      : [];
  let width = 0;
  /** @type {Piece[]} */
  let drawnPieces = [];

  /** @type {unknown[]} */
  let drawn = [];
  function redraw() {
    const { scene, position } = playback.shown;
    drawn = [scene, position];
    const { partition } = position;
    const { step, move, isConcealed } = scene;
    // The blocks' text is in CSS, so that the part reads and copies in the paper's notation.
    changeChildren(
      sum,
      drawnPieces,
      (drawnPieces = [
        { kind: "unseen", markup: format(partition) },
        ...blocksOf(partition, move?.from === partition || scene === position ? move : null, width),
      ]),
    );
    setAttribute(sum, "aria-label", aloud(`${amount(partition.sum)} = ${spoken(partition)}`));
    show(rule, isConcealed ? "?" : (step?.rule ?? "–"));
    show(epsilon, isConcealed ? "?" : step ? signed(step.epsilon) : "–");
    if (notes[1]) show(notes[1], step && !isConcealed ? epsilonInWords(step, scene.sequence) : "");
  }
  player.watch(() => {
    const { scene, position } = playback.shown;
    if (drawn[0] !== scene || drawn[1] !== position) redraw();
  }, signal);
  function measure() {
    width = sum.clientWidth;
    redraw();
  }
  onResize(sum, measure, signal);

  const chips = el(
    "div",
    { class: notes.length > 0 ? "chips noted" : "chips" },
    el("span", { class: "chip rule" }, el("span", {}, "rule ", rule), notes[0] ?? ""),
    el("span", { class: "chip epsilon" }, el("span", {}, "ε = ", epsilon), notes[1] ?? ""),
    ...extras,
  );
  return cast.explain === "none" ? [sum] : [sum, chips];
}

/** @typedef {{ kind: string, markup: string, level?: number }} Piece Its kind is its class. */

/**
 * A step changes only the largest blocks, and the rest of the sum needs no new layout.
 * @type {(parent: Element, before: Piece[], after: Piece[]) => void}
 */
function changeChildren(parent, before, after) {
  let kept = 0;
  while (kept < after.length && JSON.stringify(after.at(-1 - kept)) === JSON.stringify(before.at(-1 - kept)))
    kept++;
  while (parent.children.length > kept) parent.firstChild?.remove();
  parent.prepend(...after.slice(0, after.length - kept).map(nodeOf));
}

/** @param {Piece} piece */
function nodeOf({ kind, markup, level }) {
  if (kind === "unseen") return el("span", { class: kind }, markup);
  const runs = runsOf(markup).map(({ text, shift }) => el(shift ? "sup" : "span", { "data-text": text }));
  const node = el("span", { class: kind }, ...runs);
  if (level === undefined) return node;
  node.style.setProperty("--fill", `var(--${paintOf(level).fill})`);
  node.style.setProperty("--edge", `var(--${paintOf(level).stroke})`);
  return node;
}

/** @type {(kind: string, markup: string, level?: number) => Piece} */
const piece = (kind, markup, level) => ({ kind, markup, level });

/**
 * "16 = 4 + 4 + …", with the blocks that are about to move marked. The widths follow headline.css.
 * @type {(partition: Partition, move: Move | null, width: number) => Piece[]}
 */
function blocksOf(partition, move, width) {
  const total = `${amount(partition.sum)}\u00a0=`;
  const { summands, isCut } = summandsOf(
    partition,
    width - textWidth(total, 22, true) - 30,
    (summand) =>
      Math.max(30, textWidth(sizeName(summand.level), 16, true) + 12) +
      (summand.count > 1n ? textWidth(timesOf(summand), 16) + 4 : 0) +
      19,
  );
  let toMark = !move || move.kind === "add" ? 0 : move.kind === "merge" ? 2 : 1;
  const blocks = summands.flatMap((summand, index) => {
    const isMarked = move !== null && summand.level === stackOf(move) && toMark-- > 0;
    const block = piece(isMarked ? "block marked" : "block", sizeName(summand.level), summand.level);
    return [
      ...(index > 0 ? [piece("plus", "+")] : []),
      block,
      ...(summand.count > 1n ? [piece("times", timesOf(summand))] : []),
    ];
  });
  const ending = isCut ? "\u00a0+\u00a0…" : summands.length === 0 ? "no\u00a0blocks" : "";
  return [piece("total", total), ...blocks, ...(ending ? [piece("plus", ending)] : [])];
}
