/**
 * A uniformly random number from 1 to `most`, by drawing bits until they fall in range.
 * @param {bigint} most
 */
export function randomUpTo(most) {
  const bits = (most - 1n).toString(2).length;
  for (;;) {
    const words = crypto.getRandomValues(new BigUint64Array(Math.ceil(bits / 64)));
    const value = BigInt.asUintN(
      bits,
      words.reduce((all, word) => (all << 64n) | word, 0n),
    );
    if (value < most) return value + 1n;
  }
}
