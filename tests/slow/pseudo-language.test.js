// Every page and picture on a phone, in a language that has no ASCII letter and is 40% longer than
// English. The real translations must fit too.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bundleAssets, pagesOf } from "../../scripts/build/pages.js";
import { catalogueScript } from "../../scripts/languages/catalogue.js";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { PSEUDO, TRANSLATIONS, withEnglish } from "../support/languages.js";
import { faults } from "../support/legibility.js";
import { dragBy, enter, frames, open, openPost, ready, scrollsSideways, site } from "../support/site.js";

const FOLDER = `${PSEUDO.language}/`;
const PHONE = { viewport: { width: 360, height: 740 }, reducedMotion: "reduce" };

for (const [name, text] of Object.entries(pagesOf(bundleAssets(), { translation: PSEUDO })))
  site.pages[`/${FOLDER}${name}`] = text;

/** Runs in the page. All that a reader sees or hears, and the HTML text that is cut off. */
function readPage() {
  const [texts, clipped] = [[], []];
  const SCROLLING = "#share-preview, .tiles";
  /** In every language, the words around a rank give way to it where there is no room. */
  const OPTIONAL = ".rank > :not(.number), .rank .number > span";
  const cuts = (node) =>
    node.matches("button, .card") || /hidden|clip/.test(getComputedStyle(node).overflowX);
  for (const node of window.testing.all("*")) {
    if (node.closest("script, style, noscript, pre, code, textarea, text[font-family], .languages li"))
      continue;
    texts.push(
      ...[
        "title",
        "alt",
        "placeholder",
        "aria-label",
        "aria-valuetext",
        "data-text",
        "data-label",
        "label",
      ].map((name) => node.getAttribute(name) ?? ""),
    );
    for (const text of [...node.childNodes].filter((child) => child instanceof Text)) {
      texts.push(text.data);
      if (
        node.closest(`svg, .unseen, select, ${SCROLLING}, ${OPTIONAL}`) ||
        !node.checkVisibility({ visibilityProperty: true })
      )
        continue;
      const range = new Range();
      range.selectNode(text);
      const { left, right, top, bottom, width } = range.getBoundingClientRect();
      let isCut = width > 0 && (left < 0 || right > innerWidth);
      for (let holder = node; holder && width > 0; holder = holder.parentElement) {
        const box = holder.getBoundingClientRect();
        if (cuts(holder))
          isCut ||=
            left < box.left - 1 || right > box.right + 1 || top < box.top - 4 || bottom > box.bottom + 4;
        if (holder.matches(".menu, .tip, .languages .card")) break;
      }
      if (isCut) clipped.push(`cut off: ${text.data}`);
    }
  }
  return { texts, clipped };
}

async function faultsOf(page, language = PSEUDO.language) {
  const inPictures = await faults(page);
  const { texts, clipped } = await page.evaluate(readPage);
  assert.ok(texts.filter(Boolean).length > 5);
  return [
    ...(language === PSEUDO.language ? withEnglish(texts.filter((text) => text !== "Post")) : []).map(
      (text) => `English: ${text}`,
    ),
    ...inPictures,
    ...clipped,
    ...((await scrollsSideways(page)) ? ["scrolls sideways"] : []),
  ];
}

/** The post is in English, so any text that ignores the figure's own language shows. */
const postIn = (translation, figures) =>
  openPost(`<body style="margin: 8px"><div lang="${translation.language}">${figures.join("")}</div>`, {
    head: `<meta charset="utf-8"><script>${catalogueScript(translation)}</script><script src="gray-partitions.js"></script>`,
    ...PHONE,
  });

for (const translation of [PSEUDO, ...TRANSLATIONS])
  test(`in ${translation.language}, every picture and stage fits a phone`, async () => {
    const views = Object.keys(PICTURES)
      .filter((name) => !PICTURES[name].hidesRule)
      .join(" ");
    const page = await postIn(translation, [
      ...['n="16" rank="21"', 'sequence="even" rank="1e100"'].map(
        (place) => `<gray-partitions ${place} views="${views}"></gray-partitions>`,
      ),
      '<gray-partitions sequence="all" rank="14" views="blocks map table" explain="move"></gray-partitions>',
      '<gray-partitions n="8" views="blocks puzzle shelf"></gray-partitions>',
      ...["010", "1011001"].map(
        (word) => `<gray-code word="${word}" views="${Object.keys(BIT_PICTURES).join(" ")}"></gray-code>`,
      ),
    ]);
    const found = await faultsOf(page, translation.language);
    const staged = await postIn(translation, [
      '<gray-partitions n="16" rank="20" views="columns"></gray-partitions>',
    ]);
    for (const next = staged.locator(".stages .next[aria-disabled=false]"); ; await ready(staged)) {
      found.push(...(await faultsOf(staged, translation.language)));
      if ((await next.count()) === 0) break;
      await next.dispatchEvent("click");
    }
    assert.deepEqual([...new Set(found)], []);
  });

