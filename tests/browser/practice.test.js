import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { assertAccessible } from "../support/axe.js";
import { ruleOf, withoutOnes } from "../support/model.js";
import { runIn, scratch } from "../support/scratch.js";
import {
  drawn,
  enter,
  frames,
  hostPage,
  open,
  PHONE,
  press,
  scrollsSideways,
  site,
  texts,
} from "../support/site.js";
import { solve, solveText, spelledOut } from "../support/solver.js";
import { needs } from "../support/tools.js";

const WORKING = "[data-name=middle], [data-name=landing], .bits mark";

async function openPractice(settings, options) {
  const page = await open(`practice.html#${settings}`, options);
  await page.locator("#aid p").first().waitFor();
  return page;
}

async function makeMove(page, { kind, size }) {
  const stack = page.getByRole("option", { name: new RegExp(` ${size}s?$`) });
  if (await stack.count()) await stack.click();
  const name = kind === "merge" ? `^Merge two ${size}s` : `^Split \\w+ ${size}$`;
  await page.getByRole("button", { name: new RegExp(name) }).click();
}

/** Gives the right answer, or a wrong one. */
async function answer(page, isRight) {
  const { kind, answer, parts, move } = await solve(page);
  if (kind === "move") {
    const splits = withoutOnes(parts).map((size) => ({ kind: "split", size }));
    const other = [...splits, { kind: "merge", size: 1 }].find(
      ({ kind, size }) => kind !== move.kind || size !== move.size,
    );
    await makeMove(page, isRight ? move : other);
  } else if (await page.isVisible("#answer")) {
    await enter(page, "#answer", isRight ? ` ${answer} ` : "1");
  } else {
    const labels = (await page.locator("#choices button").allTextContents()).map(spelledOut);
    const index = labels.findIndex((label) => (label === answer) === isRight && !label.endsWith("wrong"));
    await page.locator("#choices button").nth(index).click();
  }
  return kind;
}

const verdictOf = (page) => page.textContent("#feedback p");

async function reload(page) {
  await page.reload();
  await page.locator("#prompt:not(:empty), #verdict:not(:empty)").first().waitFor();
}

for (const [settings, length] of [
  ["seed=monday", 12],
  ["seed=monday&kind=gray", 8],
]) {
  test(`a round answered rightly: ${settings}`, async () => {
    const page = await openPractice(settings);
    const kinds = new Set();
    for (let number = 1; number <= length; number++) {
      kinds.add(await answer(page, true));
      assert.match(await verdictOf(page), /^Right\./);
      assert.ok((await page.locator("#feedback li").count()) > 0);
      await press(page, number < length ? "Next question" : "See how you did");
    }
    assert.equal(await page.textContent("#verdict"), `Round 1: ${length} of ${length} right`);
    assert.equal(await page.isVisible("#retry"), false);
    await press(page, "Next round");
    assert.equal(kinds.size, length / 2);
    assert.match(await page.textContent("#progress"), new RegExp(` ${length} of ${length} right$`));
  });

  test(`a round of second tries, with no solution and no marks until the end of each: ${settings}`, async () => {
    // The first two questions on partitions ask for ε, which has no second try.
    const start = settings.includes("gray") ? 1 : 3;
    const page = await openPractice(`${settings}&question=${start}`);
    for (let number = start; number <= length; number++) {
      assert.equal(await page.locator(WORKING).count(), 0);
      const kind = await answer(page, false);
      assert.match(await verdictOf(page), /^Not quite\. \w.{20,} Try once more\.$/);
      assert.equal(
        await page
          .locator(`#feedback li, [data-name=lit], .right, ${WORKING}`)
          .locator("visible=true")
          .count(),
        0,
      );
      await answer(page, true);
      assert.match(await verdictOf(page), /^Right\. Answer:/);
      if (["rule", "move"].includes(kind)) await page.locator("[data-name=middle]").first().waitFor();
      if (number < length) await press(page, "Next question");
    }
    const asked = length - start + 1;
    assert.match(
      await page.textContent("#progress"),
      new RegExp(` 0 of ${asked} right first time, and ${asked} on a second try$`),
    );
  });
}

