import assert from "node:assert/strict";
import { test } from "node:test";
import { reflected } from "../support/bit-model.js";
import { literal, mergesOf, ruleOf } from "../support/model.js";
import {
  atRest,
  enter,
  frames,
  open,
  openPost,
  press,
  rankOf,
  ready,
  shown,
  site,
  texts,
} from "../support/site.js";

async function openFigure(id, options) {
  const page = await open("lesson.html", { reducedMotion: "reduce", ...options });
  await ready(page);
  const figure = page.locator(`#${id}`);
  await figure.scrollIntoViewIfNeeded();
  const status = async () => (await figure.locator(".status").textContent()).replaceAll("\u00a0", " ");
  return { page, figure, status };
}

/** Moves a figure's − and + to a value. */
async function setTo(figure, value) {
  for (let now; (now = Number(await figure.locator(".stepper b").textContent())) !== value;)
    await figure.getByRole("button", { name: now < value ? /more$/ : /less$/ }).click();
}

const NUMBERS = ["five", "six", "seven", "eight", "nine", "ten"];

/** A partition as the lesson writes it. */
const sumOfParts = (parts) =>
  [...new Set(parts)]
    .map((size) => parts.filter((part) => part === size))
    .map((run) =>
      run.length > 10
        ? `(${run.length} blocks of ${run[0]})`
        : run.length > 4
          ? `${NUMBERS[run.length - 5]} ${run[0]}s`
          : run.join(" + "),
    )
    .join(" + ");

test("the dial: binary misreads at the borders, and Gray never does", async () => {
  const { page, figure } = await openFigure("dial");
  const readings = [];
  for (let nudge = 0; nudge < 7; nudge++) {
    await press(figure, "Nudge");
    readings.push((await texts(figure, "reading")).join(" / ").replaceAll("slice ", ""));
  }
  // The top bit's sensor crosses first: 001, 011, 010, and 011, 111, 101, 100.
  const expected = ["1 / 1", "3: wrong! / 2", "2 / 2", "3 / 3", "7: wrong! / 4", "5: wrong! / 4", "4 / 4"];
  assert.deepEqual(readings, expected);
  await press(figure, "Back");
  assert.equal((await texts(figure, "reading"))[0], "slice 5: wrong!");

  for (const bits of [2, 6]) {
    await setTo(figure, bits);
    assert.equal(await figure.locator("[data-name=plot-alert]").count(), 0);
    await press(figure, "Full turn");
    assert.equal(await figure.locator("[data-name=plot-alert]").count(), 1);
  }

  await setTo(figure, 3);
  const { x, y, width } = await figure.locator("svg[role]").boundingBox();
  await page.mouse.move(x + width / 4, y + 68);
  await page.mouse.down();
  await page.mouse.move(x + width / 4 - 80, y + 148, { steps: 8 });
  await page.mouse.up();
  assert.deepEqual(await texts(figure, "reading"), ["slice 2", "slice 2"]);
});

test("the mirror lists the reflected code, and the converter goes both ways", async () => {
  const { page, figure } = await openFigure("reflecting");
  for (let bits = 2; bits <= 6; bits++) {
    if (bits > 2) await press(figure, "Add a bit");
    const words = reflected(bits);
    assert.ok((await figure.locator("svg[role]").getAttribute("aria-label")).endsWith(words.join(", ")));
    if (bits <= 4) assert.equal((await texts(figure, "bit")).join(""), words.join(""));
  }

  const converter = page.locator("#converter");
  const rows = async () => [
    (await texts(converter, "binary")).join(""),
    (await texts(converter, "gray")).join(""),
  ];
  const flip = (row, bit) => converter.getByRole("option", { name: `${row} bit ${bit}:` }).click();
  for (const bit of [1, 2, 4]) await flip("Binary", bit);
  assert.deepEqual(await rows(), ["1011", reflected(4)[0b1011]]);
  assert.deepEqual(await texts(converter, "working"), ["copy", "1 ⊕ 0 = 1", "0 ⊕ 1 = 1", "1 ⊕ 1 = 0"]);
  for (const bit of [2, 4]) await flip("Gray", bit);
  assert.deepEqual(await rows(), [reflected(4).indexOf("1011").toString(2), "1011"]);
  assert.deepEqual(await texts(converter, "working"), ["copy", "1 ⊕ 0 = 1", "1 ⊕ 1 = 0", "0 ⊕ 1 = 1"]);
});

test("on the Karnaugh map every step is one cell, and the columns alternate", async () => {
  const { figure, status } = await openFigure("corners");
  await setTo(figure, 4);
  const words = reflected(4);
  const ring = () => figure.locator("[data-name=current]").last().boundingBox();
  let ways = "";
  for (let position = 1; position < words.length; position++) {
    const from = await ring();
    await press(figure, "Next");
    const to = await ring();
    ways += to.x > from.x + 1 ? (Math.abs(to.y - from.y) < 1 ? "→" : "?") : to.y > from.y ? "↓" : "↑";
    assert.ok((await status()).includes(words[position]));
  }
  assert.equal(ways, "↓↓↓→↑↑↑→↓↓↓→↑↑↑");
});

