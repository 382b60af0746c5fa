// Each PDF is read back by Poppler.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { runIn, scratch } from "../support/scratch.js";
import { open, openPost } from "../support/site.js";
import { needs } from "../support/tools.js";

async function printed(page, options) {
  const folder = scratch({ "page.pdf": await page.pdf(options) });
  return {
    text: runIn(folder, ["pdftotext", "-layout", "page.pdf", "-"]).replace(/[ \u00a0\n]+/g, " "),
    firstPage() {
      runIn(folder, ["pdftoppm", "-png", "-singlefile", "-r", "96", "page.pdf", "page"]);
      return PNG.sync.read(readFileSync(join(folder, "page.png")));
    },
  };
}

test(
  "on a dark page a figure prints the same, dark on white, with backgrounds or without",
  needs("Poppler"),
  async () => {
    const style = `<style>body { margin: 0; background: #000; color: #fff; --gray-partitions-ink: #fff }</style>`;
    for (const attributes of ["plain", 'plain theme="dark"', 'theme="dark"']) {
      const page = await openPost(`${style}<gray-partitions rank="21" height="400" ${attributes}>`);
      for (const printBackground of [true, false]) {
        const { data, width } = (await printed(page, { printBackground })).firstPage();
        const greens = data.subarray(4 * width * 20, 4 * width * 395).filter((_, at) => at % 4 === 1);
        const [white, dark] = [(green) => green > 240, (green) => green < 110].map(
          (fits) => greens.filter(fits).length / greens.length,
        );
        assert.ok(white > 0.6 && dark > 0.001, `${attributes}, ${printBackground}: ${white}, ${dark}`);
      }
    }
  },
);

test(
  "a loop prints at rest with its move marked, at any moment, and then plays on",
  needs("Poppler"),
  async () => {
    const page = await openPost('<gray-partitions plain from="21" to="22" autoplay loop></gray-partitions>');
    const pages = [];
    for (const state of [".replaying", ":not(.replaying)", ".replaying"]) {
      await page.locator(`.card${state}`).waitFor();
      pages.push((await printed(page)).firstPage().data);
    }
    assert.ok(pages.every((pixels) => pixels.equals(pages[0])));
    const unmarked = await openPost('<gray-partitions plain from="21" to="22"></gray-partitions>');
    const ink = (pixels) => pixels.filter((value, at) => at % 4 === 1 && value < 50).length;
    assert.ok(ink(pages[0]) > ink((await printed(unmarked)).firstPage().data) + 200);
  },
);

test(
  "a figure is drawn again for the paper's width, and gets its own height back",
  needs("Poppler"),
  async () => {
    const page = await openPost('<gray-partitions rank="21" views="blocks map" explain="move">');
    const sizeOf = () => page.locator(".card").boundingBox();
    const before = await sizeOf();
    assert.equal(await page.getByText("column", { exact: true }).count(), 1);
    // The map names its axis only where it has room.
    const { text } = await printed(page, { width: "640px" });
    assert.match(text, /16 = 4 \+ 4 \+ 4 .* 0 1 2 3 4 5 6 7 8/);
    assert.doesNotMatch(text, /column 0/);
    await page.setViewportSize({ width: 400, height: 800 });
    await page.waitForFunction((height) => document.body.offsetHeight > height + 100, before.height);
  },
);

test("a figure that only the print style shows is printed", needs("Poppler"), async () => {
  const page = await openPost(
    `<style>@media screen { div { display: none } }</style><gray-partitions hidden></gray-partitions>
    <div><gray-code word="0110" views="karnaugh"></gray-code></div>`,
  );
  assert.match((await printed(page)).text, /Karnaugh map.*1011.*Position 4/);
});

test("the lesson prints as a handout, and is then as it was", needs("Poppler"), async () => {
  const page = await open("lesson.html");
  await page.locator("figure .tools").first().waitFor();
  const { text } = await printed(page);
  for (const telling of [
    /slice \d: wrong/,
    /At the mirror, a word meets its reflection/,
    /That is all 6 of them/,
    /Solved: all 10/,
    /Next is tock: the count of 4s is odd/,
    /1\. Each way to make 10.*6\. Each column.*7\. .*20 \+ 1 = 21/,
  ])
    assert.match(text, telling);
  assert.doesNotMatch(text, /Drag|Try it|Which bit flips next|Your turn|Projector|For teachers/);
  await page.locator("figure .tools").last().waitFor();
  assert.equal(await page.locator(".still").count(), 0);
  await page
    .getByText(/^1 of 10 visited/)
    .first()
    .waitFor();
});
