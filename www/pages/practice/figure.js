// A question's picture: its bits, or its blocks, on which a move can be chosen and is played out.
import { legalMoves } from "../../core/core.js";
import { animator } from "../../dom/animator.js";
import { openMenu } from "../../dom/menu.js";
import { button, el } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { movesAt } from "../../element/input/direct-play.js";
import { stackOf } from "../../paths/partition-scene.js";
import { isStepping } from "../../questions/kinds.js";
import { markMove } from "../../questions/partition-marking.js";
import { capitalised, moveInWords } from "../../text/reasons.js";
import { bitTable, drawAsked, drawMade, drawSolved } from "../question-figures.js";

/** @import { Move } from "../../core/types.js" */
/** @import { Question } from "../../questions/generate.js" */
/** @import { PartitionQuestion } from "../../questions/partition-questions.js" */

const HEIGHT = 250;
const MOVE_MS = 1300;

/**
 * @param {HTMLElement} node
 * @param {(label: string, mistake: string | null) => void} onMove
 */
export function figureIn(node, onMove) {
  /** @type {PartitionQuestion} */
  let asked;
  const animate = animator();

  /** @param {Move} move */
  function offer(move) {
    const label = capitalised(moveInWords(move));
    return { label, action: () => onMove(label, markMove(asked, move)) };
  }

  /** @type {Surface<number>} */
  const blocks = new Surface({
    onChoose: (level, target) =>
      openMenu(blocks, target, movesAt(asked.scene.sequence, asked.scene.partition, level).map(offer)),
  });
  const reason = new Surface();

  /** @param {import("../question-figures.js").Blocks} draw */
  function show(draw, t = 0) {
    blocks.show((frame) => ({ ...draw(asked, { ...frame, height: HEIGHT }), targets: [] }), t);
  }

  /** A narrow picture leaves some stacks out, so their moves get buttons. */
  function showMoves() {
    const moves = legalMoves(asked.scene.sequence, asked.scene.partition);
    const buttons = moves.map(offer).map(({ label, action }) => button(label, action, { hidden: "" }));
    const hint = el("p", { class: "muted" }, "Choose a stack, then what to do with it.");
    node.append(el("div", { class: "row" }, hint, ...buttons));
    blocks.show((frame) => {
      const drawing = drawAsked(asked, { ...frame, height: HEIGHT });
      moves.forEach((move, index) => {
        buttons[index].hidden = Boolean(drawing.targets?.some(({ value }) => value === stackOf(move)));
      });
      return drawing;
    });
  }

  return {
    /** @param {Question} question */
    ask(question) {
      // This stops a move that is still playing out.
      animate(0, () => {});
      if (!("scene" in question)) return node.replaceChildren(bitTable(question, false));
      asked = question;
      if (question.kind === "unrank") return node.replaceChildren();
      node.replaceChildren(blocks.node);
      if (question.kind === "move") showMoves();
      else show(drawAsked);
    },

    /**
     * @param {Question} question
     * @param {boolean} isRight
     * @returns {HTMLElement[]} What the solution must show for itself: after a move, the stacks before it.
     */
    solve(question, isRight) {
      node.replaceChildren("scene" in question ? blocks.node : bitTable(question, true));
      if (question.kind === "move" && isRight) {
        animate(MOVE_MS, (t) => show(drawMade, t));
        reason.show((frame) => drawSolved(question, { ...frame, height: 0.7 * HEIGHT }));
        return [el("b", { class: "caption" }, "Before the move"), reason.node];
      }
      if ("scene" in question) show(isStepping(question.kind) ? drawSolved : drawAsked);
      return [];
    },
  };
}
