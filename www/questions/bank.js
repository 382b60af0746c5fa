// What goes into a question bank: a group for each kind and level, from which a quiz draws one question.
import { tr } from "../language/messages.js";
import { bankDeck } from "./bank-deck.js";
import { SMALLEST_GROUP } from "./bank-size.js";
import { kindsOf, LEVELS } from "./kinds.js";
import { markingOf } from "./machine-marked.js";
import { seeded, shuffled } from "./seeded.js";

/** @import { Marking } from "./machine-marked.js" */

/**
 * A bank without methods is a test. `name` is the teacher's own, if they gave one.
 * @typedef {import("./generate.js").QuestionSet & { count: number, hasMethods: boolean, name?: string }} BankOrder
 */
/** @typedef {Marking & { question: import("./generate.js").Question }} MarkedQuestion */
/** @typedef {{ kind: import("./kinds.js").Kind, level: number, questions: MarkedQuestion[] }} Group */

/** Moodle and Canvas hold a name in 255 characters. */
const LONGEST_NAME = 100;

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
      deck: bankDeck(seed, kind, level),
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
    // A test is dealt from the other end, so that practice on the same seed does not give it away.
    const dealt = (hasMethods ? deck : deck.toReversed()).slice(0, size);
    const questions = dealt.map((one, index) => ({
      question: one.question,
      ...withAnswerPlaced(markingOf(one), index, `${seed}/${kind}/${level}`),
    }));
    return { kind, level, questions };
  });
}

/**
 * Students may see the name, so a test's name has a number in place of the seed.
 * @param {BankOrder} order
 */
export function nameOfBank({ name, seed, hasMethods }) {
  const own = name?.trim().slice(0, LONGEST_NAME);
  if (own) return hasMethods ? tr`${{ name: own }} (practice)` : tr`${{ name: own }} (test)`;
  return hasMethods
    ? tr`Gray paths practice, seed “${{ seed: seed.slice(0, LONGEST_NAME) }}”`
    : tr`Gray paths test ${{ number: 10 + seeded(`${seed}/name`)(990) }}`;
}
