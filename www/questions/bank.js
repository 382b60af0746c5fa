// What goes into a question bank: a group for each kind and level, from which a quiz draws one question.
import { bankDeck } from "./bank-deck.js";
import { SMALLEST_GROUP } from "./bank-size.js";
import { kindsOf, LEVELS } from "./kinds.js";
import { markingOf } from "./machine-marked.js";
import { shuffled } from "./seeded.js";

/** @import { Marking } from "./machine-marked.js" */

/**
 * A bank without methods is a test. `name` is the teacher's own, if they gave one.
 * `isSecret` means that the seed is a test's, even if the bank is for practice.
 * @typedef {import("./generate.js").QuestionSet & { count: number, hasMethods: boolean, isSecret?: boolean, name?: string }} BankOrder
 */
/** @typedef {Marking & { question: import("./generate.js").Question }} MarkedQuestion */
/** @typedef {{ kind: import("./kinds.js").Kind, level: number, questions: MarkedQuestion[] }} Group */

/**
 * Shuffles choices that have no natural order, so that the right one is in each position equally often.
 * @type {(marking: Marking, index: number, key: string) => Marking}
 */
function withAnswerPlaced(marking, index, key) {
  if (!marking.isShuffled) return marking;
  const { answers } = marking;
  const place = shuffled([...answers.keys()], `${key}/places ${Math.floor(index / answers.length)}`)[
    index % answers.length
  ];
  const wrong = shuffled(
    answers.filter(({ mistake }) => mistake),
    `${key}/${index}`,
  );
  return { ...marking, answers: wrong.toSpliced(place, 0, ...answers.filter(({ mistake }) => !mistake)) };
}

/**
 * Divides `count` evenly among the groups. If one runs out of questions, the others get more.
 * @type {(order: BankOrder) => Group[]}
 */
export function groupsFor({ seed, kind: only, level: chosen, count, hasMethods }) {
  const decks = kindsOf(only).flatMap((kind) =>
    (chosen ? [chosen] : LEVELS).map((level) => ({
      kind,
      level,
      deck: bankDeck(seed, kind, level, !hasMethods),
      size: 0,
    })),
  );
  let left = Math.max(count, SMALLEST_GROUP * decks.length);
  for (let depth = 0; depth < Math.max(count, SMALLEST_GROUP); depth++)
    for (const group of decks) {
      if (!group.deck[depth] || left <= 0) continue;
      group.size++;
      left--;
    }

  return decks.map(({ kind, level, deck, size }) => {
    const questions = deck.slice(0, size).map((one, index) => ({
      question: one.question,
      ...withAnswerPlaced(markingOf(one), index, `${seed}/${kind}/${level}`),
    }));
    return { kind, level, questions };
  });
}
