// <gray-code>, and its explorer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { reflected } from "../support/bit-model.js";
import { atRest, frames, heardOf, open, openPost, press, ready, sentenceOf, texts } from "../support/site.js";

async function openCode(attributes, options) {
  const page = await openPost(`<gray-code id="g" ${attributes}></gray-code>`, {
    reducedMotion: "reduce",
    ...options,
  });
  return { page, figure: page.locator("#g") };
}
const placeOf = (figure) => figure.evaluate(({ position, word }) => [position, word]);
const errorOf = (figure) => figure.locator("[part=error]").textContent();

test("attributes say where to start, and words are read as practice reads them", async () => {
  const cases = {
    "": [0n, "000"],
    'word="0110"': [4n, "0110"],
    'bits="4" word="0110" position="9"': [9n, "1101"],
    'bits="6" word="110"': [4n, "000110"],
    'word="0b01 10"': [4n, "0110"],
    'word="&#xff10;&#xff11;&#xff11;&#xff10;&#x2082;"': [4n, "0110"],
    'bits="4" from="5" to="7"': [5n, "0111"],
    'bits="44" position="1145141919810"': [1145141919810n, "00011000111111010000001001001000000001100011"],
    'bits="64" position="18446744073709551615"': [2n ** 64n - 1n, "1".padEnd(64, "0")],
  };
  const page = await openPost(
    Object.keys(cases)
      .map((attributes) => `<gray-code ${attributes}></gray-code>`)
      .join(""),
  );
  const figures = await page.locator("gray-code").all();
  assert.deepEqual(await Promise.all(figures.map(placeOf)), Object.values(cases));
  assert.equal((await Promise.all(figures.map(errorOf))).join(""), "");
  assert.equal(await figures[0].locator("[data-view]").getAttribute("data-view"), "mirror");
});

test("a bad value gets a sentence, and spoils nothing else", async () => {
  const cases = [
    ['bits="65" word="0110"', [4n, "0110"], /from 1 to 64 bits/],
    ['bits="0" position="2"', [2n, "011"], /from 1 to 64 bits/],
    ['bits="4" word="0120"', [0n, "0000"], /“2” is not a bit/],
    ['bits="3" word="0110"', [0n, "000"], /has 4 bits, but this code has 3/],
    ['bits="4" position="16"', [0n, "0000"], /run from 0 to 15/],
    ['word="0110" views="cube map"', [4n, "0110"], /“map” is not a value of views/],
    ['word="0110" to="x"', [4n, "0110"], /x/],
    ['word="&lt;b>"', [0n, "000"], /“<” is not a bit/],
  ];
  const page = await openPost(cases.map(([attributes]) => `<gray-code ${attributes}></gray-code>`).join(""));
  for (const [index, [attributes, place, message]] of cases.entries()) {
    const figure = page.locator("gray-code").nth(index);
    assert.deepEqual(await placeOf(figure), place, attributes);
    assert.match(await errorOf(figure), message);
    assert.ok((await figure.locator("svg[role] text").count()) > 0);
  }
});

test("it steps, plays to the end, and tells of each change", async () => {
  const { page, figure } = await openCode('bits="4" speed="6" views="cube karnaugh"');
  await figure.evaluate((element) => {
    window.changes = [];
    element.addEventListener("change", ({ detail }) => window.changes.push(detail));
    element.step();
    element.play();
  });
  await page.waitForFunction(() => window.changes.length === 15);
  assert.deepEqual(
    await page.evaluate("changes"),
    reflected(4)
      .map((word, index) => ({ position: BigInt(index), word }))
      .slice(1),
  );
  await figure.evaluate((element) => Object.assign(element, { word: "11111" }).ready);
  assert.match(await errorOf(figure), /has 5 bits/);
  await figure.evaluate((element) => Object.assign(element, { word: "11111", bits: 5 }).ready);
  assert.deepEqual([await placeOf(figure), await errorOf(figure)], [[0b10101n, "11111"], ""]);
});

