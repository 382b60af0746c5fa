// The end of a round: how each kind went, and the offer to retry what was missed.
import { el } from "../../dom/nodes.js";
import { sentences } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { titleOf } from "../../questions/kinds.js";
import { byId } from "../by-id.js";

/** In the order of the table's columns. */
const OUTCOMES = ["first time", "later", "missed"];

/** @param {import("../../questions/progress.js").Score} score */
export const scoreInWords = ({ answered, right, rightOnSecondTry }) =>
  rightOnSecondTry > 0
    ? tr`${right} of ${answered} right first time, and ${rightOnSecondTry} on a second try`
    : tr`${right} of ${answered} right`;

/** @param {import("../../questions/progress.js").Progress} progress */
export function showSummary(progress) {
  const results = progress.results();
  /** @type {(outcome: string, among?: typeof results) => number} */
  const tally = (outcome, among = results) => among.filter((result) => result.outcome === outcome).length;

  const rows = [...new Set(results.map(({ kind }) => kind))].map((kind) => {
    const ofKind = results.filter((result) => result.kind === kind);
    const cells = OUTCOMES.map((outcome) => tally(outcome, ofKind)).map((count) =>
      el("td", count > 0 ? {} : { class: "none" }, String(count)),
    );
    return el("tr", {}, el("th", { scope: "row" }, titleOf(kind)), ...cells);
  });
  byId("results").replaceChildren(...rows);

  const [score, total] = [progress.scoreOfRound(), progress.score()];
  const [missed, skipped] = [tally("missed"), tally("skipped")];
  const retried = tally("later") - score.rightOnSecondTry;
  byId("verdict").textContent = tr`Round ${progress.round}: ${{ score: scoreInWords(score) }}`;
  byId("tally").textContent = sentences(
    skipped > 0 &&
      trPlural(
        skipped,
      )`You skipped ${skipped}, which is not counted. | You skipped ${skipped}, which are not counted.`,
    retried > 0 && tr`You got ${retried} right on a retry, which does not change the score.`,
    total.answered > score.answered && tr`All rounds: ${{ score: scoreInWords(total) }}.`,
  );
  const left = missed + skipped;
  byId("retry").textContent =
    skipped > 0
      ? trPlural(left)`Retry the one that is left | Retry the ${left} that are left`
      : trPlural(missed)`Retry the one that you missed | Retry the ${missed} that you missed`;
  byId("retry").hidden = left === 0;
  byId("next-round").classList.toggle("primary", left === 0);
}
