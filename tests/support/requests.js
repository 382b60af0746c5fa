// Asks a figure for positions, and reads where it ends up.
import { atRest, openPost, rankOf, ready, shown } from "./site.js";

export const post = (attributes = "") => openPost(`<gray-partitions id="g" ${attributes}></gray-partitions>`);

/** Runs a script on the figure `g`, and gives the rank, the sequence and the message that it ends with. */
export async function outcome(page, script = "") {
  await page.evaluate(`{ const g = document.querySelector("gray-partitions"); ${script} }`);
  await ready(page);
  await atRest(page);
  // The rank's line names only the endless sequences. In B(n), n is the partition's sum.
  const [, endless] = (await page.locator(".rank").first().textContent()).match(/ (B[^ ,]*)/) ?? [];
  const sequence = endless ?? `B(${await page.evaluate("testing.figure().partition.sum")})`;
  return [await rankOf(page), sequence, (await shown(page)).error];
}

export const FAR = 10n ** 210n;
export const COUNTS = { 8: 10n, 16: 36n, 32: 202n };
