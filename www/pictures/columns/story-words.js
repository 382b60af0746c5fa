// The words of stages 1 to 6: why there is a path.
import { listWithThen, sentences } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { beatName } from "../../text/beats.js";
import { BOLD } from "../../text/markup.js";
import { amount, countInWords } from "../../text/notation.js";
import { asSum } from "../../text/sums.js";
import { joinsOf } from "./board.js";
import { cellsAsWalked } from "./layout.js";
import { STAGE } from "./stages.js";

/** @import { StoryView } from "./story.js" */

/** What the reader can do, at each stage. @param {number} stage */
export const hintFor = (stage) =>
  ({
    [STAGE.halve]: tr`Choose any way`,
    [STAGE.twins]: tr`Choose a path, to double it and add 1s`,
    [STAGE.double]: tr`Choose any move`,
    [STAGE.broken]: tr`Choose a column to turn it round`,
    [STAGE.snake]: tr`Choose a column to open it`,
    [STAGE.open]: tr`Choose a smaller column to open it too`,
  })[stage];

/**
 * A column's cells as they are walked, with the beats wherever the picture marks them.
 * @type {(view: StoryView, column: import("./layout.js").KeyedColumn) => string}
 */
export function waysInWords({ stage, isDoubled, isDown, beatAfter }, column) {
  const ways = listWithThen(
    cellsAsWalked(column, isDown(column)).flatMap((cell) => {
      const beat = (stage === STAGE.snake || stage === STAGE.proof) && beatAfter(cell);
      return [asSum(isDoubled(column) ? cell.partition : cell.half), ...(beat ? [beatName(beat)] : [])];
    }),
  );
  return isDown(column) ? tr`Downward: ${ways}` : tr`Upward: ${ways}`;
}

/**
 * @param {StoryView} view
 * @returns {import("../picture.js").Description & { title: string }}
 */
export function describeStory({ stage, board, outer, isDown, n, count, chosen }) {
  const [total, most] = [amount(n), amount(board.columns[board.columns.length - 1].number)];
  if (stage === STAGE.halve)
    return {
      title: tr`Each way to make ${total} hides a smaller one`,
      words: tr`Drop its 1s and halve the rest: ${{ partition: asSum(chosen.partition) }} becomes a way to make ${{ half: chosen.half.sum }}. That can always be undone, so ${BOLD}the ways to make ${total} match the ways to make 0 to ${most}, one for one.`,
    };
  if (stage === STAGE.twins)
    return {
      title: tr`Put the smaller ways on paths`,
      words: tr`These paths are small enough to check by eye: each starts at the bottom with only 1s. They come in twins, since ${BOLD}the path for 3 is the path for 2 with an extra 1, and so on for every odd number.`,
    };
  if (stage === STAGE.double)
    return {
      title: tr`Double them, and fill up with 1s`,
      words: tr`A doubled move is still a move, so each column is still a path. And every way comes from just one smaller way, so ${BOLD}these are all ${{ count: amount(count) }} ways to make ${total}, once each.`,
    };
  if (stage === STAGE.broken) {
    const broken = joinsOf(board, isDown).filter(({ holds }) => !holds);
    const title = tr`Now join the columns`;
    if (broken.length === 0)
      return { title, words: tr`These columns are so short that every join is one move already.` };
    const [from, to] = [broken[0].from, broken[0].to].map(({ partition }) => {
      const brief = asSum(partition, 24);
      return brief.endsWith("…") ? asSum(partition, 40) : brief;
    });
    const number = countInWords(BigInt(broken.length));
    return {
      title,
      words: trPlural(
        broken.length,
      )`Walked this way, ${number} join is broken: no single move leads from ${from} to ${to}. ${BOLD}Which columns should be walked downward? | Walked this way, ${number} joins are broken: no single move leads from ${from} to ${to}. ${BOLD}Which columns should be walked downward?`,
    };
  }
  if (stage === STAGE.snake)
    return {
      title: tr`Mended: up the evens, down the odds`,
      words: tr`The tops of twins differ only in the extra 1, now doubled to a 2, and the bottom row holds only 2s and 1s. ${BOLD}So every join is one move: 1\u00a0+\u00a01\u00a0→\u00a02.`,
    };
  const { column, board: from } = outer[outer.length - 1];
  const opened = amount(column);
  const isReversed = from.columns.some(({ number, isWalkedDown }) => number === column && isWalkedDown);
  const made = isReversed
    ? tr`Opened (1s dropped, the rest halved), column ${opened}, read upward, is the path for ${opened}, made from still smaller paths in just the same way.`
    : tr`Opened (1s dropped, the rest halved), column ${opened} is the path for ${opened}, made from still smaller paths in just the same way.`;
  return {
    title: tr`Each column is made the same way`,
    words: sentences(
      board.sum
        ? made
        : tr`Opened (1s dropped, the rest halved), column 0 is the path for 0, which needs no move.`,
      tr`It all starts from 0, ${BOLD}so every number has a path that misses nothing.`,
    ),
  };
}
