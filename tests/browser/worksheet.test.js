import assert from "node:assert/strict";
import { test } from "node:test";
import { enter, hostPage, open, press, site } from "../support/site.js";
import { banksOf, openSheet, seedOf, waitForSeed } from "../support/worksheet-page.js";
const promptsOf = (page) => page.locator(".sheet:first-child .item > p:first-child").allTextContents();

test("a stored test keeps its seed, and no homework or bank shows it", async () => {
  const page = await openSheet("seed=wk3secret&kind=gray&versions=2");
  assert.equal(await seedOf(page), "wk3secret");
  assert.doesNotMatch(await banksOf(page), /wk3secret/);
  await enter(page, "#versions", "1");
  assert.doesNotMatch(await page.textContent("#sheet"), /wk3secret/);
  await page.getByRole("link", { name: "Back to the test" }).click();
  await waitForSeed(page, "wk3secret");
});

test("becoming a test draws a new seed and says so, and Back returns to the homework", async () => {
  const page = await openSheet("kind=gray");
  const [seed, prompts] = [await seedOf(page), await promptsOf(page)];
  await page.selectOption("#methods", "0");
  assert.notDeepEqual(await promptsOf(page), prompts);
  assert.match(await page.textContent("#notes"), /now a test.*new seed/);
  const secret = await seedOf(page);
  await enter(page, "#versions", "3");
  await page.selectOption("#side", "key");
  await page.reload();
  await waitForSeed(page, secret);
  await page.goBack();
  await waitForSeed(page, seed);
  assert.deepEqual([await promptsOf(page), await page.inputValue("#methods")], [prompts, ""]);
  await enter(page, "#seed", secret);
  await page.selectOption("#methods", "0");
  assert.equal(await seedOf(page), secret);
});

test("the page's own seeds are too long to search", async () => {
  for (const settings of ["", "methods=0", "versions=2&key"])
    assert.match(await seedOf(await openSheet(settings)), /(\w{4}-){3}\w{4}$/);
});

test("what a homework prints is enough to open its key", async () => {
  for (const seed of ["Period 3 homework, autumn 2026", "two  spaces\u200b"]) {
    const page = await openSheet(`seed=${encodeURIComponent(seed)}&kind=to-gray&level=4&count=8`);
    const prompts = await promptsOf(page);
    const [, label, level, count, printedSeed, link] = (await page.innerText(".sheet")).match(
      /^(.*), level (\d) · (\d+) questions · Seed (.*?)(?: · (#.*))?$/m,
    );
    const key = await openSheet(`${link?.slice(1) ?? ""}&key`);
    if (!link) await enter(key, "#seed", printedSeed);
    await key.selectOption("#kind", { label });
    await key.selectOption("#level", level);
    await key.selectOption("#count", count);
    assert.deepEqual([await promptsOf(key), Boolean(link)], [prompts, seed.includes("  ")]);
  }
});

test("Print, straight after typing the versions, prints them all", async () => {
  const page = await openSheet("kind=gray");
  await page.evaluate(() => {
    scrollTo(0, 80);
    window.print = () => (window.printed = document.querySelectorAll(".sheet").length);
  });
  await page.fill("#versions", "30");
  const { x, y } = await page.locator("#print").boundingBox();
  await page.mouse.click(x + 20, y + 10, { delay: 50 });
  assert.equal(await (await page.waitForFunction(() => window.printed)).jsonValue(), 30);
});

test("the browser's own Print finishes the versions, even if their field has not been left", async () => {
  for (const events of [["change"], []]) {
    const page = await openSheet("kind=gray&count=6");
    const printed = await page.locator("#versions").evaluate((field, events) => {
      field.value = "100";
      for (const type of events) field.dispatchEvent(new Event(type, { bubbles: true }));
      dispatchEvent(new Event("beforeprint"));
      return [document.querySelectorAll(".sheet").length, location.hash];
    }, events);
    assert.deepEqual(printed, [100, ""]);
  }
});

test("the bank's Name says what will not be saved as typed", async () => {
  const page = await openSheet("bank=n%3C16");
  assert.match(await page.textContent("#bank-name"), /Moodle.*＜/);
  await page.fill("#bank", "x".repeat(101));
  assert.match(await page.textContent("#bank-name"), /first 100 characters/);
  await page.fill("#bank", "/x");
  await press(page, "Save for Moodle");
  assert.equal(await page.textContent("#bank-name"), "");
});

test("a worksheet explains what its questions use, and nothing else", async () => {
  const SIGNS = {
    code: /The Gray code lists/,
    xor: /The XOR of two bits is/,
    partition: /A binary partition is/,
    column: /what that makes is its column/,
    epsilon: /Count the middle blocks/,
    table: /how many are/,
    moves: /How many have the largest size/,
    rank: /A rank is a place/,
    counts: /column 8 has ranks 27–36/,
  };
  for (const [set, expected] of Object.entries({
    "kind=wrong-step": "code",
    "kind=gray": "code xor",
    "kind=epsilon": "partition epsilon",
    "kind=rule": "partition table",
    "kind=move": "partition moves",
    "kind=stepping": "partition epsilon moves",
    "kind=trail&count=2": "partition column",
    "kind=unrank": "partition column rank counts",
  })) {
    const words = (await (await openSheet(`seed=monday&${set}`)).locator(".aid").allTextContents()).join();
    assert.equal(
      Object.keys(SIGNS)
        .filter((name) => SIGNS[name].test(words))
        .join(" "),
      expected,
      set,
    );
  }
});

test("the controls set the level, the versions and the methods, and the page says what falls short", async () => {
  const page = await openSheet("seed=monday&kind=to-gray&count=6");
  await page.selectOption("#level", "1");
  await page.selectOption("#methods", "0");
  await enter(page, "#seed", "monday");
  assert.deepEqual([await page.locator(".aid").count(), await page.textContent("#notes")], [0, ""]);
  await enter(page, "#versions", "2");
  await page.getByText("Version 2").waitFor();
  assert.equal(new URL(page.url()).hash, "#seed=monday&kind=to-gray&level=1&count=6&versions=2&methods=0");
  await page.selectOption("#count", "16");
  await page
    .getByText("Level 1 has too few different questions for a sheet of 16: it repeats up to 5.")
    .waitFor();
  await (
    await openSheet("seed=monday&kind=to-gray&level=1&count=1&versions=30")
  )
    .getByText("only 11 different versions")
    .waitFor();
});

test("in a frame that may not print, Print says why", async () => {
  for (const [allowed, words] of [
    ["allow-scripts", /^This frame does not allow printing\. .*worksheet\.html#seed=1/],
    ["allow-scripts allow-modals", /^$/],
  ]) {
    const frame = `<iframe sandbox="${allowed}" width="900" height="760" src="${site.url}worksheet.html#seed=1"></iframe>`;
    const [, page] = (
      await open(hostPage(frame, { head: "" }), { expected: /Ignored call to 'print/ })
    ).frames();
    await page.locator(".item").first().waitFor();
    await press(page, "Print");
    assert.match(await page.textContent("#outcome"), words);
  }
});
