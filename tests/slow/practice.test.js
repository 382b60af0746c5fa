import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { answer, openPractice, reload } from "../support/practice-page.js";
import { drawn, open, PHONE, press, scrollsSideways, site } from "../support/site.js";
import { solve } from "../support/solver.js";

test("the score, the tries and the place last through a reload, until they are cleared", async () => {
  for (const kind of ["to-gray", "rule", "move"]) {
    const page = await openPractice(`seed=monday&kind=${kind}&level=2`, { reducedMotion: "reduce" });
    const seen = () =>
      drawn(page).then(async () => [await page.innerText(".ask"), await page.inputValue("#answer")]);
    await answer(page, true);
    await press(page, "Next question");
    for (const isRight of [false, true]) {
      await answer(page, isRight);
      const before = await seen();
      await reload(page);
      assert.deepEqual((await seen())[0], before[0]);
      if (kind === "to-gray") assert.equal((await seen())[1], before[1].trim());
    }
    // The class's link names no question.
    await page.goto("about:blank");
    await page.goto(`${site.url}practice.html#seed=monday&kind=${kind}&level=2`);
    await page.getByText(/^Question 2 .* 1 of 2 right first time, and 1 on a second try$/).waitFor();
    await page.selectOption("#level", "3");
    assert.match(await page.textContent("#progress"), /^Question 1 · [^·]*$/);
    await page.selectOption("#level", "2");
    await press(page, "Clear my score");
    await reload(page);
    assert.match(await page.textContent("#progress"), /^Question 1 · [^·]*$/);
    assert.equal(await page.textContent("#feedback"), "");
  }
});

test("damaged, blocked or full storage loses only the progress", async () => {
  const page = await openPractice("seed=monday&kind=gray");
  const good = { number: 1, attempts: {}, retries: {}, review: null };
  const changes = [{ number: -1 }, { attempts: { 1: { tries: [7] } } }, { retries: null }, { review: ["x"] }];
  for (const kept of [
    "{",
    "null",
    "[]",
    ...changes.map((change) => JSON.stringify({ ...good, ...change })),
  ]) {
    await answer(page, true);
    await page.evaluate((kept) => localStorage.setItem(localStorage.key(0), kept), kept);
    await reload(page);
    assert.equal(await page.textContent("#progress"), "Question 1 · Find the next word", kept);
  }
  for (const block of [
    () => Object.defineProperty(window, "localStorage", { get: () => null.blocked }),
    () => (Storage.prototype.setItem = () => null.full),
  ]) {
    const page = await openPractice("seed=monday&kind=gray", { before: (page) => page.addInitScript(block) });
    await answer(page, true);
    await press(page, "Next question");
    assert.match(await page.textContent("#progress"), /^Question 2 .* 1 of 1 right$/);
  }
});

test("a damaged link gives the same questions, or says what was not understood", async () => {
  for (const name of ["practice", "worksheet"]) {
    const page = await open(`${name}.html`);
    const first = page.locator("#prompt:not(:empty), .item > p").first();
    const visit = async (settings) => {
      await page.goto("about:blank");
      await page.goto(`${site.url}${name}.html#${settings}`);
      return [await first.textContent(), await page.textContent("#notes")];
    };
    const meant = await visit("seed=7&kind=gray&level=3");
    assert.equal(meant[1], "");
    for (const settings of [
      "seed=7&level=3&kind=gray.",
      "seed=7&kind=Gray&level=3).",
      "seed=7&kind=gray&level=3?utm_source=x",
    ])
      assert.deepEqual(await visit(settings), meant, settings);
    for (const [settings, words] of Object.entries({
      "seed=7&kind=gra": /No questions are called “gra”/,
      "seed=7&kind=<b>x</b>y": /“<b>x<\/b>y”/,
      "seed=7&kin": /“kin” means nothing/,
      "seed=7&level=hard": /“level=hard” is not a whole number from 1 to 5, so it is left out/,
      "seed=7&level=9": /taken as 5/,
      "seed=7&question=x&count=x": /=x” is not/,
      "kind=gray&level=3&seed=7.": /ends in the seed “7\.”/,
    }))
      assert.match((await visit(settings))[1], words);
    await page.getByRole("link", { name: "Use “7” instead." }).click();
    await first.filter({ hasText: meant[0] }).waitFor();

    await visit("seed=Go!");
    await page.reload();
    await first.waitFor();
    assert.deepEqual([await page.inputValue("#seed"), await page.textContent("#notes")], ["Go!", ""]);
  }
});

test("a bare page asks for a topic, and a topic keeps to its own kinds", async () => {
  const page = await open("practice.html");
  for (const [topic, kinds] of [
    [/^Gray codes on bits/, "next-word to-gray to-binary wrong-step"],
    [/^Stepping/, "epsilon rule move"],
    [/^Ranks/, "trail rank unrank"],
  ]) {
    await page.getByRole("heading", { name: "Choose a topic" }).waitFor();
    assert.equal(await page.isVisible(".question"), false);
    await page.getByRole("link", { name: topic }).click();
    await page.locator("#prompt:focus").waitFor();
    const seen = new Set();
    for (let number = 1; number <= 10; number++, await press(page, "Skip"))
      seen.add((await solve(page)).kind);
    assert.equal([...seen].join(" "), kinds);
    await page.goBack();
  }
});

for (const [name, options] of Object.entries({
  "light and wide": {},
  "dark on a phone": { colorScheme: "dark", ...PHONE },
})) {
  test(`the topics, bits and solutions fit and pass axe, ${name}`, async () => {
    const check = async (page) => {
      await assertAccessible(page);
      assert.equal(await scrollsSideways(page), false, page.url());
    };
    for (const address of [
      "practice.html",
      "worksheet.html#kind=gray&count=8",
      "worksheet.html#kind=gray&count=8&key",
      "worksheet.html#count=8&versions=2&key&level=9",
    ]) {
      const page = await open(address, options);
      await page.locator("#topics:visible, .sheet").first().waitFor();
      await check(page);
    }
    for (const kind of ["next-word", "wrong-step", "rule", "move"]) {
      const page = await openPractice(`seed=1&kind=${kind}&question=9`, {
        ...options,
        reducedMotion: "reduce",
      });
      for (const isRight of [false, true]) {
        await answer(page, isRight);
        await check(page);
      }
    }
    const page = await openPractice("seed=1&kind=gray&question=8", options);
    await answer(page, false);
    await press(page, "Skip");
    await page.locator("#retry").waitFor();
    await check(page);
  });
}

test("two tabs on one set agree, and lose neither an answer nor what is typed", async () => {
  const one = await openPractice("seed=7&kind=to-gray", { separate: true });
  const other = await one.context().newPage();
  await other.goto(one.url());
  await other.locator("#aid p").first().waitFor();
  for (let question = 0; question < 3; question++) {
    await answer(one, true);
    await press(one, "Next question");
  }
  await other.getByText(/^Question 4 .* 3 of 3 right/).waitFor();
  await answer(other, true);
  await one.getByText(/^Question 4 .* 4 of 4 right/).waitFor();
  await press(one, "Next question");
  await one.fill("#answer", "01");
  await press(other, "Previous question");
  await one.getByText(/^Question 4 /).waitFor();
  await press(one, "Next question");
  assert.equal(await one.inputValue("#answer"), "01");
});