test("on both tags every attribute has its property, and `ready` means drawn", async () => {
  const page = await openPost('<gray-code id="g"></gray-code><gray-partitions id="p"></gray-partitions>');
  const found = await page.evaluate(async () => {
    const [code, partitions] = document.querySelectorAll("#g, #p");
    const missing = [code, partitions].flatMap((element) =>
      element.constructor.observedAttributes.filter((name) => !(name in element)),
    );
    // No frame comes between the change and the look.
    const drawnAfter = async (element, change) => {
      await Object.assign(element, change).ready;
      return [...element.shadowRoot.querySelectorAll("[data-view]:has(svg[role] text)")].map(
        ({ dataset }) => dataset.view,
      );
    };
    const views = [
      await drawnAfter(code, { views: "dial xor" }),
      await drawnAfter(partitions, { views: "map carpet", n: 8 }),
    ];
    Object.assign(partitions, { autoplay: true, controls: false });
    const on = [
      partitions.autoplay,
      partitions.n,
      partitions.getAttribute("controls"),
      partitions.partition.sum,
    ];
    Object.assign(partitions, { autoplay: false, n: null });
    return {
      missing,
      views,
      on,
      off: [partitions.hasAttribute("autoplay"), partitions.n, partitions.partition.sum],
    };
  });
  assert.deepEqual(found, {
    missing: [],
    views: [
      ["dial", "xor"],
      ["map", "carpet"],
    ],
    on: [true, "8", "none", 8n],
    off: [false, null, 16n],
  });
});

test("it has its parts, follows its page's theme, and can be plain", async () => {
  const page = await openPost(
    '<body style="background:#111;color:#eee"><gray-code id="g"></gray-code><gray-code id="p" plain views="cube"></gray-code>',
  );
  const partsOf = (id) =>
    page.locator(`${id} [part]`).evaluateAll((all) => all.map(({ part }) => part.value).sort());
  assert.deepEqual(await partsOf("#g"), ["beat", "card", "controls", "error", "headline", "lead", "step"]);
  assert.equal(await page.locator("#g .frame").getAttribute("data-theme"), "dark");
  assert.deepEqual([await partsOf("#p"), await page.locator("#p .status").count()], [["card", "error"], 0]);
});

test("on the cube a choice is a guess, and the keyboard's place follows the walk", async () => {
  const { page, figure } = await openCode('word="011" views="cube"');
  await figure.getByRole("option", { name: "1 1 1" }).click();
  assert.match(await sentenceOf(figure), /a fair move\. The reflected code goes to 010 instead/);
  assert.match(await heardOf(figure), /^Position 5: 1 1 1\..*goes to 010 instead/);
  await press(figure, "First");
  await figure.locator(".card").focus();
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "Enter", "Enter"]) await page.keyboard.press(key);
  await atRest(page);
  assert.deepEqual(await placeOf(figure), [2n, "011"]);
  assert.equal(await figure.locator(".pointed").getAttribute("aria-label"), "0 1 1");
});

test("predicting: nothing is lit until asked, a wrong move is refused, and the right one flips", async () => {
  const { page, figure } = await openCode('word="0111" views="rules" predict speed="6"');
  const choose = (name) => figure.getByRole("option", { name }).click();
  assert.equal(await figure.locator(".marked, [data-name=lit]").count(), 0);
  await choose("tick");
  assert.deepEqual(await placeOf(figure), [5n, "0111"]);
  for (const [position, next] of [...reflected(4).entries()].slice(6)) {
    await choose(position % 2 ? "tick" : "tock");
    await atRest(page);
    assert.equal(await figure.locator(".word").textContent(), next);
  }
  assert.match(await sentenceOf(figure), /^Right! That is all 16 words/);
});

test("the dial turns by hand, misreads on the way, and goes round past its start", async () => {
  const { page, figure } = await openCode('position="3" views="dial"');
  const hub = await figure.locator("rect").first().boundingBox();
  const [x, y, radius] = [hub.x + hub.width / 2, hub.y + hub.height / 2, hub.width / 3];
  let held = 0;
  async function turnTo(slices) {
    for (const from = held; held !== slices;) {
      held = slices > from ? Math.min(slices, held + 0.4) : Math.max(slices, held - 0.4);
      await page.mouse.move(
        x - radius * Math.sin((held * Math.PI) / 4),
        y - radius * Math.cos((held * Math.PI) / 4),
      );
    }
  }
  await page.mouse.move(x, y - radius);
  await page.mouse.down();
  await turnTo(0.38);
  assert.deepEqual(await texts(figure, "reading"), ["slice 7: wrong", "slice 4"]);
  await turnTo(5.9);
  await page.mouse.up();
  assert.deepEqual(await placeOf(figure), [1n, "001"]);
});

