import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { literal, nameOf, ruleOf, sumOf, trailOf, withoutOnes } from "../support/model.js";
import { runIn, scratch } from "../support/scratch.js";
import { enter, open, press } from "../support/site.js";

const B = literal(40).map(withoutOnes);

/** Works out a question from its wording alone, with the literal model. */
function solve(prompt) {
  const text = prompt.replaceAll("\u00a0", " ");
  const [, asked] = text.match(/rank (\d+) in B/) ?? [];
  if (asked) return { kind: "unrank", answer: nameOf(B[asked - 1]) };
  const parts = text
    .match(/(?:for|takes|Take|of) (\d[\d ^]*)/)[1]
    .trim()
    .split(" ")
    .flatMap((run) => Array(Number(run.split("^")[1] ?? 1)).fill(parseInt(run)));
  const terms = literal(sumOf(parts));
  const index = terms.findIndex((term) => String(term) === String(parts));
  if (text.includes("ε")) return { kind: "epsilon", answer: ruleOf(parts).epsilon > 0 ? "+1" : "−1" };
  if (text.includes("rule")) return { kind: "rule", answer: ruleOf(parts).rule };
  if (text.includes("trail")) return { kind: "trail", answer: trailOf(parts).join(", ") };
  if (text.includes("rank")) return { kind: "rank", answer: String(index + 1) };
  return { kind: "move", parts, next: terms[index + (text.includes("back") ? -1 : 1)] };
}

async function answer(page, isRight) {
  const { kind, answer, parts, next } = solve(await page.textContent("#prompt"));
  if (kind === "epsilon" || kind === "rule") {
    const labels = await page.locator("#choices button").allTextContents();
    await press(
      page.locator("#choices"),
      labels.find((label) => (label === answer) === isRight),
    );
  } else if (kind === "move") {
    const count = (term, size) => term.filter((part) => part === size).length;
    const taken = parts.find((size) => count(next, size) < count(parts, size));
    const verb = next.length < parts.length ? "Merge" : "Split";
    const size = isRight
      ? taken
      : parts.find((other) => other !== taken && (other > 1 || count(parts, 1) > 1));
    await page.getByRole("option", { name: new RegExp(` ${size}s?$`) }).click();
    await page
      .locator(".menu")
      .getByRole("button", { name: isRight ? verb : /./ })
      .first()
      .click();
  } else {
    await enter(page, "#answer", isRight ? ` ${answer} ` : "2");
  }
  return kind;
}

for (const isRight of [true, false]) {
  test(`a round of practice, answered ${isRight ? "rightly" : "wrongly"}`, async () => {
    const page = await open("practice.html#seed=monday");
    await page.locator("#choices button").first().waitFor();
    const kinds = new Set();
    for (let number = 1; number <= 12; number++) {
      kinds.add(await answer(page, isRight));
      assert.match(
        await page.textContent("#feedback p"),
        isRight ? /^Right\./ : /^Not quite\. \w.{20,}Answer:/,
      );
      assert.ok((await page.locator("#feedback li").count()) > 0);
      await press(page, "Next question");
    }
    assert.equal(kinds.size, 6);
    assert.match(
      await page.textContent("#progress"),
      new RegExp(`Question 13 .* ${isRight ? 12 : 0} of 12 right`),
    );
  });
}

test("an unreadable answer is not marked, and a seed stays text", async () => {
  const page = await open("practice.html#seed=<b>x</b>&kind=unrank");
  await enter(page, "#answer", "8 6");
  assert.match(await page.textContent("#answer-message"), /6 is not a power of two/);
  assert.deepEqual([await page.textContent("#feedback"), await page.inputValue("#answer")], ["", "8 6"]);
  await page.getByRole("link", { name: "Printable worksheet" }).click();
  await page.getByText("Seed <b>x</b>").waitFor();
});

test("the key answers the worksheet, whose questions are the practice page's", async () => {
  const promptsOf = async (address) => {
    const page = await open(address);
    await page.locator(".item").first().waitFor();
    return [page, await page.locator(".item > p:first-child").allTextContents()];
  };
  const [sheet, prompts] = await promptsOf("worksheet.html#seed=monday&count=60");
  const [key, keyPrompts] = await promptsOf("worksheet.html#seed=monday&count=60&key");
  assert.deepEqual(
    [
      prompts.length,
      keyPrompts,
      await sheet.locator(".answer, [data-name=moving], [data-name=epsilon]").count(),
    ],
    [60, prompts, 0],
  );
  (await key.locator(".answer").allTextContents()).forEach((given, index) => {
    const { kind, answer, next } = solve(prompts[index]);
    assert.equal(
      kind === "move" ? given.split("giving ")[1] : given,
      kind === "move" ? nameOf(next) : kind === "rule" ? `(${answer})` : answer,
    );
  });
  const practice = await open("practice.html#seed=monday&question=17");
  await practice.locator("[data-name=block]").first().waitFor();
  assert.equal(`17. ${await practice.textContent("#prompt")}`, prompts[16]);
});

test("a worksheet and its key print on two pages of A4 or Letter, without colour", async () => {
  for (const side of ["", "&key"]) {
    const page = await open(`worksheet.html#seed=monday${side}`, { colorScheme: "dark" });
    await page.locator(".item").first().waitFor();
    for (const format of ["A4", "Letter"]) {
      const folder = scratch({ "sheet.pdf": await page.pdf({ format, printBackground: true }) });
      const text = runIn(folder, ["pdftotext", "sheet.pdf", "-"]);
      assert.ok(
        text.split("\f").length - 1 <= 2 && text.includes("12. ") && !text.includes("Explorer"),
        format,
      );
      runIn(folder, ["pdftoppm", "-png", "-r", "40", "-singlefile", "sheet.pdf", "sheet"]);
      const { data } = PNG.sync.read(readFileSync(join(folder, "sheet.png")));
      assert.ok(data.every((value, at) => at % 4 > 0 || Math.abs(value - data[at + 2]) < 24));
      assert.ok(data.filter((value) => value > 240).length > 0.8 * data.length);
    }
  }
});
