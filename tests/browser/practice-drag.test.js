// In "Make the move", a block is dragged as in the figure: left merges, and right splits.
import assert from "node:assert/strict";
import { test } from "node:test";
import { grab } from "../support/hand.js";
import { openPractice, reload } from "../support/practice-page.js";
import { PHONE, press } from "../support/site.js";
import { solve } from "../support/solver.js";

const FAR = 120;
const stack = (page, size) => page.getByRole("option", { name: new RegExp(` ${size}s?$`) });

async function drag(page, { kind, size }, pointer) {
  const hand = await grab(page, stack(page, size), pointer);
  await hand.moveTo(kind === "merge" ? -FAR : FAR);
  await hand.release();
}

// At level 5, a phone shows only some of the stacks.
for (const [pointer, level, options] of [
  ["mouse", 1],
  ["touch", 5, PHONE],
])
  test(`each case is answered by a drag, forward and back: ${pointer}`, async () => {
    const page = await openPractice(`seed=monday&kind=move&level=${level}`, options);
    for (let number = 1; number <= 6; number++) {
      await drag(page, (await solve(page)).move, pointer);
      await page.locator("#feedback.right li").first().waitFor();
      if (number < 6) await press(page, "Next question");
    }
    await reload(page);
    assert.match(await page.textContent("#progress"), / 6 of 6 right$/);
  });

test("a drag that is taken back or refused costs no try, and a wrong one is explained", async () => {
  const page = await openPractice("seed=monday&kind=move");
  assert.deepEqual((await solve(page)).parts, [8, 2, 1, 1, 1, 1, 1, 1]);
  const hand = await grab(page, stack(page, 8));
  await hand.moveTo(FAR);
  assert.ok((await page.locator("#picture [data-name=moving]").count()) > 0);
  await hand.moveTo(10);
  await hand.release();
  await drag(page, { kind: "merge", size: 8 });
  await page.getByText("A lone 8 has no twin to merge with").waitFor();
  assert.equal(await page.textContent("#feedback"), "");

  await drag(page, { kind: "split", size: 2 });
  await page.getByText(/That is tock, which leads back from here.*Try once more/).waitFor();
  await page.locator("#picture [data-name=moving]").first().waitFor({ state: "detached" });
  await drag(page, { kind: "split", size: 8 });
  await page.locator("#feedback.right li").first().waitFor();
  assert.match(await page.textContent("#progress"), /1 on a second try$/);
});