test("one rule: nothing is lit until asked, a wrong bit gets its reason, and the right one flips", async () => {
  const { figure, status } = await openFigure("headings");
  const choose = (bit) => figure.getByRole("option", { name: `Bit ${bit}:` }).click();
  const word = async () => (await texts(figure, "bit")).join("");
  assert.deepEqual([await word(), await figure.locator("[data-name=chosen]").count()], ["0111", 0]);
  await choose(4);
  assert.match(await status(), /heading for 1, and is there already/);
  await choose(1);
  assert.match(await status(), /the rightmost goes first/);
  const words = reflected(4);
  for (const next of words.slice(words.indexOf("0111") + 1)) {
    const now = await word();
    await choose([...next].findIndex((bit, index) => bit !== now[index]) + 1);
    assert.equal(await word(), next);
  }
  assert.match(await status(), /the code ends here/);
});

async function dragStack(page, figure, name, dx) {
  const { x, y, width, height } = await figure.getByRole("option", { name, exact: true }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2, { steps: 6 });
  await page.mouse.up();
  await figure.locator("[data-name=moving]").first().waitFor({ state: "detached" });
}

test("dragging blocks collects the partitions, and only then shows b(n)", async () => {
  const { page, figure, status } = await openFigure("counting");
  for (const [name, dx] of [
    ["six 1s", -130],
    ["four 1s", -130],
    ["two 2s", -130],
    ["two 1s", -130],
  ]) {
    await dragStack(page, figure, name, dx);
    assert.match(await status(), /there are more/);
  }
  await dragStack(page, figure, "one 4", 130);
  assert.equal(await status(), "That is all 6 of them. In the notation below, b(6) = b(5) + b(3) = 4 + 2.");
});

test("the puzzle: an illegal move, a dead end, undo, dragging, and wins by any complete path", async () => {
  const { page, figure, status } = await openFigure("maze");
  const go = async (...terms) => {
    for (const parts of terms)
      await figure.getByRole("option", { name: sumOfParts(parts), exact: true }).click();
    return status();
  };
  const eight = literal(8);
  assert.match(await go([8]), /No single merge or split/);
  assert.match(await go(eight[1], eight[2], [2, 2, 2, 1, 1], [4, 2, 1, 1], [4, 2, 2]), /Dead end/);
  for (let step = 0; step < 3; step++) await press(figure, "Undo");
  await dragStack(page, figure, "two 2s", -130);
  assert.match(await status(), /^4 of 10 visited. You are at 4 \+ 1 \+ 1 \+ 1 \+ 1/);
  await go(eight[4], eight[5]);
  await dragStack(page, figure, "three 2s", 130);
  assert.match(await status(), /You have been to 2 \+ 2 \+ 1/);
  await figure.getByRole("option", { name: "three 2s", exact: true }).waitFor();
  assert.match(await go(...eight.slice(6)), /^Solved/);

  await setTo(figure, 12);
  const terms = literal(12);
  const merges = (from, to) => mergesOf(from).map(String).includes(String(to));
  const paths = [[terms[0]]];
  for (const path of paths) {
    const free = terms.filter((next) => !path.includes(next));
    const last = path.at(-1);
    paths.push(
      ...free.filter((next) => merges(last, next) || merges(next, last)).map((next) => [...path, next]),
    );
  }
  const complete = paths.filter((path) => path.length === 20);
  assert.ok(complete.length > 0);
  for (const path of complete.slice(-2)) {
    await press(figure, "Restart");
    assert.match(await go(...path.slice(1)), /^Solved: all 20/);
  }
});

test("without the reversal, each seam after a column of two or more cells breaks", async () => {
  const { figure, status } = await openFigure("seams");
  const counts = () =>
    Promise.all(["seam", "broken"].map((name) => figure.locator(`[data-name=${name}]`).count()));
  await setTo(figure, 12);
  assert.deepEqual([await counts(), await texts(figure, "smaller")], [[6, 0], ["The path for 5"]]);
  await figure.getByRole("option", { name: "Column 3" }).click();
  assert.equal(
    await status(),
    "Column 3 is the path for 3 with every block doubled, with 6 spare 1s. It is walked downward.",
  );
  await figure.getByRole("switch").click();
  assert.deepEqual(await counts(), [2, 4]);
  assert.match(await status(), /from 4 \+ eight 1s to 2 \+ 2 \+ 2 \+ six 1s/);
});

