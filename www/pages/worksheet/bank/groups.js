// What goes into a question bank: a group for each kind and level, with no question twice.
import { deckOf } from "../../../questions/deck.js";
import { kindsOf, LEVELS, NAMES } from "../../../questions/kinds.js";
import { markingOf } from "../../../questions/machine-marked.js";
import { asHtml } from "./html.js";

/** @typedef {import("../../../questions/generate.js").QuestionSet & { count: number, hasMethods: boolean }} Order */
/**
 * `question` and `solution` are HTML.
 * @typedef {import("../../../questions/machine-marked.js").Marking & { name: string, question: string, solution: string }} Item
 */
/** @typedef {{ name: string, items: Item[] }} Group */

/**
 * The groups share the count evenly, as far as their questions last.
 * @type {(order: Order) => Group[]}
 */
export function groupsFor({ seed, kind: only, level: chosen, count, hasMethods }) {
  const groups = (chosen ? [chosen] : LEVELS).flatMap((level) =>
    kindsOf(only).map((kind) => ({
      name: `${NAMES[kind]}, level ${level}`,
      deck: deckOf(seed, kind, level),
      items: /** @type {Item[]} */ ([]),
    })),
  );
  for (let depth = 0, left = count; depth < count; depth++) {
    for (const { name: group, deck, items } of groups) {
      if (!deck[depth] || left-- <= 0) continue;
      const name = `${group}, no. ${String(depth + 1).padStart(3, "0")}`;
      const marking = markingOf(deck[depth], `${seed}/${name}`);
      items.push({ name, ...marking, ...asHtml(deck[depth], marking, hasMethods) });
    }
  }
  return groups.filter(({ items }) => items.length > 0);
}
