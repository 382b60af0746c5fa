// The paper, taken literally. A partition here is an array of parts, largest first.

const built = [[[]]];

/** B(n), by Theorem 1. */
export function literal(n) {
  if (built[n]) return built[n];
  const doubled = n % 2 ? [] : literal(n / 2).map((parts) => parts.map((part) => 2 * part));
  return (built[n] = [
    ...literal(n - 1).map((parts) => [...parts, 1]),
    ...(n % 4 ? doubled.reverse() : doubled),
  ]);
}

export const withoutOnes = (parts) => parts.filter((part) => part > 1);
export const halved = (parts) => withoutOnes(parts).map((part) => part / 2);
export const sumOf = (parts) => parts.reduce((sum, part) => sum + part, 0);
export const partsOf = ({ digits }) =>
  digits.flatMap((count, level) => Array(Number(count)).fill(2 ** level)).reverse();

export function nameOf(parts) {
  const counts = [...new Set(parts)].map((size) => [size, parts.filter((part) => part === size).length]);
  return counts.map(([size, count]) => (count > 1 ? `${size}^${count}` : size)).join(" ") || "∅";
}

/** Theorem 2's table. */
export function ruleOf(allParts, direction = 1) {
  const parts = withoutOnes(allParts);
  const smaller = parts.filter((part) => part < parts[0]);
  const [largest, second] = [
    parts.length - smaller.length,
    smaller.filter((part) => part === smaller[0]).length,
  ];
  const epsilon = smaller.length % 2 ? -1 : 1;
  const along = epsilon === direction;
  const rule =
    largest % 2 === 0 ? (along ? "f" : "e") : along ? (second === 1 ? "c" : "d") : largest === 1 ? "a" : "b";
  return { rule, epsilon };
}

/** The moves alternate, and a tick leads on from the first rank. */
export const beatOf = (rank, direction = 1) => ((rank % 2 === 1) === direction > 0 ? "tick" : "tock");

export function trailOf(parts) {
  const even = withoutOnes(parts);
  return even.length > 0 ? [sumOf(even), ...trailOf(halved(even))] : [];
}

export const cutsOf = (parts) => parts.map((_, index) => sumOf(parts.slice(0, index + 1)));

export function differingCuts(one, other) {
  const [a, b] = [cutsOf(one), cutsOf(other)];
  return [...a.filter((cut) => !b.includes(cut)), ...b.filter((cut) => !a.includes(cut))];
}

export function lexicographic(n) {
  return literal(n).toSorted((a, b) => a.map((part, index) => part - b[index]).find(Boolean));
}

/** Every partition that one merge leads to. */
export function mergesOf(parts) {
  return [...new Set(parts)]
    .filter((size) => parts.lastIndexOf(size) > parts.indexOf(size))
    .map((size) => parts.toSpliced(parts.indexOf(size), 2, 2 * size).sort((a, b) => b - a));
}

/** Every step of B(n), forward and back. */
export function stepsOf(n) {
  return literal(n).flatMap((parts, index) =>
    [1, -1]
      .map((direction) => ({ parts, next: literal(n)[index + direction], rank: index + 1, direction }))
      .filter(({ next }) => next),
  );
}

/** What kind of move leads from one partition to the other, and the size of the parts that it takes. */
export function moveBetween(parts, next) {
  const copies = (some, size) => some.filter((part) => part === size).length;
  return {
    kind: next.length < parts.length ? "merge" : "split",
    size: parts.find((size) => copies(next, size) < copies(parts, size)),
  };
}

/** A repeatable source of whole numbers below a bound. */
export function seededRandom(seed) {
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
}
