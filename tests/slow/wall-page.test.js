import assert from "node:assert/strict";
import { test } from "node:test";
import { atRest, openPost, PHONE, rankOf, shown } from "../support/site.js";

const figure = (attributes = "") =>
  `<gray-partitions n="16" rank="21" views="wall" ${attributes}></gray-partitions>`;
const option = (page, name) => page.getByRole("option", { name });

test("a finger lays and lifts blocks, on the path and off it", async () => {
  const page = await openPost(figure(), PHONE);
  for (const [name, rank] of [
    ["Lay a block in the row of 8s", 22n],
    ["Lay a block in the row of 2s", 31n],
    ["Lift a block from the row of 4s", 30n],
  ]) {
    const { width, height } = await option(page, name).boundingBox();
    assert.ok(width >= 40 && height >= 40, `${name}: ${width} × ${height}`);
    await option(page, name).tap();
    assert.equal(await rankOf(page), rank, name);
    await atRest(page);
  }
});

test("so does the keyboard", async () => {
  const page = await openPost(figure());
  await page.locator("[part=card]").focus();
  for (const key of ["Tab", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  // The second target lifts a 4.
  assert.equal(await rankOf(page), 24n);
  assert.equal((await shown(page)).error, "");
});

test("a wrong prediction is refused in the wall's words", async () => {
  const page = await openPost(figure("predict"));
  await option(page, "Lift a block from the row of 2s").click();
  await page.getByText("Not that one, because the row of 2s is growing.").first().waitFor();
  assert.equal(await rankOf(page), 21n);
});
