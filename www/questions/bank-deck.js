// The questions of a bank, dealt so that the choices give nothing away. They come in sets: within a
// set each choice, or each kind of choice, is the right one just once.
import { columnRanks, legalMoves, unrank } from "../core/core.js";
import { isSame, stackOf } from "../paths/partition-scene.js";
import { bitsOf } from "../text/bits.js";
import { WIDTHS } from "./bit-questions.js";
import { wholeCode } from "./bit-wording.js";
import { isOnBits, isStepping } from "./kinds.js";
import { questionOn } from "./partition-questions.js";
import { shuffled } from "./seeded.js";

/** @import { Move, Partition } from "../core/types.js" */
/** @import { Question } from "./generate.js" */
/** @import { BitKind, Kind, PartitionKind } from "./kinds.js" */
/** @import { PartitionQuestion } from "./partition-questions.js" */

/**
 * A question and its choices: `moves`, `partitions`, or its wrong step and the valid ones in `fairSteps`.
 * @typedef {{ question: Question, moves?: Move[], partitions?: Partition[], fairSteps?: string[][] }} BankQuestion
 */

/** Level k has the sums above entry k − 1, up to and including entry k. No column is in two levels. */
const LARGEST_SUMS = { stepping: [6, 20, 28, 36, 48, 64], ranks: [10, 18, 22, 26, 32, 40] };
/** An odd number of 1s catches students who count the 1s in ε. */
const ONES = [2n, 3n];

/** @typedef {<Item>(items: Item[]) => Item[]} Deal Takes a bank's half of some items, in its seed's order. */

/**
 * The ranks of each column of a level.
 * @type {(topic: keyof typeof LARGEST_SUMS, level: number) => { sum: bigint, ranks: bigint[] }[]}
 */
function columnsOf(topic, level) {
  const [before, last] = LARGEST_SUMS[topic].slice(level - 1);
  return columnRanks(last)
    .filter(({ sum }) => sum > before)
    .map(({ sum, first, last }) => ({
      sum,
      ranks: Array.from({ length: Number(last - first) + 1 }, (_, place) => first + BigInt(place)),
    }));
}

/**
 * Groups the questions by `pileOf`, and makes sets of one from each pile until the smallest runs out.
 * @type {(all: BankQuestion[], pileOf: (one: any) => unknown, deal: Deal) => BankQuestion[][]}
 */
function oneFromEachPile(all, pileOf, deal) {
  /** @type {Map<unknown, BankQuestion[]>} */
  const piles = new Map();
  for (const one of all) piles.set(pileOf(one), [...(piles.get(pileOf(one)) ?? []), one]);
  const dealt = [...piles.values()].map(deal);
  const length = Math.min(...dealt.map((pile) => pile.length));
  return Array.from({ length }, (_, depth) => dealt.map((pile) => pile[depth]));
}

/**
 * The choices are to merge or split the largest blocks, or to merge the next size. The path makes no other
 * move, so any other would be plainly wrong. A question on which not all three are legal is dropped.
 * @type {(question: PartitionQuestion) => BankQuestion[]}
 */
function withThreeMoves(question) {
  const { sequence, partition, step } = question.scene;
  const moves = legalMoves(sequence, partition).filter(
    (move) => stackOf(move) === step.i || (stackOf(move) === step.j && move.kind === "merge"),
  );
  return moves.length === 3 ? [{ question, moves }] : [];
}

/** @type {(kind: PartitionKind, level: number, deal: Deal) => BankQuestion[][]} */
function steppingSets(kind, level, deal) {
  const directions = /** @type {const} */ ([1, -1]).slice(0, kind === "move" ? 2 : 1);
  const questions = columnsOf("stepping", level).flatMap(({ sum, ranks }) =>
    ranks.flatMap((rank) =>
      ONES.flatMap((ones) =>
        directions.flatMap((direction) => questionOn(kind, sum + ones, rank, direction) ?? []),
      ),
    ),
  );
  if (kind !== "move")
    return oneFromEachPile(
      questions.map((question) => ({ question })),
      ({ question }) => question.scene.step[kind],
      deal,
    );
  return oneFromEachPile(
    questions.flatMap(withThreeMoves),
    ({ question, moves }) =>
      moves.findIndex((/** @type {Move} */ move) => isSame(move.to, question.scene.step.to)),
    deal,
  );
}

