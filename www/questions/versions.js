// Different sheets from one seed.
import { questionsOf } from "./generate.js";
import { promptOf } from "./wording.js";

/** A short sheet has few versions, so the search for one more has to end somewhere. */
const MOST_MISSES = 200;

/**
 * The questions of each version, of which no two are alike. The first is the set itself.
 * @param {import("./generate.js").QuestionSet} set
 * @param {number} count
 */
export function* versionsOf(set, count) {
  const seen = new Set();
  for (let tries = 0; tries - seen.size < MOST_MISSES; tries++) {
    const at = questionsOf(tries === 0 ? set : { ...set, seed: `${set.seed}/version ${tries + 1}` });
    const questions = Array.from({ length: count }, (_, index) => at(index));
    const text = String(
      questions.map((question) => ("words" in question ? question.words : promptOf(question))),
    );
    if (seen.has(text)) continue;
    seen.add(text);
    yield questions;
  }
}
