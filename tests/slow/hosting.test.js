import assert from "node:assert/strict";
import { test } from "node:test";
import { frames, hostPage, open, openPost, press, site } from "../support/site.js";

const FIGURE = '<gray-partitions id="g" rank="5">Fallback</gray-partitions>';

async function assertWorks(page) {
  await press(page, "Next");
  await page.locator("[part=rank]").first().getByText(/^6$/).waitFor();
}

test("the script is loaded twice, deferred, async or as a module", async () => {
  for (const ways of [
    ["", ""],
    ["defer"],
    ["async"],
    ['type="module"'],
    ["defer", "async", 'type="module"'],
  ]) {
    await assertWorks(
      await openPost(FIGURE, {
        head: ways.map((way) => `<script ${way} src="gray-partitions.js"></script>`).join(""),
      }),
    );
  }
});

test("twenty elements share one wasm, keep their own states, and rest while off screen", async () => {
  const counter =
    "<script>{const real = WebAssembly.instantiate; window.instances = 0; WebAssembly.instantiate = (...args) => (instances++, real(...args))}</script>";
  const body = Array.from(
    { length: 20 },
    (_, index) =>
      `<gray-partitions sequence="even" rank="${1000 * index + 1}" speed="4" autoplay></gray-partitions>`,
  );
  const page = await openPost(counter + body.join(""));
  const ranks = () =>
    page.locator("gray-partitions").evaluateAll((all) => all.map(({ rank }) => Number(rank)));
  await frames(page, 5);
  const before = await ranks();
  await page.waitForFunction((rank) => document.querySelector("gray-partitions").rank > rank + 2, before[0]);
  assert.deepEqual((await ranks()).slice(3), before.slice(3));
  const steps = before.map((rank, index) => rank - 1000 * index - 1);
  assert.deepEqual(steps.slice(3), Array(17).fill(0));
  assert.equal(await page.evaluate(() => window.instances), 1);
  await page.locator("gray-partitions").last().scrollIntoViewIfNeeded();
  await page.waitForFunction((rank) => document.body.lastElementChild.rank > rank, before[19]);
});

test("a sandboxed iframe works, and its height never changes", async () => {
  for (const width of [300, 900]) {
    const page = await open(
      hostPage(
        `<iframe sandbox="allow-scripts" width="${width}" height="700" src="${site.url}embed.html?sequence=even&rank=5&views=blocks,rules,ribbon,carpet,graph"></iframe>`,
        { head: "" },
      ),
    );
    const frame = page.frames()[1];
    await assertWorks(frame);
    const heights = await frame.evaluate(async () => {
      const [element, heights] = [document.querySelector("#walk"), new Set()];
      const card = element.shadowRoot.querySelector(".card");
      for (const rank of [...Array(220).keys(), 1e9, "1e400"].slice(1)) {
        element.rank = rank;
        heights.add(card.offsetHeight);
        await element.ready;
      }
      return [...heights.add(card.offsetHeight)];
    });
    assert.equal(heights.length, 1, String(heights));
  }
});
