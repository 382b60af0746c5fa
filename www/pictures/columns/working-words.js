// The words of stage 8: the rank.
import { sentences, withColon, withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { BOLD } from "../../text/markup.js";
import { amount, numeral, ordinal } from "../../text/notation.js";
import { parityOf, placeWorking } from "../../text/openings.js";
import { asSum } from "../../text/sums.js";

/** @import { Opening } from "../../core/types.js" */
/** @import { RowWords } from "./ledger.js" */
/** @import { WorkingView } from "./working.js" */

const TITLE_ROOM = 30;
const LARGEST_RANK_WITH_INLINE_SUM = 9999n;

/** @param {bigint} number */
const short = (number) => numeral(number, 9);

/** @param {import("../../core/types.js").RankSum} sum */
const sumInNumerals = ({ before, place, rank }) =>
  `${short(before)} + ${short(place)} = ${short(rank)}`.replaceAll(" ", "\u00a0");

/** @param {WorkingView} view */
function tellRank({ slide: { topic, depth }, paths, sums }) {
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
        : tr`Column ${column} is even, so count from the bottom: ${BOLD}your place is ${place}.`,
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

/**
 * @param {WorkingView} view
 * @returns {import("../picture.js").Description & { title: string }}
 */
export function describeWorking(view) {
  const way = asSum((view.undoubled ?? view.paths[0]).partition, TITLE_ROOM);
  const title = tr`The rank of ${way} is ${{ rank: short(view.rank) }}`;
  return {
    title: view.undoubled ? tr`${title} (shown doubled)` : title,
    words: tellRank(view),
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
 * What the ledger says of one path.
 * @type {(view: WorkingView, depth: number) => RowWords}
 */
export function rowWords(view, depth) {
  const { paths, depths, sums } = view;
  const opening = paths[depth];
  const gap = gapBetween(paths, depths[depths.indexOf(depth) - 1] ?? depth, depth);
  const column = tr`column ${{ number: amount(opening.column, 6) }}`;
  const sum = sums?.[depth];
  if (!sum) return { gap, results: [], note: column };
  const way = tr`${column}, ${{ parity: parityOf(opening) }}`;
  const [before, place] = [amount(sum.before), `+ ${amount(sum.place)}`];
  // A long sum has no room beside the blocks.
  if (view.rank > LARGEST_RANK_WITH_INLINE_SUM)
    return {
      gap,
      results: [amount(sum.rank)],
      note: withColon(way, `${before} ${place}`),
    };
  return {
    gap,
    results: [before, place, `= ${amount(sum.rank)}`],
    note: withColon(way, placeWorking(opening, sum)),
  };
}

/**
 * The headings and colours of the results in `rowWords`.
 * @param {WorkingView} view
 * @returns {import("./ledger.js").Heading[]}
 */
export function ledgerHeadings({ rank }) {
  const headings = [
    { title: tr`earlier`, fill: "good" },
    { title: tr`place`, fill: "accent" },
    { title: tr`rank`, fill: "ink" },
  ];
  return rank > LARGEST_RANK_WITH_INLINE_SUM ? headings.slice(-1) : headings;
}
