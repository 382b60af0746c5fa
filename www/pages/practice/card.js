// Puts one question, takes up to two tries at it, and shows the marking.
import { el, rich } from "../../dom/nodes.js";
import { writeLink } from "../../player/link.js";
import { routeOf } from "../../player/route.js";
import { writePlace } from "../../player/settings.js";
import { answerOf, promptOf, solutionOf } from "../../questions/wording.js";
import { onEntry } from "../field.js";
import { byId } from "../page.js";
import { aidIn } from "./aid.js";
import { choicesOf, typedAnswer } from "./answers.js";
import { choiceButtons } from "./choices.js";
import { figureIn } from "./figure.js";

/** @import { Question } from "../../questions/generate.js" */

/**
 * @param {(isRight: boolean, isFirstTry: boolean) => void} onTry
 * @returns {(question: Question) => void} Puts a question.
 */
export function questionCard(onTry) {
  const [form, feedback, next, giveUp] = ["answer-form", "feedback", "next", "give-up"].map((id) => byId(id));
  const explore = byId("explore", HTMLAnchorElement);
  /** @type {Question} */
  let question;
  /** @type {ReturnType<typeof choiceButtons>} */
  let choices;
  /** The first try, if it was wrong. @type {string | undefined} */
  let missed;
  let isSolved = false;

  const figure = figureIn(byId("picture"), take);
  const showAid = aidIn(byId("aid"));
  const field = onEntry(form, (text) => {
    const typed = typedAnswer(question);
    if (typed && !isSolved) take(text.trim(), typed.mark(text));
  });
  giveUp.addEventListener("click", () => solve("", ""));

  /** @type {(answer: string, mistake: string | null) => void} */
  function take(answer, mistake) {
    // A double click must not use up the second try.
    if (answer === missed) return;
    onTry(!mistake, missed === undefined);
    if (!mistake) return solve("right", "");
    if (missed !== undefined) return solve("wrong", mistake);
    missed = answer;
    tell("wrong", `${mistake} Try once more.`);
    showState();
    giveUp.scrollIntoView({ block: "nearest" });
  }

  /** @type {(verdict: "right" | "wrong" | "", words: string, ...working: Node[]) => void} */
  function tell(verdict, words, ...working) {
    const opening = verdict && el("b", {}, verdict === "right" ? "Right. " : "Not quite. ");
    feedback.className = verdict;
    feedback.replaceChildren(el("p", {}, opening, ...rich(words)), ...working);
  }

  /** @type {(verdict: "right" | "wrong" | "", mistake: string) => void} */
  function solve(verdict, mistake) {
    isSolved = true;
    const lines = solutionOf(question).map((line) => el("li", {}, ...rich(line)));
    const pictures = figure.solve(question, verdict === "right");
    tell(verdict, `${mistake} Answer: ${answerOf(question)}.`.trim(), el("ol", {}, ...lines), ...pictures);
    choices.close();
    showState();
    next.focus({ preventScroll: true });
    // A move that is playing out must stay in sight.
    if (pictures.length === 0) next.scrollIntoView({ block: "nearest" });
  }

  function showState() {
    next.textContent = isSolved ? "Next question" : "Skip";
    next.classList.toggle("primary", isSolved);
    giveUp.hidden = isSolved || missed === undefined;
    explore.hidden = !(isSolved && "scene" in question);
    field.input.readOnly = isSolved;
    showAid(question, isSolved);
  }

  return (asked) => {
    [question, missed, isSolved] = [asked, undefined, false];
    byId("prompt").replaceChildren(...rich(promptOf(asked)));
    feedback.replaceChildren();
    figure.ask(asked);

    choices = choiceButtons(choicesOf(asked), take);
    byId("choices").replaceChildren(...choices.nodes);
    byId("choices").dataset.kind = asked.kind;
    const typed = typedAnswer(asked);
    form.hidden = !typed;
    field.reset(typed?.example ?? "");
    field.input.inputMode = typed?.keyboard ?? "";

    if ("scene" in asked)
      explore.href = `index.html${writeLink(writePlace(routeOf(asked.scene.sequence), asked.scene.rank))}`;
    showState();
  };
}
