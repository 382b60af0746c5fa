// Puts one question, takes the answer, and shows the marking.
import { ruleTable } from "../../core/core.js";
import { movesAt } from "../../element/direct-play.js";
import { writeLink } from "../../player/link.js";
import { routeOf } from "../../player/route.js";
import { writePlace } from "../../player/settings.js";
import { STEPPING_KINDS } from "../../questions/generate.js";
import { markEpsilon, markMove, markRank, markRule, markTrail, markUnrank } from "../../questions/marking.js";
import { answerOf, promptOf, REMINDERS, solutionOf } from "../../questions/wording.js";
import { button, el, rich } from "../../dom/nodes.js";
import { openMenu } from "../../dom/menu.js";
import { Surface } from "../../dom/surface.js";
import { arrowsOf } from "../../pictures/blocks/data.js";
import { drawBlocks } from "../../pictures/blocks/draw.js";
import { signed } from "../../text/notation.js";
import { capitalised, moveInWords } from "../../text/reasons.js";
import { drawRuleTable } from "../../pictures/table/draw.js";
import { onEntry } from "../field.js";
import { byId } from "../page.js";
import { countTable, unmarked } from "../question-set.js";

/** @import { Kind, Question } from "../../questions/generate.js" */

/** @type {Partial<Record<Kind, { mark: (question: Question, text: string) => string | null, example: string }>>} */
const TYPED = {
  trail: { mark: markTrail, example: "like 24, 10, 4" },
  rank: { mark: markRank, example: "a number" },
  unrank: { mark: markUnrank, example: "like 8 4 2 2" },
};

/**
 * @param {(isRight: boolean) => void} onAnswer
 * @returns {(question: Question) => void} Puts a question.
 */
export function questionCard(onAnswer) {
  const [choices, form, feedback, next, aid] = ["choices", "answer-form", "feedback", "next", "aid"].map(
    (id) => byId(id),
  );
  const explore = byId("explore", HTMLAnchorElement);
  /** @type {Question} */
  let question;
  let isAnswered = false;

  /** @type {Surface<number>} */
  const blocks = new Surface({
    onChoose(level, target) {
      const { sequence, partition } = question.scene;
      const items = movesAt(sequence, partition, level).map((move) => ({
        label: capitalised(moveInWords(move)),
        action: () => conclude(markMove(question, move)),
      }));
      openMenu(blocks, target, items);
    },
  });
  const table = new Surface();
  byId("picture").append(blocks.node);
  const field = onEntry(
    form,
    (text) => void (isAnswered || conclude(TYPED[question.kind]?.mark(question, text) ?? null)),
  );

  function draw() {
    const { kind, scene } = question;
    const isStepping = STEPPING_KINDS.includes(kind);
    blocks.node.hidden = kind === "unrank" && !isAnswered;
    blocks.show((frame) => {
      const picture = drawBlocks(
        isAnswered && isStepping ? { scene, ...arrowsOf(scene) } : unmarked(question),
        {
          ...frame,
          height: 300,
        },
      );
      return kind === "move" && !isAnswered ? picture : { ...picture, targets: [] };
    });
    table.show((frame) =>
      drawRuleTable(
        {
          rules: ruleTable(),
          lit: isAnswered ? scene.step.rule : undefined,
          direction: isAnswered ? scene.direction : 1,
        },
        frame,
      ),
    );
    next.textContent = isAnswered ? "Next question" : "Skip";
    next.classList.toggle("primary", isAnswered);
    explore.hidden = !isAnswered;
    field.input.readOnly = isAnswered;
  }

  /** @param {string | null} mistake */
  function conclude(mistake) {
    isAnswered = true;
    const verdict = [
      el("b", {}, mistake ? "Not quite. " : "Right. "),
      ...rich(`${mistake ?? ""} Answer: ${answerOf(question)}.`),
    ];
    feedback.className = mistake ? "wrong" : "right";
    feedback.replaceChildren(
      el("p", {}, ...verdict),
      el("ol", {}, ...solutionOf(question).map((line) => el("li", {}, ...rich(line)))),
    );
    for (const choice of choices.querySelectorAll("button")) choice.disabled = true;
    draw();
    onAnswer(!mistake);
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest" });
  }

  /** @type {(label: string, mark: () => string | null) => HTMLElement} */
  function choice(label, mark) {
    const node = button(label, () => {
      node.setAttribute("aria-pressed", "true");
      conclude(mark());
    });
    return node;
  }

  /** @param {Kind} kind */
  function choicesFor(kind) {
    if (kind === "epsilon")
      return [1, -1].map((sign) => choice(signed(sign), () => markEpsilon(question, sign)));
    if (kind === "rule") return [..."abcdef"].map((rule) => choice(rule, () => markRule(question, rule)));
    return kind === "move" ? [el("p", { class: "muted" }, "Choose a stack, then what to do with it.")] : [];
  }

  return (asked) => {
    [question, isAnswered] = [asked, false];
    const { kind, scene, largestSum } = asked;
    byId("prompt").replaceChildren(...rich(promptOf(asked)));
    feedback.replaceChildren();
    choices.replaceChildren(...choicesFor(kind));
    choices.hidden = choices.childElementCount === 0;
    form.hidden = !TYPED[kind];
    field.reset(TYPED[kind]?.example ?? "");
    explore.href = `index.html${writeLink(writePlace(routeOf(scene.sequence), scene.rank))}`;

    const aids = {
      epsilon: [],
      trail: [],
      rule: [table.node],
      move: [table.node],
      rank: [countTable(largestSum)],
      unrank: [countTable(largestSum)],
    };
    aid.replaceChildren(el("p", {}, REMINDERS[kind]), ...aids[kind]);
    draw();
  };
}
