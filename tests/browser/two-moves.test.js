// The two moves in a live figure, on both tags.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { openTab } from "../support/explorer-tabs.js";
import { atRest, heardOf, openPost, press, sentenceOf, targetLabels, texts } from "../support/site.js";

/** Each starts where tick leads on. `rank` is what `placeOf` gives there. */
const TAGS = [
  { tag: "gray-partitions", start: 'rank="21"', rank: 21, ends: [1, 36], place: "rank" },
  { tag: "gray-code", start: 'word="0110"', rank: 4, ends: [0, 15], place: "position" },
];

for (const { tag, start, rank, ends, place } of TAGS) {
  async function openFigure(more = "") {
    const page = await openPost(`<main><h1>Post</h1><${tag} ${start} views="rules" ${more}></${tag}></main>`);
    const figure = page.locator(tag);
    async function state() {
      await atRest(page);
      const beat = await figure.locator("[part=beat]").textContent();
      return [Number(await figure.evaluate((element, place) => element[place], place)), beat];
    }
    async function make(beat) {
      await figure.getByRole("option", { name: beat }).click();
      return state();
    }
    return { page, figure, state, make };
  }

  test(`${tag}: one move leads on and the other back, and each undoes itself`, async () => {
    const { page, figure, state, make } = await openFigure();
    assert.deepEqual(await targetLabels(figure), ["tick: leads on", "tock: leads back"]);
    assert.deepEqual(await state(), [rank, "tick"]);
    await assertAccessible(page);
    assert.deepEqual(await make("tick"), [rank + 1, "tock"]);
    assert.match(await heardOf(figure), new RegExp(`^Next is tick: .* ${rank + 1}: `));
    assert.deepEqual(await targetLabels(figure), ["tick: leads back", "tock: leads on"]);
    assert.deepEqual(await make("tick"), [rank, "tick"]);
    assert.match(await heardOf(figure), new RegExp(`^Back, by tick: .* ${rank}: `));
    assert.deepEqual(await make("tock"), [rank - 1, "tock"]);
    assert.deepEqual(await make("tock"), [rank, "tick"]);
  });

  test(`${tag}: at both ends the tock is stuck, and cannot be pressed`, async () => {
    const { figure, state } = await openFigure();
    for (const [button, expected, tick] of [
      ["First", [ends[0], "tick"], "tick: leads on"],
      ["Last", [ends[1], "–"], "tick: leads back"],
    ]) {
      await press(figure, button);
      assert.deepEqual([await state(), await targetLabels(figure)], [expected, [tick]]);
      assert.equal((await texts(figure, "leads"))[1], "stuck here");
    }
  });

  test(`${tag}: the keyboard makes either move`, async () => {
    const { page, figure, state } = await openFigure();
    await figure.getByRole("listbox").focus();
    for (const [keys, expected] of [
      [["Enter"], rank + 1],
      [["ArrowDown", "Enter"], rank + 2],
      [["Enter"], rank + 1],
      [["ArrowUp", "Enter"], rank],
    ]) {
      for (const key of keys) await page.keyboard.press(key);
      assert.equal((await state())[0], expected, String(keys));
    }
  });

  test(`${tag}: \`predict\` hides the beat and the case, and a move is then a guess`, async () => {
    const { figure, state, make } = await openFigure("predict");
    assert.deepEqual(
      [await state(), await texts(figure, "lit"), await targetLabels(figure)],
      [[rank, "?"], [], ["tick", "tock"]],
    );
    assert.equal(await figure.locator("[data-beat]").count(), 0);
    assert.deepEqual(await make("tock"), [rank, "?"]);
    assert.match(await sentenceOf(figure), /^Not that one, because it is tock, which leads back/);
    assert.deepEqual(await make("tick"), [rank + 1, "tick"]);
    assert.match(await sentenceOf(figure), /^Right! That was tick: /);
    await press(figure, "Reveal");
    assert.deepEqual(await state(), [rank + 1, "tock"]);
  });
}

test("a bare tag says what it lists, and one that its author has arranged does not", async () => {
  const arranged = ['views="map"', "plain", 'controls="none"', 'explain="move"'];
  const page = await openPost(
    ["", ...arranged].map((attribute) => `<gray-partitions ${attribute}></gray-partitions>`).join("") +
      "<gray-code></gray-code>",
  );
  const leads = async () =>
    (await page.locator("[part=lead]").allTextContents()).map((text) =>
      text.replaceAll("\u00a0", " ").replace(/, each.*/, ""),
    );
  assert.deepEqual(await leads(), ["All 36 ways to make 16 from 1s, 2s, 4s, 8s, …", "All 8 words of 3 bits"]);
  for (const [change, expected] of [
    [{ n: 10 }, "All 14 ways to make 10 from 1s, 2s, 4s, 8s, …"],
    [{ sequence: "even" }, "Sums of 1s, 2s, 4s, 8s, …"],
  ]) {
    await page.evaluate((change) => Object.assign(window.testing.figure(), change).ready, change);
    assert.equal((await leads())[0], expected);
  }
});

test("the paper's table is one press away from a bare tag, and follows the steps", async () => {
  const page = await openPost('<gray-partitions rank="21"></gray-partitions>');
  const [toggle, table] = [page.getByRole("button", { name: "rule b" }), page.locator("[data-view=table]")];
  await toggle.click();
  assert.deepEqual(await texts(table, "lit"), ["b", "tick", "3, 5, …", "any", "−1", "merge two largest"]);
  await press(page, "Next");
  await atRest(page);
  assert.deepEqual((await texts(table, "lit")).slice(0, 2), ["c", "tock"]);
  await page.getByRole("button", { name: "rule c", expanded: true }).click();
  assert.equal(await table.count(), 0);
});

test("in Watch on a phone, the beat, the letter and ε are on the first screen", async () => {
  for (const [width, height] of [
    [390, 664],
    [320, 568],
  ]) {
    const page = await openTab("rank=21", { viewport: { width, height } });
    for (const selector of ["[part=beat]", "[part=rule]", "[part=epsilon]"]) {
      const { x, y, ...size } = await page.locator(selector).boundingBox();
      const isInside = x >= 0 && y >= 0 && x + size.width <= width && y + size.height <= height;
      assert.ok(isInside, `${selector} in ${width} × ${height}`);
    }
  }
});
