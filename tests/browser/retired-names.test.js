// Stored links and snippets hold names that are no longer offered. Each still opens at its place.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, openPost, ready } from "../support/site.js";

const PARTITIONS = { tag: "gray-partitions", explorer: "index.html", place: "n=16&rank=21", rank: 21n };
const BITS = { tag: "gray-code", explorer: "bits.html", place: "bits=4&position=5", rank: 5n };

/** The stored settings, the pictures that they show, and the stage. */
const STORED = [
  [PARTITIONS, "views=wall", "rules"],
  [PARTITIONS, "views=why", "rules"],
  [PARTITIONS, "views=Wall,map,WHY&explain=move", "rules map"],
  [PARTITIONS, "views=seams", "columns", "4"],
  [PARTITIONS, "views=blocks+jump", "blocks trail"],
  [PARTITIONS, "explain=arrows", "blocks rules"],
  [BITS, "views=arrows", "rules"],
  [BITS, "views=wall+why", "rules"],
];

const attributesOf = (settings) =>
  [...new URLSearchParams(settings)].map(([name, value]) => `${name}="${value}"`).join(" ");

const stateOf = (figure) =>
  figure.evaluate(async (element) => {
    await element.ready;
    const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
    return {
      rank: element.rank ?? element.position,
      views: all("[data-view]")
        .map(({ dataset }) => dataset.view)
        .join(" "),
      stage: all(".staged .headline")[0]?.textContent[0],
      error: all("[part=error]")[0].textContent,
    };
  });

test("in a tag, and in a link in the prose", async () => {
  const figures = STORED.map(
    ([{ tag, place }, settings], index) =>
      `<${tag} id="tag${index}" ${attributesOf(`${place}&${settings}`)}></${tag}>
      <a href="#linked${index}:${place}&${settings}">link ${index}</a><${tag} id="linked${index}"></${tag}>`,
  );
  const page = await openPost(figures.join(""), { reducedMotion: "reduce" });
  for (const [index, [{ rank }, settings, views, stage]] of STORED.entries()) {
    await page.getByRole("link", { name: `link ${index}`, exact: true }).dispatchEvent("click");
    for (const id of [`#tag${index}`, `#linked${index}`])
      assert.deepEqual(await stateOf(page.locator(id)), { rank, views, stage, error: "" }, settings);
  }
});

test("in the address of embed.html, and of both explorers", async () => {
  for (const [{ explorer, place, rank }, settings, views, stage] of STORED)
    for (const address of [`embed.html#${place}&${settings}`, `${explorer}#${place}&${settings}`]) {
      const page = await open(address);
      await ready(page);
      assert.deepEqual(await stateOf(page.locator("#walk")), { rank, views, stage, error: "" }, address);
    }
});
