// The questions of a set with a level. No question gives away another's answer, and none repeats until
// the level runs out. Shared links name these sets by seed, so the order must never change.
import { deckOf } from "./deck.js";
import { kindsOf, turnAt } from "./kinds.js";

/** @import { Question } from "./generate.js" */
/** @import { Kind, Topic } from "./kinds.js" */

/**
 * @param {string} seed
 * @param {Topic | Kind | undefined} only
 * @param {number} level
 * @returns {(index: number) => Question & { isRepeat: boolean }}
 */
export function dealer(seed, only, level) {
  const [asked, told, mentioned] = [new Set(), new Set(), new Set()];

  /**
   * Makes three passes through the deck: for questions on new words or ranks, then new facts, then any.
   * @param {Kind} kind
   */
  function* deal(kind) {
    const left = new Set(deckOf(seed, kind, level));
    for (const requirement of ["a new subject", "a new fact", "anything"]) {
      for (const question of left) {
        const { asks, tells, mentions } = factsOf(question);
        if (told.has(asks) || tells.some((fact) => asked.has(fact))) continue;
        if (requirement !== "anything" && asked.has(asks)) continue;
        if (requirement === "a new subject" && mentions.some((subject) => mentioned.has(subject))) continue;
        left.delete(question);
        asked.add(asks);
        for (const fact of tells) told.add(fact);
        for (const subject of mentions) mentioned.add(subject);
        yield question;
      }
    }
  }

  const byKind = Object.fromEntries(
    kindsOf(only).map((kind) => [kind, { source: deal(kind), dealt: /** @type {Question[]} */ ([]) }]),
  );
  const kindsLeft = new Set(kindsOf(only));
  let next = 0;

  return (index) => {
    while (next <= index && kindsLeft.size > 0) {
      const { kind } = turnAt(next++, only);
      const { value } = byKind[kind].source.next();
      if (value) byKind[kind].dealt.push(value);
      else kindsLeft.delete(kind);
    }
    const { kind, ordinal } = turnAt(index, only);
    const { dealt } = byKind[kind];
    return { ...dealt[ordinal % dealt.length], isRepeat: ordinal >= dealt.length };
  };
}

/**
 * The fact that a question asks for, the facts that it gives away, and the words or ranks that it is about.
 * @type {(question: Question) => { asks: string, tells: string[], mentions: unknown[] }}
 */
function factsOf(question) {
  if (question.kind === "wrong-step") {
    const { words, wrongAt } = question;
    const tells = words.slice(0, -1).flatMap((word, at) => (at === wrongAt ? [] : `next-word ${word}`));
    return { asks: `wrong-step ${words[wrongAt]}`, tells, mentions: words };
  }
  if (!("scene" in question)) {
    const { kind, given, answer } = question;
    const tells = kind === "next-word" ? [] : [`${kind === "to-gray" ? "to-binary" : "to-gray"} ${answer}`];
    return { asks: `${kind} ${given}`, tells, mentions: [given, answer] };
  }
  const { kind, scene } = question;
  const { rank, direction } = scene;
  if (kind === "move") {
    const reached = rank + BigInt(direction);
    return { asks: `${rank} to ${reached}`, tells: [`${reached} to ${rank}`], mentions: [rank, reached] };
  }
  const tells = kind === "rank" ? [`unrank ${rank}`] : kind === "unrank" ? [`rank ${rank}`] : [];
  return { asks: `${kind} ${rank}`, tells, mentions: [rank] };
}
