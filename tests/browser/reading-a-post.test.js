// What a reader of a post relies on: legible text, play that waits its turn, and links that lead somewhere and back.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  atRest,
  frames,
  heardOf,
  hostPage,
  open,
  openExplorer,
  openPost,
  press,
  rankOf,
  ready,
} from "../support/site.js";

const TAGS = [
  ["gray-partitions", 'n="16"', "rank"],
  ["gray-code", 'bits="4"', "position"],
];
const FILLER = '<div style="height: 2000px"></div>';
const walk = (page) => page.locator("#walk");
const isPlaying = (page) => walk(page).getByRole("button", { name: "Pause" }).isVisible();

test("in a narrow column, with any height, no text is under 12 px, and the height holds", async () => {
  const figures = [620, 400, 200].flatMap((height) => [
    `<gray-partitions views="blocks map rules" rank="21" height="${height}"></gray-partitions>`,
    `<gray-partitions views="columns" stage="5" height="${height}"></gray-partitions>`,
    `<gray-code bits="4" views="cube dial" height="${height}"></gray-code>`,
  ]);
  const page = await openPost(`<div style="width: 360px">${figures.join("")}</div>`);
  const found = await page.locator("[height]:is(gray-code, gray-partitions)").evaluateAll((all) =>
    all.map(({ shadowRoot, offsetHeight, height }) => {
      const sizes = [...shadowRoot.querySelectorAll("svg[role] text")].map(
        (text) => text.getAttribute("font-size") * text.getScreenCTM().a,
      );
      const room = shadowRoot.querySelector(".room");
      room.scrollTop = 1e4;
      const hidden =
        shadowRoot.querySelector(".card").getBoundingClientRect().bottom -
        room.getBoundingClientRect().bottom;
      return [Math.min(...sizes) > 11.95, offsetHeight - height, hidden < 1];
    }),
  );
  assert.deepEqual(found, Array(9).fill([true, 0, true]));
  await walk(await openPost('<gray-code id="walk" height="100000">'))
    .getByText("from 60 to 99,999")
    .waitFor();
});

for (const [tag, size, place] of TAGS) {
  const figure = (more = "") => `<${tag} id="walk" ${size} ${more}></${tag}>`;
  const placeOf = (page) => walk(page).evaluate((element, place) => Number(element[place]), place);
  const passing = (page, least) =>
    page.waitForFunction(([place, least]) => document.querySelector("#walk")[place] >= least, [place, least]);

  test(`${tag}: autoplay is silent until the reader plays, and waits for one who prefers reduced motion`, async () => {
    const page = await openPost(figure('autoplay loop speed="1"'));
    await passing(page, 2);
    assert.equal(await heardOf(page), "");
    await press(page, "Pause");
    await press(page, "Play");
    const heard = await heardOf(page);
    await page
      .locator(".card > [role=status]")
      .filter({ hasNotText: heard || /^$/ })
      .waitFor({ state: "attached" });

    const still = await openPost(figure('autoplay plain speed="6"'), { reducedMotion: "reduce" });
    assert.equal(await isPlaying(still), false);
    await press(still, "Play");
    await passing(still, 3);
  });

  test(`${tag}: a move goes on through a resize`, async () => {
    const page = await openPost(figure('speed="0.2"'));
    await press(page, "Next");
    await frames(page, 5);
    await page.setViewportSize({ width: 700, height: 800 });
    const looks = await walk(page).evaluate(async ({ shadowRoot }) => {
      const seen = new Set();
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      while (shadowRoot.querySelector(".replaying") && seen.size < 6) {
        await new Promise(requestAnimationFrame);
        const layers = [...shadowRoot.querySelectorAll(".surface svg")];
        seen.add(
          layers
            .map((layer) => [
              layer.innerHTML,
              getComputedStyle(layer).transform,
              getComputedStyle(layer).opacity,
            ])
            .join(),
        );
      }
      return seen.size;
    });
    assert.equal(looks, 6);
  });

  test(`${tag}: a prose link opens the folds around its figure, clears a sticky header, and leaves a way back`, async () => {
    const header =
      '<header style="position: sticky; top: 0; z-index: 9; height: 80px; background: #fff"></header>';
    const page = await openPost(
      `${header}${FILLER}<details><details>${figure()}</details></details>${FILLER}<a href="#walk:${place}=5">go</a>${FILLER}`,
    );
    const entries = await page.evaluate("history.length");
    await page.getByText("go", { exact: true }).click();
    const back = page.getByRole("button", { name: "Back to the text" });
    await back.waitFor();
    const { y } = await walk(page).boundingBox();
    assert.ok(y >= 80 && y < 200 && (await placeOf(page)) === 5, `${y}`);
    await back.click();
    await back.waitFor({ state: "detached" });
    assert.deepEqual(await page.evaluate("[document.activeElement.text, history.length, location.hash]"), [
      "go",
      entries,
      "",
    ]);
  });
}

