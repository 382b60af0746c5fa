// What the practice page and the worksheet share: the set that a link names, and its controls.
import { tr } from "../language/messages.js";
import { LEVELS, titleOf, TOPICS } from "../questions/kinds.js";
import { el } from "../dom/nodes.js";
import { byId } from "./by-id.js";
import { randomUpTo } from "./random.js";

/** @import { QuestionSet } from "../questions/generate.js" */
/** @import { Topic } from "../questions/kinds.js" */

export function newSeed() {
  return String(999n + randomUpTo(9000n));
}

/**
 * Adds a note above the questions, to say which part of the link could not be followed.
 * @type {(words: string, link?: { href: string, label: string }) => void}
 */
export function note(words, link) {
  const ending = link ? [" ", el("a", { href: link.href }, link.label)] : [];
  byId("notes").append(el("p", {}, words, ...ending));
}

/** @param {number} level */
const levelName = (level) =>
  level === 1 ? tr`${level}, easiest` : level === LEVELS.length ? tr`${level}, hardest` : String(level);

/** Fills the menus of kinds and levels, and returns functions to read and set the seed, kind and level. */
export function questionSetFields() {
  const seed = byId("seed", HTMLInputElement);
  const [kind, level] = ["kind", "level"].map((id) => byId(id, HTMLSelectElement));
  for (const [topic, kinds] of Object.entries(TOPICS)) {
    const label = titleOf(/** @type {Topic} */ (topic));
    const options = kinds.map((kind) => new Option(titleOf(kind), kind));
    kind.append(el("optgroup", { label }, new Option(label, topic), ...options));
  }
  kind.append(el("optgroup", { label: tr`Mixed` }, new Option(tr`Stepping and ranks`, "")));
  level.append(
    new Option(tr`Rising`, ""),
    ...LEVELS.map((level) => new Option(levelName(level), String(level))),
  );
  return {
    read: () => ({ seed: seed.value, kind: kind.value, level: level.value }),
    /** @param {QuestionSet} set */
    show(set) {
      seed.value = set.seed;
      kind.value = set.kind ?? "";
      level.value = String(set.level ?? "");
    },
  };
}
