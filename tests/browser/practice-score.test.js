// A student's score is found again, counted in one way, and never lost in silence.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { enter, open, PHONE, press, scrollsSideways, site } from "../support/site.js";
import { solve } from "../support/solver.js";

async function openPractice(settings, options) {
  const page = await open(`practice.html#${settings}`, options);
  await page.locator("#aid p").first().waitFor();
  return page;
}

const answerRightly = async (page) => enter(page, "#answer", (await solve(page)).answer);

async function comeBack(page, address = "practice.html") {
  await page.goto("about:blank");
  await page.goto(site.url + address);
}

test("a topic shows its score and carries on, and a new set leaves the last one within reach", async () => {
  const page = await openPractice("kind=ranks", PHONE);
  const topic = page.locator("#topics .card", { hasText: "Ranks" });
  const seed = await page.inputValue("#seed");
  await answerRightly(page);
  for (let number = 1; number <= 6; number++) await page.click("#next");
  await comeBack(page, "practice.html#kind=ranks");
  await page.getByText("Round 1: 1 of 1 right").waitFor();
  await comeBack(page);
  await topic.filter({ hasText: "Carry on: 1 of 1 right" }).click();
  await page.locator("#verdict:focus").waitFor();
  assert.equal(await page.inputValue("#seed"), seed);

  await page.fill("#seed", "<b>second</b>");
  await press(page, "Start this set");
  await enter(page, "#answer", "1");
  await comeBack(page);
  await topic.filter({ hasText: "Carry on: 0 of 1 right" }).waitFor();
  await assertAccessible(page);
  assert.equal(await scrollsSideways(page), false);
  await page.getByRole("link", { name: `Seed ${seed}` }).click();
  await page.getByText("Round 1: 1 of 1 right").waitFor();
});

test("released scores are found without their links", async () => {
  const stored = JSON.parse(readFileSync(new URL("../support/released-scores.json", import.meta.url)));
  const before = (page) => page.addInitScript((stored) => Object.assign(localStorage, stored), stored);
  const page = await open("practice.html", { before });
  await page.getByText("Carry on: 2 of 4 right").waitFor();
  await page.getByRole("link", { name: "Level 1" }).click();
  await page.getByText(/^Question 6 .* 2 of 5 right first time, and 2 on a second try$/).waitFor();
});

test("Clear my score can be undone, even after a reload", async () => {
  const page = await openPractice("seed=1&kind=rank");
  await answerRightly(page);
  await press(page, "Next question");
  await press(page, "Clear my score");
  await page.reload();
  await press(page, "Bring it back");
  assert.match(await page.textContent("#progress"), /^Question 2 .* 1 of 1 right$/);
  assert.equal(await page.isVisible("#cleared"), false);
});

test("while storage is full, the page says that the score is not being kept", async () => {
  const page = await openPractice("seed=1&kind=rank&question=5", { separate: true });
  const notices = page.getByText("Your score is not being kept").locator("visible=true");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2)
      try {
        localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
      } catch {
        // A smaller piece may fit.
      }
  });
  await answerRightly(page);
  assert.equal(await notices.count(), 1);
  for (const name of ["Next question", "Skip"]) await press(page, name);
  assert.deepEqual([await page.isVisible("#summary"), await notices.count()], [true, 1]);
  await page.evaluate(() => localStorage.removeItem("filler"));
  await press(page, "Next round");
  assert.equal(await notices.count(), 0);
});

test("the summary and the running score count skipped questions in one way", async () => {
  const page = await openPractice("seed=1&kind=rank");
  await answerRightly(page);
  for (let number = 1; number <= 6; number++) await page.click("#next");
  assert.equal(await page.textContent("#verdict"), "Round 1: 1 of 1 right");
  assert.equal(await page.textContent("#tally"), "You skipped 5, which are not counted.");
  await press(page, "Next round");
  assert.match(await page.textContent("#progress"), / 1 of 1 right$/);
});

test("the same wrong answer again, however it is spelled, is said to be that and costs no try", async () => {
  const AGAIN = /You have already tried that answer\..* Try once more\.$/;
  for (const [kind, ...spellings] of [
    ["rank", "1", "1", "rank one"],
    ["trail", "3, 1", "three 1 0"],
    ["unrank", "2 + 2", "two 2s"],
    ["to-gray", "1 1", "0b11"],
  ]) {
    const page = await openPractice(`seed=1&kind=${kind}`);
    for (const [index, text] of spellings.entries()) {
      await enter(page, "#answer", text);
      assert.equal(AGAIN.test(await page.textContent("#feedback")), index > 0, text);
    }
  }
  const page = await openPractice("seed=1&kind=rule");
  const wrong = page.locator("#choices button").nth((await solve(page)).answer === "a" ? 1 : 0);
  for (let times = 0; times < 2; times++) await wrong.press("Enter");
  assert.match(await page.textContent("#feedback"), AGAIN);
});

test("2 × 4 is asked about, at no cost of a try", async () => {
  const page = await openPractice("seed=49&kind=unrank&level=1");
  await enter(page, "#answer", "2 × 4");
  assert.match(await page.textContent("#answer-message"), /“two.4s” or “four.2s”/);
  await enter(page, "#answer", "two 4s");
  assert.match(await page.textContent("#progress"), / 1 of 1 right$/);
});
