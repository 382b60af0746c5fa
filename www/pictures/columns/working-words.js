// The words of stages 7 and 8: the next move, ε and the rank.
import { sentences, withColon, withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { BOLD } from "../../text/markup.js";
import { amount, numeral, ordinal } from "../../text/notation.js";
import {
  directionOf,
  innerStepInWords,
  moveAsSum,
  outerStepInWords,
  parityOf,
  placeWorking,
  timesInWords,
} from "../../text/openings.js";
import { epsilonIs, middleBlocksInWords } from "../../text/reasons.js";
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
    return tr`Many openings later, with a turn for each odd column, you are going ${direction}.`;
  const column = short(outer.column);
  return outer.isOdd
    ? tr`Column ${column} is odd, and odd columns hold their paths in reverse, so you turn: now ${direction}.`
    : tr`Column ${column} is even, so you do not turn: still ${direction}.`;
}

/** @type {(view: WorkingView, depth: number) => string} */
function tellOpening(view, depth) {
  const { paths } = view.openings;
  const column = short(paths[depth].column);
  if (depth < paths.length - 1)
    return depth === 0
      ? tr`Drop the 1s and halve, and you have a way to make ${column}, so you are in column ${column}. ${BOLD}Next opens it, to ask the same question of a smaller path.`
      : sentences(
          directionReason(view, depth),
          tr`You are above the bottom row, so ${BOLD}open column ${column} too.`,
        );
  if (depth === 0 && view.isSecret)
    return sentences(tr`You start by going forward.`, tr`${BOLD}Which move comes next?`);
  return sentences(
    depth === 0 ? tr`You start by going forward.` : directionReason(view, depth),
    tr`Only 2s and 1s are left, so stop in the bottom row: this last direction is called ε, and ${BOLD}${{ direction: directionOf(paths[depth]) }} is ${{ epsilon: epsilonOf(view) }}.`,
  );
}

/** @param {WorkingView} view */
function tellMove(view) {
  const { beat, openings, step } = view;
  const { paths, stepDepth } = openings;
  if (beat.topic === "opening") return tellOpening(view, beat.depth);
  if (beat.topic === "step") return innerStepInWords(openings);
  const [inner, outermost] = [paths[stepDepth ?? 0], paths[0].move];
  if (beat.topic === "outer step" && inner.move) return outerStepInWords(inner, inner.move);
  if (beat.topic === "doubling" && inner.move && outermost) {
    const [before, after] = [inner.move, outermost].map(moveAsSum);
    return tr`Each opening halved the blocks, so double the move ${{ times: timesInWords(Number(stepDepth)) }} on the way out. ${BOLD}${before} becomes ${after}.`;
  }
  const [blocks, epsilon] = [middleBlocksInWords(view.middle.count), epsilonOf(view)];
  return sentences(
    tr`A short cut: each middle block (neither largest nor a 1) switches one opened column between even and odd.`,
    BOLD +
      (step
        ? tr`With ${blocks}, ${epsilon}, which picks rule\u00a0(${step.rule}).`
        : tr`With ${blocks}, ${epsilon}.`),
  );
}

/** @param {import("../../core/types.js").RankSum} sum */
const sumInNumerals = ({ before, place, rank }) =>
  `${short(before)} + ${short(place)} = ${short(rank)}`.replaceAll(" ", "\u00a0");

/** @param {WorkingView} view */
function tellRank({ beat: { topic, depth }, openings: { paths }, sums }) {
  const [opening, sum] = [paths[depth], sums?.[depth]];
  // The sums are left out until the worker has computed them.
  if (topic === "place") {
    const column = short(opening.column);
    const rule = tr`Places run up an even column, and down an odd one.`;
    if (!sum) return rule;
    const [working, place] = [placeWorking(opening, sum), short(sum.place)];
    return sentences(
      rule,
      opening.isOdd
        ? tr`Column ${column} is odd, so count from the top: ${BOLD}${working}, so your place is ${place}.`
        : tr`Column ${column} is even, so count from the bottom: ${BOLD}${working}, so your place is ${place}.`,
    );
  }
  if (depth === 0)
    return sentences(
      tr`Your rank is your number along the path, and column\u00a0c has a cell for each way to make\u00a0c.`,
      sum &&
        tr`Add the cells in earlier columns to your place along your own: ${BOLD}${{ sum: sumInNumerals(sum) }}.`,
    );
  return sentences(
    depth === 1
      ? tr`To find how far up your column you are, open it: that is your rank in the smaller path.`
      : tr`Open again, until the bottom row, where you are 1st up.`,
    sum &&
      tr`It is the same kind of sum: ${BOLD}${{ sum: sumInNumerals(sum) }}, so you are ${{ nth: ordinal(sum.rank) }} up column ${{ column: short(paths[depth - 1].column) }}.`,
  );
}

