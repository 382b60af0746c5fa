import assert from "node:assert/strict";
import { test } from "node:test";
import { literal, nameOf, ruleOf } from "../support/model.js";
import { atRest, frames, open, openExplorer, press, rankOf, shown, site, texts } from "../support/site.js";

const sign = (epsilon) => (epsilon > 0 ? "+1" : "−1");
test("all of B(16) shows the right partition, digits, rule and ε", async () => {
  const page = await openExplorer("speed=6");
  for (const [index, parts] of literal(16).entries()) {
    const { rule, epsilon } = ruleOf(parts);
    const next = index < 35 ? { rule, epsilon: sign(epsilon) } : { rule: "–", epsilon: "–" };
    assert.deepEqual(await shown(page), {
      rank: String(index + 1),
      partition: nameOf(parts),
      ...next,
      error: "",
    });
    assert.deepEqual(
      await texts(page.locator("#walk"), "digit"),
      [1, 2, 4, 8, 16].map((size) => String(parts.filter((part) => part === size).length)),
    );
    assert.ok(((await texts(page, "lit")).at(-1) ?? "–").split(" ").includes(next.rule));
    await page.getByRole("button", { name: "Next", exact: true }).first().click({ force: true });
    await atRest(page);
  }
  assert.equal(await rankOf(page), 36n);
});

test("flat-out play takes real steps, shows its rate, and spares the history", async () => {
  const page = await open(`${site.url}teachers.html`, { separate: true });
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    window.writes = [];
    history.replaceState = (...args) => window.writes.push(performance.now()) && replace(...args);
  });
  await page.goto(`${site.url}#sequence=even&rank=10^100&speed=max&autoplay`);
  await page.waitForFunction(() => window.writes.length > 2);
  assert.match(await page.textContent(".rate"), /^Measured: [\d.,]+( million)?\/s$/);
  const writes = await page.evaluate(() => window.writes);
  await press(page, "Pause");
  await frames(page);
  const { init, unrank } = await import("gray-partitions");
  await init();
  assert.equal(
    await page.evaluate(() => String(document.querySelector("#walk").partition)),
    String(unrank(await rankOf(page))),
  );
  assert.ok(writes.slice(1).every((time, index) => time - writes[index] >= 1000));
  await page.goBack();
  assert.match(page.url(), /teachers.html$/);
});

test("the examples", async () => {
  const page = await openExplorer("", { unfolded: true });
  for (const [name, partition] of [
    ["Its worked steps", "256^5 32^2 16 4^4 2^3"],
    ["Rank 86", "8^2 4 2^2"],
    ["Rank 123456789", "64^7 16 8^3 4^31 2^18"],
  ]) {
    await press(page, name);
    assert.equal((await shown(page)).partition, partition);
  }
  await page.getByRole("button", { name: /^Rank 10\b/ }).click();
  assert.equal(await rankOf(page), 10n ** 100n);
  await press(page, "Random partition");
  assert.notEqual(await rankOf(page), 10n ** 100n);
  assert.equal(await page.evaluate(() => document.querySelector("#walk").partition.sum), 797409464n);
  for (const [rule, rank] of Object.entries({ a: 5n, b: 21n, c: 22n, d: 2n, e: 12n, f: 1n })) {
    await press(page, `First use of rule ${rule}`);
    await atRest(page);
    assert.deepEqual([await rankOf(page), (await shown(page)).rule], [rank, rule]);
  }
});
