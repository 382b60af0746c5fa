import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { runIn, scratch } from "../support/scratch.js";
import { enter, open, press } from "../support/site.js";
import { needs } from "../support/tools.js";

async function openSheet(settings, folder = "") {
  const page = await open(`${folder}worksheet.html#${settings}`);
  await page.locator(".sheet").first().waitFor();
  return page;
}

const seedOf = (page) => page.inputValue("#seed");
const promptsOf = (page) => page.locator(".sheet:first-child .item > p:first-child").allTextContents();
const waitForSeed = (page, seed) =>
  page.waitForFunction((seed) => document.querySelector("#seed").value === seed, seed);

/** The text of each page, with the browser's own headers and footers. */
async function pagesOf(page, paper = { format: "Letter" }) {
  const folder = scratch({ "sheet.pdf": await page.pdf({ ...paper, displayHeaderFooter: true }) });
  return runIn(folder, ["pdftotext", "sheet.pdf", "-"]).split("\f").slice(0, -1);
}

/** Both banks' file names and contents, but for Moodle's descriptions, which only teachers see. */
async function banksOf(page) {
  const texts = [];
  for (const platform of ["moodle", "canvas"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#${platform}`)]);
    const bytes = readFileSync(await download.path());
    const files = platform === "canvas" ? unzipSync(bytes) : { bytes };
    texts.push(download.suggestedFilename());
    for (const [name, file] of Object.entries(files))
      texts.push(name, strFromU8(file).replace(/<info .*?<\/info>/g, ""));
  }
  return texts.join();
}

const TO_A_TEST_AND_BACK = [
  [(page) => page.selectOption("#methods", "0"), (page) => page.selectOption("#methods", "")],
  [(page) => enter(page, "#versions", "2"), (page) => enter(page, "#versions", "none")],
];

test("nothing that students are given holds the seed of a test", needs("Poppler"), async () => {
  for (const [becomeTest, becomeHomework] of TO_A_TEST_AND_BACK) {
    const page = await open("practice.html#kind=gray&level=3");
    await page.getByRole("link", { name: "Printable worksheet" }).click();
    await page.locator(".sheet").waitFor();
    const given = [];
    async function handOut() {
      await page.locator(".sheet").first().waitFor();
      given.push(...(await pagesOf(page)), await page.title(), await banksOf(page));
    }
    const known = await seedOf(page);
    await becomeTest(page);
    const secret = await seedOf(page);
    assert.notEqual(secret, known);
    await handOut();
    await becomeHomework(page);
    await handOut();
    await page.goBack();
    await waitForSeed(page, secret);
    // The test's link, cut short so that it asks for homework.
    await page.evaluate((seed) => (location.hash = `seed=${seed}&count=6`), secret);
    await page.waitForFunction(() => document.querySelectorAll(".item").length === 6);
    await handOut();
    assert.ok(!given.join().replace(/\s/g, "").includes(secret.slice(-14)));
  }
});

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

test("all versions take the same number of pages, on any paper", needs("Poppler"), async () => {
  // Some of these heights fall between a short version and a tall one, however the words change.
  const heights = Array.from({ length: 12 }, (_, index) => ({
    width: "210mm",
    height: `${240 + 4 * index}mm`,
  }));
  for (const [folder, settings, papers = [{ format: "Letter" }, { format: "A4" }]] of [
    ["", "kind=stepping&versions=30"],
    ["", "kind=stepping&versions=6", heights],
    ["es/", "count=24&versions=12"],
    ["zh-Hans/", "kind=stepping&count=16&versions=12&methods=0"],
  ]) {
    const page = await openSheet(`seed=homework&${settings}`, folder);
    for (const paper of papers) {
      const versions = (await pagesOf(page, paper)).map((text) => text.match(/(Versi.n|版本)\s*(\d+)/)[2]);
      const lengths = [...new Set(versions)].map((one) => versions.filter((other) => other === one).length);
      assert.equal(new Set(lengths).size, 1, `${folder}${settings}, ${Object.values(paper)}: ${lengths}`);
    }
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
