// The columns in a page: the `stage` attribute, and every way to go through the stages.
import assert from "node:assert/strict";
import { test } from "node:test";
import { codeFor, saved, choose } from "../support/share.js";
import {
  atRest,
  heardOf,
  open,
  openExplorer,
  openPost,
  PHONE,
  press,
  rankOf,
  ready,
  sentenceOf,
  shapesNamed,
  shown,
  texts,
} from "../support/site.js";

const STILL = { reducedMotion: "reduce" };
const post = (attributes = "", options = STILL, more = "") =>
  openPost(`<gray-partitions id="proof" views="columns" ${attributes}></gray-partitions>${more}`, options);
const stageOf = (page) => page.evaluate("testing.figure().stage");
const titleOf = (page) => page.locator(".headline").first().textContent();

test("`stage` follows the reader, is set by a property or a link in the prose, and leaves the position alone", async () => {
  const page = await post('n="16" rank="30"', STILL, '<a href="#proof:stage=4">the joins</a>');
  assert.match(await titleOf(page), /^1\. Each way to make 10 /);
  await press(page, "Next");
  assert.equal(await stageOf(page), "2");
  await page.getByText("the joins").click();
  assert.match(await titleOf(page), /^4\./);
  await page.locator("#proof").evaluate((element) => Object.assign(element, { stage: 8 }).ready);
  assert.match(await titleOf(page), /^8\. The rank of .* is 30$/);
  await page.locator("#proof").evaluate((element) => Object.assign(element, { stage: 9 }).ready);
  assert.match((await shown(page)).error, /“9” is not a value of stage/);
  assert.match(await titleOf(page), /^8\./);
  await press(page, "Stage 5");
  assert.deepEqual([await stageOf(page), (await shown(page)).error, await rankOf(page)], ["5", "", 30n]);
});

test("the joins can be mended by finger, and by keyboard and ear", async () => {
  const phone = await post('stage="4"', { ...PHONE, ...STILL });
  for (const column of [3, 5]) await phone.getByRole("option", { name: `Turn column ${column}` }).tap();
  assert.equal(await stageOf(phone), "5");

  const page = await post('stage="3"');
  await page.locator(".card").focus();
  await page.keyboard.press("ArrowRight");
  assert.match(await heardOf(page), /^4\. Now join the columns\. Walked this way, three joins are broken/);
  await page.getByRole("button", { name: "n: more" }).focus();
  for (const key of ["Tab", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.match(await heardOf(page), /one join is broken/);
  assert.match(
    await page.locator(".pointed").getAttribute("aria-label"),
    /^Turn column 3\. Downward: 4 \+ 2 .*, then 2 \+ 2 \+ 2/,
  );
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.match(await heardOf(page), /^5\. .* every join is one move/);
});

test("the blocks travel between stages, and under reduced motion they are there at once", async () => {
  for (const [reducedMotion, travels] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await post('stage="2"', { reducedMotion });
    const widths = await page.locator("#proof").evaluate(async ({ shadowRoot }) => {
      const seen = new Set();
      shadowRoot.querySelector(".next").click();
      while (shadowRoot.querySelector(".replaying")) {
        await new Promise(requestAnimationFrame);
        seen.add(
          Math.max(
            ...[...shadowRoot.querySelectorAll("[data-name=block]")].map(
              (block) => block.width.baseVal.value,
            ),
          ),
        );
      }
      return seen.size;
    });
    assert.equal(widths > 1, travels);
  }
});

test("after the story comes the proof, whose ends can be chosen by pointer and by keyboard", async () => {
  const page = await post('n="16" stage="6"');
  await press(page, "Next: prove the rule");
  assert.deepEqual([await rankOf(page), await titleOf(page)], [1n, "7. Inside a column (1 of 3)"]);
  await press(page, "Next");
  await page.getByRole("option", { name: "Bottom of column 5" }).click();
  await atRest(page);
  assert.match(await sentenceOf(page), /the path ends here/);
  await page.getByRole("button", { name: "n: more" }).focus();
  for (const key of ["Tab", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  assert.match(await heardOf(page), /^7\. Between columns \(2 of 3\)\. .* (join to column|starts here)/);
});

test("stage 8 keeps the position, and offers an example near the path's start", async () => {
  for (const [n, example] of [
    [16, 11n],
    [8, 5n],
  ]) {
    const page = await post(`n="${n}"`);
    await press(page, "Stage 8");
    assert.equal(await rankOf(page), 1n);
    await press(page, `Try rank ${example}`);
    assert.equal(await rankOf(page), example);
  }
});

test("a far rank's sums come from the worker", async () => {
  const page = await post('sequence="even" rank="10^1000" stage="8"');
  assert.equal((await texts(page, "result"))[0], "1.0×10^1000");
});

test("in the projector Page Down is the next stage, and a link, a snippet and a file keep it", async () => {
  const page = await openExplorer("views=columns&projector", { tab: true, ...STILL });
  for (let stage = 2; stage <= 5; stage++) {
    await page.keyboard.press("PageDown");
    assert.equal(await stageOf(page), String(stage));
  }
  await page.keyboard.press("PageUp");
  await page.keyboard.press("Escape");
  await page.waitForURL((url) => /stage=4/.test(url.hash) && !/projector/.test(url.hash));
  const reopened = await open(page.url(), { separate: true });
  await ready(reopened);
  assert.equal(await (await shapesNamed(reopened, "broken")).count(), 3);

  assert.match(await codeFor(page, ["A post", "Beside my post"]), /alt="Columns: 4\. Now join/);
  assert.match(await codeFor(page, ["A post", "Iframe"]), /stage=4/);
  await choose(page, ["A file", "SVG"]);
  const { name, bytes } = await saved(page);
  assert.match(`${name} ${bytes}`, /stage-4.*joins are broken/);
});
