import { format } from "../../core/core.js";
import { el, setAttribute } from "../../dom/nodes.js";
import { onResize } from "../../dom/resize.js";
import { paintOf } from "../../draw/palette.js";
import { textWidth } from "../../draw/typeset.js";
import { inLanguage } from "../../language/language.js";
import { tr } from "../../language/messages.js";
import { stackOf } from "../../paths/partition-scene.js";
import { aloud, runsOf } from "../../text/markup.js";
import { amount, spoken, stacksOf } from "../../text/notation.js";
import { summandInWords, summandsOf } from "../../text/sums.js";
import { beatBadge } from "./badges.js";
import { tableToggle } from "./table-toggle.js";

/** @import { Move, Partition } from "../../core/types.js" */

/** A long sum is set this much smaller, before it scrolls. */
const SNUG_SCALE = 0.82;

/**
 * The headline of <gray-partitions>: the partition as a sum of blocks, then the beat, the letter and ε.
 * @type {import("./card.js").Headline}
 */
export function sumLine(session, signal) {
  const { player, playback, display } = session;
  const sum = el("div", { class: "sum", part: "partition", role: "img" });
  let width = 0;
  /** @type {Piece[]} */
  let drawnPieces = [];

  function redraw() {
    const { scene, position } = playback.shown;
    const { partition } = position;
    const { move } = scene;
    // The blocks' text is CSS content, so copying the sum gives only the hidden text, in the paper's notation.
    const marked = move?.from === partition || scene === position ? move : null;
    const usual = blocksOf(partition, marked, width);
    const { pieces, isLong } = usual.isLong ? blocksOf(partition, marked, width / SNUG_SCALE) : usual;
    pieces.unshift(piece("unseen", format(partition)));
    sum.classList.toggle("snug", usual.isLong);
    sum.classList.toggle("overlong", isLong);
    setAttribute(sum, "tabindex", isLong ? 0 : undefined);
    changeChildren(sum, drawnPieces, pieces);
    drawnPieces = pieces;
    setAttribute(sum, "aria-label", aloud(`${amount(partition.sum)} = ${spoken(partition)}`));
  }
  player.watchValues(() => [playback.shown.scene, playback.shown.position], redraw, signal);
  function measure() {
    width = sum.clientWidth;
    inLanguage(player.language, redraw);
  }
  onResize(sum, measure, signal);
  // While a long sum has the focus, the arrow keys scroll it.
  sum.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());

  if (display.explain === "none") return [sum];
  return [sum, el("div", { class: "chips" }, beatBadge(session, signal), tableToggle(session, signal))];
}

/** @typedef {{ kind: string, markup: string, level?: number }} Piece `kind` is the CSS class. */

/**
 * Replaces only the leading pieces that differ, since a step changes only the largest blocks.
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

/**
 * "4", or "ten 1s" on a pile of blocks. A times sign would be taken for a product.
 * @param {import("../../text/sums.js").Summand} summand
 */
const labelOf = (summand) =>
  summandInWords(summand)
    .replace(/[()（）]/g, "")
    .replaceAll(" ", "\u00a0");

/** @type {(kind: string, markup: string, level?: number) => Piece} */
const piece = (kind, markup, level) => ({ kind, markup, level });

/**
 * "16 = 4 + 4 + …", with the blocks that are about to move marked. The widths follow headline.css.
 * @type {(partition: Partition, move: Move | null, width: number) => { pieces: Piece[], isLong: boolean }}
 */
function blocksOf(partition, move, width) {
  const total = `${amount(partition.sum)}\u00a0=`;
  const fitted = summandsOf(
    partition,
    width - textWidth(total, 22, true) + 11,
    (summand) =>
      Math.max(30, textWidth(labelOf(summand), 16, summand.count === 1n) + (summand.count > 1n ? 18 : 12)) +
      19,
  );
  // A sum that is too long is whole all the same, and scrolls.
  const summands = fitted.isCut ? stacksOf(partition) : fitted.summands;
  let toMark = !move || move.kind === "add" ? 0 : move.kind === "merge" ? 2 : 1;
  const blocks = summands.flatMap((summand, index) => {
    const isMarked = move !== null && summand.level === stackOf(move) && toMark-- > 0;
    const kind = `block${summand.count > 1n ? " pile" : ""}${isMarked ? " marked" : ""}`;
    return [...(index > 0 ? [piece("plus", "+")] : []), piece(kind, labelOf(summand), summand.level)];
  });
  const none = piece("plus", tr`no blocks`.replaceAll(" ", "\u00a0"));
  return { pieces: [piece("total", total), ...(blocks.length > 0 ? blocks : [none])], isLong: fitted.isCut };
}
