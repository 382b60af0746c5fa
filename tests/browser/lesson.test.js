import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { reflected } from "../support/bit-model.js";
import { literal } from "../support/model.js";
import {
  atRest,
  dragBy,
  frames,
  open,
  openPost,
  press,
  rankOf,
  ready,
  sentenceOf,
  shapesNamed,
  shown,
  site,
  texts,
} from "../support/site.js";

async function openFigure(id, options) {
  const page = await open("lesson.html", { reducedMotion: "reduce", ...options });
  await ready(page);
  const figure = page.locator(`#${id}`);
  await figure.scrollIntoViewIfNeeded();
  return { page, figure };
}
const option = (figure, name) => figure.getByRole("option", { name });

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

test("the code, the subsets, the discs of Hanoi and the runs of ranks in the text are right", async () => {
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

  const text = (await page.textContent("#one-rule")).replace(/\s+/g, " ");
  const subsets = reflected(3).map(
    (word) => `{${[..."abc"].filter((_, index) => word[index] === "1").join(", ") || " "}}`,
  );
  const hanoi = (discs) => (discs ? [...hanoi(discs - 1), discs, ...hanoi(discs - 1)] : []);
  assert.ok(text.includes(subsets.join(", ")) && text.includes(hanoi(3).join(", ")));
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

test("the puzzle is played by clicks and drags, sends a refused block home, and survives a reload", async () => {
  const { page, figure } = await openFigure("maze");
  await option(figure, /^8\./).click();
  assert.match(await sentenceOf(figure), /No single merge or split/);
  for (const name of [/^2 \+ six 1s/, /^2 \+ 2 \+ 1 /]) await option(figure, name).click();
  await atRest(page);
  await dragBy(option(figure, "two 2s"), -130);
  await atRest(page);
  await option(figure, /^4 \+ 2 \+ 1/).click();
  await atRest(page);
  await dragBy(option(figure, "one 4"), 130);
  await atRest(page);
  await dragBy(option(figure, "three 2s"), 130);
  assert.match(await sentenceOf(figure), /You have been to 2 \+ 2 \+ 1/);
  await figure.locator("[data-name=moving]").first().waitFor({ state: "detached" });
  await press(figure, "Undo");

  await page.reload();
  await ready(page);
  assert.equal(await sentenceOf(figure), "5 of 10 visited. You are at 4 + 2 + 1 + 1.");
  for (const damaged of ['{"n":8,"walked":[0,99]}', '{"n":1e30,"walked":[0]}', "[", '{"n":8,"walked":7}']) {
    await page.evaluate((text) => localStorage.setItem("gray-partitions:puzzle", text), damaged);
    await page.reload();
    await ready(page);
    assert.equal(await sentenceOf(figure), "1 of 10 visited. You are at eight 1s.");
  }
  await page.getByRole("link", { name: "try 12" }).click();
  await ready(page);
  assert.match(await sentenceOf(figure), /^1 of 20 visited/);
});

test("each figure has only Back and Next, and the prose drives the columns", async () => {
  const { page, figure } = await openFigure("seams");
  for (const tag of await page.locator("section > figure > :first-child").all())
    assert.equal(await tag.locator(".controls :is(button, input, select):visible").count(), 2);
  await page.getByRole("link", { name: "the fourth" }).click();
  await atRest(page);
  assert.equal(await (await shapesNamed(figure, "broken")).count(), 3);
});

test("the cube takes any legal corner, and after a right drag the rules figure names the rule", async () => {
  const { page, figure } = await openFigure("corners");
  await option(figure, "1 0 0").first().click();
  assert.match(await sentenceOf(figure), /fair move/);

  const rules = page.locator("#arrows");
  assert.equal(await rules.locator(".chip.rule").textContent(), "rule ?");
  await dragBy(option(rules, "three 4s"), -130);
  await atRest(page);
  assert.deepEqual(
    [await rules.locator(".chip.rule").textContent(), (await texts(rules, "lit"))[0]],
    ["that was rule b", "b"],
  );
  assert.match(await sentenceOf(rules), /^Right! There are three 4s .* rule \(b\): merge two 4s/);
});

test("every figure fills the screen, answers to a clicker there, and closes where it was", async () => {
  const { page } = await openFigure("dial", { viewport: { width: 1920, height: 1080 } });
  const projected = page.locator("#fit > *");
  for (const figure of await page.locator("section > figure").all()) {
    const state = async () => {
      await frames(page);
      await atRest(page);
      return (await projected.locator(".status, .rank, [part=rule]").allTextContents()).join();
    };
    await figure.getByRole("button", { name: "Projector" }).scrollIntoViewIfNeeded();
    const { y: top } = await figure.boundingBox();
    await press(figure, "Projector");
    await page.waitForFunction(() => document.fullscreenElement);
    const before = await state();
    const { x, y, width, height } = await projected.boundingBox();
    assert.ok(Math.min(x, y) > -1 && y + height < 1082 && width > 1600, `${before}: ${width} × ${height}`);
    for (let press = 0; press < 2; press++) await page.keyboard.press("PageDown");
    const after = await state();
    assert.notEqual(after, before);
    await page.keyboard.press("PageUp");
    assert.notEqual(await state(), after);
    await page.keyboard.press("Escape");
    await page.waitForFunction(() => !document.fullscreenElement && !document.querySelector("[inert]"));
    await figure.getByRole("button", { name: "Projector" }).and(page.locator(":focus")).waitFor();
    assert.ok(Math.abs((await figure.boundingBox()).y - top) < 2);
  }
});

test("projected at 1024 × 768, the four-bit mirror is large, and no tip covers the cube", async () => {
  const { page, figure } = await openFigure("reflecting", { viewport: { width: 1024, height: 768 } });
  await page.locator("#lists").evaluate((element) => Object.assign(element, { bits: 4 }).ready);
  await press(figure, "Projector");
  await frames(page, 4);
  const cells = await page
    .locator("#fit [data-name=bit]")
    .evaluateAll((all) => all.map((node) => node.getBoundingClientRect().toJSON()));
  const spread = (from, to) =>
    Math.max(...cells.map((box) => box[to])) - Math.min(...cells.map((box) => box[from]));
  assert.ok(
    spread("left", "right") > 680 && spread("top", "bottom") > 400 && cells[0].height > 19,
    JSON.stringify(cells[0]),
  );
  await page.keyboard.press("Escape");

  await press(page.locator("#corners"), "Projector");
  await page.locator("#fit").getByRole("option", { name: "0 1 0" }).first().hover();
  for (let press = 0; press < 2; press++) await page.keyboard.press("PageDown");
  await atRest(page);
  assert.equal(await page.locator("#fit .tip:visible").count(), 0);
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

test("the released anchors keep their subjects, and every link opens what it should", async () => {
  const { page } = await openFigure("dial", { separate: true });
  const subjects = {
    "gray-codes": "Gray code",
    partitions: "binary partition",
    puzzle: "Gray path",
    reflection: "joins",
    "next-move": "ε",
    rules: "rules",
    jump: "rank",
    mirror: "XOR",
    cube: "Karnaugh map",
    wall: "wall",
  };
  for (const [anchor, term] of Object.entries(subjects))
    assert.ok((await page.locator(`#${anchor} dfn`).allTextContents()).includes(term), anchor);

  for (const id of "counting maze rows building bit-rows seams arrows six-rules trail jumping".split(" "))
    assert.equal(await page.locator(`#${id}`).count(), 1, id);

  const linksOf = (page) =>
    page.locator("main a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  const forStudents = await linksOf(page);
  assert.deepEqual(
    forStudents.filter((link) => /worksheet|key/.test(link)),
    [],
  );
  const plans = await open("lesson.html#teachers.");
  await plans.waitForURL(/teachers\.html$/);
  const links = [...forStudents, ...(await linksOf(plans))].map((link) =>
    link.replace(/^lesson\.html#/, "#"),
  );
  const signs = {
    index: "[part=rank]",
    practice: "#prompt:not(:empty)",
    worksheet: ".item",
    teachers: ".plan",
    lesson: ".tools",
  };
  for (const link of new Set(links)) {
    if (link.startsWith("#")) assert.equal(await page.locator(link.split(":")[0]).count(), 1, link);
    else {
      const opened = await open(new URL(link, site.url).href);
      await opened.locator(signs[link.split(".")[0]]).first().waitFor();
      assert.equal((await opened.locator("[part=error], .problem").allTextContents()).join(""), "", link);
    }
  }
});