test("a jump adds up at every map, and ends on the right partition", async () => {
  const { page, figure, status } = await openFigure("trail");
  const terms = literal(30);
  for (const rank of [2, 21, 67, 86, 150]) {
    await enter(page, "#rank", String(rank));
    let wanted = rank;
    const halves = [];
    for (;;) {
      const [, earlier, along, column, height, row] = (await status()).match(/\d+/g).map(Number);
      const asked = Number((await texts(figure, "title"))[0].replace("Find rank ", ""));
      halves.unshift(literal(column)[row - 1]);
      assert.deepEqual(
        [asked, earlier + along, earlier, height, row],
        [
          wanted,
          wanted,
          literal(2 * column - 2).length,
          literal(column).length,
          column % 2 ? height + 1 - along : along,
        ],
      );
      assert.equal(await figure.locator("[data-name=cell]").count(), wanted);
      if ((wanted = row) === 1) break;
      await press(figure, "Look inside");
    }
    await press(figure, "Build it");
    const parts = terms[rank - 1].filter((part) => part > 1);
    assert.deepEqual((await texts(figure, "size")).map(Number), [...halves, parts].flat());
    assert.ok((await status()).endsWith(`is ${sumOfParts(parts)}.`));
  }
  for (const [text, message] of [
    ["0", /Ranks start at 1/],
    ["1", /Rank 1 is the start/],
    ["1e300", /stops at 10\^200/],
  ]) {
    await enter(page, "#rank", text);
    assert.match(await page.textContent("#rank-message"), message);
    assert.match((await texts(figure, "doubling")).at(-1), /rank 150$/);
  }
});

test("every figure fills the screen, answers to a clicker there, and closes where it was", async () => {
  const { page } = await openFigure("dial", { viewport: { width: 1920, height: 1080 } });
  const figures = await page.locator("section > figure").all();
  assert.equal(figures.length, 10);
  for (const figure of figures) {
    const state = async () => {
      await frames(page);
      await atRest(page);
      return (await figure.locator(".status, [part=rank]").allTextContents()).join();
    };
    await press(figure, "Full screen");
    await page.waitForFunction(() => document.fullscreenElement);
    const before = await state();
    const { x, y, width, height } = await figure.locator(".stage").boundingBox();
    assert.ok(
      Math.min(x, y) > -1 && x + width < 1921 && y + height < 1081 && (width > 1700 || height > 1000),
    );
    await page.keyboard.press("PageDown");
    const after = await state();
    assert.notEqual(after, before);
    await page.keyboard.press("PageUp");
    assert.notEqual(await state(), after);
    await page.keyboard.press("Escape");
    await page.waitForFunction(() => !document.fullscreenElement && !document.querySelector("[inert]"));
    await figure.getByRole("button", { name: "Full screen" }).and(page.locator(":focus")).waitFor();
  }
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

test("the arrows open on the worked example, and then ask; the lesson's table is the paper's", async () => {
  const { page, figure, status } = await openFigure("arrows");
  assert.match(await status(), /no 8 to split, .* split a 4/);
  await press(figure, "Make the move");
  await figure.getByText("Which move comes next?").waitFor();
  assert.equal(await figure.locator("[data-name=chosen]").count(), 0);

  const rows = await page
    .locator("#rules tbody tr")
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
  const terms = literal(32);
  terms.slice(1, -1).forEach((parts, index) => {
    const { rule, epsilon } = ruleOf(parts);
    const [, largest, sign, move] = rows.find(([letter]) => letter === rule);
    const count = parts.filter((part) => part === parts[0]).length;
    const fits = {
      "just one": count === 1,
      "3, 5, …": count > 1 && count % 2 === 1,
      odd: count % 2 === 1,
      even: count % 2 === 0,
    };
    assert.deepEqual(
      [fits[largest], sign, /merge/i.test(move)],
      [true, epsilon > 0 ? "+1" : "−1", terms[index + 2].length < parts.length],
    );
  });
});

test("the released anchors keep their subjects, and every link opens what it should", async () => {
  const { page } = await openFigure("dial");
  const subjects = {
    "gray-codes": "Gray code",
    partitions: "binary partition",
    puzzle: "Gray path",
    reflection: "seams",
    rules: "ε",
    jump: "rank",
    mirror: "XOR",
    cube: "Karnaugh map",
  };
  for (const [anchor, term] of Object.entries(subjects))
    assert.ok((await page.locator(`#${anchor} dfn`).allTextContents()).includes(term), anchor);

  const links = await page
    .locator("main a")
    .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  const signs = { index: "[part=rank]", practice: "#prompt:not(:empty)", worksheet: ".item" };
  for (const link of new Set(links)) {
    if (link.startsWith("#")) assert.equal(await page.locator(link).count(), 1, link);
    else {
      const opened = await open(new URL(link, site.url).href);
      await opened.locator(signs[link.split(".")[0]]).first().waitFor();
      assert.equal((await opened.locator("[part=error], .problem").allTextContents()).join(""), "", link);
      await opened.close();
    }
  }
});
