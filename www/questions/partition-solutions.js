// The worked solution of each question on partitions, by the columns. Each line is one step of it.
import { fitTo, openings, trail, working } from "../core/core.js";
import { BOLD } from "../text/markup.js";
import { countOf, stacksOf } from "../text/notation.js";
import {
  directionOf,
  innerStepInWords,
  moveAsSum,
  ordinal,
  outerStepInWords,
  parityOf,
  placeWorking,
  timesInWords,
} from "../text/openings.js";
import { epsilonIs, reasonFor } from "../text/reasons.js";
import { inFull, ranksOfColumn } from "./partition-wording.js";

/** @import { Opening, Openings, Step } from "../core/types.js" */
/** @import { PartitionQuestion as Question } from "./partition-questions.js" */

/** @param {Opening[]} paths */
const openingLines = (paths) =>
  paths.map((path, depth) => {
    const place = `Going ${directionOf(path)}, ${inFull(path.partition)} is in column ${path.column}`;
    if (depth === paths.length - 1) return `${place}, in the bottom row.`;
    return `${place}. Open it: it is ${parityOf(path)}, so ${path.isOdd ? "turn" : "do not turn"}.`;
  });

/** @param {Step} step */
function middleBlocksLine({ from, i, epsilon }) {
  const middle = stacksOf(from).filter(({ level }) => level > 0 && level < i);
  const blocks = middle.map(({ count, level }) => countOf(count, level)).join(" and ") || "none";
  return `The middle blocks are neither largest nor 1s. That leaves ${blocks}: an ${epsilon > 0 ? "even" : "odd"} number, so ${epsilonIs(epsilon)}.`;
}

/** @param {Openings} opened */
function stepLines(opened) {
  const depth = Number(opened.stepDepth);
  const [outermost, inner] = [opened.paths[0], opened.paths[depth]];
  if (!outermost.move || !inner.move) return [];
  return [
    innerStepInWords(opened),
    ...(depth < opened.paths.length - 1
      ? [`Back at ${inFull(inner.partition)}. ${outerStepInWords(inner, inner.move)}`]
      : []),
    ...(depth > 0
      ? [`Doubled ${timesInWords(depth)}, ${moveAsSum(inner.move)} becomes ${moveAsSum(outermost.move)}.`]
      : []),
  ].map((line) => line.replace(BOLD, ""));
}

/** @param {Opening[]} paths */
const columnsLine = (paths) =>
  `Open until the bottom row: ${paths.map(({ partition, column }) => `${inFull(partition)} is in column ${column}`).join("; ")}.`;

/** @type {(scene: Question["scene"], paths: Opening[]) => string[]} */
function rankLines({ sequence, partition }, paths) {
  const lines = working(sequence, partition).map((sum, depth) => {
    const path = paths[depth];
    return `Column ${path.column} (${ranksOfColumn(sum)}) is ${parityOf(path)}: ${placeWorking(path, sum)}. So the rank is ${sum.before} + ${sum.place} = ${sum.rank}.`;
  });
  return [
    `${columnsLine(paths)} Now go back out: each rank says how far up the next column you are.`,
    ...lines.reverse(),
  ];
}

/** @type {(scene: Question["scene"], paths: Opening[]) => string[]} */
function unrankLines({ sequence, partition }, paths) {
  const inward = working(sequence, partition).map((sum, depth) => {
    const path = paths[depth];
    const height = `${path.isOdd && sum.cells > 1n ? `${ordinal(sum.place)} down of ${sum.cells} cells is ` : ""}${ordinal(sum.height)} up`;
    const onward =
      depth < paths.length - 1 ? `Open it, and find rank ${sum.height}.` : "That is the bottom row.";
    return `Rank ${sum.rank} = ${sum.before} + ${sum.place} is in column ${path.column}, which is ${parityOf(path)}: ${height}. ${onward}`;
  });
  const outward = paths
    .toReversed()
    .map(
      ({ column, partition }, index) =>
        `${index === 0 ? `Start with 1s that make ${column}` : `Fill up to ${column} with 1s`}, and double: ${inFull(fitTo("even", partition))}.`,
    );
  return [...inward, outward.join(" ")];
}

/** @param {Question} question */
export function partitionSolution({ kind, scene }) {
  const { sequence, partition, step, direction } = scene;
  const opened = openings(sequence, partition, direction);
  const { paths } = opened;
  const epsilonLine = `That last direction gives ${epsilonIs(step.epsilon)}.`;
  return {
    epsilon: () => [...openingLines(paths), epsilonLine, `A short cut. ${middleBlocksLine(step)}`],
    rule: () => [middleBlocksLine(step), reasonFor(step, sequence)],
    move: () => [...openingLines(paths), ...stepLines(opened)],
    trail: () => [
      columnsLine(paths),
      `The trail doubles each column’s number: ${trail(partition).join(", ")}.`,
    ],
    rank: () => rankLines(scene, paths),
    unrank: () => unrankLines(scene, paths),
  }[kind]();
}
