// Every picture, in each language, at many widths and steps: all of it can be read, and its controls stay put.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { COMMON } from "../../scripts/build/bundle.js";
import { catalogueScript } from "../../scripts/languages/catalogue.js";
import { CATALOGS } from "../../www/pictures/catalog.js";
import { docText } from "../support/docs.js";
import { TRANSLATIONS } from "../support/languages.js";
import { cardFaults, controlPlaces, faults } from "../support/legibility.js";
import { atRest, hostPage, open, ready } from "../support/site.js";

/** Each width, and whether the figure has the height that Share gives it, or takes what it needs. */
const COLUMNS = [
  [280, true],
  [320, false],
  [360, true],
  [414, true],
  [560, false],
  [620, true],
  [720, true],
];

const SMALL = { n: 8, ranks: [1, 4, 7, 9, 10] };
const USUAL = {
  "gray-partitions": { n: 16, ranks: [1, 5, 21, 30, 36] },
  "gray-code": { bits: 4, ranks: [0, 3, 7, 10, 15] },
};
const LARGE = { n: 100, ranks: [1, 77, 5000, 9000, 9828] };
/** Ranks that the slider reaches from the middle one. */
const HUGE = { sequence: "even", ranks: [1n, 7n ** 23n, 10n ** 30n, 3n ** 64n, 10n ** 31n] };
const LONG = { bits: 64, ranks: [0n, 65535n, 10n ** 9n, 10n ** 18n, 2n ** 64n - 1n] };

const FIGURES = [
  ...Object.entries(CATALOGS).flatMap(([tag, { pictures }]) =>
    Object.entries(pictures).map(([views, { game }]) => ({
      tag,
      views,
      ...(game && tag === "gray-partitions" ? SMALL : USUAL[tag]),
    })),
  ),
  { tag: "gray-partitions", views: "blocks rules", ...SMALL },
  ...["blocks map", "trail", "columns"].map((views) => ({ tag: "gray-partitions", views, ...LARGE })),
  ...["blocks map", "trail", "ribbon"].map((views) => ({ tag: "gray-partitions", views, ...HUGE })),
  ...["mirror", "xor", "compare"].map((views) => ({ tag: "gray-code", views, ...LONG })),
  { tag: "gray-partitions", views: "columns", ...USUAL["gray-partitions"], n: 12, ranks: [1, 5, 11] },
];

/** Share measures only the tags of its own script. */
const SHARE = buildSync({
  ...COMMON,
  stdin: {
    contents: `import "./element/index.js";
      export { heightFor } from "./pages/share/height.js";
      export { bits } from "./paths/bits.js";
      export { partitions } from "./paths/partitions.js";`,
    resolveDir: fileURLToPath(new URL("../../www", import.meta.url)),
  },
  globalName: "share",
  write: false,
}).outputFiles[0].text;

const SHARE_STYLE = "<style>.unseen { position: absolute; width: 1px }</style>";

/** Runs in the page. Plans the figures, each with the height that Share gives it at its middle step. */
async function planFigures([figures, language]) {
  const { heightFor, bits, partitions } = window.share;
  document.documentElement.lang = language;
  window.plans = [];
  for (const { tag, ranks, ...rest } of figures) {
    const path = tag === bits.tag ? bits : partitions;
    const settings = Object.fromEntries(
      Object.entries({ ...rest, [path.names.rank]: ranks[2] }).map(([name, value]) => [name, String(value)]),
    );
    const height = await heightFor(path, settings);
    window.plans.push({ tag, settings, height, ranks, rankName: path.names.rank });
  }
}

/** Runs in the page. */
function fillColumn([width, isFixed]) {
  document.body.style.width = `${width}px`;
  document.body.replaceChildren(
    ...window.plans.map((plan) => {
      const figure = Object.assign(document.createElement(plan.tag), { plan });
      for (const [name, value] of Object.entries(plan.settings)) figure.setAttribute(name, value);
      if (isFixed) figure.setAttribute("height", plan.height);
      return figure;
    }),
  );
}

/** Runs in the page. Takes each figure to its next stage, or its next rank and at last one step back. */
function advance(turn) {
  const moved = [...document.body.children].filter((figure) => {
    const { ranks, rankName } = figure.plan;
    const next = figure.shadowRoot.querySelector(".stages .next");
    if (next?.ariaDisabled === "false") next.click();
    else if (next || turn > ranks.length) return false;
    else if (turn < ranks.length) figure.setAttribute(rankName, ranks[turn]);
    else figure.step(-1);
    return true;
  });
  return moved.length > 0;
}

for (const language of ["en", ...TRANSLATIONS.map(({ language }) => language)]) {
  test(`every picture is whole at every width and step, in ${language}`, { timeout: 600_000 }, async () => {
    const page = await open(hostPage("", { head: SHARE_STYLE }), { reducedMotion: "reduce" });
    await page.addScriptTag({
      content: `${TRANSLATIONS.map((one) => catalogueScript(one)).join(";")};${SHARE}`,
    });
    await page.evaluate(planFigures, [FIGURES, language]);
    const found = new Map();
    for (const column of COLUMNS) {
      await page.evaluate(fillColumn, column);
      await ready(page);
      assert.equal(await page.locator(".frame").first().getAttribute("lang"), language);
      const places = new Map();
      let turn = 0;
      do {
        await atRest(page);
        await ready(page);
        const moved = (await controlPlaces(page)).flatMap(([name, place]) => {
          if (!places.has(name)) places.set(name, place);
          const hasMoved = place.some((value, index) => Math.abs(value - places.get(name)[index]) > 1);
          return hasMoved ? [`${name} moves`] : [];
        });
        for (const fault of [...(await faults(page)), ...(await cardFaults(page)), ...moved])
          found.set(fault, new Set(found.get(fault)).add(column[0]));
      } while (await page.evaluate(advance, turn++));
    }
    const report = [...found].map(([fault, widths]) => `${fault}, at ${[...widths].join(" ")} px`);
    assert.equal(report.length, 0, report.sort().join("\n"));
  });
}

test("the manual gives each picture the height that Share does, or a little more", async () => {
  const page = await open(hostPage("", { head: SHARE_STYLE }));
  await page.addScriptTag({ content: SHARE });
  const rows = [
    ...docText("docs/embedding.md").matchAll(
      /views\/(gray-partitions|gray-code)-(\w+)\.svg.*?\| *(\d+) *\|/g,
    ),
  ];
  assert.equal(rows.length, Object.values(CATALOGS).flatMap(({ pictures }) => Object.keys(pictures)).length);
  const figures = rows.map(([, tag, views]) =>
    CATALOGS[tag].pictures[views].game
      ? { tag, views: `blocks ${views}`, ...SMALL }
      : { tag, views, ...USUAL[tag] },
  );
  await page.evaluate(planFigures, [figures, "en"]);
  const measured = await page.evaluate(() => window.plans.map(({ height }) => height));
  const wrong = rows.flatMap(([, tag, views, given], index) =>
    given >= measured[index] && given <= measured[index] + 60 ? [] : `${tag} ${views}: ${measured[index]}`,
  );
  assert.deepEqual(wrong, []);
});
