// What the practice page and the worksheet share: the set that a link names, and its aids.
import { readLink } from "../player/link.js";
import { KINDS } from "../questions/generate.js";
import { countsUpTo, KIND_NAMES } from "../questions/wording.js";
import { el } from "../dom/nodes.js";
import { randomUpTo } from "./random.js";

/** @typedef {{ seed: string, kind: import("../questions/generate.js").Kind | undefined }} QuestionSet */

export function newSeed() {
  return String(999n + randomUpTo(9000n));
}

/** The set in the address, with a new seed if it has none, and the other parameters. */
export function linkedSet() {
  const settings = readLink(location);
  return {
    seed: settings.seed?.trim() || newSeed(),
    kind: KINDS.find((kind) => kind === settings.kind),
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
  return [
    el("option", { value: "" }, "All six kinds"),
    ...KINDS.map((kind) => el("option", { value: kind }, KIND_NAMES[kind])),
  ];
}

/** @param {bigint} largestSum */
export function countTable(largestSum) {
  const cells = countsUpTo(largestSum).map(({ n, count }) =>
    el(
      "li",
      {},
      el("span", {}, `b(${n})`),
      el("span", { class: "unseen" }, " = "),
      el("b", {}, String(count)),
    ),
  );
  return el("ul", { class: "counts", "aria-label": "Values of b" }, ...cells);
}

/**
 * A question's partition with nothing that gives the answer away.
 * @param {import("../questions/generate.js").Question} question
 */
export function unmarked({ scene }) {
  return { scene: { ...scene, step: null, move: null } };
}