test("one more bit grows the list out of its mirror, and keeps the position", async () => {
  const { page, figure } = await openCode('word="11"', { reducedMotion: "no-preference" });
  await press(figure, "Bits: more");
  assert.match(await heardOf(figure), /^For 3 bits, write the last list with 0 in front/);
  await atRest(page);
  assert.equal((await texts(figure, "bit")).slice(-24).join(""), reflected(3).join(""));
  assert.deepEqual(await placeOf(figure), [2n, "011"]);
});

async function openBits(settings) {
  const page = await open(`bits.html#${settings}`, { reducedMotion: "reduce" });
  await ready(page);
  const fields = () => Promise.all(["#word", "#binary", "#position"].map((id) => page.inputValue(id)));
  return { page, fields };
}

test("bits.html converts what is typed in any box, shows the working, and links to it", async () => {
  const { page, fields } = await openBits("");
  await page.fill("#binary", "10110");
  assert.deepEqual(await fields(), ["11101", "10110", "22"]);
  await ready(page);
  assert.deepEqual(await texts(page, "working"), ["copy", "1⊕0=1", "0⊕1=1", "1⊕1=0", "1⊕0=1"]);
  await page.fill("#word", "10110");
  assert.deepEqual(await fields(), ["10110", "11011", "27"]);
  assert.match(await sentenceOf(page), /10110 gives 11011, which is position 27/);
  await page.fill("#position", "1,000");
  assert.deepEqual(await fields(), [reflected(10)[1000], "1111101000", "1,000"]);

  for (const [id, text, message] of [
    ["word", "012", /“2” is not a bit/],
    ["position", "2^64", /from 1 to 64 bits/],
  ]) {
    await page.fill(`#${id}`, text);
    assert.match(await page.textContent(`#${id}-message`), message);
    assert.deepEqual(
      [await page.inputValue(`#${id}`), (await placeOf(page.locator("#walk")))[0]],
      [text, 1000n],
    );
  }
  await page.waitForURL(new RegExp(`#bits=10&word=${reflected(10)[1000]}&views=xor`));
  const reopened = await openBits(page.url().split("#")[1]);
  assert.equal((await reopened.fields())[2], "1000");
});

test("bits.html takes what was typed while it was loading", async () => {
  let release;
  const typed = new Promise((resolve) => (release = resolve));
  const before = async (page) => {
    await page.route("**/bits.js", (route) => typed.then(() => route.continue()));
    page.locator("#word").fill("0110").then(release);
  };
  const page = await open("bits.html", { before });
  await ready(page);
  assert.deepEqual(
    [await page.inputValue("#position"), await page.getByRole("button", { name: "Pause" }).count()],
    ["4", 0],
  );
});

test("bits.html shows the pictures that are chosen, and embed.html the tag that its link means", async () => {
  const { page, fields } = await openBits("word=0110");
  const views = () =>
    page.locator("[data-view]").evaluateAll((all) => all.map(({ dataset }) => dataset.view));
  assert.deepEqual([await fields(), await views()], [["0110", "0100", "4"], ["mirror"]]);
  for (const [name, expected] of [
    ["Karnaugh map", ["karnaugh"]],
    ["The two moves", ["rules"]],
    ["Dial", ["dial"]],
  ]) {
    await press(page, name);
    assert.deepEqual(await views(), expected);
  }
  for (const [settings, tag] of [
    ["word=0110", "gray-code"],
    ["bits=2", "gray-code"],
    ["n=8", "gray-partitions"],
  ]) {
    const embed = await open(`embed.html#${settings}`);
    await ready(embed);
    await frames(embed);
    assert.equal(await embed.locator("#walk").evaluate(({ localName }) => localName), tag);
  }
});
