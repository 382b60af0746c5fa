import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/setup/test-tools.js";
import { runIn, scratch } from "../support/scratch.js";
import { DIST, serve } from "../support/server.js";
import { needs } from "../support/tools.js";

const post = `<!doctype html><script src="gray-partitions.js"></script><gray-partitions rank="21" views="blocks rules ribbon carpet graph"></gray-partitions>`;
const site = await serve({ pages: { "/post.html": post } });
let firefox;
after(() => firefox?.close());

async function open(address) {
  firefox ??= await puppeteer.launch({ browser: "firefox", executablePath: findFirefox(), timeout: 120_000 });
  const page = await firefox.newPage();
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(site.url + address);
  // A figure has its blocks before it is shown, and takes no input until then.
  await page.waitForFunction(() => customElements.get("gray-partitions") !== undefined);
  await page.$eval("gray-partitions", (element) => element.ready);
  const part = (name) => page.$eval(`>>> [part=${name}]`, (node) => node.textContent);
  return { page, part, complaints };
}

const atRest = (page) =>
  page.waitForFunction(() =>
    document.querySelector("gray-partitions").shadowRoot.querySelector(".card:not(.replaying)"),
  );

test("the explorer walks the paper's table, and jumps far, in Firefox", needs("Firefox"), async () => {
  const { page, part, complaints } = await open("index.html#speed=6&rank=1");
  await page.type("#partition", "256^5 32^2 16 4^4 2^3\n");
  let rules = "";
  for (let step = 0; step < 7; step++) {
    await atRest(page);
    rules += await part("rule");
    await page.click("#walk >>> .next");
  }
  assert.equal(rules, "dbdfcae");
  await page.type("#rank", "10^1000\n");
  await page.waitForFunction(
    () => document.querySelector("#walk").partition.sum === 148550579443705406473433314n,
  );
  // The pictures above it are still catching up with the jump, so a click could land beside it.
  await page.type("#paper summary", "\n");
  await page.$eval("[data-picture=growth]", (node) => node.scrollIntoView());
  await page.waitForFunction(() =>
    document
      .querySelector("[data-picture=growth] gray-partitions")
      ?.shadowRoot.querySelector("[data-name=exact]"),
  );
  assert.deepEqual(complaints, []);
});

test("the one-file script draws in colour, and takes keys, in Firefox", needs("Firefox"), async () => {
  const { page, part, complaints } = await open("post.html");
  assert.equal(
    await page.$eval(">>> [data-name=moving]", (node) => getComputedStyle(node).fill),
    "rgb(53, 194, 154)",
  );
  assert.equal((await page.$$(">>> [data-name=node]")).length, 36);
  await page.focus(">>> .card");
  await page.keyboard.press("ArrowRight");
  await atRest(page);
  assert.deepEqual([await part("rank"), await part("partition"), complaints], ["22", "8 4 2 1^2", []]);
});

test("opened from a file, Share and Save for Moodle work in Firefox", needs("Firefox"), async (t) => {
  const strict = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 120_000,
    extraPrefsFirefox: {
      // This is Firefox's default, which Puppeteer turns off.
      "security.fileuri.strict_origin_policy": true,
      "browser.download.folderList": 2,
      "browser.download.dir": scratch({}),
    },
  });
  t.after(() => strict.close());
  const page = await strict.newPage();
  for (const [file, button, outcome] of [
    ["index.html", ".started #tools button", "#share-preview gray-partitions"],
    ["es/worksheet.html", ".started #moodle", "#outcome:not(:empty)"],
  ]) {
    await page.goto(pathToFileURL(join(DIST, file)).href);
    await page.waitForSelector(button);
    await page.$eval(button, (node) => node.click());
    await page.waitForSelector(outcome);
  }
  assert.match(await page.$eval("#outcome", (node) => node.textContent), /moodle\.xml/);
});

test("where Firefox scrambles a canvas, Share says so and saves nothing", needs("Firefox"), async (t) => {
  const wary = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 120_000,
    extraPrefsFirefox: { "privacy.resistFingerprinting": true },
  });
  t.after(() => wary.close());
  const page = await wary.newPage();
  await page.goto(`${site.url}index.html#rank=21`);
  for (const selector of ["#tools button", "#share [value=Slides]", "#share .save.primary"]) {
    await page.waitForSelector(selector);
    await page.$eval(selector, (node) => node.click());
  }
  const message = await page.waitForSelector("#share-message:not(:empty)");
  assert.match(await message.evaluate((node) => node.textContent), /scrambles.*SVG/);
});

test(
  "a figure that only the print style shows is printed, in Firefox",
  needs("Firefox", "Poppler"),
  async () => {
    site.pages["/tab.html"] = `${post}<style>@media screen { gray-partitions { display: none } }</style>`;
    const { page } = await open("tab.html");
    const text = runIn(scratch({ "tab.pdf": await page.pdf() }), ["pdftotext", "tab.pdf", "-"]);
    assert.match(text, /16s[^]*Next is tick/);
  },
);
