import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { atRest, enter, open, openExplorer, PHONE, press, rankOf, ready } from "../support/site.js";

for (const [name, options] of Object.entries({
  "light and wide": {},
  "dark on a phone": { colorScheme: "dark", ...PHONE },
})) {
  test(`axe finds nothing in the explorer, ${name}`, async () => {
    const page = await openExplorer("rank=21", options);
    await enter(page, "#partition", "12");
    await assertAccessible(page, "explorer");
    await page.getByRole("option", { name: "three 4s" }).click();
    await assertAccessible(page, "menu");
    await page.keyboard.press("Escape");
    await press(page, "Rule table");
    await assertAccessible(page, "table");
    for (const dialog of ["Share", "Projector"]) {
      await press(page, dialog);
      await assertAccessible(page, dialog);
      await page.keyboard.press("Escape");
    }
    const far = await openExplorer("sequence=even&rank=1e100", { ...options, unfolded: true });
    await far.locator("[data-view=trail]").scrollIntoViewIfNeeded();
    await assertAccessible(far, "a long rank");
  });

  test(`axe finds nothing in the other pages, ${name}`, async () => {
    for (const address of [
      "lesson.html",
      "teachers.html",
      "bits.html#word=0110",
      "index.html#rank=21",
      "index.html#rank=21&views=wall+map+why&explain=move",
      "index.html#views=columns&stage=4",
      "index.html#rank=21&views=columns&stage=8",
      "worksheet.html",
      "worksheet.html#key",
      "embed.html",
      "practice.html#question=5",
      "practice.html#question=9",
      "practice.html#question=3",
    ]) {
      const page = await open(address, options);
      await page.locator("svg[role] text, .answer, .plan").first().waitFor();
      if (await page.locator("gray-code, gray-partitions").count()) await ready(page);
      await assertAccessible(page, address);
      if (!address.endsWith("=3")) continue;
      await press(page, "a");
      await assertAccessible(page, "feedback");
    }
  });
}

test("a screen reader hears each step as a sentence, but not during fast play", async () => {
  const page = await openExplorer("sequence=even&rank=5");
  const heard = async () =>
    (await page.locator("#walk .card > [role=status]").textContent()).replaceAll("\u00a0", " ");
  await press(page, "Next");
  const sentence =
    "A lone 4 cannot merge, so the leftmost arrow that can act is the → from the 4: split the 4. Rank 6: three 2s.";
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
