// However the figure is asked to move, it ends where it was last asked to be.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../../scripts/shell.js";
import { literal, nameOf, seededRandom } from "../support/model.js";
import { choose, codeFor, saved } from "../support/share.js";
import {
  atRest,
  enter,
  frames,
  open,
  openExplorer,
  openPost,
  rankOf,
  ready,
  shown,
  site,
} from "../support/site.js";

const post = (attributes = "") => openPost(`<gray-partitions id="g" ${attributes}></gray-partitions>`);

/** Runs a script on the figure `g`, and gives the rank, the sequence and the message that it ends with. */
async function outcome(page, script = "") {
  await page.evaluate(`{ const g = document.querySelector("gray-partitions"); ${script} }`);
  await ready(page);
  await atRest(page);
  const [, sequence] = (await page.locator(".rank").first().textContent()).match(/ (B[^ ,]*)/);
  return [await rankOf(page), sequence, (await shown(page)).error];
}

const isReplaying = `new Promise(requestAnimationFrame).then(() => g.shadowRoot.querySelector(".replaying") !== null)`;

test("a request during a long jump counts from its end, or replaces it in its sequence", async () => {
  const jump = `g.setAttribute("sequence", "even"); g.setAttribute("rank", "1e400");`;
  for (const [script, rank] of [
    ["g.step()", 10n ** 400n + 1n],
    ["g.rank; g.step(-1); g.step(-1); g.step()", 10n ** 400n - 1n],
    ["g.rank; g.rank = 86", 86n],
    ["g.step(); g.rank = 86", 86n],
    ["g.rank; g.partition = '8 8 4 2 2'", 86n],
    ["g.rank; g.setAttribute('to', '50'); g.step(-1)", 49n],
  ]) {
    assert.deepEqual(await outcome(await post(), jump + script), [rank, "B", ""], script);
  }
});

test("a key pressed while a link loads keeps the link's sequence and rank", async () => {
  // The jump is held back, or it could end before a slow page has appeared.
  const holdWorker = () => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((resolve) => (window.release = resolve));
    Worker.prototype.postMessage = function (...args) {
      released.then(() => postMessage.apply(this, args));
    };
  };
  const page = await open("index.html#sequence=even&rank=1e2000", {
    before: (page) => page.addInitScript(holdWorker),
  });
  await page.locator("#walk progress:visible").waitFor();
  await page.keyboard.press("ArrowRight");
  await page.evaluate(() => window.release());
  await page.waitForURL(/#sequence=even&rank=10{1999}1$/);
});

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

test("changes in one tick are applied once", async () => {
  const page = await post('n="16" rank="5"');
  const events = await page.evaluate(async () => {
    const [g, events] = [document.querySelector("#g"), []];
    g.addEventListener("change", ({ detail }) => events.push(`${detail.rank} of ${detail.partition.sum}`));
    g.rank = 21;
    g.setAttribute("n", "32");
    g.setAttribute("to", "90");
    await g.ready;
    return events;
  });
  assert.deepEqual(events, ["21 of 32"]);
});

test("null is no error, and moves nothing", async () => {
  assert.deepEqual(await outcome(await post('rank="5"'), "g.rank = null; g.partition = null"), [
    5n,
    "B(16)",
    "",
  ]);
});

test("a neighbouring rank is animated, and echoing a change does not stop that", async () => {
  const echo = `g.addEventListener("change", ({ detail }) => (g.rank = detail.rank));`;
  for (const [script, expected] of [
    ["g.rank = 22", true],
    ["g.setAttribute('rank', '20')", true],
    ["g.partition = '8 4 2 1 1'", true],
    [`${echo} g.step()`, true],
    ["g.rank = 23", false],
  ]) {
    const page = await post('rank="21" speed="0.2"');
    assert.equal(await page.evaluate(`${script}; ${isReplaying}`), expected, script);
  }
  assert.equal(await (await post('rank="2" speed="0.2"')).evaluate(isReplaying), false);
});

test("bounds hold for a partition too", async () => {
  const [rank, , error] = await outcome(await post('to="5"'), "g.partition = '8 4'");
  assert.ok(rank <= 5n);
  assert.match(error, /outside the ranks/);
});

test("one bad value does not take the good ones with it", async () => {
  for (const [attributes, rank, message] of [
    ['n="8" rank="11"', 1n, /^B\(8\) ends at rank 10\.$/],
    ['n="8" rank="x"', 1n, /not a number/],
    ['n="8" from="3" partition="16"', 3n, /more than n = 8/],
    ['n="8" rank="4" to="11"', 4n, /ends at rank 10/],
  ]) {
    const found = await outcome(await post(attributes));
    assert.deepEqual(found.slice(0, 2), [rank, "B(8)"], attributes);
    assert.match(found[2], message);
  }
});

test("the message about a setting stays until that is mended", async () => {
  const page = await post('views="nonsense" partition="2^1e25"');
  assert.match((await outcome(page, "g.step()"))[2], /“nonsense” is not a value of views/);
  assert.equal((await outcome(page, "g.removeAttribute('views')"))[2], "");
});

test("a bounded figure offers only what it will do", async () => {
  const page = await post('from="21" to="26" rank="26" views="blocks carpet graph compare"');
  for (const name of ["carpet", "graph"])
    assert.equal(await page.locator(`[data-view=${name}]`).getByRole("option").count(), 6);
  assert.equal(await page.locator("[data-view=compare]").getByRole("option").count(), 12);
  const offered = [];
  for (const stack of await page.locator("[data-view=blocks]").getByRole("option").all()) {
    await stack.click();
    offered.push(...(await page.locator(".menu button").allTextContents()));
    await page.keyboard.press("Escape");
  }
  assert.deepEqual(
    offered.flatMap((label) => label.match(/rank (\d+)/)?.[1] ?? []),
    ["25"],
  );
});

test("the projector's flags stay in the address", async () => {
  const page = await openExplorer("n=16&rank=21&projector&predict", { tab: true });
  for (let times = 0; times < 2; times++) await page.keyboard.press("PageDown");
  await page.waitForURL(/rank=22/);
  await page.reload();
  await page.getByRole("button", { name: "Predict first", pressed: true }).waitFor();
  await page.keyboard.press("Escape");
  await page.waitForURL(/#n=16&rank=22&views=blocks%20table$/);
});

test("Share starts from what is shown", async () => {
  const page = await openExplorer("n=16&rank=21&views=graph+blocks&theme=Dark&loop");
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(16, 20, 27)");
  assert.match(await codeFor(page, ["A link"]), /#n=16&rank=21&views=graph%20blocks&loop&theme=dark$/);
});

test("a link that was encoded once more still opens", async () => {
  assert.equal(await rankOf(await openExplorer("n%3D16%26rank%3D21")), 21n);
  const practice = await open("practice.html#seed%3Dmonday");
  await practice.locator("#choices button").first().waitFor();
  assert.equal(await practice.inputValue("#seed"), "monday");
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

const FAR = 10n ** 210n;
const COUNTS = { 8: 10n, 16: 36n, 32: 202n };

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
