// A large sample of seeded questions, told by their data and not by their words.
import { createHash } from "node:crypto";
import { deckOf } from "../../www/questions/deck.js";
import { questionsOf } from "../../www/questions/generate.js";
import { versionsOf } from "../../www/questions/versions.js";

const SEEDS = ["1", "7", "wk3", "monday", "Homework 2", "año 二"];
const LEVELS = [undefined, 1, 2, 3, 4, 5];
const KINDS = "next-word to-gray to-binary wrong-step epsilon rule move trail rank unrank".split(" ");

export const identityOf = ({ kind, given, words, scene }) =>
  `${kind} ${given ?? words ?? [scene.sequence, scene.rank, scene.direction]}`;

function firstVersions(set, count, most) {
  const versions = [];
  for (const questions of versionsOf(set, count)) if (versions.push(questions) === most) break;
  return versions.flat();
}

/** Short sheets repeat often, so they show which versions count as alike. */
function questionsFor(set) {
  const at = questionsOf(set);
  return [
    ...Array.from({ length: 40 }, (_, index) => at(index)),
    ...(set.level > 2 ? [] : [...firstVersions(set, 1, 12), ...firstVersions(set, 2, 12)]),
    ...firstVersions(set, 12, 3),
    ...(set.level && KINDS.includes(set.kind) ? deckOf(set.seed, set.kind, set.level).slice(0, 20) : []),
  ];
}

/** The number of questions sampled for a topic or kind, and a digest of them. */
export function sampleOf(kind) {
  const all = SEEDS.flatMap((seed) => LEVELS.flatMap((level) => questionsFor({ seed, kind, level })));
  return [all.length, createHash("sha256").update(all.map(identityOf).join()).digest("hex").slice(0, 16)];
}
