import { count, fromGray, init, Partition, rank, step, toGray, trail, unrank, walk } from "gray-partitions";
import assert from "node:assert/strict";
import { test } from "node:test";
import { beatOf, halved, literal, nameOf, ruleOf, sumOf, trailOf, withoutOnes } from "../support/model.js";
import { runModule } from "../support/scratch.js";

const LIMIT = 10n ** 38n;

await init();

test("a call before init says so, and callers at once share one instance", () => {
  // In a process of its own, since the wasm has started in this one.
  const run = (code) => runModule(`import { count, init } from "gray-partitions"; ${code}`);
  assert.throws(() => run("count(1)"), /await init\(\) first/);
  // Node instantiates a wasm of its own for `Response`.
  const instances = run(`import { mock } from "node:test";
    const instantiate = mock.method(WebAssembly, "instantiate");
    await Promise.all([init(), init(), init()]);
    await init();
    const { calls } = instantiate.mock;
    console.log(calls.filter(({ arguments: [, imports] }) => "./bindings_bg.js" in imports).length);`);
  assert.equal(instances.trim(), "1");
});

test("the element's module touches no window at import", async () => {
  await import("gray-partitions/element");
  assert.equal(globalThis.HTMLElement, undefined);
});

for (const [name, options, terms] of [
  ["B(41)", { n: 41 }, literal(41)],
  ["B", {}, literal(64).map(withoutOnes)],
  ["B/2", { all: true }, literal(64).map(halved)],
]) {
  test(`${name} agrees with Theorem 1 in every function`, () => {
    const [forward, backward] = [walk(options), walk({ ...options, from: terms.length, direction: -1 })];
    const reversed = [...backward].reverse();
    terms.forEach((parts, index) => {
      const expected = { rank: BigInt(index + 1), partition: Partition.from(parts) };
      assert.equal(String(expected.partition), nameOf(parts));
      assert.equal(expected.partition.sum, BigInt(sumOf(parts)));
      assert.deepEqual(forward.next().value, expected);
      assert.deepEqual(reversed[index], expected);
      assert.deepEqual({ rank: rank(parts, options), partition: unrank(index + 1, options) }, expected);

      const inB = options.all ? parts.map((part) => 2 * part) : parts;
      assert.deepEqual(trail(parts, options), trailOf(inB).map(BigInt));
      for (const direction of [1, -1].filter((direction) => terms[index + direction])) {
        const { to, beat, rule, epsilon } = step(parts, { ...options, direction });
        assert.deepEqual(
          { to: String(to), beat, rule, epsilon },
          {
            to: nameOf(terms[index + direction]),
            beat: beatOf(index + 1, direction),
            ...ruleOf(inB, direction),
          },
        );
      }
    });
  });
}

test("a step has exactly the documented fields", () => {
  assert.deepEqual(JSON.parse(JSON.stringify(step("1", { all: true }))), {
    from: "1",
    to: "1^2",
    beat: "tock",
    rule: "d",
    kind: "add",
    level: 0,
    epsilon: 1,
    i: 1,
    j: 0,
  });
  assert.equal(step("1", { all: true, direction: -1 }).kind, "remove");
  assert.equal(String(step("4 1^5").from), "4");
  assert.equal(step("∅", { direction: -1 }), null);
});

test("walks end where their sequences do", () => {
  assert.deepEqual(
    [...walk({ n: 0 })].map(({ partition }) => String(partition)),
    ["∅"],
  );
  assert.deepEqual(
    [...walk({ n: 4, direction: -1 })].map(({ rank }) => rank),
    [4n, 3n, 2n, 1n],
  );
  const atLimit = walk({ from: count(LIMIT) });
  assert.equal(atLimit.next().value.partition.sum, LIMIT);
  assert.throws(() => atLimit.next(), { code: "limit" });
});

test("a long walk at a huge rank lands where unranking does", () => {
  const from = 10n ** 1000n;
  for (const term of walk({ from })) {
    if (term.rank < from + 20_000n) continue;
    assert.deepEqual(term.partition, unrank(term.rank));
    assert.equal(rank(term.partition), term.rank);
    break;
  }
});

test("a walk carries digits and sums past 64 bits", () => {
  for (const options of [{}, { all: true }, { n: 10n ** 30n }]) {
    const from = rank("2^1e25", options) - 3n;
    const walking = walk({ ...options, from });
    for (let k = from; k < from + 8n; k++)
      assert.deepEqual(walking.next().value.partition, unrank(k, options));
  }
});

test("the wasm's count obeys the recurrence at every size", () => {
  assert.equal(count(1_000_000), 1646006492004645341260505561332285059487556n);
  for (let n = LIMIT; n > 1n; n = (n / 6n) * 2n) assert.equal(count(n), count(n - 2n) + count(n / 2n));
});

