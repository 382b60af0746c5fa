import jsQR from "jsqr";
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { docText } from "../support/docs.js";
import { literal, mergesOf, nameOf } from "../support/model.js";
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

const aloud = (name) => name.replaceAll("^", " to the ");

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
