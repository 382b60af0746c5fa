// The recipes, run from the text of the docs in the tools that they are for.
import { buildSync } from "esbuild";
import { Liquid } from "liquidjs";
import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/shell.js";
import { examples } from "../support/docs.js";
import { runIn, scratch } from "../support/scratch.js";
import { DIST, serve } from "../support/server.js";
import { frames, hostPage, open, openPost, press, rankOf, ready, shown, site } from "../support/site.js";
import { needs } from "../support/tools.js";

const recipe = (language) => examples("docs/recipes.md", language);
const SCRIPT = readFileSync(join(DIST, "gray-partitions.js"));
const MODULES = join(ROOT, "node_modules");

const EVERY_ATTRIBUTE = {
  example: "8",
  within: "slide2",
  n: "16",
  sequence: "even",
  rank: "123456789012345678901234567890",
  partition: "4^3 + 2",
  from: "2",
  to: "10^30",
  autoplay: "false",
  loop: "true",
  speed: "0.5",
  views: "blocks map",
  controls: "none",
  theme: "dark",
  predict: "true",
  plain: "true",
  explain: "move",
  height: "400",
  stage: "3",
};
const MARKUP = '"><b>&amp;';

/** The parameters of three more posts. Hugo and Jekyll spell them alike. */
const PARAMETERS = {
  bare: "",
  full: Object.entries(EVERY_ATTRIBUTE)
    .map(([name, value]) => `${name}="${value}"`)
    .join(" "),
  markup: `partition="${MARKUP.replace('"', '\\"')}"`,
};

/** The documented post, and the same with other parameters. */
function postsLike(documented) {
  const others = Object.entries(PARAMETERS).map(([name, text]) => [name, documented.replace(/n=".*"/, text)]);
  return { documented, ...Object.fromEntries(others) };
}

const attributesOf = (page) =>
  page
    .locator("gray-partitions")
    .evaluate(({ attributes }) =>
      Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
    );

/** `visit` opens one of the posts of `postsLike`, by its name. */
async function assertTemplateWorks(visit) {
  assert.equal(await rankOf(await visit("documented")), 21n);

  const bare = await visit("bare");
  const { partition, error } = await shown(bare);
  assert.deepEqual([await attributesOf(bare), partition, error], [{}, "1^16", ""]);

  const full = await visit("full");
  assert.deepEqual(await attributesOf(full), EVERY_ATTRIBUTE);
  assert.equal((await shown(full)).error, "");
  const known = await full.evaluate(() => customElements.get("gray-partitions").observedAttributes);
  for (const name of known) assert.ok(name in EVERY_ATTRIBUTE, `${name} is not tried`);

  assert.deepEqual(await attributesOf(await visit("markup")), { partition: MARKUP });
}

async function openReady(url, options) {
  const page = await open(url, options);
  await page.locator("gray-partitions").first().waitFor({ state: "attached" });
  await ready(page);
  return page;
}

test("the Hugo shortcode needs no parameter, and passes each one as text", needs("Hugo"), async () => {
  const [shortcode, post] = recipe("go-html-template");
  const folder = scratch({
    "config.toml": 'baseURL = "/blog/"',
    "static/gray-partitions.js": SCRIPT,
    "layouts/shortcodes/gray-partitions.html": shortcode,
    "layouts/_default/single.html": "<!doctype html><title>Post</title>{{ .Content }}",
    ...Object.fromEntries(
      Object.entries(postsLike(post)).map(([name, text]) => [`content/${name}.md`, `---\n---\n${text}`]),
    ),
  });
  runIn(folder, ["hugo"]);
  const { url } = await serve({ folder: join(folder, "public"), base: "/blog/" });
  await assertTemplateWorks((name) => openReady(`${url}${name}/index.html`));
});

