import assert from "node:assert/strict";
import { test } from "node:test";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { faults } from "../support/legibility.js";
import { atRest, frames, open, openExplorer, openPost, ready, scrollsSideways } from "../support/site.js";
import { fewOrAll, oneIn } from "../support/sweep.js";

const PLACES = [
  ...["n=0", "n=1", "n=2", "n=7&rank=4", "n=16&rank=21", "n=16&rank=36", "n=32&rank=120", "n=100&rank=5000"],
  ...["partition=256^5 32^2 16 4^4 2^3", "n=1e38", "n=1e38&rank=5", "partition=4^1e30 2^7"],
  ...["sequence=even", "sequence=even&rank=10^100", "sequence=even&rank=10^1000"],
  ...["sequence=all", "sequence=all&rank=14", "sequence=all&rank=150", "sequence=all&rank=1e9"],
];

const LOOKS = ["views=blocks+map+rules", "views=blocks+map+trail&explain=move", "views=blocks+table"];

const DRAWINGS = "svg[role]";

for (const width of fewOrAll([320], [320, 700, 1280])) {
  test(`every picture of the explorer is legible at ${width} px`, async () => {
    const page = await openExplorer("", { unfolded: true, viewport: { width, height: 800 } });
    const found = [];
    for (const place of oneIn(
      8,
      PLACES.flatMap((place) => LOOKS.map((look) => `${place}&${look}`)),
      4,
    )) {
      await page.evaluate((place) => (location.hash = place), place);
      await frames(page, 1);
      await ready(page);
      await atRest(page);
      assert.equal(await page.locator("#walk [part=error]").textContent(), "", place);
      found.push(...(await faults(page)).map((fault) => `${place}: ${fault}`));
      if (await scrollsSideways(page)) found.push(`${place}: scrolls sideways`);
    }
    assert.deepEqual(found, []);
  });

  test(`every other picture of either path fits ${width} px at every size`, async () => {
    const [all, words] = [
      Object.keys(BIT_PICTURES),
      ["0", "11", "010", "1000", "10110", "110101", "1011001", "10".repeat(10), "1".repeat(64)],
    ];
    const figures = [
      ...words.map((word) => `<gray-code word="${word}" views="${all.join(" ")}"></gray-code>`),
      ...[1, 4, 7, 8, 10, 12, 14, 100].map(
        (n) => `<gray-partitions n="${n}" views="blocks puzzle shelf"></gray-partitions>`,
      ),
    ];
    const page = await openPost(`<body style="margin: 8px">${figures.join("")}`, {
      viewport: { width, height: 800 },
    });
    assert.deepEqual([await faults(page), await scrollsSideways(page)], [[], false]);
  });

  test(`every stage of the columns is legible at ${width} px`, async () => {
    const places = [
      'n="6"',
      'n="7"',
      'n="12"',
      'n="16" rank="20"',
      'partition="8 4 4 2 2 2"',
      'n="100" rank="5000"',
      'sequence="even" rank="10^100"',
      'sequence="all" rank="150"',
    ];
    const figures = oneIn(4, [...places.entries()], 3).map(
      ([index, place]) =>
        `<gray-partitions ${place} views="columns" stage="${index < 4 ? 1 : 7}"></gray-partitions>`,
    );
    const page = await openPost(`<body style="margin: 8px">${figures.join("")}`, {
      viewport: { width, height: 800 },
      reducedMotion: "reduce",
    });
    const [found, live] = [[], page.locator(".stages .next[aria-disabled=false]")];
    while (await live.count()) {
      await live.evaluateAll((all) => all.forEach((button) => button.click()));
      await ready(page);
      found.push(...(await faults(page)));
    }
    assert.deepEqual([[...new Set(found)], await scrollsSideways(page)], [[], false]);
  });

  test(`the other pages fit ${width} px`, async () => {
    const questions = oneIn(7, [1, 3, 5, 7, 9, 11, 53], 2).map(
      (number) => `practice.html#seed=1&question=${number}`,
    );
    for (const address of [
      "lesson.html",
      "bits.html#word=0110",
      `embed.html#views=${Object.keys(PICTURES)
        .filter((name) => !PICTURES[name].hidesRule)
        .join("+")}`,
      "worksheet.html",
      "worksheet.html#key",
      ...questions,
    ]) {
      const page = await open(address, { viewport: { width, height: 800 } });
      await page
        .locator(".surface, .item")
        .locator("visible=true")
        .or(page.locator("#aid p"))
        .first()
        .waitFor();
      await frames(page);
      if (!/key|question=(11|53)/.test(address))
        assert.ok((await page.locator(`${DRAWINGS}:visible`).count()) > 0, address);
      assert.deepEqual(await faults(page), [], address);
      assert.equal(await scrollsSideways(page), false, address);
    }
  });
}
