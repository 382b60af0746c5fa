// What the practice page and the worksheet share: the set that a link names.
import { readLink } from "../player/link.js";
import { isTopicOrKind, NAMES, TOPICS } from "../questions/kinds.js";
import { el } from "../dom/nodes.js";
import { randomUpTo } from "./random.js";

/** @import { Kind, Topic } from "../questions/kinds.js" */

/** @typedef {{ seed: string, kind: Topic | Kind | undefined }} QuestionSet */

export function newSeed() {
  return String(999n + randomUpTo(9000n));
}

/** The set in the address, with a new seed if it has none, and the other parameters. */
export function linkedSet() {
  const settings = readLink(location);
  const kind = settings.kind ?? "";
  return {
    seed: settings.seed?.trim() || newSeed(),
    kind: isTopicOrKind(kind) ? kind : undefined,
    settings,
  };
}

/**
 * A whole number from a link, held within bounds.
 * @type {(text: string | undefined, usual: number, most: number) => number}
 */
export function linkedCount(text, usual, most) {
  return Math.min(most, Math.max(1, Math.floor(Number(text)) || usual));
}

export function kindOptions() {
  const groups = Object.entries(TOPICS).map(([topic, kinds]) => {
    const label = NAMES[/** @type {Topic} */ (topic)];
    const options = kinds.map((kind) => el("option", { value: kind }, NAMES[kind]));
    return el("optgroup", { label }, el("option", { value: topic }, label), ...options);
  });
  return [...groups, el("optgroup", { label: "Mixed" }, el("option", { value: "" }, "Stepping and ranks"))];
}
