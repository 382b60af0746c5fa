// The words of stages 7 and 8: the next move, ε and the rank.
import { BOLD } from "../../text/markup.js";
import { amount, countInWords, numeral } from "../../text/notation.js";
import {
  directionOf,
  innerStepInWords,
  moveAsSum,
  ordinal,
  outerStepInWords,
  parityOf,
  placeWorking,
  timesInWords,
} from "../../text/openings.js";
import { epsilonIs } from "../../text/reasons.js";
import { asSum } from "../../text/sums.js";
import { STAGE } from "./stages.js";

/** @import { Opening } from "../../core/types.js" */
/** @import { RowWords } from "./ledger.js" */
/** @import { WorkingView } from "./working.js" */

const TITLE_ROOM = 30;
const LARGEST_RANK_WITH_INLINE_SUM = 9999n;

/** @param {bigint} number */
const short = (number) => numeral(number, 9);

/** @param {WorkingView} view */
const lastOf = ({ openings: { paths } }) => paths[paths.length - 1];

/** @param {WorkingView} view */
const epsilonOf = (view) => epsilonIs(lastOf(view).isForward ? 1 : -1);

/**
 * How the direction came to be what it is in a path.
 * @type {(view: WorkingView, depth: number) => string}
 */
function directionReason({ openings: { paths }, depths }, depth) {
  const [outer, direction] = [paths[depth - 1], directionOf(paths[depth])];
  if (!depths.includes(depth - 1))
    return `Many openings later, with a turn for each odd column, you are going ${direction}.`;
  const column = `Column ${short(outer.column)} is ${parityOf(outer)}`;
  return outer.isOdd
    ? `${column}, and odd columns hold their paths in reverse, so you turn: now ${direction}.`
    : `${column}, so you do not turn: still ${direction}.`;
}

/** @type {(view: WorkingView, depth: number) => string} */
function tellOpening(view, depth) {
  const { paths } = view.openings;
  const column = short(paths[depth].column);
  if (depth < paths.length - 1)
    return depth === 0
      ? `Drop the 1s and halve, and you have a way to make ${column}, so you are in column ${column}. ${BOLD}Next opens it, to ask the same question of a smaller path.`
      : `${directionReason(view, depth)} You are above the bottom row, so ${BOLD}open column ${column} too.`;
  const reason = depth === 0 ? "You start by going forward." : directionReason(view, depth);
  return `${reason} Only 2s and 1s are left, so stop in the bottom row: this last direction is called ε, and ${BOLD}${directionOf(paths[depth])} is ${epsilonOf(view)}.`;
}

/** @param {WorkingView} view */
function tellMove(view) {
  const { beat, openings, step } = view;
  const { paths, stepDepth, middleBlocks } = openings;
  if (beat.topic === "opening") return tellOpening(view, beat.depth);
  if (beat.topic === "step") return innerStepInWords(openings);
  const [inner, outermost] = [paths[stepDepth ?? 0], paths[0].move];
  if (beat.topic === "outer step" && inner.move) return outerStepInWords(inner, inner.move);
  if (beat.topic === "doubling" && inner.move && outermost) {
    return `Each opening halved the blocks, so double the move ${timesInWords(Number(stepDepth))} on the way out. ${BOLD}${moveAsSum(inner.move)} becomes ${moveAsSum(outermost)}.`;
  }
  const count = `${countInWords(middleBlocks)} middle ${middleBlocks === 1n ? "block" : "blocks"}`;
  const rule = step ? `, which picks rule\u00a0(${step.rule})` : "";
  return `A short cut: each middle block (neither largest nor a 1) switches one opened column between even and odd. ${BOLD}With ${count}, ${epsilonOf(view)}${rule}.`;
}

/** @param {import("../../core/types.js").RankSum} sum */
const sumInNumerals = ({ before, place, rank }) =>
  `${short(before)} + ${short(place)} = ${short(rank)}`.replaceAll(" ", "\u00a0");

