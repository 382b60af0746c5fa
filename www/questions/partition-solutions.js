// The worked solution of each question on partitions, by the columns. Each line is one step of it.
import { fitTo, middleBlocks, openings, trail, working } from "../core/core.js";
import { listWithAnd, sentences, withSemicolons } from "../language/formats.js";
import { tr, trAs } from "../language/messages.js";
import { BOLD } from "../text/markup.js";
import { countOf, ordinal, stacksOf } from "../text/notation.js";
import {
  directionOf,
  innerStepInWords,
  moveAsSum,
  outerStepInWords,
  parityOf,
  placeWorking,
  timesInWords,
} from "../text/openings.js";
import { epsilonIs, reasonFor } from "../text/reasons.js";
import { inFull, ranksInWords } from "./partition-wording.js";

/** @import { Opening, Openings } from "../core/types.js" */
/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/** @param {Opening[]} paths */
const openingLines = (paths) =>
  paths.map((path, depth) => {
    const [direction, partition] = [directionOf(path), inFull(path.partition)];
    if (depth === paths.length - 1)
      return tr`Going ${direction}, ${partition} is in column ${path.column}, in the bottom row.`;
    return sentences(
      tr`Going ${direction}, ${partition} is in column ${path.column}.`,
      path.isOdd ? tr`Open it: it is odd, so turn.` : tr`Open it: it is even, so do not turn.`,
    );
  });

/** @param {Question["scene"]} scene */
function middleBlocksLine({ sequence, partition, step: { epsilon: sign } }) {
  const middle = stacksOf(middleBlocks(sequence, partition).blocks);
  const blocks =
    listWithAnd(middle.map(({ count, level }) => countOf(count, level))) || trAs("no blocks are left")`none`;
  const epsilon = epsilonIs(sign);
  return sentences(
    tr`The middle blocks are neither largest nor 1s.`,
    sign > 0
      ? tr`That leaves ${blocks}: an even number, so ${epsilon}.`
      : tr`That leaves ${blocks}: an odd number, so ${epsilon}.`,
  );
}

/** @param {Openings} opened */
function stepLines(opened) {
  const depth = Number(opened.stepDepth);
  const [outermost, inner] = [opened.paths[0], opened.paths[depth]];
  if (!outermost.move || !inner.move) return [];
  return [
    innerStepInWords(opened),
    ...(depth < opened.paths.length - 1
      ? [
          sentences(
            tr`Back at ${{ partition: inFull(inner.partition) }}.`,
            outerStepInWords(inner, inner.move),
          ),
        ]
      : []),
    ...(depth > 0
      ? [
          tr`Doubled ${{ times: timesInWords(depth) }}, ${{ before: moveAsSum(inner.move) }} becomes ${{ after: moveAsSum(outermost.move) }}.`,
        ]
      : []),
  ].map((line) => line.replace(BOLD, ""));
}

/** @param {Opening[]} paths */
function columnsLine(paths) {
  const facts = paths.map(
    ({ partition, column }) => tr`${{ partition: inFull(partition) }} is in column ${column}`,
  );
  return tr`Open until the bottom row: ${{ facts: withSemicolons(facts) }}.`;
}

/** @type {(scene: Question["scene"], paths: Opening[]) => string[]} */
function rankLines({ sequence, partition }, paths) {
  const lines = working(sequence, partition).map((sum, depth) => {
    const path = paths[depth];
    return sentences(
      tr`Column ${path.column} (${{ ranks: ranksInWords(sum) }}) is ${{ parity: parityOf(path) }}: ${{ working: placeWorking(path, sum) }}.`,
      tr`So the rank is ${sum.before} + ${sum.place} = ${sum.rank}.`,
    );
  });
  return [
    sentences(columnsLine(paths), tr`Now go back out: each rank says how far up the next column you are.`),
    ...lines.reverse(),
  ];
}

/** @type {(scene: Question["scene"], paths: Opening[]) => string[]} */
function unrankLines({ sequence, partition }, paths) {
  const inward = working(sequence, partition).map((sum, depth) => {
    const path = paths[depth];
    const up = ordinal(sum.height);
    const height =
      path.isOdd && sum.cells > 1n
        ? tr`${{ down: ordinal(sum.place) }} down of ${sum.cells} cells is ${up} up`
        : tr`${up} up`;
    return sentences(
      tr`Rank ${sum.rank} = ${sum.before} + ${sum.place} is in column ${path.column}, which is ${{ parity: parityOf(path) }}: ${height}.`,
      depth < paths.length - 1
        ? tr`Open it, and find rank ${{ rank: sum.height }}.`
        : tr`That is the bottom row.`,
    );
  });
  const outward = paths.toReversed().map(({ column, partition }, index) => {
    const doubled = inFull(fitTo("even", partition));
    return index === 0
      ? tr`Start with 1s that make ${column}, and double: ${doubled}.`
      : tr`Fill up to ${column} with 1s, and double: ${doubled}.`;
  });
  return [...inward, sentences(...outward)];
}

/** @param {Question} question */
export function partitionSolution({ kind, scene }) {
  const { sequence, partition, step, direction } = scene;
  const opened = openings(sequence, partition, direction);
  const { paths } = opened;
  const epsilonLine = tr`That last direction gives ${{ epsilon: epsilonIs(step.epsilon) }}.`;
  return {
    epsilon: () => [
      ...openingLines(paths),
      epsilonLine,
      sentences(tr`A short cut.`, middleBlocksLine(scene)),
    ],
    rule: () => [middleBlocksLine(scene), reasonFor(step)],
    move: () => [...openingLines(paths), ...stepLines(opened)],
    trail: () => [
      columnsLine(paths),
      tr`The trail doubles each column’s number: ${{ sums: trail(partition).join(", ") }}.`,
    ],
    rank: () => rankLines(scene, paths),
    unrank: () => unrankLines(scene, paths),
  }[kind]();
}
