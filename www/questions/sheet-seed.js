// A seed opens its answer key. So homework prints its seed, and a test keeps its own from students.

/** Without 0, 1, i, l and o, which are mistaken for each other on paper. */
const SYMBOLS = "23456789abcdefghjkmnpqrstuvwxyz";

/**
 * Sixteen random symbols, or 79 bits. A test's seed is marked, so that it stays secret in any link.
 * @param {boolean} forTest
 * @param {(most: bigint) => bigint} randomUpTo
 */
export function drawSeed(forTest, randomUpTo) {
  const symbol = () => SYMBOLS[Number(randomUpTo(BigInt(SYMBOLS.length))) - 1];
  const groups = Array.from({ length: 4 }, () => Array.from({ length: 4 }, symbol).join(""));
  return (forTest ? "test-" : "") + groups.join("-");
}

/** @param {string} seed */
export const isTestSeed = (seed) => RegExp(`^test(-[${SYMBOLS}]{4}){4}$`, "i").test(seed);

/**
 * A sheet with no methods, or one of several versions, is a test.
 * @param {{ hasMethods: boolean, versions: number }} layout
 */
export const isTest = ({ hasMethods, versions }) => !hasMethods || versions > 1;