test("a new speed counts from when it is set", async () => {
  const page = await openPost(
    '<gray-partitions id="walk" sequence="even" speed="0.1" autoplay></gray-partitions>',
  );
  await page.waitForTimeout(1500);
  const [steps, milliseconds] = await walk(page).evaluate(async (figure) => {
    const [rank, start] = [figure.rank, performance.now()];
    figure.speed = 100;
    while (figure.rank === rank) await new Promise(requestAnimationFrame);
    return [Number(figure.rank - rank), performance.now() - start];
  });
  assert.ok(steps <= 3 + milliseconds / 10, `${steps} steps in ${milliseconds} ms`);
});

test("a link with a query of its own leads to that page", async () => {
  const page = await openPost(
    '<gray-partitions id="walk"></gray-partitions><a href="?p=2#walk:rank=5">go</a>',
  );
  await page.getByText("go", { exact: true }).click();
  await page.waitForURL(/\?p=2#walk/);
  await ready(page);
  assert.equal(await rankOf(page), 5n);
});

test("a reload leaves the reader where they were, in the lesson and after a link to a figure", async () => {
  const post = hostPage(`<gray-partitions id="walk" height="600"></gray-partitions>${FILLER.repeat(4)}`);
  for (const address of ["lesson.html#mirror", `${post}#walk:rank=5`]) {
    const page = await open(address);
    await ready(page);
    const place = await page.evaluate(() => (scrollBy(0, 5000), scrollY));
    await frames(page);
    await page.reload();
    await ready(page);
    assert.ok(Math.abs((await page.evaluate("scrollY")) - place) < 2, address);
  }
});

test("after a reload, the lesson's reader has the same text in the same place, and can scroll away", async () => {
  const page = await open("lesson.html", { viewport: { width: 390, height: 800 } });
  await ready(page);
  // Some browsers do not hold the text in place when a figure above it changes its height.
  await page.addInitScript(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("* { overflow-anchor: none }");
    document.adoptedStyleSheets = [sheet];
  });
  const text = page.locator("#reflection h4");
  await text.evaluate((node) => scrollBy(0, node.getBoundingClientRect().top - 200));
  await frames(page);
  await page.reload();
  await page.locator("#opened .card").waitFor();
  await frames(page, 5);
  assert.ok(Math.abs((await text.boundingBox()).y - 200) < 2);

  await page.evaluate("scrollTo(0, 0)");
  await ready(page);
  assert.equal(await page.evaluate("scrollY"), 0);
});

test("the projector's keys work on Greek and Hebrew layouts, and a held key acts once", async () => {
  const page = await openExplorer("projector&speed=6");
  const type = (init) =>
    page.evaluate(
      (init) => document.body.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true })),
      init,
    );
  for (const [key, isLarge] of [
    [";", "true"],
    ["/", "false"],
  ]) {
    await type({ key, code: "KeyQ" });
    assert.equal(await page.getAttribute("#qr-button", "aria-pressed"), isLarge);
  }
  for (const repeat of [false, true, true]) await type({ key: "PageDown", code: "PageDown", repeat });
  await atRest(page);
  assert.equal(await rankOf(page), 2n);
});

test("in a post's column the map's tiles are large and stand apart, and on a laptop the dial fills its card", async () => {
  const post = await openPost(
    '<div style="width: 680px"><gray-partitions views="blocks map" rank="21"></gray-partitions></div>',
  );
  const [one, next] = await Promise.all(
    [0, 1].map((index) => post.locator("[data-name=node]").nth(index).boundingBox()),
  );
  assert.ok(one.width > 19 && next.x - one.x - one.width > 6, JSON.stringify([one, next]));
  const page = await open("bits.html#views=dial&autoplay=off");
  await ready(page);
  assert.ok((await page.locator("[data-view=dial] rect").first().boundingBox()).width > 250);
});
