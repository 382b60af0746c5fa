import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../../scripts/shell.js";
import { literal, nameOf, seededRandom } from "../support/model.js";
import { COUNTS, FAR, outcome, post } from "../support/requests.js";
import { choose, saved } from "../support/share.js";
import { enter, frames, openExplorer, openPost, ready, site } from "../support/site.js";

test("React, which sets rank and partition as properties, gets what the same HTML gets", async () => {
  const contents = `import { createElement } from "react"; import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    const root = createRoot(document.querySelector("#app"));
    window.render = (props) => flushSync(() => root.render(createElement("gray-partitions", props)));`;
  site.pages["/render.js"] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    minify: true,
  }).outputFiles[0].text;
  for (const [renders, expected] of [
    [
      [
        { n: 16, rank: 21 },
        { n: 32, rank: 21 },
      ],
      [21n, "B(32)"],
    ],
    [
      [
        { rank: 21, n: 16 },
        { rank: 100, n: 32 },
      ],
      [100n, "B(32)"],
    ],
    [[{ rank: 3, partition: "8 8" }], [3n, "B(16)"]],
    [[{ partition: "8 4", rank: 3 }], [3n, "B(12)"]],
    [
      [{ rank: 21, n: 16 }, { n: 32 }],
      [1n, "B(32)"],
    ],
  ]) {
    const page = await openPost('<div id="app"></div><script src="render.js"></script>');
    await page.evaluate(() => document.addEventListener("error", () => console.log("error event"), true));
    for (const props of renders) {
      await page.evaluate((props) => window.render(props), props);
      await ready(page);
    }
    assert.deepEqual(await outcome(page), [...expected, ""], JSON.stringify(renders));
  }
});

test("markup never reaches a reader", async () => {
  const page = await openExplorer("n=1e12", { unfolded: true });
  const leaks = () =>
    page.locator("body, body *").evaluateAll((nodes) =>
      nodes
        .filter((node) => node.localName !== "script")
        .flatMap((node) => [...node.attributes, ...node.childNodes].map((part) => part.nodeValue ?? ""))
        .filter((words) => /[\^_*]\{/.test(words)),
    );
  await page.getByRole("button", { name: "Join the columns" }).click();
  assert.deepEqual(await leaks(), []);
  await enter(page, "#rank", "1e300");
  await page.getByText("so this is B").waitFor();
  assert.deepEqual(await leaks(), []);

  const other = await openExplorer("n=1e12");
  await choose(other, ["A file"]);
  assert.doesNotMatch(String((await saved(other)).bytes), /\^\{/);
});

/** What the docs promise, for a figure that always has an n. A tick is a list of [name, value]. */
class Model {
  attributes = { n: 16 };
  start = 1n;
  rank = 1n;

  get last() {
    return this.attributes.sequence ? 2n * FAR : COUNTS[this.attributes.n];
  }

  apply(tick) {
    const sequenceOf = () => this.attributes.sequence ?? this.attributes.n;
    const before = sequenceOf();
    let isStartNew = false;
    for (const [name, value] of tick) {
      if (name === "step") {
        const rank = this.rank + BigInt(value);
        if (rank >= 1n && rank <= this.last) this.rank = rank;
        return;
      }
      if (name.endsWith("rank")) [this.start, isStartNew] = [BigInt(value), true];
      else this.attributes[name] = value;
    }
    if (this.start <= this.last) this.rank = this.start;
    else if (!isStartNew || before !== sequenceOf()) this.rank = 1n;
  }
}

test("random requests in random order, with long jumps among them, end where a model does", async () => {
  const random = seededRandom(Number(process.env.POSITION_SEED ?? 2003));
  const pick = (items) => items[random(items.length)];
  const someRank = () =>
    String(pick([BigInt(1 + random(12)), BigInt(1 + random(220)), FAR + BigInt(random(9))]));
  const writes = [
    () => ["n", pick([8, 16, 32])],
    () => ["sequence", pick(["even", "all"])],
    () => [pick(["rank", ".rank"]), someRank()],
  ];
  const [page, model] = [await post('n="16" views="rules"'), new Model()];
  let farLandings = 0;

  for (let round = 0; round < 150; round++) {
    // Nothing waits between the ticks of a round, so they fall during each other's long jumps.
    const ticks = Array.from({ length: 1 + random(5) }, () => {
      if (random(3) === 0) return [["step", pick([1, -1])]];
      const tick = writes.filter(() => random(2)).map((write) => write());
      if (tick[0]?.[0] === "n" && tick[1]?.[0] !== "sequence" && model.attributes.sequence)
        tick.push(["sequence", null]);
      return tick.length > 0 ? tick.toSorted(() => random(2) - 0.5) : [writes[2]()];
    });
    for (const tick of ticks) model.apply(tick);
    const [rank, partition] = await page.evaluate(async (ticks) => {
      const g = document.querySelector("#g");
      for (const tick of ticks) {
        for (const [name, value] of tick) {
          if (name === "step") g.step(value);
          else if (name === ".rank") g.rank = value;
          else if (value === null) g.removeAttribute(name);
          else g.setAttribute(name, value);
        }
        await null;
      }
      await g.ready;
      return [g.rank, String(g.partition)];
    }, ticks);

    assert.equal(rank, model.rank, `round ${round}: ${JSON.stringify(ticks)}`);
    const { n, sequence } = model.attributes;
    if (!sequence) assert.equal(partition, nameOf(literal(n)[Number(rank) - 1]));
    farLandings += Number(rank > FAR / 2n);
  }
  await frames(page);
  assert.ok(farLandings > 10, `${farLandings} long jumps`);
});
