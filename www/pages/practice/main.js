import { writeLink } from "../../player/link.js";
import { questionAt } from "../../questions/generate.js";
import { NAMES } from "../../questions/kinds.js";
import { breathe } from "../../dom/breathe.js";
import { copyButton } from "../../dom/copy.js";
import { onSend } from "../field.js";
import { byId, startPage } from "../page.js";
import { kindOptions, linkedCount, linkedSet, newSeed } from "../question-set.js";
import { questionCard } from "./card.js";

const MOST_QUESTIONS = 1e9;

startPage(async () => {
  const [seedField, kindField] = [byId("seed", HTMLInputElement), byId("kind", HTMLSelectElement)];
  kindField.append(...kindOptions());
  /** @type {import("../question-set.js").QuestionSet} */
  let set;
  /** @type {import("../../questions/generate.js").Question} */
  let question;
  let [number, answered, right, mended] = [1, 0, 0, 0];

  const ask = questionCard((isRight, isFirstTry) => {
    answered += Number(isFirstTry);
    right += Number(isRight && isFirstTry);
    mended += Number(isRight && !isFirstTry);
    showProgress();
  });

  function showProgress() {
    const score = answered > 0 ? ` · ${right} of ${answered} right` : "";
    const later = mended > 0 ? ` first time, and ${mended} on a second try` : "";
    byId("progress").textContent = `Question ${number} · ${NAMES[question.kind]}${score}${later}`;
  }

  function showQuestion() {
    question = questionAt(set.seed, number - 1, set.kind);
    ask(question);
    showProgress();
    history.replaceState(null, "", writeLink({ ...set, question: number > 1 ? String(number) : undefined }));
  }

  function followLink() {
    const { seed, kind, settings } = linkedSet();
    const isChosen = Boolean(kind || settings.seed?.trim() || settings.question);
    const wasChoosing = !byId("topics").hidden;
    byId("topics").hidden = isChosen;
    byId("round").hidden = !isChosen;
    if (!isChosen) return;

    set = { seed, kind };
    [number, answered, right, mended] = [linkedCount(settings.question, 1, MOST_QUESTIONS), 0, 0, 0];
    seedField.value = seed;
    kindField.value = kind ?? "";
    byId("worksheet", HTMLAnchorElement).href = `worksheet.html${writeLink(set)}`;
    showQuestion();
    if (wasChoosing) byId("prompt").focus();
  }

  /** @param {string} seed */
  function startSet(seed) {
    history.replaceState(
      null,
      "",
      writeLink({ seed: seed || newSeed(), kind: kindField.value || undefined }),
    );
    followLink();
  }

  byId("next").addEventListener("click", () => {
    number++;
    showQuestion();
    byId("prompt").focus();
  });
  onSend(byId("set"), () => {
    startSet(seedField.value);
    byId("prompt").focus();
  });
  kindField.addEventListener("change", () => startSet(seedField.value));
  byId("new-set").addEventListener("click", () => startSet(newSeed()));
  byId("set-actions").append(copyButton("Copy link", () => new URL(writeLink(set), location.href).href));
  await breathe();
  addEventListener("hashchange", followLink);
  followLink();
});
