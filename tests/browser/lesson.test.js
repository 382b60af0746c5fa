import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { reflected } from "../support/bit-model.js";
import { openFigure, option } from "../support/lesson-page.js";
import { literal } from "../support/model.js";
import {
  atRest,
  dragBy,
  openPost,
  press,
  rankOf,
  sentenceOf,
  shapesNamed,
  shown,
  texts,
} from "../support/site.js";

test("the lesson's figures are the tags that an author would paste", async () => {
  const html = readFileSync("dist/lesson.html", "utf8");
  const tags = html.match(/<(gray-code|gray-partitions)\b[^>]*>/g);
  assert.equal(tags.length, html.match(/<figure/g).length);
  const contentOf = (page) =>
    page
      .locator("gray-code, gray-partitions")
      .evaluateAll((all) =>
        all.map(({ shadowRoot }) =>
          [...shadowRoot.querySelectorAll("[data-view], .status, [part=error]")].map(
            (node) => node.dataset.view ?? node.textContent,
          ),
        ),
      );
  const inLesson = await contentOf((await openFigure("dial")).page);
  const post = await openPost(tags.map((tag) => `${tag}</${tag.match(/[\w-]+/)[0]}>`).join(""));
  assert.deepEqual(await contentOf(post), inLesson);
  assert.ok(inLesson.every((parts) => parts.length > 1 && parts.at(-1) === ""));
  const scripts = readdirSync("www/pages/lesson").filter((file) => file.endsWith(".js"));
  assert.ok(
    scripts.flatMap((file) => readFileSync(`www/pages/lesson/${file}`, "utf8").split("\n")).length < 200,
  );
});

test("the code, the subsets and the runs of ranks in the text are right", async () => {
  const { page } = await openFigure("dial");
  const [, toGray, loop] = (await page.textContent("pre")).match(
    /return (.*)\n[^]*while word:\n([^]*)\n +return k/,
  );
  const [encode, decode] = [
    Function("k", `return ${toGray}`),
    Function("word", `let k = 0; while (word) {${loop}}; return k`),
  ];
  reflected(5).forEach((word, position) =>
    assert.deepEqual([encode(position), decode(parseInt(word, 2))], [parseInt(word, 2), position]),
  );

  const text = (await page.textContent("#cube")).replace(/\s+/g, " ");
  const subsets = reflected(3).map(
    (word) => `{${[..."abc"].filter((_, index) => word[index] === "1").join(", ") || " "}}`,
  );
  assert.ok(text.includes(subsets.join(", ")));
  const runs = Array.from({ length: 12 }, (_, length) => literal(length).length);
  assert.ok((await page.textContent("#jump")).replace(/\s+/g, " ").includes(runs.join(", ")));
});

test("dragging blocks collects the partitions, and only then shows b(n)", async () => {
  const { page, figure } = await openFigure("counting");
  for (const name of ["six 1s", "four 1s", "two 2s", "two 1s"]) {
    await dragBy(option(figure, name), -130);
    await atRest(page);
    assert.match(await sentenceOf(figure), /there are more/);
  }
  await dragBy(option(figure, "one 4"), 130);
  assert.equal(await sentenceOf(figure), "That is all 6 of them: b(6) = b(5) + b(3) = 4 + 2.");
});

test("each figure has only Back and Next, and the prose drives the columns", async () => {
  const { page, figure } = await openFigure("seams");
  for (const tag of await page.locator("section > figure > :first-child").all())
    assert.equal(await tag.locator(".controls :is(button, input, select):visible").count(), 2);
  await page.getByRole("link", { name: "stage 4" }).click();
  await atRest(page);
  assert.equal(await (await shapesNamed(figure, "broken")).count(), 3);
});

test("the cube takes any legal corner, and after a right drag the rules figure names the rule", async () => {
  const { page, figure } = await openFigure("corners");
  await option(figure, "1 0 0").first().click();
  assert.match(await sentenceOf(figure), /fair move/);

  const rules = page.locator("#arrows");
  assert.equal(await rules.locator("[part=rule]").textContent(), "?");
  await dragBy(option(rules, "three 4s"), -130);
  await atRest(page);
  assert.deepEqual(
    [await rules.locator("[part=rule]").textContent(), (await texts(rules, "lit"))[0]],
    ["b", "b"],
  );
  assert.match(await sentenceOf(rules), /^Right! That was tick: .* merge two 4s/);
});

test("no figure names tick or tock before the lesson does", async () => {
  const { page } = await openFigure("dial");
  for (const card of await page.locator(":is(#gray-codes, #mirror) .card").all())
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft", "ArrowLeft"]) {
      await card.press(key);
      await atRest(page);
      assert.doesNotMatch(await card.ariaSnapshot(), /\bt[io]ck\b/i);
    }
});

test("the two moves do what the text says: one made twice leads back, and in turn they walk to the end and home", async () => {
  const { page, figure: bits } = await openFigure("bit-rows");
  async function make(figure, beats) {
    for (const beat of beats) {
      await option(figure, new RegExp(`^${beat}`)).click();
      await atRest(page);
    }
    return figure.locator("gray-code, gray-partitions").evaluate((tag) => tag.word ?? String(tag.rank));
  }
  assert.equal(await make(bits, ["tick", "tock", "tick"]), "010");
  assert.equal(await make(bits, ["tick"]), "011");

  const blocks = page.locator("#two-moves");
  const inTurn = Array.from({ length: 13 }, (_, index) => (index % 2 ? "tock" : "tick"));
  assert.equal(await make(blocks, inTurn), "14");
  assert.equal(await make(blocks, inTurn), "1");
});

test("predict hides the move and the way ahead; Next reveals, and then steps", async () => {
  const page = await openPost(
    '<gray-partitions rank="21" views="blocks map rules" predict></gray-partitions>',
  );
  const figure = page.locator("gray-partitions");
  const hints = () =>
    figure
      .locator(
        ".marked, :is([data-name=chosen], [data-name=lit], [data-name=next], [data-name=ahead], [data-name=verb])",
      )
      .count();
  assert.deepEqual([(await shown(page)).rule, await hints()], ["?", 0]);
  await press(figure, "Reveal");
  assert.deepEqual([(await shown(page)).rule, await rankOf(page), (await hints()) > 0], ["b", 21n, true]);
  await press(figure, "Next");
  await atRest(page);
  assert.deepEqual([(await shown(page)).rule, await rankOf(page), await hints()], ["?", 22n, 0]);
  await page.locator("gray-partitions").evaluate((element) => element.removeAttribute("predict"));
  assert.equal((await shown(page)).rule, "c");
});