test("a second wrong answer, or giving up, shows the solution; the same answer again does not", async () => {
  const page = await openPractice("seed=monday&kind=rank");
  for (const text of ["1", "1 "]) await enter(page, "#answer", text);
  assert.match(await verdictOf(page), /Try once more/);
  await enter(page, "#answer", "2");
  assert.match(
    await verdictOf(page),
    new RegExp(`^Not quite\\. .* Answer: ${(await solve(page)).answer}\\.$`),
  );
  await press(page, "Next question");
  assert.equal(await page.isVisible("#give-up"), false);
  await answer(page, false);
  await press(page, "Show the solution");
  assert.equal(await verdictOf(page), `Answer: ${(await solve(page)).answer}.`);
  assert.match(await page.textContent("#progress"), / 0 of 2 right$/);
});

test("a wrong answer to a question with two choices gets the solution at once", async () => {
  const page = await openPractice("seed=monday&kind=epsilon");
  assert.equal(await page.locator(WORKING).count(), 0);
  await answer(page, false);
  assert.match(await verdictOf(page), /^Not quite\. It looks as if .* Answer: [+−]1\.$/);
  await page.locator("[data-name=middle]").first().waitFor();
  assert.equal(await page.locator("#choices button:enabled").count(), 0);
});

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

test("a round ends with a summary by kind, and a retry of just what was missed", async () => {
  const page = await openPractice("seed=monday&kind=gray");
  const rows = async () =>
    (await page.locator("#results tr").allInnerTexts()).map((row) => row.replace(/\s+/g, " "));
  const prompts = [];
  for (const tries of [[true], [true], [false, true], [false], [], [true], [true], [false, false]]) {
    prompts.push(await page.textContent("#prompt"));
    for (const isRight of tries) await answer(page, isRight);
    await page.click("#next");
  }
  await page.locator("#verdict:focus").waitFor();
  await reload(page);
  assert.deepEqual(await rows(), [
    "Find the next word 2 0 0",
    "Binary to Gray 0 1 1",
    "Gray to binary 1 0 0",
    "Find the wrong step 1 0 1",
  ]);
  await press(page, "Retry the 3 that are left");
  for (const number of [4, 5, 8]) {
    await reload(page);
    assert.match(await page.textContent("#progress"), new RegExp(`^Retrying question ${number} `));
    assert.deepEqual(
      [await page.textContent("#prompt"), await page.textContent("#feedback")],
      [prompts[number - 1], ""],
    );
    await answer(page, number !== 5);
    await page.click("#next");
  }
  assert.equal(await page.textContent("#verdict"), "Round 1: 4 of 7 right first time, and 1 on a second try");
  assert.match(await page.textContent("#tally"), /You skipped 1, .* You got 2 right on a retry/);
  await press(page, "Retry the one that is left");
  assert.equal(await page.textContent("#feedback"), "");
  await press(page, "Skip");
  await press(page, "Next round");
  assert.match(await page.textContent("#progress"), /^Question 9 .* 4 of 7 right first time, and 1 on/);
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

test("the bits to be found do not look like fields, and a repeat says that it is one", async () => {
  const page = await openPractice("seed=1&kind=to-gray&level=1&question=11");
  const look = await page
    .locator("#picture td:empty")
    .first()
    .evaluate((cell) => {
      const { outlineStyle, borderStyle } = getComputedStyle(cell);
      return [outlineStyle, borderStyle, getComputedStyle(cell, "::before").content];
    });
  assert.deepEqual(look, ["none", "none", '"?"']);
  assert.equal(await page.isVisible("#repeat"), false);
  await press(page, "Skip");
  assert.equal(await page.isVisible("#repeat"), true);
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

test("a right move plays out and lands; with reduced motion it has landed at once", async () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    const page = await openPractice("seed=monday&kind=move", { reducedMotion });
    await page.evaluate(async () => {
      const { shadowRoot } = document.querySelector("#picture gray-partitions");
      window.places = new Set();
      (function look() {
        const block = shadowRoot.querySelector("[data-name=moving]");
        if (block) window.places.add(JSON.stringify([block.x.baseVal.value, block.y.baseVal.value]));
        requestAnimationFrame(look);
      })();
    });
    const next = (await solve(page)).answer.split(" + ");
    await answer(page, true);
    const digits = ["16", "8", "4", "2", "1"].map((size) => next.filter((part) => part === size).length);
    await page.waitForFunction((digits) => {
      const { shadowRoot } = document.querySelector("#picture gray-partitions");
      const shown = [...shadowRoot.querySelectorAll("[data-name=digit]")].map((node) => node.textContent);
      return String(shown.reverse()) === digits;
    }, String(digits));
    await frames(page);
    const places = await page.evaluate(() => window.places.size);
    assert.ok(reducedMotion === "reduce" ? places === 1 : places > 2, `${reducedMotion}: ${places}`);
  }
});

test("on a phone, a move can be made at a stack that there is no room to draw", async () => {
  const page = await openPractice("seed=44&kind=move&question=11", PHONE);
  const { size } = (await solve(page)).move;
  assert.ok((await page.locator("#picture").getByRole("option").count()) > 0);
  assert.equal(await page.getByRole("option", { name: new RegExp(` ${size}s?$`) }).count(), 0);
  await answer(page, true);
  assert.match(await verdictOf(page), /^Right/);
});

test("a question has one table, labelled with its direction, whose lit row has the partition's ε", async () => {
  const page = await openPractice("seed=monday&kind=move");
  for (const way of ["forward", "back", "forward"]) {
    const table = () => page.locator("#aid svg[role]").getAttribute("aria-label");
    const [before, words] = [await table(), await page.textContent("#aid")];
    assert.match(await page.textContent("#aid .caption"), new RegExp(`for going ${way}`));
    assert.doesNotMatch(words, /reverse each/);
    const { rule, epsilon } = ruleOf((await solve(page)).parts, way === "back" ? -1 : 1);
    await answer(page, true);
    assert.deepEqual([await table(), await page.textContent("#aid")], [before, words]);
    const [letter, , , sign] = await texts(page.locator("#aid"), "lit");
    assert.deepEqual([letter, sign], [rule, epsilon > 0 ? "+1" : "−1"]);
    await press(page, "Next question");
  }
});

test("after wrong choices, the right one alone is filled, and the wrong ones are struck out", async () => {
  for (const kind of ["rule", "wrong-step"]) {
    const page = await openPractice(`seed=monday&kind=${kind}`);
    const right = (await solve(page)).answer;
    await answer(page, false);
    await answer(page, false);
    const looks = await page.locator("#choices button").evaluateAll((buttons) =>
      buttons.map((button) => {
        const { opacity, fontWeight, backgroundColor, textDecorationLine } = getComputedStyle(button);
        const [red, , , alpha = 1] = backgroundColor.match(/[\d.]+/g).map(Number);
        return {
          label: button.textContent.replaceAll("\u00a0", " "),
          standsOut: opacity === "1" && fontWeight === "700" && alpha === 1 && red < 128,
          isStruck: textDecorationLine === "line-through" && fontWeight === "400",
        };
      }),
    );
    const labelsOf = (look) => looks.filter((button) => button[look]).map(({ label }) => label);
    assert.deepEqual(labelsOf("standsOut"), [`${right}, right`]);
    assert.deepEqual(
      labelsOf("isStruck").map((label) => label.split(", ")[1]),
      ["wrong", "wrong"],
    );
  }
});

test("no field lets a phone capitalise or correct, and a seed's case still counts", async () => {
  const prompts = [];
  for (const address of ["practice.html#seed=monday", "practice.html#seed=Monday", "worksheet.html"]) {
    const page = await open(address);
    prompts.push(await page.locator("#prompt:not(:empty), .item").first().textContent());
    for (const field of await page.locator("input").all())
      assert.deepEqual(
        await Promise.all(
          ["autocapitalize", "autocorrect", "spellcheck"].map((name) => field.getAttribute(name)),
        ),
        ["none", "off", "false"],
      );
  }
  assert.notEqual(prompts[0], prompts[1]);
});

test("in a frame that may not submit forms, Check, Enter and Start this set all work", async () => {
  const frame = `<iframe sandbox="allow-scripts" width="900" height="760" src="${site.url}practice.html#seed=monday&kind=gray"></iframe>`;
  const [, page] = (await open(hostPage(frame, { head: "" }))).frames();
  await page.fill("#answer", "1");
  await press(page, "Check");
  assert.match(await verdictOf(page), /Try once more/);
  await answer(page, true);
  assert.match(await verdictOf(page), /^Right/);
  await page.fill("#seed", "tuesday");
  await press(page, "Start this set");
  assert.equal(await page.evaluate(() => location.hash), "#seed=tuesday&kind=gray");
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

test("an unreadable answer is not marked, and a seed stays text", async () => {
  const page = await open("practice.html#seed=<b>x</b>&kind=unrank");
  await enter(page, "#answer", "8 6");
  assert.match(await page.textContent("#answer-message"), /6 is not a power of two/);
  assert.deepEqual([await page.textContent("#feedback"), await page.inputValue("#answer")], ["", "8 6"]);
  await page.getByRole("link", { name: "Printable worksheet" }).click();
  await page.getByText("Seed <b>x</b>").waitFor();
});

async function openSheet(settings, options) {
  const page = await open(`worksheet.html#seed=monday&${settings}`, options);
  await page.locator(".item").first().waitFor();
  return page;
}

test("the key answers the worksheet, whose questions are the practice page's", async () => {
  for (const set of ["count=60", "count=40&kind=gray", "count=24&level=4"]) {
    const [sheet, key] = [await openSheet(set, { separate: true }), await openSheet(`${set}&key`)];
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
      assert.equal(marks[index], ["epsilon", "rule", "move"].includes(kind));
    }
    const practice = await openPractice(`seed=monday&${set}&question=17`);
    assert.equal(`17. ${await practice.textContent("#prompt")}`, prompts[16]);
  }
});

test("a worksheet explains what its questions use, and nothing else", async () => {
  const SIGNS = {
    code: /The Gray code lists/,
    xor: /The XOR of two bits is/,
    partition: /A binary partition is/,
    column: /what that makes is its column/,
    epsilon: /an even number of middle blocks/,
    table: /how many are/,
    back: /Going back, reverse/,
    rank: /A rank is a place/,
    counts: /column 8 has ranks 27–36/,
  };
  for (const [set, expected] of Object.entries({
    "kind=wrong-step": "code",
    "kind=gray": "code xor",
    "kind=epsilon": "partition column epsilon",
    "kind=rule": "partition column epsilon table",
    "kind=move": "partition column epsilon table back",
    "kind=trail&count=2": "partition column",
    "kind=unrank": "partition column rank counts",
  })) {
    const words = (await (await openSheet(set)).locator(".aid").allTextContents()).join();
    assert.equal(
      Object.keys(SIGNS)
        .filter((name) => SIGNS[name].test(words))
        .join(" "),
      expected,
      set,
    );
  }
});

test(
  "a worksheet and its key print on two pages of A4 or Letter, without colour",
  needs("Poppler"),
  async () => {
    const folder = scratch({});
    for (const side of ["", "key", "seed=8&key", "kind=stepping", "kind=gray", "kind=gray&key"]) {
      const page = await openSheet(side, { colorScheme: "dark" });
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

test("the controls set the level, the versions and the methods, and the page says what falls short", async () => {
  const page = await openSheet("kind=to-gray&count=6");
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
    await openSheet("kind=to-gray&level=1&count=1&versions=30")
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

test("a held Enter and a double click each do one thing, and one can go back a question", async () => {
  const page = await openPractice("seed=7&kind=to-gray");
  assert.equal(await page.isVisible("#previous"), false);
  await page.fill("#answer", (await solve(page)).answer);
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  assert.match(await verdictOf(page), /^Right/);
  await press(page, "Next question");
  await page.dblclick("#next");
  assert.match(await page.textContent("#progress"), /^Question 3 /);
  for (let back = 0; back < 2; back++) await press(page, "Previous question");
  assert.match(
    `${await page.textContent("#progress")} ${await verdictOf(page)}`,
    /^Question 1 .* 1 of 1 right Right/,
  );
});

test("every page of a test says which version it is", needs("Poppler"), async () => {
  const [page, folder] = [await openSheet("versions=2&count=24&methods=0"), scratch({})];
  await page.locator(".sheet").nth(1).waitFor();
  await page.pdf({ path: join(folder, "sheet.pdf"), format: "A4" });
  const pages = runIn(folder, ["pdftotext", "sheet.pdf", "-"]).split("\f").slice(0, -1);
  assert.ok(pages.length >= 4);
  assert.deepEqual(
    pages.map((text) => text.match(/Version (\d)/)?.[1]),
    pages.map((_, index) => (index < pages.length / 2 ? "1" : "2")),
  );
});
