import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { openPractice, WORKING } from "../support/practice-page.js";
import { runIn, scratch } from "../support/scratch.js";
import { enter, open } from "../support/site.js";
import { solveText, spelledOut } from "../support/solver.js";
import { needs } from "../support/tools.js";
import { banksOf, openSheet, seedOf, waitForSeed } from "../support/worksheet-page.js";

/** The text of each page, with the browser's own headers and footers. */
async function pagesOf(page, paper = { format: "Letter" }) {
  const folder = scratch({ "sheet.pdf": await page.pdf({ ...paper, displayHeaderFooter: true }) });
  return runIn(folder, ["pdftotext", "sheet.pdf", "-"]).split("\f").slice(0, -1);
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
    const page = await openSheet(`seed=homework&${settings}`, { folder });
    for (const paper of papers) {
      const versions = (await pagesOf(page, paper)).map((text) => text.match(/(Versi.n|版本)\s*(\d+)/)[2]);
      const lengths = [...new Set(versions)].map((one) => versions.filter((other) => other === one).length);
      assert.equal(new Set(lengths).size, 1, `${folder}${settings}, ${Object.values(paper)}: ${lengths}`);
    }
  }
});

test("the key answers the worksheet, whose questions are the practice page's", async () => {
  for (const set of ["count=60", "count=40&kind=gray", "count=24&level=4"]) {
    const [sheet, key] = [
      await openSheet(`seed=monday&${set}`, { separate: true }),
      await openSheet(`seed=monday&${set}&key`),
    ];
    const promptsOf = (page) => page.locator(".item > p:first-child").allTextContents();
    const prompts = await promptsOf(sheet);
    assert.deepEqual(
      [`count=${prompts.length}`, await promptsOf(key), await sheet.locator(`.answer, ${WORKING}`).count()],
      [set.split("&")[0], prompts, 0],
    );
    const answers = await key.locator(".answer").allTextContents();
    const marks = await key
      .locator(".item")
      .evaluateAll((items) => items.map((item) => item.querySelector("[data-name=middle]") !== null));
    const words = await sheet
      .locator(".item")
      .evaluateAll((items) =>
        items.map((item) =>
          [...item.querySelectorAll(".bits tr")].map((row) => row.textContent.replace(/\D/g, "")),
        ),
      );
    assert.equal(answers.length, prompts.length);
    for (const [index, given] of answers.entries()) {
      const { kind, answer } = solveText(prompts[index], words[index]);
      assert.equal(spelledOut(given).replace(/.*giving /, ""), kind === "rule" ? `(${answer})` : answer);
      assert.equal(marks[index], kind === "epsilon");
    }
    const practice = await openPractice(`seed=monday&${set}&question=17`);
    assert.equal(`17. ${await practice.textContent("#prompt")}`, prompts[16]);
  }
});

test(
  "a worksheet and its key print on two pages of A4 or Letter, without colour",
  needs("Poppler"),
  async () => {
    const folder = scratch({});
    for (const side of ["", "key", "seed=8&key", "kind=stepping", "kind=gray", "kind=gray&key"]) {
      const page = await openSheet(`seed=monday&${side}`, { colorScheme: "dark" });
      assert.equal(await page.getByText("Not to scale").count(), 0, side);
      for (const format of ["A4", "Letter"]) {
        await page.pdf({ path: join(folder, "sheet.pdf"), format, printBackground: true });
        const text = runIn(folder, ["pdftotext", "sheet.pdf", "-"]);
        assert.ok(
          text.split("\f").length - 1 <= 2 && text.includes("12. ") && !text.includes("Explorer"),
          `${side}, ${format}`,
        );
        runIn(folder, ["pdftoppm", "-png", "-r", "40", "-singlefile", "sheet.pdf", "sheet"]);
        const { data } = PNG.sync.read(readFileSync(join(folder, "sheet.png")));
        assert.ok(data.every((value, at) => at % 4 > 0 || Math.abs(value - data[at + 2]) < 24));
        assert.ok(data.filter((value) => value > 240).length > 0.8 * data.length);
      }
    }
  },
);

test("thirty versions differ, and one compact key answers them", async () => {
  const [sheets, key] = await Promise.all(
    ["", "&key"].map((side) =>
      open(`worksheet.html#seed=monday&level=2&versions=30${side}`, { separate: true }),
    ),
  );
  for (const page of [sheets, key]) await page.locator(".sheet").first().waitFor();
  const versions = await sheets
    .locator(".sheet")
    .evaluateAll((all) =>
      all.map((sheet) => [...sheet.querySelectorAll(".item > p:first-child")].map((p) => p.textContent)),
    );
  assert.equal(new Set(versions.map(String)).size, 30);
  const labels = versions.map((_, index) => `Version ${index + 1}`);
  assert.deepEqual(await sheets.locator(".sheet header b").allTextContents(), labels);
  assert.deepEqual(await key.locator(".answers h2").allTextContents(), labels);
  assert.deepEqual(
    (await key.locator(".answers li").allTextContents()).map((text) => spelledOut(text).replace(/[()]/g, "")),
    versions.flat().map((prompt) => solveText(prompt).answer),
  );
});

test("each version starts a page, and a test prints its seed nowhere", needs("Poppler"), async () => {
  const folder = scratch({});
  async function pagesOf(settings) {
    const page = await open(`worksheet.html#seed=monday&${settings}`);
    await page.locator(".sheet").first().waitFor();
    const address = page.url();
    await page.evaluate(() => addEventListener("beforeprint", () => (window.printedAt = location.href)));
    await page.pdf({ path: join(folder, "sheet.pdf"), format: "Letter", displayHeaderFooter: true });
    const pages = runIn(folder, ["pdftotext", "sheet.pdf", "-"]).split("\f").slice(0, -1);
    assert.equal(await page.evaluate(() => location.href), address);
    return {
      pages,
      seedIn: [pages.join(), await page.evaluate(() => window.printedAt)].map((text) =>
        text.includes("monday"),
      ),
    };
  }
  const versions = await pagesOf("kind=gray&count=6&versions=30");
  assert.deepEqual(
    versions.pages.map((text) => text.match(/Version \d+/g).join()),
    Array.from({ length: 30 }, (_, index) => `Version ${index + 1}`),
  );
  assert.deepEqual(versions.seedIn, [false, false]);
  assert.deepEqual((await pagesOf("methods=0")).seedIn, [false, false]);
  assert.deepEqual((await pagesOf("")).seedIn, [true, true]);
  const key = await pagesOf("level=5&versions=30&methods=0&key");
  assert.deepEqual([key.seedIn, key.pages.length <= 3], [[true, true], true]);
});

test("every page of a test says which version it is", needs("Poppler"), async () => {
  const [page, folder] = [await openSheet("seed=monday&versions=2&count=24&methods=0"), scratch({})];
  await page.locator(".sheet").nth(1).waitFor();
  await page.pdf({ path: join(folder, "sheet.pdf"), format: "A4" });
  const pages = runIn(folder, ["pdftotext", "sheet.pdf", "-"]).split("\f").slice(0, -1);
  assert.ok(pages.length >= 4);
  assert.deepEqual(
    pages.map((text) => text.match(/Version (\d)/)?.[1]),
    pages.map((_, index) => (index < pages.length / 2 ? "1" : "2")),
  );
});
