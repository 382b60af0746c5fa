/**
 * Whether two words are at most so many slips apart. A slip adds, drops or changes a letter, or swaps two.
 * @type {(a: string, b: string, slips: number) => boolean}
 */
function isWithin(a, b, slips) {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  const skips = [[1, 0], [0, 1], [1, 1], ...(a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : [])];
  return slips > 0 && skips.some(([inA, inB]) => isWithin(a.slice(inA), b.slice(inB), slips - 1));
}

/**
 * Whether `typed` is `word`, give or take a typing slip. A slip in a word of one or two letters makes
 * another word, as `on` and `top` are to `n` and `to`.
 * @type {(typed: string, word: string) => boolean}
 */
export const isNearMiss = (typed, word) => word.length > 2 && isWithin(typed, word, word.length < 8 ? 1 : 2);
