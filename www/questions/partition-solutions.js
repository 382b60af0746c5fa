// The worked solution of each question on partitions, a line at a time: a step by the two moves, and a
// rank by the columns.
import { blocksBiggerThanOne, fitTo, middleBlocks, openings, trail, working } from "../core/core.js";
import { asSentence, listWithAnd, sentences, withColon, withSemicolons } from "../language/formats.js";
import { tr, trAs, trPlural } from "../language/messages.js";
import { beatName } from "../text/beats.js";
import { BOLD } from "../text/markup.js";
import { countInWords, countOf, ordinal, sizePlural, stacksOf } from "../text/notation.js";
import { parityOf, placeWorking } from "../text/openings.js";
import { capitalised, epsilonIs, reasonFor } from "../text/reasons.js";
import { inFull, ranksInWords } from "./partition-wording.js";
import { whoseTurn } from "./turns.js";

/** @import { Opening, Step } from "../core/types.js" */
/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/** @param {Question["scene"]} scene */
function epsilonLines({ sequence, partition, step: { epsilon: sign } }) {
  const middle = stacksOf(middleBlocks(sequence, partition).blocks);
  const blocks =
    listWithAnd(middle.map(({ count, level }) => countOf(count, level))) || trAs("no blocks are left")`none`;
  const epsilon = epsilonIs(sign);
  return [
    tr`The middle blocks are neither largest nor 1s.`,
    sign > 0
      ? tr`That leaves ${blocks}: an even number, so ${epsilon}.`
      : tr`That leaves ${blocks}: an odd number, so ${epsilon}.`,
  ];
}

/** @param {Question["scene"]} scene */
function stepLines({ partition, step, direction }) {
  const count = blocksBiggerThanOne(partition);
  const [number, beat] = [countInWords(count), beatName(step.beat)];
  const counted = trPlural(count)`${number} block is bigger than 1 | ${number} blocks are bigger than 1`;
  return [
    sentences(
      whoseTurn(capitalised(counted), (step.beat === "tick") === direction > 0),
      direction < 0 && tr`The other move, ${beat}, leads back.`,
    ),
    asSentence(withColon(capitalised(beat), reasonFor(step).replace(BOLD, ""))),
  ];
}

/** Only tick's merge has two letters. @param {Step} step */
function letterLine({ rule, i }) {
  const blocks = sizePlural(i);
  if (rule === "b") return tr`The count of ${blocks} is odd, so that is rule (${rule}).`;
  if (rule === "f") return tr`The count of ${blocks} is even, so that is rule (${rule}).`;
  return tr`That is rule (${rule}).`;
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
  const { sequence, partition, step } = scene;
  const { paths } = openings(sequence, partition);
  return {
    epsilon: () => epsilonLines(scene),
    rule: () => [...stepLines(scene), letterLine(step)],
    move: () => stepLines(scene),
    trail: () => [
      columnsLine(paths),
      tr`The trail doubles each column’s number: ${{ sums: trail(partition).join(", ") }}.`,
    ],
    rank: () => rankLines(scene, paths),
    unrank: () => unrankLines(scene, paths),
  }[kind]();
}
