import { test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { enter, open, openExplorer, PHONE, press, ready } from "../support/site.js";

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
    await page.click(".table-toggle > button");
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
      "index.html#rank=21&views=blocks+table",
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
