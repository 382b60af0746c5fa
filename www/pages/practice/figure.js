// A question's picture: its bits, or its blocks, on which a move can be dragged or chosen.
import { legalMoves } from "../../core/core.js";
import { button, el } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { stackOf } from "../../paths/partition-scene.js";
import { withChoices } from "../../pictures/picture.js";
import { storedMove } from "../../questions/answers.js";
import { isStepping } from "../../questions/kinds.js";
import { markMove } from "../../questions/partition-marking.js";
import { capitalised, moveInWords } from "../../text/reasons.js";
import { bitTable, drawAsked, drawMade, drawSolved } from "../question-figures.js";
import { drawingTag } from "./drawing-tag.js";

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
  const [blocks, before] = await Promise.all([drawingTag({ isDraggable: true }), drawingTag()]);
  blocks.node.style.setProperty("--picture-height", `${HEIGHT}px`);
  /** How far the last move was dragged, so that its animation carries on from there. */
  let draggedT = 0;

  /** @param {PartitionQuestion} question */
  function offerMoves(question) {
    /** @type {import("../../pictures/picture.js").OnMove} */
    function tryMove(move, t = 0) {
      draggedT = t;
      onMove(storedMove(move), markMove(question, move));
    }
    const { scene } = question;
    const moves = legalMoves(scene.sequence, scene.partition);
    const buttons = moves.map((move) =>
      button(capitalised(moveInWords(move)), () => tryMove(move), { hidden: "" }),
    );
    const hint = el(
      "p",
      { class: "muted" },
      tr`Drag a block left to merge, or right to split. Or choose a stack.`,
    );
    node.append(el("div", { class: "row" }, hint, ...buttons));
    /** @type {import("./drawing-tag.js").Draw} */
    function draw(frame, dragged) {
      const drawing = drawAsked(question, { ...frame, height: HEIGHT }, dragged);
      // A narrow picture leaves some stacks out, so their moves get buttons.
      if (!dragged)
        moves.forEach((move, index) => {
          buttons[index].hidden = Boolean(drawing.targets?.some(({ value }) => value === stackOf(move)));
        });
      return withChoices(drawing, (stack) => ({ stack, onMove: tryMove }));
    }
    blocks.show(draw, { at: scene });
  }

  return {
    /** @param {Question} question */
    ask(question) {
      draggedT = 0;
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
        const [made, start] = [imageOf(drawMade, question), draggedT];
        blocks.show((frame) => made({ ...frame, t: 1 - (1 - start) * (1 - frame.t) }), {
          milliseconds: (1 - start) * MOVE_MS,
        });
        before.show(imageOf(drawSolved, question, 0.7 * HEIGHT));
        return [el("b", { class: "caption" }, tr`Before the move`), before.node];
      }
      if ("scene" in question)
        blocks.show(imageOf(isStepping(question.kind) ? drawSolved : drawAsked, question));
      return [];
    },
  };
}
