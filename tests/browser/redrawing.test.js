// What a picture shows depends on its state alone, and not on the drawings that came before.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bundle } from "../../scripts/build/bundle.js";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { open, openPost } from "../support/site.js";
import { oneIn } from "../support/sweep.js";

/** Runs in the page: a group's nodes in paint order, with their attributes in any order. */
function installDescribe() {
  const attributesOf = (node) =>
    [...node.attributes]
      .map(({ name, value }) => (name === "style" ? [node.style.fill, node.style.stroke] : [name, value]))
      .sort();
  window.describe = (nodes) =>
    [...nodes].map((node) => [node.localName, ...attributesOf(node), node.innerHTML].join(" "));
}

test("after any run of drawings, a group is the same as a fresh drawing", async () => {
  const page = await open("embed.html");
  await page.evaluate(installDescribe);
  await page.addScriptTag({ content: bundle("tests/support/patch-in-page.js").text });
  const mismatch = await page.evaluate(() => {
    let seed = 1;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    const pick = (...choices) => choices[below(choices.length)];
    const paint = () => ({ fill: pick("ink", "glow", undefined), opacity: pick(undefined, 0.5) });
    const anyShape = () =>
      pick(
        { type: "rect", x: below(3), y: 0, w: 9, h: 9, radius: below(2), ...paint() },
        { type: "text", x: below(3), y: 9, size: pick(12, 14), text: pick("1", "2", "2^{3}"), ...paint() },
        { type: "path", d: `M 0 0 L ${below(3)} 9`, stroke: pick("ink", undefined), ...paint() },
      );
    const { patch, svg, describe } = window;
    for (let run = 0; run < 200; run++) {
      const group = svg("g");
      let shapes = [];
      for (let drawing = 0; drawing < 10; drawing++) {
        shapes = shapes.filter(() => below(4) > 0);
        for (let added = below(5); added > 0; added--) shapes.splice(below(shapes.length + 1), 0, anyShape());
        if (below(3) === 0) shapes.push(...shapes.splice(0, below(4)));
        const fresh = svg("g");
        for (const target of [group, fresh]) patch(target, shapes);
        const [actual, expected] = [group, fresh].map(({ children }) => describe(children));
        if (String(actual) !== String(expected)) return { actual, expected };
      }
    }
  });
  assert.deepEqual(mismatch?.actual, mismatch?.expected);
});

const FIGURES = [
  ...Object.keys(PICTURES).map((view) => `<gray-partitions n="10" rank="7" views="${view}">`),
  ...Object.keys(BIT_PICTURES).map((view) => `<gray-code bits="4" position="5" views="${view}">`),
  ...[4, 5, 6, 7, 8].map((stage) => `<gray-partitions n="16" rank="21" views="columns" stage="${stage}">`),
];

/** What each figure draws after each of some keys, with every frame of its animation drawn in between. */
async function drawingsAfterKeys(options) {
  const page = await openPost("", options);
  await page.evaluate(installDescribe);
  return page.evaluate(
    async (figures) => {
      const drawings = {};
      for (const markup of figures) {
        document.body.innerHTML = markup;
        const { ready, shadowRoot } = document.body.firstChild;
        await ready;
        const card = shadowRoot.querySelector(".card");
        for (const [index, key] of ["ArrowRight", "ArrowRight", "ArrowLeft"].entries()) {
          card.dispatchEvent(new KeyboardEvent("keydown", { key }));
          while (card.matches(".replaying")) await window.testing.frames(1, 80);
          await document.body.firstChild.ready;
          await window.testing.drawn();
          const shapes = shadowRoot.querySelectorAll(".surface :is(rect, text, path):not([role])");
          drawings[`${markup} after key ${index + 1}`] = window.describe(shapes);
        }
      }
      return drawings;
    },
    oneIn(16, FIGURES),
  );
}

test("after real animations, every picture is the same as under reduced motion", async () => {
  const animated = await drawingsAfterKeys({});
  const still = await drawingsAfterKeys({ reducedMotion: "reduce" });
  for (const [name, drawing] of Object.entries(still)) {
    assert.ok(drawing.length > 0, name);
    assert.deepEqual({ [name]: animated[name] }, { [name]: drawing });
  }
});
