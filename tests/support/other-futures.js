// Lets a test swap the wasm's path for one that is the same so far, and then goes another way.
// Import this before the site's modules, which must then be imported with `await import`.
import { register } from "node:module";

const BINDINGS = new URL("../../pkg/bindings.js", import.meta.url).href;
const wasm = await import(`${BINDINGS}?real`);

const evenRank = (sequence, partition) => wasm.rank("even", wasm.carry(partition, sequence, "even"));

/** Reverses the order of the partitions that come after `rank`, and leaves all else in its place. */
function laterReversed(items, sequence, rank) {
  const later = items.filter(({ partition }) => evenRank(sequence, partition) > rank);
  return items.map((item) =>
    later.includes(item) ? { ...item, partition: later.at(-1 - later.indexOf(item)).partition } : item,
  );
}

const OTHER_BEAT = { tick: "tock", tock: "tick" };

/** Each takes the true result, the arguments, and the future: a position, and the `move` to make there. */
const OTHER_RESULTS = {
  step(step, [sequence, partition, direction], future) {
    const isHere = sequence === future.sequence && evenRank(sequence, partition) === future.rank;
    if (!step || !isHere) return step;
    // At the start the tock is stuck, whatever the future.
    const beat = future.rank > 1n ? OTHER_BEAT[step.beat] : step.beat;
    if (direction < 0) return { ...step, beat };
    return { ...step, ...future.move, beat, rule: step.rule === "a" ? "f" : "a", epsilon: -step.epsilon };
  },
  middleBlocks: (middle, [sequence, partition], { rank }) =>
    evenRank(sequence, partition) === rank ? { ...middle, count: middle.count + 1n } : middle,
  terms: (terms, [sequence], { rank }) =>
    laterReversed(
      terms.map((partition) => ({ partition })),
      sequence,
      rank,
    ).map(({ partition }) => partition),
  graph: (nodes, [sequence], { rank }) => laterReversed(nodes, sequence === "all" ? sequence : "even", rank),
  comparison: (lists, [{ sum }], { rank }) => ({ ...lists, gray: laterReversed(lists.gray, sum, rank) }),
  columns: (columns, [sequence], { rank }) =>
    columns.map((column) => ({
      ...column,
      cells: laterReversed(column.cells, sequence === "all" ? "even" : sequence, rank),
    })),

  toGray(word, [position], { sequence, rank }) {
    const last = sequence < 4 ? 2n ** BigInt(sequence) - 1n : rank | 15n;
    // The first four words stay, since they are the headings of every Karnaugh map.
    const first = rank < 3n ? 4n : rank + 1n;
    return position >= first && position <= last ? wasm.toGray(first + last - position) : word;
  },
  flip(flip, [word, width, direction], { sequence, rank }) {
    if (!flip || width !== sequence || wasm.fromGray(word) !== rank) return flip;
    const beat = rank > 0n ? OTHER_BEAT[flip.beat] : flip.beat;
    const place = direction > 0 ? (flip.place + 1) % width : flip.place;
    return { beat, place, to: word ^ (1n << BigInt(place)) };
  },
  crossing: (readings, [slice], { rank }) =>
    readings.map((reading, index) =>
      slice > rank || (slice === rank && index > 0)
        ? { word: reading.word ^ 1n, slice: reading.slice ^ 1n, mistake: reading.mistake + 9n }
        : reading,
    ),
};

let future;
globalThis.resultInFuture = (name, args) => {
  const result = wasm[name](...args);
  return future ? OTHER_RESULTS[name](result, args, future) : result;
};

const source = [
  `export * from "${BINDINGS}?real";`,
  `export { default } from "${BINDINGS}?real";`,
  ...Object.keys(OTHER_RESULTS).map(
    (name) => `export const ${name} = (...args) => resultInFuture("${name}", args);`,
  ),
].join("\n");
const hooks = `export const load = (url, context, next) =>
  url === "${BINDINGS}" ? { format: "module", source: ${JSON.stringify(source)}, shortCircuit: true } : next(url);`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);

/** What `action` gives if the path leaves `{ sequence, rank }` by `move`, and runs in another order after. */
export function inFuture(other, action) {
  future = other;
  try {
    return action();
  } finally {
    future = undefined;
  }
}
