import assert from "node:assert/strict";
import { test } from "node:test";
import { ruleOf } from "../support/model.js";
import { answer, openPractice, reload, WORKING } from "../support/practice-page.js";
import { enter, frames, hostPage, open, PHONE, press, site, texts } from "../support/site.js";
import { solve } from "../support/solver.js";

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
      if (["rule", "move"].includes(kind))
        await page.locator("#aid [data-name=lit]").first().waitFor({ state: "attached" });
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
  const page = await openPractice("seed=1&kind=move&question=12", PHONE);
  await page.locator("#picture").getByRole("option").first().waitFor();
  assert.equal(await page.getByRole("option", { name: / 2s$/ }).count(), 0);
  await page.getByRole("button", { name: "Merge two 2s into a 4" }).click();
  assert.match(await verdictOf(page), /^Not/);
  await answer(page, true);
  assert.match(await verdictOf(page), /^Right/);
});

test("a move has the two moves beside it, and a rule the paper's table; only the solution lights a case", async () => {
  for (const kind of ["move", "rule"]) {
    const page = await openPractice(`seed=monday&kind=${kind}`);
    const aid = page.locator("#aid");
    for (const direction of [1, kind === "move" ? -1 : 1]) {
      const label = await aid.locator("svg[role]").getAttribute("aria-label");
      assert.match(label, kind === "move" ? /^tick\. How many/ : /^The paper gives/);
      assert.doesNotMatch(label, /applies here|Here:|: leads/);
      assert.deepEqual([await texts(aid, "lit"), await texts(aid, "leads")], [[], []]);
      const solved = await solve(page);
      const rule = solved.parts ? ruleOf(solved.parts, direction).rule : solved.answer;
      await answer(page, true);
      await aid.locator("[data-name=lit]").first().waitFor();
      assert.ok((await texts(aid, "lit")).some((text) => text.split(" ").includes(rule)));
      await press(page, "Next question");
      await aid.locator("[data-name=lit]").first().waitFor({ state: "detached" });
    }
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

test("an unreadable answer is not marked, and a seed stays text", async () => {
  const page = await open("practice.html#seed=<b>x</b>&kind=unrank");
  await enter(page, "#answer", "8 6");
  assert.match(await page.textContent("#answer-message"), /6 is not a power of two/);
  assert.deepEqual([await page.textContent("#feedback"), await page.inputValue("#answer")], ["", "8 6"]);
  await page.getByRole("link", { name: "Printable worksheet" }).click();
  await page.getByText("Seed <b>x</b>").waitFor();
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