/**
 * Each set is four cells of one column, which serve as each other's choices: any two, and the two found by
 * counting from the wrong end. The column's end cells are left out, since the bottom one is too easy.
 * @type {(kind: PartitionKind, level: number, deal: Deal) => BankQuestion[][]}
 */
function rankSets(kind, level, deal) {
  const columns = columnsOf("ranks", level);
  const largestSum = columns[columns.length - 1].sum;
  const sets = columns.flatMap(({ sum, ranks }) => {
    const pairs = ranks
      .slice(1, ranks.length / 2)
      .map((rank, index) => [rank, ranks[ranks.length - 2 - index]]);
    // The sets are the same for every seed and kind, so that a cell is always in the same half.
    const dealt = shuffled(pairs, `pairs/${sum}`).flat();
    return Array.from({ length: Math.floor(dealt.length / 4) }, (_, index) =>
      dealt.slice(4 * index, 4 * index + 4),
    );
  });
  return deal(sets).map((ranks) => {
    const partitions = ranks.map((rank) => unrank("even", rank));
    return ranks.flatMap((rank) => {
      const question = questionOn(kind, largestSum, rank, 1);
      return question ? { question, partitions } : [];
    });
  });
}

/**
 * In a chain of steps, the wrong one is the least like its neighbours. So a bank lists it with
 * three valid steps from elsewhere in the code.
 * @type {(width: number, key: string) => BankQuestion[]}
 */
function wrongSteps(width, key) {
  const code = wholeCode(width);
  const steps = code.slice(1).map((to, start) => [code[start], to]);
  return code.slice(2).map((to, start) => ({
    question: { kind: "wrong-step", words: [code[start], to], wrongAt: 0, skipped: code[start + 1] },
    // No two choices start from the same word.
    fairSteps: shuffled(steps.toSpliced(start, 1), `${key}/${start}`).slice(0, 3),
  }));
}

/**
 * The first four words are left out, since converting them in the wrong direction gives the right answer.
 * @type {(kind: Exclude<BitKind, "wrong-step">, width: number) => BankQuestion[]}
 */
function wordQuestions(kind, width) {
  const code = wholeCode(width);
  const questions = code.map((word, position) => {
    const binary = bitsOf(position, width);
    const given = { "next-word": code[position - 1], "to-gray": binary, "to-binary": word }[kind];
    return { question: { kind, given, answer: kind === "to-binary" ? binary : word } };
  });
  return questions.slice(4);
}

/** @type {(kind: BitKind, width: number, key: string) => BankQuestion[]} */
const bitQuestions = (kind, width, key) =>
  kind === "wrong-step" ? wrongSteps(width, key) : wordQuestions(kind, width);

/**
 * The questions of one kind and level, in a seed's order. No question is in two levels. Half are for tests
 * and half for practice, whatever the seed, so that no practice bank gives a test away.
 * @type {(seed: string, kind: Kind, level: number, isTest: boolean) => BankQuestion[]}
 */
export function bankDeck(seed, kind, level, isTest) {
  const key = `${seed}/bank/${kind}/${level}`;
  let deals = 0;
  /** @type {Deal} */
  function deal(items) {
    const half = shuffled(items, "halves").filter((_, index) => index % 2 === Number(isTest));
    return shuffled(half, `${key}/deal ${deals++}`);
  }
  if (isOnBits(kind)) return deal(bitQuestions(kind, WIDTHS[level - 1], key));
  const sets = (isStepping(kind) ? steppingSets : rankSets)(kind, level, deal);
  return sets.flatMap((set, index) => shuffled(set, `${key}/set ${index}`));
}