test("the wasm unranks the edges of blocks of every size", () => {
  for (let n = LIMIT - 2n; n > 4n; n = (n / 2000n) * 2n) {
    const edge = count(n);
    assert.deepEqual(
      [edge - 1n, edge, edge + 1n].map((k) => unrank(k).sum),
      [n, n, n + 2n],
    );
  }
});

test("a Partition is an immutable value", () => {
  const partition = Partition.from("88422");
  assert.throws(() => (partition.sum = 0n), TypeError);
  assert.throws(() => partition.digits.push(1n), TypeError);
  assert.equal(Partition.from(partition), partition);
  assert.deepEqual(Partition.from([2n, "8", 4, 8, 2]), partition);
  assert.notDeepEqual(Partition.from("8842"), partition);
  assert.throws(() => new Partition([1n]), /Partition.from/);
});

test("bad input has a code, and the next call works", () => {
  const refusals = {
    range: [
      ...[2 ** 53, -1, -1n, 1.5, NaN, Infinity, 0, "-3"].map((value) => () => unrank(value)),
      () => count(-(2n ** 128n) + 4n),
      () => unrank(11, { n: 8 }),
      () => rank("8 1", { n: 8 }),
      () => rank([4, -2]),
      () => step("4", { direction: 0 }),
      () => walk({ n: 8, all: true }),
      () => walk({ n: 8, from: 11 }),
    ],
    syntax: [
      ...[null, undefined, {}, true, [], "", "ten", "\ud800"].map((value) => () => count(value)),
      ...[null, 8, { digits: [1n] }, [3], [[4]], Array(2), "12"].map((value) => () => rank(value)),
      () => rank("4", 8),
      () => walk(null),
    ],
    limit: [
      ...[LIMIT + 1n, 2n ** 128n + 4n, "1e999999999", "1".repeat(100_001)].map((value) => () => count(value)),
      () => unrank(count(LIMIT) + 1n),
      () => unrank(1n << 10_000_000n),
      () => unrank(1, { n: 2n ** 128n }),
      () => rank([2n ** 126n, 2n ** 126n]),
      () => rank([2n ** 200n]),
    ],
  };
  for (const [code, calls] of Object.entries(refusals)) {
    for (const call of calls) {
      assert.throws(call, (error) => error instanceof Error && error.code === code, String(call));
      assert.equal(count(24), 94n);
    }
  }
});

test("a partition survives being cloned, but a damaged clone is refused", () => {
  for (const text of ["∅", "2", "2^3", "8^2 4 2^2", "4^1e30 1"]) {
    const partition = Partition.from(text);
    assert.deepEqual(Partition.from(structuredClone(partition)), partition);
  }
  assert.throws(() => Partition.from({ digits: [1n], sum: 2n }), { code: "syntax" });
  assert.throws(() => Partition.from({ digits: [-1n], sum: -1n }), { code: "range" });
});

test("toGray and fromGray are the reflected code, up to 64 bits", () => {
  let code = [0n];
  for (let bit = 1n; bit < 256n; bit *= 2n) code = [...code, ...code.toReversed().map((word) => word + bit)];
  code.forEach((word, position) => {
    assert.equal(toGray(position), word);
    assert.equal(toGray(String(position)), word);
    assert.equal(fromGray(`0b${word.toString(2)}`), BigInt(position));
  });
  assert.equal(toGray(2n ** 64n - 1n), 2n ** 63n);
  assert.equal(fromGray("2^63"), 2n ** 64n - 1n);
  for (const convert of [toGray, fromGray])
    for (const [value, code] of [
      [2n ** 64n, "limit"],
      [-1, "range"],
      [0.5, "range"],
      [2 ** 60, "range"],
      ["0110", "syntax"],
      ["six", "syntax"],
      [undefined, "syntax"],
    ])
      assert.throws(() => convert(value), { code }, String(value));
  assert.throws(() => fromGray("110"), { code: "syntax", message: /binary or decimal/ });
});

test("parts() lists up to a million parts, largest first", () => {
  assert.deepEqual(Partition.from("2 8 1 8").parts(), [8n, 8n, 2n, 1n]);
  assert.deepEqual(Partition.from([]).parts(), []);
  assert.deepEqual(Partition.from([2n ** 100n]).parts(), [2n ** 100n]);
  assert.equal(Partition.from("2^500000 1^500000").parts().length, 1_000_000);
  for (const text of ["2^500000 1^500001", `1^${LIMIT}`])
    assert.throws(() => Partition.from(text).parts(), { code: "limit" });
});
