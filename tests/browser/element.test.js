import assert from "node:assert/strict";
import { test } from "node:test";
import { openPost, press, rankOf, shown } from "../support/site.js";

const figure = (attributes) => `<gray-partitions id="g" ${attributes}>Fallback</gray-partitions>`;

test("attributes choose the sequence and the start", async () => {
  const cases = {
    "": "1^16",
    'n="9" rank="5"': "4 2 1^3",
    'sequence="even" n="4" rank="86"': "8^2 4 2^2",
    'sequence="all" rank="5"': "2 1",
    'partition="8 4 1"': "8 4 1",
    'n="16" partition="8 4"': "8 4 1^4",
    'n="8" rank="2" partition="8"': "2 1^6",
    'from="10" to="12"': "8 1^8",
    'sequence="all" from="1e300" rank="1e300" to="1e301" hidden': null,
  };
  const page = await openPost(Object.keys(cases).map(figure).join(""));
  const found = await page
    .locator("gray-partitions")
    .evaluateAll((all) => all.map((one) => (one.hidden ? one.rank : String(one.partition))));
  assert.deepEqual(
    found,
    Object.values(cases).map((partition) => partition ?? 10n ** 300n),
  );
  assert.equal(
    await page
      .getByText("Fallback")
      .first()
      .evaluate((node) => node.firstChild.assignedSlot),
    null,
  );
});

test("attributes can change at any time, in any order", async () => {
  const page = await openPost(figure('n="16" rank="30"'));
  const change = (attributes) =>
    page.evaluate((attributes) => {
      const element = document.querySelector("#g");
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      return [
        element.rank,
        element.partition.sum,
        element.shadowRoot.querySelector("[part=error]").textContent,
      ];
    }, attributes);
  assert.deepEqual(await change({ n: 8 }), [1n, 8n, ""]);
  assert.deepEqual(await change({ rank: 200, n: 32 }), [200n, 32n, ""]);
  await press(page, "Back");
  assert.deepEqual(await change({ speed: 2, theme: "dark", views: "graph, rules ribbon" }), [199n, 32n, ""]);
  assert.deepEqual(
    await page.locator("[data-view]").evaluateAll((nodes) => nodes.map((node) => node.dataset.view)),
    ["graph", "rules", "ribbon"],
  );
  assert.equal(
    await page.locator("gray-partitions .card").evaluate((node) => getComputedStyle(node).backgroundColor),
    "rgb(25, 31, 41)",
  );
  assert.deepEqual(await change({ to: 100 }), [100n, 32n, ""]);
  const mistakes = [
    ["rank", 999, /ends at rank 202/],
    ["views", "pie", /“pie” is not a value of views/],
    ["speed", "fast", /steps a second/],
    ["theme", "pink", /“pink” is not a value of theme/],
    ["sequence", "odd", /“odd” is not a value of sequence/],
    ["from", 101, /comes before the first/],
  ];
  const post = await openPost(figure('n="32" rank="100" to="100"').repeat(mistakes.length));
  for (const [index, [name, value, message]] of mistakes.entries()) {
    const fresh = post.locator("gray-partitions").nth(index);
    assert.equal(
      await fresh.evaluate((node, pair) => (node.setAttribute(...pair), node.rank), [name, value]),
      100n,
    );
    assert.match(await fresh.locator("[part=error]").textContent(), message);
  }
});

test("properties, methods and events", async () => {
  const page = await openPost(figure('n="16"'));
  const log = await page.evaluate(async () => {
    const element = document.querySelector("#g");
    const log = [];
    document.addEventListener("change", ({ detail }) => log.push(`${detail.rank}: ${detail.partition}`));
    element.addEventListener("error", ({ detail }) => log.push(detail.code));
    element.rank = 5;
    element.step();
    element.step(-1);
    element.partition = [8, 8];
    for (const rank of [2 ** 60, -1, 1.5, 37n, "x"]) element.rank = rank;
    element.step(2);
    element.rank = "36";
    element.step();
    return log;
  });
  assert.deepEqual(log, [
    "5: 4 2 1^10",
    "6: 2^3 1^10",
    "5: 4 2 1^10",
    "35: 8^2",
    ...["range", "range", "range", "range", "syntax", "range"],
    "36: 16",
  ]);
  assert.equal((await shown(page)).error, "");
});

test("the element's own controls leak no change event but its own", async () => {
  const page = await openPost(figure(""));
  await page.evaluate(() =>
    document.addEventListener("change", ({ detail }) => (window.seen ??= []).push(detail?.rank)),
  );
  await page.getByLabel("Speed").selectOption("2");
  await page.getByRole("slider").click();
  assert.deepEqual(await page.evaluate(() => window.seen), [await rankOf(page)]);
});

test("calls made before it is defined, or ready, take effect in order", async () => {
  const early = `<script>g.rank = 9</script><script src="gray-partitions.js"></script><script>g.step(); g.step()</script>`;
  assert.equal(await rankOf(await openPost(figure('n="16" rank="2"') + early, { head: "" })), 11n);
});

test("a quiet figure loops within its bounds, and a reader can pause it", async () => {
  const page = await openPost(figure('from="5" to="7" loop autoplay controls="none" speed="6"'));
  const ranks = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const ranks = [];
        document.addEventListener(
          "change",
          ({ detail }) => ranks.push(Number(detail.rank)) === 6 && resolve(ranks),
        );
      }),
  );
  assert.deepEqual(ranks.sort(), [5, 5, 6, 6, 7, 7]);
  assert.equal(await page.getByRole("button").count(), 1);
  await press(page, "Pause");
  await page.getByRole("button", { name: "Play" }).waitFor();
});

test("a host can style each part", async () => {
  const parts = [
    "blocks",
    "partition",
    "rank",
    "beat",
    "rule",
    "epsilon",
    "error",
    "map",
    "card",
    "headline",
    "controls",
  ];
  const page = await openPost(
    `<style>${parts.map((part) => `#g::part(${part})`)} { color: rgb(1, 2, 3) }</style>${figure('views="blocks map"')}`,
  );
  for (const part of parts)
    assert.equal(
      await page.locator(`[part=${part}]`).evaluate((node) => getComputedStyle(node).color),
      "rgb(1, 2, 3)",
    );
});
