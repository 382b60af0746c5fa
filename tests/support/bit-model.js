// The binary Gray code, built literally. A word here is a string of bits.

/** The shorter code behind a 0, and then its mirror image behind a 1. */
export function reflected(width) {
  if (width === 0) return [""];
  const shorter = reflected(width - 1);
  return [...shorter.map((word) => `0${word}`), ...shorter.toReversed().map((word) => `1${word}`)];
}

export const counting = (width) => reflected(width).sort();

export function bitAnswer(kind, given) {
  const [code, numbers] = [reflected(given.length), counting(given.length)];
  if (kind === "to-gray") return code[numbers.indexOf(given)];
  return kind === "to-binary" ? numbers[code.indexOf(given)] : code[code.indexOf(given) + 1];
}