test("the Jekyll include needs no parameter, and passes each one as text", async () => {
  const [include, post] = recipe("liquid");
  const liquid = new Liquid({
    root: scratch({ "gray-partitions.html": include }),
    jekyllInclude: true,
    dynamicPartials: false,
  });
  liquid.registerFilter("relative_url", (path) => `/blog${path}`);
  site.pages["/blog/assets/gray-partitions.js"] = SCRIPT;
  await assertTemplateWorks(async (name) =>
    openPost(await liquid.parseAndRender(postsLike(post)[name]), { head: "" }),
  );
});

test("the VitePress recipe works under a base path, on loading a page and on following a link", async () => {
  const folder = scratch({
    ".vitepress/config.mjs": recipe("js")[0].replace('"/"', '"/manual/"'),
    "public/gray-partitions.js": SCRIPT,
    "index.md": "[The walk](walk.md)",
    "walk.md": `${recipe("md").at(-1).replace(" ", ' id="walk" ')}\nSee [step 5](#walk:rank=5).`,
  });
  symlinkSync(MODULES, join(folder, "node_modules"), "junction");
  runIn(folder, [process.execPath, join(MODULES, "vitepress/bin/vitepress.js"), "build"]);
  const { url } = await serve({ folder: join(folder, ".vitepress/dist"), base: "/manual/" });

  const linked = await open(url, { separate: true });
  await linked.waitForFunction(() => document.querySelector("#app").__vue_app__);
  await linked.getByRole("link", { name: "The walk" }).click();
  for (const page of [linked, await open(`${url}walk.html`)]) {
    await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
    await press(page, "Next");
    assert.equal(await rankOf(page), 22n);
    await page.getByRole("link", { name: "step 5" }).click();
    assert.equal(await rankOf(page), 5n);
  }

  const ink = () => linked.locator("[part=rank]").evaluate((rank) => getComputedStyle(rank).color);
  const light = await ink();
  await linked.getByRole("switch").click();
  await frames(linked, 5);
  assert.notEqual(await ink(), light, "The figure follows the dark switch.");
});

/** Five slides, of which the fourth is the recipe's: too far from the first to be laid out with it. */
async function openDeck(hash, { slide = recipe("html")[0], ...options } = {}) {
  const [, script] = recipe("html");
  for (const file of ["reveal.js", "reveal.css"])
    site.pages[`/${file}`] = readFileSync(join(MODULES, "reveal.js/dist", file));
  const other = "<section>Words</section>";
  const deck = hostPage(
    `<div class="reveal"><div class="slides">${other.repeat(3)}${slide}${other}</div></div>
    <script src="reveal.js"></script>${script}
    <script>Reveal.initialize({ hash: true, fragmentInURL: true, transition: "none" });</script>`,
    { head: '<link rel="stylesheet" href="reveal.css">' },
  );
  const page = await openReady(deck + hash, options);
  await page.waitForFunction(() => window.Reveal.isReady() && document.querySelector(".reveal.ready"));
  return page;
}

/** The figure's rank on its slide, and the slide's number on any other. */
async function placeIn(deck) {
  const slide = await deck.evaluate(() => window.Reveal.getIndices().h);
  return slide === 3 ? Number(await rankOf(deck)) : `slide ${slide}`;
}

async function placesAfter(deck, key, presses) {
  const places = [];
  while (presses--) {
    await deck.keyboard.press(key);
    places.push(await placeIn(deck));
  }
  return places;
}

test("in reveal.js a clicker walks the range and leaves the slide, in both directions", async () => {
  const deck = await openDeck("#/2");
  for (const [forward, back] of [
    ["PageDown", "PageUp"],
    ["ArrowRight", "ArrowLeft"],
  ]) {
    assert.deepEqual(await placesAfter(deck, forward, 7), [21, 22, 23, 24, 25, 26, "slide 4"]);
    assert.deepEqual(await placesAfter(deck, back, 7), [26, 25, 24, 23, 22, 21, "slide 2"]);
  }

  // Jumping over the slide shows or hides its fragments, with no event for them.
  await deck.keyboard.press("End");
  assert.deepEqual(await placesAfter(deck, "PageUp", 2), [26, 25]);
  await deck.keyboard.press("Home");
  assert.deepEqual(await placesAfter(deck, "PageDown", 4), ["slide 1", "slide 2", 21, 22]);
});

