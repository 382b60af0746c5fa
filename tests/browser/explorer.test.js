import assert from "node:assert/strict";
import { test } from "node:test";
import { literal, nameOf } from "../support/model.js";
import { atRest, enter, open, openExplorer, press, rankOf, ready, shown, texts } from "../support/site.js";

test("the paper's worked table plays out from typed text", async () => {
  const page = await openExplorer("speed=6");
  await enter(page, "#partition", "256^5 32^2 16 4^4 2^3");
  let rules = "";
  for (let step = 0; step < 7; step++) {
    rules += (await shown(page)).rule;
    await press(page, "Next");
    await atRest(page);
  }
  assert.equal(rules, "dbdfcae");
  assert.equal((await shown(page)).partition, "512 256^2 128^2 64 16 4^4 2^3");
});

test("two blocks lift, fuse and land to the left", async () => {
  const page = await openExplorer("n=16&rank=21");
  const [start, lifted, landing] = await page.locator("#walk").evaluate((element) => {
    // The test gives the frames their times, so a busy machine cannot skip a part of the move.
    let frame;
    window.requestAnimationFrame = (run) => void (frame = run);
    element.step();
    return [0, 330, 930].map((time) => {
      frame(time);
      return [...element.shadowRoot.querySelectorAll("[data-name=moving]")]
        .map((node) => node.getBoundingClientRect())
        .map(({ x, y }) => [x, y]);
    });
  });
  assert.deepEqual([start.length, lifted.length, landing.length], [2, 2, 1]);
  assert.ok(Math.max(...lifted.map(([, y]) => y)) < Math.max(...start.map(([, y]) => y)));
  assert.ok(landing[0][0] < lifted[0][0] && lifted[0][0] < start[0][0] && landing[0][1] > lifted[0][1]);
});

test("a backward step shows the backward rule", async () => {
  const page = await openExplorer("n=16&rank=5&speed=0.2");
  await press(page, "Back");
  assert.deepEqual(await shown(page), {
    rank: "5",
    partition: "4 2 1^10",
    rule: "c",
    epsilon: "−1",
    error: "",
  });
  assert.deepEqual(await texts(page, "lit"), ["One: split it", "c"]);
});

test("buttons, keys and the scrubber", async () => {
  const page = await openExplorer();
  await page.locator("gray-partitions .card").focus();
  for (const [key, rank] of [
    ["ArrowRight", 2n],
    ["End", 36n],
    ["ArrowLeft", 35n],
    ["Home", 1n],
  ]) {
    await page.keyboard.press(key);
    assert.equal(await rankOf(page), rank);
  }
  await page.keyboard.press("+");
  assert.equal(await page.getByLabel("Speed").inputValue(), "1");
  await page.keyboard.press(" ");
  await page.waitForFunction(() => document.querySelector("#walk").rank > 1n);
  await press(page, "Pause");
  for (const [name, rank] of [
    ["Last", 36n],
    ["First", 1n],
  ]) {
    await press(page, name);
    assert.equal(await rankOf(page), rank);
  }
  await page.getByRole("slider").fill("20");
  assert.equal(await rankOf(page), 21n);
});

test("the three sequences keep the rank, and n starts a new walk", async () => {
  const page = await openExplorer("rank=5", { unfolded: true });
  for (const [choice, partition] of [
    ["even", "4 2"],
    ["all", "2 1"],
    ["n", "4 2 1^10"],
  ]) {
    await page.selectOption("#sequence", choice);
    assert.equal((await shown(page)).partition, partition);
  }
  await enter(page, "#n", "1,000");
  assert.equal((await shown(page)).partition, "1^1000");
  await enter(page, "#rank", "10^100");
  assert.equal(await rankOf(page), 10n ** 100n);
  assert.match(await page.textContent("#rank-message"), /B\(1000\) ends at rank/);
});

