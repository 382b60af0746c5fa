import { tr } from "../../language/messages.js";
import { questionsOf } from "../../questions/generate.js";
import { titleOf } from "../../questions/kinds.js";
import { yieldToBrowser } from "../../dom/yield.js";
import { copyButton } from "../../dom/copy.js";
import { keep, keptKeys, onKeptElsewhere, recall } from "../../dom/storage.js";
import { onSend } from "../field.js";
import { byId } from "../by-id.js";
import { startPage } from "../start-page.js";
import { newSeed, note, questionSetFields } from "../question-set.js";
import { linkFor, readSetLink } from "../../questions/set-link.js";
import { ignoreRepeatedPresses } from "../single-press.js";
import { questionCard } from "./card.js";
import { MOST_QUESTIONS, Progress, storedSets } from "../../questions/progress.js";
import { scoreInWords, showSummary } from "./summary.js";
import { topicList } from "./topics.js";

startPage(async () => {
  const fields = questionSetFields();
  const showTopics = topicList();
  /** @type {import("../../questions/generate.js").QuestionSet} */
  let set;
  /** @type {ReturnType<typeof questionsOf>} */
  let questionAt;
  /** @type {Progress} */
  let progress;

  const ask = await questionCard(() => {
    progress.save();
    showScore();
  });

  function showScore() {
    const score = progress.score();
    const current = progress.current();
    byId("clear").hidden = score.answered === 0;
    byId("cleared").hidden = !progress.canUndoClear;
    const warning = progress.isKept
      ? ""
      : tr`Your score is not being kept, because this browser’s storage is full or blocked. It will be lost when you leave this set.`;
    for (const node of document.querySelectorAll(".not-kept"))
      if (node.textContent !== warning) node.textContent = warning;
    if (!current) return;
    const { number, isRetry } = current;
    const kind = titleOf(questionAt(number - 1).kind);
    const parts = isRetry
      ? [tr`Retrying question ${number}`, kind]
      : [tr`Question ${number}`, kind, ...(score.answered > 0 ? [scoreInWords(score)] : [])];
    byId("progress").textContent = parts.join(" · ");
  }

  function show() {
    const current = progress.current();
    byId("question").hidden = !current;
    byId("previous").hidden = !progress.canGoBack;
    byId("summary").hidden = Boolean(current);
    if (current) {
      const question = questionAt(current.number - 1);
      ask(question, current.attempt, {
        isLast: current.isLast,
        id: `${progress.key} ${current.number} ${current.isRetry}`,
      });
      byId("repeat").hidden = !question.isRepeat;
    } else showSummary(progress);
    showScore();
    const question = progress.reached > 1 ? String(progress.reached) : undefined;
    history.replaceState(null, "", linkFor(set, { question }));
  }

  const focus = () => byId(progress.current() ? "prompt" : "verdict").focus();

  function followLink() {
    byId("notes").replaceChildren();
    const address = readSetLink(location, newSeed(), note);
    const { seed, question } = address.settings;
    const isChosen = Boolean(address.set.kind || address.set.level || seed?.trim() || question);
    const wasChoosing = !byId("topics").hidden;
    byId("topics").hidden = isChosen;
    byId("round").hidden = !isChosen;
    const stored = seed?.trim() ? [] : storedSets(keptKeys(), recall);
    if (!isChosen) return showTopics(stored);

    // A link with no seed carries on with the latest set of its kind and level.
    const { kind, level } = address.set;
    set = stored.find(({ set }) => set.kind === kind && set.level === level)?.set ?? address.set;
    questionAt = questionsOf(set);
    progress = new Progress(set, { keep, recall });
    progress.goTo(address.numberFor("question", MOST_QUESTIONS) ?? progress.reached);
    fields.show(set);
    byId("worksheet", HTMLAnchorElement).href = `worksheet.html${linkFor(set)}`;
    show();
    if (wasChoosing) focus();
  }

  function startSet(seed = fields.read().seed) {
    history.replaceState(null, "", linkFor({ ...fields.read(), seed: seed || newSeed() }));
    followLink();
  }

  for (const [id, change] of Object.entries({
    previous: () => progress.goBack(),
    "last-question": () => progress.goBack(),
    next: () => progress.goOn(),
    "next-round": () => progress.goOn(),
    retry: () => progress.retry(),
    clear: () => progress.clear(),
    "undo-clear": () => progress.undoClear(),
  })) {
    byId(id).addEventListener("click", () => {
      change();
      progress.save();
      show();
      focus();
    });
  }
  onSend(byId("set"), () => {
    startSet();
    focus();
  });
  for (const id of ["kind", "level"]) byId(id).addEventListener("change", () => startSet());
  byId("new-set").addEventListener("click", () => startSet(newSeed()));
  byId("set-actions").append(copyButton(tr`Copy link`, () => new URL(linkFor(set), location.href).href));
  ignoreRepeatedPresses(byId("round"));
  onKeptElsewhere((key) => {
    if (byId("round").hidden) return showTopics(storedSets(keptKeys(), recall));
    if (key !== progress.key) return;
    progress.load();
    show();
  });
  await yieldToBrowser();
  addEventListener("hashchange", followLink);
  followLink();
});
