import axe from "axe-core";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { bitAnswer, reflected } from "../support/bit-model.js";
import { literal, moveBetween, ruleOf, sumOf, trailOf, withoutOnes } from "../support/model.js";
import { runIn, scratch } from "../support/scratch.js";
import {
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
import { needs } from "../support/tools.js";

const B = literal(40).map(withoutOnes);
const ARROWS = "[data-name^=arrow-], [data-name=epsilon], [data-name=landing], .bits mark";

/** A text with ordinary spaces, and with "2 × 3" written out as "2 + 2 + 2". */
const spelledOut = (text) =>
  text
    .replaceAll("\u00a0", " ")
    .replace(/(\d+) × (\d+)/g, (_, size, count) => Array(Number(count)).fill(size).join(" + "));

/** Works out a question from what it shows alone, with the literal models. */
async function solve(scope) {
  const text = spelledOut(await scope.locator("#prompt, p:has(> b):first-child").first().textContent());
  if (text.includes("Gray step")) {
    const rows = await scope.locator(".bits tr").allTextContents();
    const words = rows.map((row) => row.replace(/\D/g, ""));
    const code = reflected(words[0].length);
    const at = words.findIndex((word, index) => code[code.indexOf(word) + 1] !== words[index + 1]);
    return { kind: "wrong-step", answer: `${words[at]} → ${words[at + 1]}` };
  }
  if (text.includes("Gray")) {
    const kind = text.includes("follows") ? "next-word" : text.endsWith("binary.") ? "to-binary" : "to-gray";
    return { kind, answer: bitAnswer(kind, text.match(/[01]{4,}/)[0]) };
  }
  const [, asked] = text.match(/rank (\d+) in B/) ?? [];
  if (asked) return { kind: "unrank", answer: B[asked - 1].join(" + ") };
  const parts = text
    .match(/(?:for|takes|Take|of) (\d[\d +]*)/)[1]
    .split("+")
    .map(Number);
  const terms = literal(sumOf(parts));
  const index = terms.findIndex((term) => String(term) === String(parts));
  if (text.includes("ε")) return { kind: "epsilon", answer: ruleOf(parts).epsilon > 0 ? "+1" : "−1" };
  if (text.includes("rule")) return { kind: "rule", answer: ruleOf(parts).rule };
  if (text.includes("trail")) return { kind: "trail", answer: trailOf(parts).join(", ") };
  if (text.includes("rank")) return { kind: "rank", answer: String(index + 1) };
  const next = terms[index + (text.includes("back") ? -1 : 1)];
  return { kind: "move", answer: next.join(" + "), parts, move: moveBetween(parts, next) };
}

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
      await press(page, "Next question");
    }
    assert.equal(kinds.size, length / 2);
    assert.match(await page.textContent("#progress"), new RegExp(` ${length} of ${length} right$`));
  });

  test(`a round of second tries, with no solution and no arrows until the end of each: ${settings}`, async () => {
    const page = await openPractice(settings);
    for (let number = 1; number <= length; number++) {
      assert.equal(await page.locator(ARROWS).count(), 0);
      const kind = await answer(page, false);
      assert.match(await verdictOf(page), /^Not quite\. \w.{20,} Try once more\.$/);
      assert.equal(
        await page
          .locator(`#feedback li, [data-name=lit], .right, ${ARROWS}`)
          .locator("visible=true")
          .count(),
        0,
      );
      await answer(page, true);
      assert.match(await verdictOf(page), /^Right\. Answer:/);
      if (["epsilon", "rule", "move"].includes(kind))
        await page.locator("[data-name^=arrow-]").first().waitFor();
      await press(page, "Next question");
    }
    assert.match(
      await page.textContent("#progress"),
      new RegExp(` 0 of ${length} right first time, and ${length} on a second try$`),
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
    await page.evaluate(() => {
      const picture = document.querySelector("#picture");
      window.places = new Set();
      new MutationObserver(() =>
        window.places.add(picture.querySelector("[data-name=moving]")?.outerHTML),
      ).observe(picture, { subtree: true, attributes: true, childList: true });
    });
    const next = (await solve(page)).answer.split(" + ");
    await answer(page, true);
    const digits = ["16", "8", "4", "2", "1"].map((size) => next.filter((part) => part === size).length);
    await page.waitForFunction(
      (digits) =>
        String(
          [...document.querySelectorAll("#picture [data-name=digit]")]
            .map((node) => node.textContent)
            .reverse(),
        ) === digits,
      String(digits),
    );
    const places = await page.evaluate(() => [...window.places].filter(Boolean).length);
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
      await frames(page);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      assert.deepEqual([found, await scrollsSideways(page)], [[], false], page.url());
    };
    for (const address of [
      "practice.html",
      "worksheet.html#kind=gray&count=8",
      "worksheet.html#kind=gray&count=8&key",
    ]) {
      const page = await open(address, options);
      await page.locator("#topics:visible, .item").first().waitFor();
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
  for (const set of ["count=60", "count=40&kind=gray"]) {
    const [sheet, key] = [await openSheet(set), await openSheet(`${set}&key`)];
    const promptsOf = (page) => page.locator(".item > p:first-child").allTextContents();
    const prompts = await promptsOf(sheet);
    assert.deepEqual(
      [`count=${prompts.length}`, await promptsOf(key), await sheet.locator(`.answer, ${ARROWS}`).count()],
      [set.split("&")[0], prompts, 0],
    );
    const [answers, items] = [
      await key.locator(".answer").allTextContents(),
      await key.locator(".item").all(),
    ];
    for (const [index, given] of answers.entries()) {
      const { kind, answer } = await solve(sheet.locator(".item").nth(index));
      assert.equal(spelledOut(given).replace(/.*giving /, ""), kind === "rule" ? `(${answer})` : answer);
      const hasArrows = (await items[index].locator("[data-name^=arrow-]").count()) > 0;
      assert.equal(hasArrows, ["epsilon", "rule", "move"].includes(kind));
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
    run: /stands for five 2s/,
    epsilon: /An even count gives ε/,
    table: /how many are/,
    back: /Going back, reverse/,
    rank: /A rank is a place/,
    counts: /b\(n\) counts/,
  };
  for (const [set, expected] of Object.entries({
    "kind=wrong-step": "code",
    "kind=gray": "code xor",
    "kind=epsilon": "partition run epsilon",
    "kind=rule": "partition run epsilon table",
    "kind=move": "partition run epsilon table back",
    "kind=trail&count=2": "partition",
    "kind=unrank": "partition rank counts",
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
          format,
        );
        runIn(folder, ["pdftoppm", "-png", "-r", "40", "-singlefile", "sheet.pdf", "sheet"]);
        const { data } = PNG.sync.read(readFileSync(join(folder, "sheet.png")));
        assert.ok(data.every((value, at) => at % 4 > 0 || Math.abs(value - data[at + 2]) < 24));
        assert.ok(data.filter((value) => value > 240).length > 0.8 * data.length);
      }
    }
  },
);
