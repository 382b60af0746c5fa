import assert from "node:assert/strict";
import { test } from "node:test";
import { duringJump } from "../support/held-jump.js";
import { open, press, rankOf, ready, sentenceOf } from "../support/site.js";

test("a long jump is carried to another language, and over a reload, unless it is cancelled", async () => {
  let page = await duringJump("#rank", "10^300");
  await page.locator(".languages summary").click();
  await page.getByRole("link", { name: "Español" }).click();
  await page.waitForURL(/es\/index/);
  await ready(page);
  assert.equal(await rankOf(page), 10n ** 300n);

  page = await duringJump("#partition", "4^9000000000000 2");
  await page.reload();
  await ready(page);
  assert.equal(await page.evaluate("String(testing.figure().partition)"), "4^9000000000000 2");

  page = await duringJump("#rank", "10^300");
  await press(page, "Cancel");
  assert.match(page.url(), /n=16&rank=5&/);
});

test("any figure in the lesson can be put back as its paragraph describes it", async () => {
  const page = await open("lesson.html#paths:n=12", { reducedMotion: "reduce" });
  await ready(page);
  const maze = page.locator("#maze");
  assert.match(await sentenceOf(maze), /^1 of 20 visited/);
  async function startAgain(figure) {
    await press(figure, "Start again");
    await ready(page);
  }
  await press(maze, "Hint");
  await startAgain(maze);
  assert.equal(await sentenceOf(maze), "1 of 10 visited. You are at eight 1s.");
  await page.reload();
  await ready(page);
  assert.equal(await sentenceOf(maze), "1 of 10 visited. You are at eight 1s.");

  for (const figure of await page.locator("section > figure").all()) {
    const card = figure.locator(".card");
    const look = () => card.ariaSnapshot();
    const before = await look();
    await card.press("ArrowRight");
    await page.evaluate("testing.atRest()");
    assert.notEqual(await look(), before);
    await startAgain(figure);
    assert.equal(await look(), before);
  }
});
