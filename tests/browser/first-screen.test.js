import assert from "node:assert/strict";
import { test } from "node:test";
import {
  atRest,
  drawn,
  enter,
  frames,
  open,
  openExplorer,
  press,
  rankOf,
  ready,
  sentenceOf,
  shown,
  texts,
} from "../support/site.js";

const isPlaying = (page) => page.locator("#walk").getByRole("button", { name: "Pause" }).isVisible();

test("a bare visit plays by itself, until any touch", async () => {
  for (const touch of [
    (page) => page.locator("h1").click(),
    (page) => page.keyboard.press("Shift"),
    (page) => page.keyboard.press(" "),
    (page) => press(page, "Pause"),
  ]) {
    const page = await open("index.html");
    await ready(page);
    await page.waitForFunction(() => document.querySelector("#walk").rank > 1n);
    assert.deepEqual([await isPlaying(page), new URL(page.url()).hash], [true, ""]);
    await touch(page);
    assert.equal(await isPlaying(page), false);
  }
});

test("it waits if the link names a position, or the reader prefers reduced motion", async () => {
  for (const [address, options] of [
    ["#rank=1"],
    ["?n=8"],
    ["#autoplay=false"],
    ["", { reducedMotion: "reduce" }],
  ]) {
    const page = await open(`index.html${address}`, options);
    await ready(page);
    assert.equal(await isPlaying(page), false, address);
  }
});

test("the opening words follow n, which can be changed beside Play", async () => {
  const page = await openExplorer("", { tab: true });
  const words = () => page.textContent("#ways");
  assert.match(await words(), /^There are 36 ways to build 16 /);
  await page.getByRole("button", { name: "Smaller n" }).click();
  assert.match(await words(), /^There are 26 ways to build 15 /);
  await enter(page, "#n", "100");
  await page.getByRole("button", { name: "Larger n" }).click();
  assert.match(await words(), /^There are 9828 ways to build 101 /);
  await enter(page, "#rank", "1e50");
  assert.doesNotMatch(await words(), /\d\d/);
});

const headline = (page) =>
  page.locator("#walk [part=partition] > :not(.unseen)").evaluateAll((pieces) =>
    pieces
      .map((piece) => {
        const text = [...piece.children]
          .map(
            (run) =>
              (run.localName === "sup" ? "^" : "") + getComputedStyle(run, "::before").content.slice(1, -1),
          )
          .join("");
        return piece.matches(".marked") ? `[${text}]` : text;
      })
      .join(" ")
      .replace(/\s+/g, " "),
  );

test("the headline is the sum, with the blocks that will move marked, and raises only real powers", async () => {
  const page = await openExplorer();
  for (const [place, expected] of [
    ["rank=21", "16 = [4] + [4] + 4 + 2 + 1 + 1"],
    ["rank=5", "16 = [4] + 2 + ten 1s"],
    ["sequence=even", "0 = no blocks"],
    ["sequence=even&partition=(2^24)^1 2^5", "16,777,226 = [2^24] + five 2s"],
  ]) {
    await page.evaluate((place) => (location.hash = place), place);
    await frames(page);
    await ready(page);
    assert.equal(await headline(page), expected);
  }
});

test("in every frame of a walk, the rank, the sum, the digits and the map agree, and the letters soon follow", async () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    const page = await openExplorer("rank=20&to=23&speed=2", { reducedMotion });
    const { states, letters, longestLag } = await page.evaluate(async () => {
      const element = document.querySelector("#walk");
      const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
      const [states, letters] = [new Set(), new Set()];
      let [lag, longestLag] = [0, 0];
      element.play();
      // The walk goes on, so that only its turn can bring the rules' picture up to date.
      while (element.rank < 23n || all(".replaying").length > 0) {
        await new Promise(requestAnimationFrame);
        const words = all("[part=rank], [part=partition], [data-name=digit]").map((node) => node.textContent);
        const cell = all("[part=map] [role=option]").findIndex(
          (node) => node.getAttribute("aria-selected") === "true",
        );
        states.add([...words, cell + 1].join("|"));
        const [lit = "–", rule] = ["[data-name=lit]", "[part=rule]"].map(
          (selector) => all(selector).at(-1)?.textContent,
        );
        letters.add(lit);
        lag = lit.includes(rule) ? 0 : lag + 1;
        longestLag = Math.max(longestLag, lag);
      }
      return { states: [...states], letters: [...letters], longestLag };
    });
    assert.deepEqual(states, [
      "4^3 1^4|4|0|3|0|0|20|20",
      "4^3 2 1^2|2|1|3|0|0|21|21",
      "8 4 2 1^2|2|1|1|1|0|22|22",
      "8 2^3 1^2|2|3|0|1|0|23|23",
    ]);
    assert.deepEqual(letters.slice(0, 3), ["d", "b f", "c"]);
    // A frame that runs late gives no turn, but then the next one does.
    assert.ok(longestLag <= 2, `The letters were ${longestLag} frames late.`);
  }
});

test("a focus ring is for the keyboard alone", async () => {
  const ringOf = (locator) => locator.evaluate((node) => getComputedStyle(node).outlineStyle);
  const page = await openExplorer("rank=21");
  const map = page.locator("[part=map] [role=listbox]");
  await map.getByRole("option").nth(3).click();
  assert.deepEqual([await ringOf(map), await rankOf(page)], ["none", 4n]);
  for (const key of ["Tab", "Shift+Tab"]) await page.keyboard.press(key);
  assert.equal(await ringOf(map), "solid");

  const puzzle = (await open("lesson.html#puzzle")).getByRole("listbox", { name: "A graph of" });
  await puzzle.getByRole("option").first().click();
  assert.equal(await ringOf(puzzle), "none");
});

test("the page below is short, and what only a reader of the paper needs is folded away", async () => {
  const page = await openExplorer();
  const pictures = () =>
    page.locator("#rest [data-view]").evaluateAll((all) => all.map((node) => node.dataset.view));
  assert.deepEqual(await pictures(), ["ribbon", "compare", "graph"]);
  await page.locator("[data-view=graph]").scrollIntoViewIfNeeded();
  await press(page.locator("#dock"), "Next");
  await atRest(page);
  assert.equal((await shown(page)).rank, "2");
  await page.locator("#paper summary").click();
  await drawn(page);
  const headings = await page.locator("#rest .pictures h3").allTextContents();
  assert.equal(headings.filter((heading) => heading.includes("?")).length, 6);
});

test("beside the blocks, predicting asks its question, and a part of the path says where it ends", async () => {
  const page = await openExplorer("rank=21&predict", { viewport: { width: 390, height: 664 } });
  assert.equal(await sentenceOf(page), "Which move comes next?");
  assert.match((await texts(page, "hint"))[0], /^Drag a block/);
  await press(page, "Reveal");
  assert.match(await sentenceOf(page), /^Next is tick/);

  const line = page.locator("#walk .rank").first();
  assert.match(await line.textContent(), /of 36\s*$/);
  await page.locator("#walk").evaluate((element) => element.setAttribute("to", "22"));
  assert.match(await line.textContent(), /of 36 \(showing 1 to 22\)$/);
});
