// A question's picture: its bits, or its blocks, on which a move can be chosen and animated.
import { legalMoves } from "../../core/core.js";
import { button, el } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { movesAt, stackOf } from "../../paths/partition-scene.js";
import { withChoices } from "../../pictures/picture.js";
import { storedMove } from "../../questions/answers.js";
import { isStepping } from "../../questions/kinds.js";
import { markMove } from "../../questions/partition-marking.js";
import { capitalised, moveInWords } from "../../text/reasons.js";
import { bitTable, drawAsked, drawMade, drawSolved } from "../question-figures.js";
import { drawingTag } from "./drawing-tag.js";

/** @import { Move } from "../../core/types.js" */
/** @import { Question } from "../../questions/generate.js" */
/** @import { PartitionQuestion } from "../../questions/partition-questions.js" */

const HEIGHT = 250;
const MOVE_MS = 1300;

/**
 * Draws a question without its targets, so that nothing in it can be clicked.
 * @type {(draw: import("../question-figures.js").Blocks, question: PartitionQuestion, height?: number) => import("../../pictures/picture.js").Draw}
 */
const imageOf =
  (draw, question, height = HEIGHT) =>
  (frame) => ({ ...draw(question, { ...frame, height }), targets: [] });

/**
 * @param {HTMLElement} node
 * @param {(answer: string, mistake: string | null) => void} onMove
 */
export async function figureIn(node, onMove) {
  const [blocks, before] = await Promise.all([drawingTag(), drawingTag()]);

  /** @param {PartitionQuestion} question */
  function offerMoves(question) {
    /** @param {Move} move */
    function itemFor(move) {
      const label = capitalised(moveInWords(move));
      return { label, action: () => onMove(storedMove(move), markMove(question, move)) };
    }
    const { scene } = question;
    const moves = legalMoves(scene.sequence, scene.partition);
    const buttons = moves.map(itemFor).map(({ label, action }) => button(label, action, { hidden: "" }));
    const hint = el("p", { class: "muted" }, tr`Choose a stack, then what to do with it.`);
    node.append(el("div", { class: "row" }, hint, ...buttons));
    blocks.show((frame) => {
      const drawing = drawAsked(question, { ...frame, height: HEIGHT });
      // A narrow picture leaves some stacks out, so their moves get buttons.
      moves.forEach((move, index) => {
        buttons[index].hidden = Boolean(drawing.targets?.some(({ value }) => value === stackOf(move)));
      });
      return withChoices(drawing, (level) => ({ menu: movesAt(scene, level).map(itemFor) }));
    });
  }

  return {
    /** @param {Question} question */
    ask(question) {
      if (!("scene" in question)) return node.replaceChildren(bitTable(question, false));
      if (question.kind === "unrank") return node.replaceChildren();
      node.replaceChildren(blocks.node);
      if (question.kind === "move") offerMoves(question);
      else blocks.show(imageOf(drawAsked, question));
    },

    /**
     * @param {Question} question
     * @param {boolean} isRight
     * @returns {HTMLElement[]} Any picture that the solution needs: after a move, the stacks before it.
     */
    solve(question, isRight) {
      node.replaceChildren("scene" in question ? blocks.node : bitTable(question, true));
      if (question.kind === "move" && isRight) {
        blocks.show(imageOf(drawMade, question), MOVE_MS);
        before.show(imageOf(drawSolved, question, 0.7 * HEIGHT));
        return [el("b", { class: "caption" }, tr`Before the move`), before.node];
      }
      if ("scene" in question)
        blocks.show(imageOf(isStepping(question.kind) ? drawSolved : drawAsked, question));
      return [];
    },
  };
}