test("in reveal.js a link opens the figure at its step, and a click leaves the keys to the deck", async () => {
  const deck = await openDeck("#/3/0/2");
  await deck.waitForFunction(() => document.querySelector("gray-partitions").rank === 24n);
  const { x, y, width } = await deck.locator("gray-partitions").boundingBox();
  await deck.mouse.click(x + width / 2, y + 30);
  assert.deepEqual(await placesAfter(deck, "ArrowRight", 3), [25, 26, "slide 4"]);
});

test("in reveal.js the figure is whole and centred after a jump to its slide", async () => {
  const deck = await openDeck("#/0");
  await deck.evaluate(() => window.Reveal.slide(3));
  await frames(deck, 10);
  const { y, height } = await deck.locator("gray-partitions").boundingBox();
  const below = deck.viewportSize().height - y - height;
  assert.ok(height > 200 && y >= 0 && Math.abs(y - below) < 10, `${y} px above, ${below} px below`);
});

test("in reveal.js ?print-pdf gives each step a page, with the whole figure", needs("Poppler"), async () => {
  const deck = await openDeck("?print-pdf");
  await deck.waitForFunction(() => document.querySelectorAll(".pdf-page").length === 10);
  const folder = scratch({ "deck.pdf": await deck.pdf({ preferCSSPageSize: true }) });
  const pages = runIn(folder, ["pdftotext", "deck.pdf", "-"]).split("\f");
  // The sum is at the top of the figure, and the rank at its foot.
  assert.deepEqual(pages.map((text) => text.match(/16 =[^]*Rank (\d+)/)?.[1]).filter(Boolean), [
    "21",
    "22",
    "23",
    "24",
    "25",
    "26",
  ]);
});

test("in reveal.js a finger that drags a block or the slider, or a link that drives the figure, leaves the slide alone", async () => {
  const slide = `<section><gray-partitions id="walk" rank="21" height="600"></gray-partitions>
    <a href="#walk:rank=5">Five</a></section>`;
  const deck = await openDeck("#/3", { slide, hasTouch: true });
  const fingers = await deck.context().newCDPSession(deck);
  async function swipeLeft(x, y) {
    const touch = (type, ...touchPoints) => fingers.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (let moved = 15; moved <= 180; moved += 15) await touch("touchMove", { x: x - moved, y });
    await touch("touchEnd");
    await frames(deck, 5);
    return placeIn(deck);
  }
  const block = await deck.locator("[data-name=moving]").first().boundingBox();
  assert.equal(await swipeLeft(block.x + block.width / 2, block.y + block.height / 2), 22);
  await deck.getByRole("link", { name: "Five" }).click();
  assert.equal(await placeIn(deck), 5);
  const slider = await deck.getByRole("slider").boundingBox();
  assert.equal(
    typeof (await swipeLeft(slider.x + slider.width - 10, slider.y + slider.height / 2)),
    "number",
  );
  assert.equal(await swipeLeft(1000, 20), "slide 4");
});

test("the React recipe works", async () => {
  const contents = `${recipe("jsx")[0]}
    import { createRoot } from "react-dom/client";
    createRoot(document.querySelector("#app")).render(<Walk />);`;
  const options = { bundle: true, write: false, jsx: "automatic", minify: true };
  site.pages["/react.js"] = buildSync({
    stdin: { contents, loader: "jsx", resolveDir: ROOT },
    ...options,
  }).outputFiles[0].text;
  const page = await openReady(
    hostPage('<div id="app"></div><script src="react.js"></script>', { head: "" }),
  );
  await press(page, "Next");
  await page.locator("output").getByText("Rank 22").waitFor();
});
