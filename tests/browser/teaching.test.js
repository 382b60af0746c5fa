import jsQR from "jsqr";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { docText } from "../support/docs.js";
import { literal, mergesOf, nameOf, ruleOf, sumOf, trailOf, withoutOnes } from "../support/model.js";
import { runIn, scratch } from "../support/scratch.js";
import {
  atRest,
  enter,
  frames,
  open,
  openExplorer,
  press,
  rankOf,
  shown,
  site,
  texts,
} from "../support/site.js";

const B = literal(40).map(withoutOnes);
const aloud = (name) => name.replaceAll("^", " to the ");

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

test("the puzzle: an illegal move, a dead end, undo, and wins by any complete path", async () => {
  const page = await open("lesson.html#puzzle");
  const maze = page.locator("#maze");
  const go = async (...names) => {
    for (const name of names) await maze.getByRole("option", { name: aloud(name), exact: true }).click();
    return maze.getByRole("status").textContent();
  };
  assert.match(await go("8"), /No single merge or split/);
  assert.match(await go("2 1^6", "2^2 1^4", "2^3 1^2", "4 2 1^2", "4 2^2"), /Dead end/);
  for (let step = 0; step < 3; step++) await press(maze, "Undo");
  assert.match(await go(...literal(8).slice(3).map(nameOf)), /^Solved/);

  await press(maze, "n = 12");
  const paths = [[literal(12)[0]]];
  const isNeighbour = (a, b) =>
    [
      [a, b],
      [b, a],
    ].some(([from, to]) => mergesOf(from).map(String).includes(String(to)));
  for (const path of paths)
    paths.push(
      ...literal(12)
        .filter((next) => !path.includes(next) && isNeighbour(path.at(-1), next))
        .map((next) => [...path, next]),
    );
  const complete = paths.filter((path) => path.length === 20);
  assert.ok(complete.length > 0);
  for (const path of complete.slice(-3)) {
    await press(maze, "Restart");
    assert.match(await go(...path.slice(1).map(nameOf)), /^Solved: all 20/);
  }
});

test("the lesson's other figures are live", async () => {
  const page = await open("lesson.html");
  for (let step = 0; step < 3; step++) await press(page, "Count on");
  assert.match(
    await page.textContent("#bits [role=status]"),
    /From 3 to 4, binary changes 3 bits and the Gray code 1/,
  );
  assert.deepEqual(
    [await texts(page, "flipped-0"), await texts(page, "flipped-1")],
    [["1", "0", "0"], ["1"]],
  );
  await page.locator("#counting input").fill("10");
  assert.equal(await page.textContent("#counting .result"), "b(10) = b(9) + b(5) = 10 + 4 = 14");
  await page.locator("#construction input").fill("12");
  assert.deepEqual(await texts(page, "S"), ["S(12) = 4 + 4 + 4"]);
  await press(page, "B/2");
  assert.equal((await shown(page)).partition, "2 1");
  assert.match(await page.textContent("#trail .result"), /^Rank 1,000,000 is /);
  await enter(page, "#rank", "86");
  assert.equal(await page.textContent("#trail .result"), "Rank 86 is 8^2 4 2^2");
});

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

test("projector mode: large type, a clicker, predicting first, and a QR code of the link", async () => {
  const page = await openExplorer("n=16&rank=21&speed=4", { viewport: { width: 1920, height: 1080 } });
  const headlineHeight = async () => (await page.locator(".sum").boundingBox()).height;
  const usual = await headlineHeight();
  await press(page, "Projector");
  await page.waitForFunction(() => document.fullscreenElement);
  assert.ok((await headlineHeight()) > 1.4 * usual);

  await page.keyboard.press("h");
  assert.deepEqual(
    [(await shown(page)).rule, await page.locator(".marked").count(), await texts(page, "lit")],
    ["?", 0, []],
  );
  assert.equal(await page.locator("[data-name=moving], [data-name=landing]").count(), 0);
  await page.keyboard.press("PageDown");
  assert.deepEqual([(await shown(page)).rule, await rankOf(page)], ["b", 21n]);
  await page.keyboard.press("PageDown");
  await atRest(page);
  assert.deepEqual([(await shown(page)).rule, await rankOf(page)], ["?", 22n]);

  const { data, width, height } = PNG.sync.read(await page.locator("#qr-button").screenshot());
  assert.equal(jsQR(data, width, height).data, `${site.url}index.html#n=16&rank=22&speed=4`);
  await page.keyboard.press("PageUp");
  await page.keyboard.press("Escape");
  await atRest(page);
  await frames(page);
  assert.deepEqual([(await shown(page)).rule, await rankOf(page), await headlineHeight()], ["b", 21n, usual]);
});

test("every link in the lesson plan opens what it should", async () => {
  const links = [...docText("docs/teaching.md").matchAll(/`(\w+\.html#.*?)`/g)].map(([, link]) => link);
  assert.ok(links.length > 5);
  for (const link of links) {
    const page = await open(link);
    const sign = {
      lesson: `${new URL(link, site.url).hash} svg`,
      index: "#predict[aria-pressed=true]",
      practice: "#choices button",
      worksheet: ".item",
    };
    await page.locator(sign[link.split(".")[0]]).first().waitFor();
  }
});
