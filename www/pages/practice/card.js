// Asks one question, takes up to two tries at it, and shows the marking.
import { acrossLanguages } from "../../dom/navigation.js";
import { el, rich } from "../../dom/nodes.js";
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { writeLink } from "../../player/link.js";
import { routeOf } from "../../player/route.js";
import { writePlace } from "../../player/settings.js";
import { answerOf, promptOf, solutionOf } from "../../questions/wording.js";
import { onEntry } from "../field.js";
import { byId } from "../by-id.js";
import { aidIn } from "./aid.js";
import { choicesOf, isSameAnswer, mistakeIn, triesAt, typedAnswer } from "../../questions/answers.js";
import { choiceButtons } from "./choices.js";
import { figureIn } from "./figure.js";

/** @import { Question } from "../../questions/generate.js" */
/** @import { Attempt } from "../../questions/progress.js" */

/**
 * @param {() => void} onChange Called when the attempt has changed.
 * @returns {Promise<(question: Question, attempt: Attempt, place: { isLast: boolean, id: string }) => void>}
 *   Shows a question, with any tries already made at it.
 */
export async function questionCard(onChange) {
  const [form, feedback, next, giveUp] = ["answer-form", "feedback", "next", "give-up"].map((id) => byId(id));
  const explore = byId("explore", HTMLAnchorElement);
  /** @type {Question} */
  let question;
  /** @type {Attempt} */
  let attempt;
  /** @type {ReturnType<typeof choiceButtons>} */
  let choices;
  let nextLabel = "";
  let shownId = "";
  /** Unchecked text by question id, restored on coming back to a question. @type {Map<string, string>} */
  const drafts = new Map(acrossLanguages("drafts", () => [...drafts]));

  const [figure, showAid] = await Promise.all([figureIn(byId("picture"), recordTry), aidIn(byId("aid"))]);
  const field = onEntry(form, (text) => {
    const typed = typedAnswer(question);
    if (typed && !attempt.isOver) recordTry(text.trim(), typed.mark(text));
  });
  field.input.addEventListener("input", () => drafts.set(shownId, field.input.value));
  giveUp.addEventListener("click", () => update(true));

  /** @type {(answer: string, mistake: string | null) => void} */
  function recordTry(answer, mistake) {
    drafts.delete(shownId);
    const [first] = attempt.tries;
    if (mistake && first && isSameAnswer(question, answer, first.answer)) {
      showFeedback("wrong", sentences(tr`You have already tried that answer.`, mistake, tr`Try once more.`));
      return feedback.scrollIntoView({ block: "nearest" });
    }
    attempt.tries.push({ answer, mistake });
    update(!mistake || attempt.tries.length >= triesAt(question));
  }

  /** @param {boolean} isOver */
  function update(isOver) {
    attempt.isOver = isOver;
    onChange();
    showAttempt();
    if (isOver) next.focus({ preventScroll: true });
    // Scrolling to the button could hide a move that is being animated.
    if (!feedback.querySelector("gray-partitions"))
      (isOver ? next : giveUp).scrollIntoView({ block: "nearest" });
  }

  /** @type {(verdict: "right" | "wrong" | "", words: string, ...working: Node[]) => void} */
  function showFeedback(verdict, words, ...working) {
    const opening = verdict && el("b", {}, `${verdict === "right" ? tr`Right.` : tr`Not quite.`} `);
    feedback.className = verdict;
    feedback.replaceChildren(el("p", {}, opening, ...rich(words)), ...working);
  }

  function showSolution() {
    const { tries } = attempt;
    const last = tries.at(-1);
    const mistake = last && mistakeIn(question, last);
    // If the student gave up with a try left, their wrong answer has already been explained.
    const verdict = mistake === null ? "right" : tries.length >= triesAt(question) ? "wrong" : "";
    const lines = solutionOf(question).map((line) => el("li", {}, ...rich(line)));
    const words = sentences(verdict === "wrong" && mistake, tr`Answer: ${{ answer: answerOf(question) }}.`);
    showFeedback(verdict, words, el("ol", {}, ...lines), ...figure.solve(question, verdict === "right"));
  }

  function showAttempt() {
    const { tries, isOver } = attempt;
    if (isOver) showSolution();
    else if (tries.length > 0)
      showFeedback("wrong", sentences(mistakeIn(question, tries[0]), tr`Try once more.`));
    else feedback.replaceChildren();
    choices.show(attempt);
    next.textContent = isOver ? nextLabel : tr`Skip`;
    next.classList.toggle("primary", isOver);
    giveUp.hidden = isOver || tries.length === 0;
    explore.hidden = !(isOver && "scene" in question);
    field.input.readOnly = isOver;
    showAid(question, isOver);
  }

  return (asked, saved, { isLast, id }) => {
    shownId = id;
    question = asked;
    attempt = saved;
    nextLabel = isLast ? tr`See how you did` : tr`Next question`;
    byId("prompt").replaceChildren(...rich(promptOf(asked)));
    figure.ask(asked);

    choices = choiceButtons(choicesOf(asked), recordTry);
    byId("choices").replaceChildren(...choices.nodes);
    byId("choices").dataset.kind = asked.kind;
    const typed = typedAnswer(asked);
    form.hidden = !typed;
    field.reset(typed?.example ?? "");
    field.input.value = (saved.isOver ? undefined : drafts.get(id)) ?? saved.tries.at(-1)?.answer ?? "";
    field.input.inputMode = typed?.keyboard ?? "";

    if ("scene" in asked) {
      const { path, sequence, rank } = asked.scene;
      explore.href = path.page + writeLink(writePlace(routeOf(path, sequence), rank));
    }
    showAttempt();
  };
}