test("what a figure says to a click, a drag, a key or bad input is in its own language", async () => {
  const page = await postIn(PSEUDO, [
    '<gray-partitions id="guess" n="16" rank="21" predict views="blocks rules"></gray-partitions>',
    '<gray-code id="cube" word="010" views="cube" speed="-1"></gray-code>',
    '<div style="height: 2000px"></div><a id="link" href="#guess:rank=1e20">↑</a>',
  ]);
  const stack = (index) => page.locator("#guess [role=option]").nth(index);
  const found = [];
  for (const [act, result] of [
    [() => dragBy(stack(0), -60), "#guess .tip"],
    [() => stack(2).click(), "#guess .menu"],
    [() => page.locator("#guess .menu button").first().click(), "#guess .card > [role=status]:not(:empty)"],
    [() => page.click("#guess .table-toggle button"), "#guess .table-toggle text"],
    [() => page.locator("#cube [role=option]").last().click(), "#cube .card > [role=status]:not(:empty)"],
    [() => page.click("#link"), "#guess .way-back"],
  ]) {
    await act();
    await page.locator(result).first().waitFor();
    found.push(...(await faultsOf(page)));
  }
  assert.deepEqual([...new Set(found)], []);
});

test("every page is translated whole, and fits a phone", async () => {
  const found = [];
  const check = async (page) => found.push(...(await faultsOf(page)));
  for (const name of ["bits", "lesson", "embed", "index"]) {
    const page = await open(`${FOLDER}${name}.html`, PHONE);
    await ready(page);
    await check(page);
    if (name !== "index") continue;
    await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
    await enter(page, "#rank", "1e50");
    await enter(page, "#partition", "-4");
    await check(page);
    await page.keyboard.press("Escape");
    for (const tab of ["why", "moves"]) {
      await page.click(`#tab-${tab}`);
      await ready(page);
      await check(page);
    }
  }
  for (const address of [
    "teachers.html",
    "practice.html",
    "worksheet.html#seed=1&kind=gray&count=8&versions=2",
    "worksheet.html#seed=1&key&level=1&count=24",
  ]) {
    const page = await open(`${FOLDER}${address}`, PHONE);
    await page.locator(".plan, #topics:visible, .item").first().waitFor();
    await check(page);
  }
  assert.deepEqual([...new Set(found)], []);
});

test("practice, Share and the projector are translated whole, and fit a phone", async () => {
  const found = [];
  const check = async (page) => found.push(...(await faultsOf(page)));
  const practice = await open(`${FOLDER}practice.html#seed=1`, PHONE);
  for (const place of [
    "question=1",
    "question=3",
    "question=5",
    "question=9",
    "kind=gray&question=1",
    "kind=gray&question=8",
  ]) {
    await practice.evaluate((place) => (location.hash = `seed=1&${place}`), place);
    await practice.locator("#aid p").first().waitFor();
    await frames(practice);
    await check(practice);
    if (await practice.isVisible("#answer")) await enter(practice, "#answer", "1");
    else await practice.locator("#choices button").evaluateAll((all) => all[0]?.click());
    await practice.locator("#give-up").dispatchEvent("click");
    await check(practice);
  }
  await practice.click("#next");
  await practice.locator("#verdict").waitFor();
  await check(practice);

  const page = await open(`${FOLDER}index.html#rank=21`, PHONE);
  await ready(page);
  await page.locator("#tools button").first().click();
  await page.locator("#share .options > button").click();
  await page.locator("#share summary").click();
  for (const destination of await page.locator("#share [name=destination]").all()) {
    await destination.check();
    await page.locator("#share .result:not([inert])").waitFor();
    await check(page);
  }
  await page.keyboard.press("Escape");
  await page.locator("#tools button").last().click();
  await page.locator("#qr-button svg").waitFor();
  await check(page);
  assert.deepEqual([...new Set(found)], []);
});
