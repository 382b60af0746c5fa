// Moving the discs of the Towers of Hanoi, by mouse, finger and keyboard.
import assert from "node:assert/strict";
import { test } from "node:test";
import { grab } from "../support/hand.js";
import { open, PHONE } from "../support/site.js";

const ADDRESS = "bits.html#bits=3&position=1&views=hanoi";
const peg = (page, name) => page.getByRole("option", { name: `Peg ${name}` });
const says = (page, words) => page.locator("#walk .status", { hasText: words }).waitFor();

for (const pointerType of ["mouse", "touch"])
  test(`by ${pointerType}, a disc is refused by a smaller one, and goes to a free peg`, async () => {
    const page = await open(ADDRESS, pointerType === "touch" ? PHONE : {});
    const { width } = await peg(page, "A").boundingBox();
    for (const [pegs, words] of [
      [2, "never lie on a smaller"],
      [1, "Next is tick"],
    ]) {
      const hand = await grab(page, peg(page, "A"), pointerType);
      await hand.moveTo(pegs * width, -20);
      await hand.release();
      await says(page, words);
    }
    assert.match(await peg(page, "B").getAttribute("aria-label"), /top: 2\./);
  });

test("the keyboard makes the same moves", async () => {
  const page = await open(ADDRESS);
  await page.locator("[data-view=hanoi]").getByRole("listbox").focus();
  for (const key of ["Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await says(page, "never lie on a smaller");
  for (const key of ["Enter", "Enter"]) await page.keyboard.press(key);
  await says(page, "Next is tick");
});
