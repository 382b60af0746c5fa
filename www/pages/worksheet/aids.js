// What a sheet says before its questions: only the notation, methods and tables that they use.
import { el } from "../../dom/nodes.js";
import { asSentence, sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { titleOf, TOPICS } from "../../questions/kinds.js";
import { notationFor, reminderFor } from "../../questions/reminders.js";
import { answerOf, promptOf, solutionOf } from "../../questions/wording.js";
import { columnTable } from "../column-table.js";
import { drawAid } from "../question-figures.js";
import { FRAME, printable } from "./printable.js";

/** @import { Question } from "../../questions/generate.js" */

/**
 * One aid for each topic on the sheet, to go before its first question. An answer key gets only notation.
 * @param {Question[]} all
 * @param {boolean} isKey
 */
export function aidsFor(all, isKey) {
  const defined = new Set();
  return Object.values(TOPICS).flatMap((topic) => {
    const questions = all.filter(({ kind }) => topic.some((other) => other === kind));
    if (questions.length === 0) return [];
    const kinds = isKey ? [] : [...new Set(questions.map(({ kind }) => kind))];
    const texts = () => [
      ...questions.map(promptOf),
      ...kinds.map(reminderFor),
      ...(isKey ? questions.flatMap((question) => [answerOf(question), ...solutionOf(question)]) : []),
    ];
    const definitions = notationFor(texts).filter((definition) => !defined.has(definition));
    for (const definition of definitions) defined.add(definition);

    const notation =
      definitions.length > 0 ? [paragraph(tr`Notation`, sentences(...definitions), "notation")] : [];
    const reminders = kinds.map((kind) => paragraph(titleOf(kind), reminderFor(kind), "reminder"));
    const table = isKey ? undefined : tableFor(questions);
    const parts = [...notation, ...(table ? [el("div", {}, ...reminders), table] : reminders)];
    return parts.length > 0 ? { first: questions[0], node: el("div", { class: "pair aid" }, ...parts) } : [];
  });
}

/** @type {(title: string, words: string, name: string) => HTMLElement} */
const paragraph = (title, words, name) =>
  el("p", { class: name }, el("b", {}, `${asSentence(title)} `), words);

/**
 * The picture of the two moves has the letters too, so a sheet with it needs no table of them.
 * @param {Question[]} questions All from one topic.
 */
function tableFor(questions) {
  const last =
    questions.findLast(({ kind }) => ["move", "rank", "unrank"].includes(kind)) ??
    questions.find(({ kind }) => kind === "rule");
  if (!last || !("scene" in last)) return undefined;
  if (last.kind === "rank" || last.kind === "unrank") return columnTable(last.largestSum);
  return el("div", {}, printable(drawAid(last, false, FRAME)));
}
