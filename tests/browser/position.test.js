// However the figure is asked to move, it ends where it was last asked to be.
import assert from "node:assert/strict";
import { test } from "node:test";
import { outcome, post } from "../support/requests.js";
import { codeFor } from "../support/share.js";
import { open, openExplorer, rankOf } from "../support/site.js";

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
  await page.waitForURL(/#n=16&rank=22&views=blocks%20rules$/);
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
