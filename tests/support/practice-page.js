// Plays the practice page as a student would.
import { withoutOnes } from "./model.js";
import { enter, open } from "./site.js";
import { solve, spelledOut } from "./solver.js";

export const WORKING = "[data-name=middle], [data-name=landing], .bits mark";

export async function openPractice(settings, options) {
  const page = await open(`practice.html#${settings}`, options);
  await page.locator("#aid p").first().waitFor();
  return page;
}

async function makeMove(page, { kind, size }) {
  const stack = page.getByRole("option", { name: new RegExp(` ${size}s?$`) });
  if (await stack.count()) await stack.click();
  const name = kind === "merge" ? `^Merge two ${size}s` : `^Split \\w+ ${size}$`;
  await page.getByRole("button", { name: new RegExp(name) }).click();
}

/** Gives the right answer, or a wrong one. */
export async function answer(page, isRight) {
  const { kind, answer, parts, move } = await solve(page);
  if (kind === "move") {
    const splits = withoutOnes(parts).map((size) => ({ kind: "split", size }));
    const other = [...splits, { kind: "merge", size: 1 }].find(
      ({ kind, size }) => kind !== move.kind || size !== move.size,
    );
    await makeMove(page, isRight ? move : other);
  } else if (await page.isVisible("#answer")) {
    await enter(page, "#answer", isRight ? ` ${answer} ` : "1");
  } else {
    const labels = (await page.locator("#choices button").allTextContents()).map(spelledOut);
    const index = labels.findIndex((label) => (label === answer) === isRight && !label.endsWith("wrong"));
    await page.locator("#choices button").nth(index).click();
  }
  return kind;
}

export async function reload(page) {
  await page.reload();
  await page.locator("#prompt:not(:empty), #verdict:not(:empty)").first().waitFor();
}