/** @param {WorkingView} view */
function tellRank({ beat: { topic, depth }, openings: { paths }, sums }) {
  const [opening, sum] = [paths[depth], sums?.[depth]];
  /** The sum is left out until the worker has computed it. @param {string} words */
  const ending = (words) => (sum ? `: ${BOLD}${words}.` : ".");
  if (topic === "place") {
    const end = opening.isOdd ? "top" : "bottom";
    return `Places run up an even column, and down an odd one. Column ${short(opening.column)} is ${parityOf(opening)}, so count from the ${end}${ending(sum ? `${placeWorking(opening, sum)}, so your place is ${short(sum.place)}` : "")}`;
  }
  const total = sum ? sumInNumerals(sum) : "";
  if (depth === 0)
    return `Your rank is your number along the path, and column\u00a0c has a cell for each way to make\u00a0c. Add the cells in earlier columns to your place along your own${ending(total)}`;
  const reason =
    depth === 1
      ? "To find how far up your column you are, open it: that is your rank in the smaller path."
      : "Open again, until the bottom row, where you are 1st up.";
  return `${reason} It is the same kind of sum${ending(`${total}, so you are ${sum && ordinal(sum.rank)} up column ${short(paths[depth - 1].column)}`)}`;
}

/**
 * @param {WorkingView} view
 * @returns {import("../picture.js").Description & { title: string }}
 */
export function describeWorking(view) {
  const [{ partition, move }] = view.openings.paths;
  const name = asSum(partition, TITLE_ROOM);
  if (view.stage === STAGE.rank)
    return { title: `The rank of ${name} is ${short(view.rank)}`, words: tellRank(view) };
  const isAnswered = move && view.beat.depth === 0 && view.beat.topic !== "opening";
  return {
    title: isAnswered ? `After ${name} comes ${asSum(move.to, TITLE_ROOM)}` : `What comes after ${name}?`,
    words: tellMove(view),
  };
}

/**
 * The columns that were opened between two paths that are shown.
 * @type {(paths: Opening[], from: number, to: number) => string | undefined}
 */
function gapBetween(paths, from, to) {
  const between = paths.slice(from + 1, to);
  if (between.length === 0) return undefined;
  const odd = between.filter(({ isOdd }) => isOdd).length;
  return `${between.length} more, ${odd} odd: ${between.map(({ column }) => amount(column, 6)).join("; ")}`;
}

/**
 * What the ledger says of one path, up to the current beat.
 * @type {(view: WorkingView, depth: number) => RowWords}
 */
export function rowWords(view, depth) {
  const { beat, depths, sums } = view;
  const { paths } = view.openings;
  const opening = paths[depth];
  const isLast = depth === paths.length - 1;
  const gap = gapBetween(paths, depths[depths.indexOf(depth) - 1] ?? depth, depth);
  const column = `column ${amount(opening.column, 6)}`;
  if (view.stage === STAGE.rank) {
    const sum = sums?.[depth];
    if (!sum) return { gap, results: [], note: [column] };
    const way = `${column}, ${parityOf(opening)}`;
    const [before, place] = [amount(sum.before), `+ ${amount(sum.place)}`];
    // A long sum has no room beside the blocks.
    if (view.rank > LARGEST_RANK_WITH_INLINE_SUM)
      return { gap, results: [amount(sum.rank)], note: [`${way}: ${before} ${place}`, `${before} ${place}`] };
    const working = placeWorking(opening, sum);
    return { gap, results: [before, place, `= ${amount(sum.rank)}`], note: [`${way}: ${working}`, working] };
  }
  const turn = opening.isOdd ? "odd, so turn" : "even, so no turn";
  const isOpen = beat.topic !== "opening" || depth < beat.depth;
  const hasStep = beat.topic !== "opening" && depth >= beat.depth;
  return {
    gap,
    results: [opening.isForward ? "forward →" : "← backward"],
    isEpsilon: isLast,
    note: isLast
      ? [`bottom row, so stop: ${BOLD}${epsilonOf(view)}`, epsilonOf(view)]
      : isOpen
        ? [`open ${column}: ${turn}`, `${column}: ${turn}`, turn]
        : [column],
    move: hasStep ? (opening.move ? moveAsSum(opening.move) : "ended") : undefined,
  };
}

/**
 * The headings and colours of the results in `rowWords`.
 * @param {WorkingView} view
 * @returns {import("./ledger.js").Heading[]}
 */
export function ledgerHeadings({ stage, rank }) {
  if (stage !== STAGE.rank) return [{ fill: "epsilon" }];
  const headings = [
    { title: "earlier", fill: "good" },
    { title: "place", fill: "accent" },
    { title: "rank", fill: "ink" },
  ];
  return rank > LARGEST_RANK_WITH_INLINE_SUM ? headings.slice(-1) : headings;
}
