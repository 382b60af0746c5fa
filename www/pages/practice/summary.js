// The end of a round: how each kind went, and the offer to retry what was missed.
import { el } from "../../dom/nodes.js";
import { tr, trPlural } from "../../language/messages.js";
import { titleOf } from "../../questions/kinds.js";
import { byId } from "../by-id.js";

/** In the order of the table's columns. */
const OUTCOMES = ["first time", "later", "missed"];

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

  const missed = tally("missed");
  byId("verdict").textContent =
    tr`Round ${progress.round}: ${{ right: results.length - missed }} of ${{ total: results.length }} right`;
  byId("retry").textContent = trPlural(
    missed,
  )`Retry the one that you missed | Retry the ${missed} that you missed`;
  byId("retry").hidden = missed === 0;
  byId("next-round").classList.toggle("primary", missed === 0);
}
