// The explorer's three tabs, and the `explain` attribute behind them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { firstScreen, openTab } from "../support/explorer-tabs.js";
import {
  atRest,
  dragBy,
  heardOf,
  open,
  openPost,
  press,
  rankOf,
  ready,
  sentenceOf,
  shown,
  texts,
} from "../support/site.js";
const stateOf = async (page) => [
  await page.locator("[id^=tab-][aria-pressed=true]").textContent(),
  await page
    .locator("#walk [data-view]")
    .evaluateAll((all) => all.map(({ dataset }) => dataset.view).join(" ")),
];

test("the first screen has at most 100 words, none under 14 px, and none of the paper's notation but ε", async () => {
  for (const [width, height] of [
    [1366, 768],
    [1280, 800],
    [390, 844],
  ]) {
    for (const rank of [1, 21]) {
      const runs = await firstScreen(await openTab(`rank=${rank}`, { viewport: { width, height } }));
      const words = runs
        .flatMap(([text]) => text.split(/\s+/))
        .filter((word) => /\p{L}{2}|^[aAε]$/u.test(word));
      assert.ok(words.length > 50 && words.length <= 100, `${words.length} words: ${words.join(" ")}`);
      assert.deepEqual(
        runs.filter(([, size]) => size < 14),
        [],
      );
      assert.doesNotMatch(runs.map(([text]) => text).join(" "), /B\(|middle|arrow/i);
    }
  }
});

test("on a phone, Watch's blocks keep their room, and the map numbers its columns", async () => {
  const page = await openTab("rank=3", { viewport: { width: 390, height: 844 } });
  assert.ok((await page.locator("[part=blocks]").boundingBox()).height >= 300);
  assert.deepEqual(await texts(page.locator("[part=map]"), "axis"), ["column", ..."012345678"]);
});

test("the second tab switches between the two moves and the paper's table", async () => {
  const page = await openTab("rank=21&views=blocks+rules");
  for (const [name, views] of [
    ["The paper’s table", "blocks table"],
    ["Cases", "blocks rules"],
  ]) {
    await press(page.locator("#forms"), name);
    assert.deepEqual(
      [await stateOf(page), await page.textContent("#forms [aria-pressed=true]"), await rankOf(page)],
      [["The two moves", views], name, 21n],
    );
  }
});

test("what belongs together is on screen together", async () => {
  const [blocks, map, sentence, play] = ["[part=blocks]", "[part=map]", "#walk .status", "#walk .play"];
  const page = await openTab("rank=21");
  for (const [width, height, wanted] of [
    [1366, 650, [blocks, map, sentence, play]],
    [1366, 620, [blocks, map, sentence, play]],
    [1024, 768, [blocks, map, sentence, play]],
    [768, 1024, [blocks, map, sentence, play]],
    [390, 844, [blocks, sentence, play]],
    [390, 664, [blocks, sentence, play]],
    [320, 568, [blocks, sentence, play]],
    [844, 390, [blocks, map, sentence, play]],
    [667, 375, [blocks, sentence, play]],
  ]) {
    await page.setViewportSize({ width, height });
    await ready(page);
    for (const selector of wanted) {
      const box = await page.locator(selector).boundingBox();
      assert.ok(
        box.y >= 0 && box.y + box.height <= height,
        `${selector} ends at ${box.y + box.height} in ${width} × ${height}`,
      );
    }
  }
});

test("with a large default font, no words run under the figure", async () => {
  const page = await openTab("", { viewport: { width: 1366, height: 768 } });
  await page.addStyleTag({ content: "html { font-size: 24px }" });
  const [words, figure] = await Promise.all(
    ["#lead-watch", "#walk"].map((id) => page.locator(id).boundingBox()),
  );
  assert.ok(words.y + words.height <= figure.y);
});

test("the position carries over between the tabs, and the link names the tab", async () => {
  const page = await openTab("rank=21", { separate: true });
  assert.deepEqual(await stateOf(page), ["Watch", "blocks map"]);
  for (const state of [
    ["Why it works", "columns"],
    ["The two moves", "blocks rules"],
    ["Watch", "blocks map"],
  ]) {
    const before = page.url();
    await press(page, state[0]);
    await page.waitForURL((url) => url.href !== before);
    const reopened = await open(page.url());
    await ready(reopened);
    for (const one of [page, reopened])
      assert.deepEqual([await stateOf(one), await rankOf(one)], [state, 21n]);
  }
  assert.equal(new URL(page.url()).hash, "#n=16&rank=21");
});

test("links for a class, and those that name the rules, open on the two moves", async () => {
  for (const [settings, views] of [
    ["predict", "blocks rules"],
    ["projector", "blocks rules"],
    ["views=blocks+rules", "blocks rules"],
    ["views=blocks+table", "blocks table"],
  ])
    assert.deepEqual(await stateOf(await openTab(settings)), ["The two moves", views]);
});

test("`explain` takes away the reason and the two moves, and then the beat, the letter, ε and the sentence", async () => {
  const page = await openPost('<gray-partitions rank="21"></gray-partitions>');
  const figure = page.locator("gray-partitions");
  async function explained(explain) {
    await figure.evaluate((element, explain) => Object.assign(element, { explain }).ready, explain);
    const { rule, epsilon } = await shown(page);
    const counts = ["[part=beat]", "[data-view=rules]", ".status"].map((selector) =>
      figure.locator(selector).count(),
    );
    return [rule, epsilon, ...(await Promise.all(counts))];
  }
  assert.deepEqual(await explained(null), ["b", "−1", 1, 1, 1]);
  assert.match(await sentenceOf(figure), /^Next is tick: more than one block has the largest size, so merge/);
  assert.deepEqual(await explained("move"), ["b", "−1", 1, 0, 1]);
  assert.equal(await sentenceOf(figure), "Next is tick: merge two 4s into an 8.");
  assert.deepEqual(await explained("none"), [undefined, undefined, 0, 0, 0]);
});

test("in both tabs that step, a screen reader hears the sentence that the eye gets, and that Back undoes a step", async () => {
  for (const tab of ["Watch", "The two moves"]) {
    const page = await openTab("rank=24&speed=4");
    await press(page, tab);
    const seen = await sentenceOf(page);
    await press(page, "Next");
    assert.match(seen, /split a 4/);
    assert.ok((await heardOf(page)).startsWith(`${seen} `), await heardOf(page));
    await atRest(page);
    await press(page, "Back");
    assert.match(await heardOf(page), /^Back, by tock: [^.]* merge two 2s into a 4\. \w+ 24: two 4s/);
  }
});

test("under reduced motion, a move that has been made is not announced as the next", async () => {
  const page = await openTab("rank=21&speed=0.1", { reducedMotion: "reduce" });
  await press(page, "Next");
  assert.match(await sentenceOf(page), /^Just now, tick: .* merge two 4s into an 8\.$/);
});

test("`predict` hides ε with the rest, and a wrong block is refused with its reason", async () => {
  const page = await openTab("rank=24&predict&speed=4");
  assert.deepEqual([(await shown(page)).epsilon, await texts(page, "lit")], ["?", []]);
  for (const [stack, dx, reason] of [
    ["three 2s", -130, "it is neither tick nor tock. Both start by counting the largest blocks"],
    ["two 4s", -130, "it is tick, which leads back from here. Make the other move"],
  ]) {
    await dragBy(page.getByRole("option", { name: stack }), dx);
    assert.deepEqual(
      [await sentenceOf(page), await heardOf(page), await rankOf(page)],
      [...Array(2).fill(`Not that one, because ${reason}.`), 24n],
    );
  }
  await dragBy(page.getByRole("option", { name: "two 4s" }), 130);
  assert.deepEqual([(await sentenceOf(page)).slice(0, 6), await rankOf(page)], ["Right!", 25n]);
});

test("on a phone, a block follows its drawn arc to its slot, and the rest of the picture scrolls the page", async () => {
  const page = await openTab("rank=1", {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  const devtools = await page.context().newCDPSession(page);
  async function swipe(...points) {
    const touch = (type, touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [points[0]]);
    for (const [index, to] of points.slice(1).entries()) {
      const from = points[index];
      for (let share = 0.2; share <= 1; share += 0.2)
        await touch("touchMove", [
          { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) },
        ]);
    }
    await touch("touchEnd", []);
  }
  const [block, slot] = await Promise.all(
    ["moving", "landing"].map(async (name) => {
      const { x, y, width, height } = await page.locator(`[data-name=${name}]`).first().boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    }),
  );
  await swipe(block, { ...block, y: block.y - 50 }, { x: slot.x, y: block.y - 50 }, slot);
  assert.deepEqual([await rankOf(page), await page.evaluate("scrollY")], [2n, 0]);
  await atRest(page);
  await swipe({ x: 60, y: slot.y }, { x: 60, y: slot.y - 150 });
  await page.waitForFunction("scrollY > 50");
});