test("the address holds the position, and the position follows the address", async () => {
  const page = await openExplorer("", { tab: true });
  await enter(page, "#rank", "21");
  await page.waitForURL(/#n=16&rank=21$/);
  await page.reload();
  await ready(page);
  assert.equal(await rankOf(page), 21n);
  await page.evaluate(() => (location.hash = "sequence=all&rank=5"));
  await page.waitForFunction(() => String(document.querySelector("#walk").partition) === "2 1");
});

test("bad input gets a sentence, stays text, and loses nothing", async () => {
  const page = await openExplorer("rank=7");
  const cases = [
    ["partition", "8 6 2", /6 is not a power of two/],
    ["partition", "<b>4</b>", /<b>4<\/b>/],
    ["rank", "0", /start at 1/],
    ["rank", "1e999999999", /2,177 digits/],
    ["rank", "9e2176", /b\(10\^38\)/],
    ["n", "10^39", /10\^38/],
    ["n", "1.000", /ambiguous/],
  ];
  for (const [field, text, message] of cases) {
    await enter(page, `#${field}`, text);
    assert.match(await page.textContent(`#${field}-message`), message);
    assert.equal(await page.locator(`#${field}-message *`).count(), 0);
    assert.equal(await page.inputValue(`#${field}`), text);
    assert.equal(await rankOf(page), 7n);
  }
  const broken = await openExplorer("n=8&rank=<i>x");
  assert.match((await shown(broken)).error, /“<i>x” is not a number/);
  assert.match(broken.url(), /rank=%3Ci%3Ex/);
});

test("a long jump runs in a worker, shows progress, can be cancelled, and loses to a newer one", async () => {
  const page = await openExplorer("sequence=even&rank=5");
  const request = (rank) =>
    page.evaluate((rank) => {
      document.querySelector("#rank").value = rank;
      document.querySelector("#rank-form").requestSubmit();
    }, rank);
  const wasShown = await page.evaluate(async () => {
    const element = document.querySelector("#walk");
    element.rank = "10^2000";
    await null;
    const bar = element.shadowRoot.querySelector("progress");
    const isVisible = bar.checkVisibility();
    bar.nextElementSibling.click();
    return element.ready.then(() => isVisible && !bar.checkVisibility());
  });
  assert.deepEqual([wasShown, await rankOf(page)], [true, 5n]);

  await page.evaluate(() => {
    window.shares = new Set();
    const bar = document.querySelector("#walk").shadowRoot.querySelector("progress");
    new MutationObserver(() => window.shares.add(bar.value)).observe(bar, { attributes: true });
  });
  await request("10^2100");
  await request("10^1000");
  await page.waitForFunction(() => document.querySelector("#walk").rank === 10n ** 1000n);
  assert.ok((await page.evaluate(() => window.shares.size)) > 20);
  assert.equal((await shown(page)).rank, "1000000…0000000");
});

test("a long rank is copied whole, and stepping from it starts no search", async () => {
  const page = await open("embed.html#sequence=even&rank=10^1000", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await ready(page);
  const [rank, searches] = await page.evaluate(() => {
    const element = document.querySelector("#walk");
    let searches = 0;
    window.Worker = new Proxy(Worker, { construct: (real, args) => (searches++, new real(...args)) });
    for (let step = 0; step < 3; step++) element.step();
    return [element.rank, searches];
  });
  assert.equal(searches, 0);
  await press(page, "Copy");
  assert.equal(rank, 10n ** 1000n + 3n);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), String(rank));
});

test("a partition that is shortened on screen is copied whole", async () => {
  const page = await openExplorer("sequence=even&rank=10^100", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await press(page, "Copy partition");
  assert.match(
    await page.evaluate(() => navigator.clipboard.readText()),
    /^16777216\^8 8388608 .* 4\^2906361 2\^10716706$/,
  );
});

test("a stack offers its legal moves, with the ranks that they lead to", async () => {
  const page = await openExplorer("n=16&rank=21");
  const rankOfName = (name) => literal(16).findIndex((parts) => nameOf(parts) === name) + 1;
  await page.getByRole("option", { name: "three 4s" }).click();
  assert.deepEqual(await page.locator(".menu button").allTextContents(), [
    "Merge two 4s into an 8 → rank 22",
    `Split a 4 → rank ${rankOfName("4^2 2^3 1^2")}`,
  ]);
  await page.getByRole("button", { name: "Split a 4" }).click();
  await atRest(page);
  assert.equal((await shown(page)).partition, "4^2 2^3 1^2");
  assert.equal(await rankOf(page), BigInt(rankOfName("4^2 2^3 1^2")));
  assert.equal(await page.locator(".menu").count(), 0);
});

test("leaving the field for n does not send again what Enter has sent", async () => {
  const page = await openExplorer();
  await enter(page, "#n", "100");
  await page.evaluate(() => (document.querySelector("#walk").rank = 50));
  await page.locator("#rank").focus();
  assert.equal(await rankOf(page), 50n);
});
