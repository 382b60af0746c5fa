import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { atRest, openExplorer, PHONE, press, rankOf } from "../support/site.js";

test("axe finds nothing on the first screen", async () => {
  await assertAccessible(await openExplorer("rank=21", { tab: true }));
});

test("a screen reader hears each step as a sentence, but not during fast play", async () => {
  const page = await openExplorer("sequence=even&rank=5");
  const heard = async () =>
    (await page.locator("#walk .card > [role=status]").textContent()).replaceAll("\u00a0", " ");
  await press(page, "Next");
  const sentence = "Next is tick: just one block has the largest size, so split the 4. Rank 6: three 2s.";
  assert.equal(await heard(), sentence);
  await page.getByLabel("Speed").selectOption("30");
  await press(page, "Play");
  await page.waitForFunction(() => document.querySelector("#walk").rank > 20n);
  assert.equal(await heard(), sentence);
  await press(page, "Pause");
  assert.match(await heard(), new RegExp(`^Rank ${await rankOf(page)}:`));
});

test("with reduced motion, the new block is outlined in its place and never travels", async () => {
  const page = await openExplorer("rank=21&speed=2", { reducedMotion: "reduce" });
  const places = await page.evaluate(async () => {
    const element = document.querySelector("#walk");
    const places = [];
    for (
      element.step();
      element.shadowRoot.querySelector(".replaying");
      await new Promise(requestAnimationFrame)
    ) {
      places.push(
        [...element.shadowRoot.querySelectorAll("[data-name=moving]")].map((node) => node.outerHTML).join(),
      );
    }
    return places;
  });
  assert.ok(places.length > 1 && places[0].includes("--fill3"));
  assert.equal(new Set(places).size, 1);
});

test("direct play works by keyboard and by touch", async () => {
  const page = await openExplorer("rank=21");
  await page.locator("gray-partitions .card").focus();
  for (const key of ["Tab", "Tab", "ArrowDown", "ArrowDown", "Enter", "Enter"])
    await page.keyboard.press(key);
  await atRest(page);
  assert.equal(await rankOf(page), 22n);

  const phone = await openExplorer("rank=21", PHONE);
  await phone.getByRole("option", { name: "three 4s" }).tap();
  await phone.getByRole("button", { name: /^Merge/ }).tap();
  assert.equal(await rankOf(phone), 22n);
});
