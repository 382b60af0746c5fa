// A slip in a tag or a link is explained where it can be seen, and costs nothing else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { hostPage, open, openPost, rankOf, ready, shown } from "../support/site.js";

const errorsOf = (page) => page.locator("[part=error]").allTextContents();

test("a near miss or the other tag's name gets a sentence, and a host's attribute gets none", async () => {
  const host = `class="a" data-rank="1" aria-label="a" title="a" lang="en" name="a" ref="a" role="figure"
    part="a" key="a" content="a" :rank="a" x-position="a" client:load _ngcontent-a ng-reflect-n="1"`;
  const cases = [
    ["gray-partitions", 'rnak="21"', /“rnak”.*“rank”\?/],
    ["gray-partitions", 'view="columns" auto-play', /“views”\?.*“autoplay”\?/],
    ["gray-partitions", 'rows="first"', /“rows” is for <gray-code>/],
    ["gray-code", 'rank="5"', /“position”\?/],
    ["gray-code", 'autoplay="flase"', /“flase” is not a value of autoplay/],
    ["gray-code", `${host} loop="loop" plain="True"`, /^$/],
  ];
  const page = await openPost(cases.map(([tag, given]) => `<${tag} ${given}></${tag}>`).join("\n"));
  const errors = await errorsOf(page);
  cases.forEach(([, , expected], index) => assert.match(errors[index], expected));
  assert.equal(await page.locator("[autoplay]").evaluate((figure) => figure.autoplay), false);
  await page.locator("[rnak]").evaluate((figure) => figure.removeAttribute("rnak"));
  assert.equal((await errorsOf(page))[0], "");
});

test("a slip in a link gets a sentence, until the next link", async () => {
  const page = await openPost(`<gray-partitions id="walk"></gray-partitions>
    <a href="#walk:rnak=7">bad</a> <a href="#walk:rank=7">good</a>`);
  await page.getByText("bad", { exact: true }).click();
  assert.match((await shown(page)).error, /“rank”\?/);
  await page.getByText("good", { exact: true }).click();
  assert.equal((await shown(page)).error, "");
  for (const [address, expected] of [
    ["embed.html#Rank=7", /“rank”\?/],
    ["bits.html#rank=7", /“position”\?/],
    ["index.html#rank=2&projecter", /“projector”\?/],
    ["embed.html?utm_source=a&ref=b&fbclid=c#rank=2", /^$/],
  ]) {
    const page = await open(address);
    await ready(page);
    assert.match(await page.textContent("#walk [part=error]"), expected, address);
  }
});

test("a bad value does not take a good one with it", async () => {
  const page = await openPost('<gray-partitions views="map mapp"></gray-partitions>');
  assert.equal(await page.locator(".card").getAttribute("data-views"), "map");
  assert.match((await shown(page)).error, /“mapp”/);
  for (const [given, rank] of [
    ['from="5" to="x"', 5n],
    ['n="16" rank="x" partition="4 4 4 2 1 1"', 21n],
    ['n="32" sequence="evn" rank="100"', 100n],
  ]) {
    const page = await openPost(`<gray-partitions ${given}></gray-partitions>`);
    assert.equal(await rankOf(page), rank, given);
    assert.notEqual((await shown(page)).error, "");
  }
});

test("an error is in view, however little height the figure has", async () => {
  /** The height of “Scroll for more”, which would cover the error's last line. */
  const STRIP = 18;
  for (const height of [500, 200, 60]) {
    const page = await openPost(`<gray-partitions rank="99" n="16" height="${height}"></gray-partitions>`, {
      viewport: { width: 360, height: 700 },
    });
    const room = await page.locator(".room").boundingBox();
    const error = await page.locator("[part=error]").boundingBox();
    assert.ok(error.y >= room.y && error.y + error.height <= room.y + height - STRIP + 1, String(height));
  }
});

test("an error is on the screen with the top of a tall figure", async () => {
  const page = await openPost('<gray-partitions rnak="21"></gray-partitions>', {
    viewport: { width: 360, height: 640 },
  });
  const [card, error] = await Promise.all(
    [".card", "[part=error]"].map((part) => page.locator(part).boundingBox()),
  );
  assert.ok(card.height > 640 && error.y + error.height <= 640, JSON.stringify([card, error]));
});

test("a misspelt tag says so, and a page's own tag is left alone", async () => {
  const slips = [
    "grey-code",
    "graycode",
    "gray_codes",
    "gray-partition",
    'gray-partitons n="8"',
    'gary-code bits="3"',
  ];
  const own = ["gray-mode", "gray-card", "grey-codes", 'google-map height="3"'];
  const tagged = (start) => `<div><${start}></${start.split(" ")[0]}></div>`;
  const page = await openPost(`<gray-code></gray-code>${[...slips, ...own].map(tagged).join("")}
    <script>customElements.define("grey-codes", class extends HTMLElement {})</script>`);
  const said = await page.locator("body > div").allInnerTexts();
  assert.deepEqual(
    said.map((words) => words.match(/Did you mean “gray-(\w+)”/)?.[1] ?? words),
    ["code", "code", "code", "partitions", "partitions", "code", "", "", "", ""],
  );
});

test("a figure that has to scroll does not squeeze its blocks as well", async () => {
  const page = await openPost('<gray-partitions height="500" style="width: 328px"></gray-partitions>');
  assert.equal(await page.locator(".scrolls").count(), 1);
  assert.ok((await page.locator("[part=blocks]").boundingBox()).height >= 200);
});

test("a press on “Scroll for more” scrolls, and does not reach what it covers", async () => {
  const page = await openPost('<gray-partitions height="400" style="width: 328px"></gray-partitions>');
  const room = page.locator(".scrolls");
  await room.click({ position: { x: 164, y: 392 } });
  assert.ok((await room.evaluate((node) => node.scrollTop)) > 200);
});

test("a script that comes late, and twice, explains a misspelt tag once, and no right one", async () => {
  const page = await open(
    hostPage("<gray-code></gray-code><gray-partitions></gray-partitions><grey-code></grey-code>", {
      head: "",
    }),
  );
  for (const url of ["gray-partitions.js", "gray-partitions.es.js"]) await page.addScriptTag({ url });
  assert.deepEqual(
    await page.locator("body > *").evaluateAll((all) => all.map((node) => node.children.length)),
    [0, 0, 1],
  );
});
