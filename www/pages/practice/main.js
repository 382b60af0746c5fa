import { writeLink } from "../../player/link.js";
import { questionAt } from "../../questions/generate.js";
import { KIND_NAMES } from "../../questions/wording.js";
import { copyButton } from "../../dom/copy.js";
import { byId, startPage } from "../page.js";
import { kindOptions, linkedCount, linkedSet, newSeed } from "../question-set.js";
import { questionCard } from "./card.js";

const MOST_QUESTIONS = 1e9;

startPage(() => {
  const [seedField, kindField] = [byId("seed", HTMLInputElement), byId("kind", HTMLSelectElement)];
  kindField.append(...kindOptions());
  /** @type {import("../question-set.js").QuestionSet} */
  let set;
  /** @type {import("../../questions/generate.js").Question} */
  let question;
  let [number, answered, right] = [1, 0, 0];

  const ask = questionCard((isRight) => {
    answered++;
    right += Number(isRight);
    showProgress();
  });

  function showProgress() {
    const score = answered > 0 ? ` · ${right} of ${answered} right` : "";
    byId("progress").textContent = `Question ${number} · ${KIND_NAMES[question.kind]}${score}`;
  }

  function showQuestion() {
    question = questionAt(set.seed, number - 1, set.kind);
    ask(question);
    showProgress();
    history.replaceState(null, "", writeLink({ ...set, question: number > 1 ? String(number) : undefined }));
  }

  function followLink() {
    const { seed, kind, settings } = linkedSet();
    set = { seed, kind };
    [number, answered, right] = [linkedCount(settings.question, 1, MOST_QUESTIONS), 0, 0];
    seedField.value = seed;
    kindField.value = kind ?? "";
    byId("worksheet", HTMLAnchorElement).href = `worksheet.html${writeLink(set)}`;
    showQuestion();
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
  byId("set").addEventListener("submit", (event) => {
    event.preventDefault();
    startSet(seedField.value);
    byId("prompt").focus();
  });
  kindField.addEventListener("change", () => startSet(seedField.value));
  byId("new-set").addEventListener("click", () => startSet(newSeed()));
  byId("set-actions").append(copyButton("Copy link", () => new URL(writeLink(set), location.href).href));
  addEventListener("hashchange", followLink);
  followLink();
});
