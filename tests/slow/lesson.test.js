import assert from "node:assert/strict";
import { test } from "node:test";
import { openFigure, option } from "../support/lesson-page.js";
import { atRest, dragBy, frames, open, press, ready, sentenceOf, site } from "../support/site.js";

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
    const shift = (await figure.boundingBox()).y - top;
    assert.ok(Math.abs(shift) < 2, `${await figure.getAttribute("id")} moved by ${shift} px`);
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

test("the released anchors keep their subjects, and every link opens what it should", async () => {
  const { page } = await openFigure("dial", { separate: true });
  const subjects = {
    "gray-codes": "Gray code",
    partitions: "binary partition",
    puzzle: "Gray path",
    reflection: "joins",
    "next-move": "stuck",
    rules: "ε",
    jump: "rank",
    mirror: "XOR",
    cube: "Karnaugh map",
  };
  for (const [anchor, term] of Object.entries(subjects))
    assert.ok((await page.locator(`#${anchor} dfn`).allTextContents()).includes(term), anchor);

  const released = `one-rule dial discs reflecting lists converter xor corners walked headings counting maze paths
    seams proof opening opened arrows six-rules trail jumping rows building bit-rows paper`;
  for (const id of released.split(/\s+/)) assert.equal(await page.locator(`#${id}`).count(), 1, id);
  await (await open("lesson.html#wall")).waitForURL(/#next-move$/);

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
    bits: "[data-view]",
  };
  // Other sites are not opened, and listings.test.js saves the reference listing.
  const elsewhere = links.filter((link) => /^\w+:|\.txt$/.test(link));
  assert.deepEqual(elsewhere, [
    "https://arxiv.org/abs/0907.3873",
    "https://oeis.org/A018819",
    "https://oeis.org/A000123",
    "https://arxiv.org/abs/2202.01280",
    "path-64.txt",
  ]);
  for (const link of new Set(links.filter((link) => !elsewhere.includes(link)))) {
    if (link.startsWith("#")) assert.equal(await page.locator(link.split(":")[0]).count(), 1, link);
    else {
      const opened = await open(new URL(link, site.url).href);
      await opened.locator(signs[link.split(".")[0]]).first().waitFor();
      assert.equal((await opened.locator("[part=error], .problem").allTextContents()).join(""), "", link);
    }
  }
});
