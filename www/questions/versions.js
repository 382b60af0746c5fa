// Different sheets from one seed.
import { questionsOf } from "./generate.js";

/** A short sheet has few distinct versions, so the search stops after this many duplicates. */
const MOST_DUPLICATES = 200;

/**
 * A key for spotting duplicates. It holds no wording, so rewording cannot change a seed's versions.
 * @param {import("./generate.js").Question} question
 */
function whatIsAsked(question) {
  if ("words" in question) return String(question.words);
  if ("given" in question) return `${question.kind} ${question.given}`;
  const { partition, direction } = question.scene;
  return `${question.kind} ${partition.digits} ${direction}`;
}

/**
 * The questions of each version, of which no two are alike. The first is the set itself.
 * @param {import("./generate.js").QuestionSet} set
 * @param {number} count
 */
export function* versionsOf(set, count) {
  const seen = new Set();
  for (let tries = 0; tries - seen.size < MOST_DUPLICATES; tries++) {
    const at = questionsOf(tries === 0 ? set : { ...set, seed: `${set.seed}/version ${tries + 1}` });
    const questions = Array.from({ length: count }, (_, index) => at(index));
    const sheet = questions.map(whatIsAsked).join();
    if (seen.has(sheet)) continue;
    seen.add(sheet);
    yield questions;
  }
}
