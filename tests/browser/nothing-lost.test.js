// Neither a slip in a post's markup, nor a reload, nor a press at a bad moment loses anything.
import assert from "node:assert/strict";
import { test } from "node:test";
import { duringJump } from "../support/held-jump.js";
import { open, openExplorer, openPost, press, ready } from "../support/site.js";

const errorsOf = (page) => page.locator("[part=error]").allTextContents();
const REST = "<p id=rest>The rest of the post</p>";

test("a tag that is not closed leaves the rest of the post in view, and says so", async () => {
  for (const [body, ...tags] of [
    [`<article><gray-partitions n="16" />\n<h2>Next</h2>${REST}</article>\n<p>Footer`, "gray-partitions"],
    [`<gray-code bits="3"><img alt="Still"></gray-cod>${REST}`, "gray-code"],
    [`<gray-code height="300"><gray-code>${REST}`, "gray-code", "gray-code"],
    [`<gray-partitions /><p>Between</p><gray-code />${REST}`, "gray-partitions", "gray-code"],
    [`<p>See <gray-code /><b id=rest>this</b></p>`, "gray-code"],
  ]) {
    const script = '<script src="gray-partitions.js"></script>';
    for (const page of [() => openPost(body), () => openPost(body + script, { head: "" })]) {
      const opened = await page();
      assert.ok(await opened.locator("#rest").isVisible(), body);
      assert.deepEqual(
        await errorsOf(opened),
        tags.map((tag) => `This tag is not closed. End it with </${tag}>.`),
      );
    }
  }
});

test("what stands inside a closed tag gives way to the figure", async () => {
  const figures = [
    "Needs <b>JavaScript</b>.",
    '<a href="#"><picture><img alt="Still"></picture></a>',
    '\n<svg><text y="20">Still</text></svg>\n',
  ].map((inside) => `<div><gray-code>${inside}</gray-code></div>`);
  const page = await openPost(`${figures.join("")}<gray-code><p>A caption</p></gray-code>\n`);
  await page.evaluate(() => {
    const made = Object.assign(document.createElement("gray-code"), { innerHTML: "<p>Loading</p>" });
    return document.body.appendChild(made).ready;
  });
  assert.deepEqual(await errorsOf(page), ["", "", "", "", ""]);
  assert.equal(await page.evaluate(() => document.body.innerText.trim()), "");
});

test("steps that are taken just before a reload are kept, by key and by click", async () => {
  for (const address of ["index.html#n=16&rank=5", "bits.html#bits=4&position=5"]) {
    const page = await open(address, { reducedMotion: "reduce" });
    await ready(page);
    // With timers stopped, only an address that is written at once can survive.
    await page.evaluate(() => (window.setTimeout = () => 0));
    for (let count = 0; count < 3; count++) await page.keyboard.press("ArrowRight");
    for (let count = 0; count < 2; count++) await press(page, "Next");
    await page.reload();
    await ready(page);
    assert.equal(await page.locator("#walk").evaluate((tag) => tag.rank ?? tag.position), 10n);
  }
});

test("an address that the browser refuses to write, as Safari does if hurried, is written later", async () => {
  const page = await openExplorer("n=16&rank=5");
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException("Too many calls", "SecurityError");
    };
    window.testing.figure().step();
  });
  await page.waitForURL(/rank=6/);
});

test("Share waits for a long jump", async () => {
  const page = await duringJump("#rank", "10^300");
  await press(page, "Share");
  await page.waitForLoadState("networkidle");
  await page.evaluate("testing.frames(10).then(release)");
  await page.locator("#share").waitFor();
  await page.locator("#share").getByText("A link", { exact: true }).click();
  await page.waitForFunction(() =>
    [...document.querySelectorAll("#share :is(input, textarea)")].some(({ value }) =>
      /rank=10{300}/.test(value),
    ),
  );
});

test("the focus stays in the figure when Cancel goes away", async () => {
  const page = await duringJump("#rank", "10^300");
  await page.getByRole("button", { name: "Cancel" }).press("Enter");
  await page.locator("#walk .card:focus").waitFor();
});
