// Figures start as they come near the screen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frames, hostPage, open, texts } from "../support/site.js";
import { blankTab } from "../support/tabs.js";

const FAR_POST = `<gray-partitions id="near" height="500"></gray-partitions><a href="#far:rank=21">Rank 21</a>
  <div style="height: 5000px"></div><gray-partitions id="far" rank="5" height="500"></gray-partitions>`;

const appeared = (page, id) =>
  page.locator(`#${id} .frame:not(.starting) [data-measured]`).first().waitFor({ state: "attached" });
const hasCard = (page, id) =>
  page.locator(`#${id}`).evaluate(({ shadowRoot }) => Boolean(shadowRoot.querySelector(".card")));

/** A post whose far figure has had every chance to start. */
async function openFarPost() {
  const page = await open(hostPage(FAR_POST));
  await appeared(page, "near");
  await page.waitForFunction(() => document.querySelector("#far").rank === 5n);
  await frames(page, 5);
  assert.equal(await hasCard(page, "far"), false);
  return page;
}

test("a far figure answers scripts, and is drawn before it is scrolled into sight", async () => {
  const page = await openFarPost();
  const ranks = await page.locator("#far").evaluate((far) => {
    const heard = [];
    far.addEventListener("change", ({ detail }) => heard.push(detail.rank));
    far.step();
    far.step();
    return heard;
  });
  assert.deepEqual([ranks, await hasCard(page, "far")], [[6n, 7n], false]);
  await page.evaluate(() => scrollTo(0, document.querySelector("#far").offsetTop - 1.5 * innerHeight));
  await appeared(page, "far");
  assert.equal(await page.textContent("#far [part=rank]"), "7");
});

test("ready, printing and a prose link each start a far figure", async () => {
  const digits = (page) =>
    page.locator("#far [data-name=digit]").evaluateAll((all) => all.map((node) => node.textContent).join());
  let page = await openFarPost();
  await page.locator("#far").evaluate((far) => far.ready);
  assert.equal(await digits(page), "10,1,1,0,0");

  page = await openFarPost();
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const digit = document.querySelector("#far").shadowRoot.querySelector("[data-name=digit]");
    const isShown = digit.checkVisibility({ visibilityProperty: true });
    dispatchEvent(new Event("afterprint"));
    return [digit.textContent, isShown];
  });
  assert.deepEqual(printed, ["10", true]);

  page = await openFarPost();
  await page.getByRole("link").click();
  await page.waitForFunction(() => scrollY > 4000);
  assert.deepEqual(await texts(page.locator("#far"), "digit"), ["2", "1", "3", "0", "0"]);
});

test("a figure that holds no room starts wherever it is, so that the page does not grow under a reader", async () => {
  const page = await open(hostPage(FAR_POST.replaceAll(' height="500"', "")));
  await appeared(page, "far");
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("the lesson starts only the figures near an anchor, and keeps the anchor in place, after a reload too", async () => {
  // On a phone an anchor leaves room for the language button.
  for (const [width, margin] of [
    [1280, 16],
    [360, 48],
  ]) {
    const page = await open("lesson.html#rules", { viewport: { width, height: 800 } });
    const top = () => page.locator("#rules").evaluate((node) => node.getBoundingClientRect().top);
    async function settle() {
      for (const id of ["opened", "six-rules"]) await appeared(page, id);
      await frames(page, 5);
    }
    await settle();
    assert.ok(Math.abs((await top()) - margin) < 3, String(await top()));
    assert.deepEqual([await hasCard(page, "lists"), await hasCard(page, "paths")], [false, false]);

    await page.evaluate(() => scrollBy(0, 150));
    await frames(page);
    await page.reload();
    await settle();
    assert.ok(Math.abs((await top()) - margin + 150) < 3, String(await top()));
  }
});

// For the first exception, caught or not, V8 parses the whole script again, which takes as long as the rest of the start.
test("no page throws on a first visit", async () => {
  const thrown = [];
  for (const name of ["index", "bits", "lesson", "practice", "worksheet", "embed"]) {
    const page = await open(`${name}.html${name === "practice" ? "#seed=1" : ""}`, {
      async before(tab) {
        const debuggee = await tab.context().newCDPSession(tab);
        debuggee.on("Debugger.paused", ({ data }) => {
          thrown.push(`${name}: ${data.description}`);
          debuggee.send("Debugger.resume");
        });
        await debuggee.send("Debugger.enable");
        await debuggee.send("Debugger.setPauseOnExceptions", { state: "all" });
      },
    });
    await page.locator("svg[role] text").first().waitFor();
    await page.close();
  }
  assert.deepEqual(thrown, []);
});

test("an iframe's figure gets its height and theme, though the styles come after the script", async () => {
  let release;
  const started = new Promise((resolve) => (release = resolve));
  const post = hostPage('<iframe src="embed.html#views=blocks" width="400" height="520"></iframe>', {
    head: "",
  });
  const page = await blankTab({ separate: true, colorScheme: "dark" });
  await page.route(/embed\.css/, (route) => started.then(() => route.continue()));
  await page.goto(post, { waitUntil: "commit" });
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await frame.waitForFunction(
    () => document.querySelector("#walk")?.shadowRoot.querySelector(".card"),
    null,
    { polling: 20 },
  );
  release();
  await frame.locator(".frame[data-theme=dark]").waitFor();
  assert.equal(await frame.locator("#walk").getAttribute("height"), "520");
});