/** @param {WorkingView} view */
function titleOf({ stage, beat, openings, rank, undoubled }) {
  const [{ partition, move }] = openings.paths;
  const way = asSum(undoubled?.partition ?? partition, TITLE_ROOM);
  if (stage === STAGE.rank) return tr`The rank of ${way} is ${{ rank: short(rank) }}`;
  const next = undoubled ? undoubled.next : move?.to;
  return next && beat.depth === 0 && beat.topic !== "opening"
    ? tr`After ${way} comes ${{ next: asSum(next, TITLE_ROOM) }}`
    : tr`What comes after ${way}?`;
}

/**
 * @param {WorkingView} view
 * @returns {import("../picture.js").Description & { title: string }}
 */
export function describeWorking(view) {
  const title = titleOf(view);
  return {
    title: view.undoubled ? tr`${title} (shown doubled)` : title,
    words: view.stage === STAGE.rank ? tellRank(view) : tellMove(view),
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
  const columns = withSemicolons(between.map(({ column }) => amount(column, 6)));
  // Translators: the columns that are not shown, and how many of them are odd.
  return tr`${{ count: between.length }} more, ${odd} odd: ${columns}`;
}

/**
 * What the ledger says of one path, up to the current beat.
 * @type {(view: WorkingView, depth: number) => RowWords}
 */
export function rowWords(view, depth) {
  const { beat, depths, sums } = view;
  const { paths } = view.openings;
  const opening = paths[depth];
  // In the bottom row, the first beat would give ε before the reader has pressed anything.
  const isLast = depth === paths.length - 1 && !(depth === 0 && view.isSecret);
  const gap = gapBetween(paths, depths[depths.indexOf(depth) - 1] ?? depth, depth);
  const column = tr`column ${{ number: amount(opening.column, 6) }}`;
  if (view.stage === STAGE.rank) {
    const sum = sums?.[depth];
    if (!sum) return { gap, results: [], note: [column] };
    const way = tr`${column}, ${{ parity: parityOf(opening) }}`;
    const [before, place] = [amount(sum.before), `+ ${amount(sum.place)}`];
    // A long sum has no room beside the blocks.
    if (view.rank > LARGEST_RANK_WITH_INLINE_SUM)
      return {
        gap,
        results: [amount(sum.rank)],
        note: [withColon(way, `${before} ${place}`), `${before} ${place}`],
      };
    const working = placeWorking(opening, sum);
    return {
      gap,
      results: [before, place, `= ${amount(sum.rank)}`],
      note: [withColon(way, working), working],
    };
  }
  const turn = opening.isOdd ? tr`odd, so turn` : tr`even, so no turn`;
  const isOpen = beat.topic !== "opening" || depth < beat.depth;
  const hasStep = beat.topic !== "opening" && depth >= beat.depth;
  return {
    gap,
    results: [opening.isForward ? tr`forward →` : tr`← backward`],
    isEpsilon: isLast,
    note: isLast
      ? [tr`bottom row, so stop: ${BOLD}${{ epsilon: epsilonOf(view) }}`, epsilonOf(view)]
      : isOpen
        ? [tr`open ${column}: ${turn}`, withColon(column, turn), turn]
        : [column],
    move: hasStep ? (opening.move ? moveAsSum(opening.move) : tr`ended`) : undefined,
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
    { title: tr`earlier`, fill: "good" },
    { title: tr`place`, fill: "accent" },
    { title: tr`rank`, fill: "ink" },
  ];
  return rank > LARGEST_RANK_WITH_INLINE_SUM ? headings.slice(-1) : headings;
}
