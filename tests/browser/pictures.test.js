// What each picture says, against the literal model; and that a choice in one moves them all.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as model from "../support/model.js";
import {
  atRest,
  caughtUp,
  openExplorer as openFolded,
  PHONE,
  press,
  rankOf,
  shapesNamed,
  shown,
  targetLabels,
  texts,
} from "../support/site.js";
import { spelledOut } from "../support/solver.js";

const { literal, nameOf } = model;
const view = (page, name) => page.locator(`[data-view=${name}]`);
const openExplorer = (place = "", options = {}) =>
  openFolded(`views=carpet&${place}`, { unfolded: true, ...options });
/** Reads "4 + twelve 1s" back into the paper's notation. */
const inNotation = (words) =>
  spelledOut(words, 2).replace(/\d+( \+ \d+)*$/, (sum) => nameOf(sum.split(" + ").map(Number)));
const labels = async (scope) => (await targetLabels(scope)).map(inNotation);
const current = async (scope) => inNotation((await targetLabels(scope, "[aria-selected=true]"))[0]);
const ranked = (n) => literal(n).map((parts, index) => `Rank ${index + 1}: ${nameOf(parts)}`);

test("the helpers wait for the gallery, however late its pictures are measured", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      window.ResizeObserver = class extends ResizeObserver {
        constructor(measure) {
          super(() => setTimeout(measure, 500));
        }
      };
    });
  const page = await openExplorer("", { before });
  const pictures = await page
    .locator("#rest .picture")
    .evaluateAll((all) => all.map((node) => node.querySelectorAll("svg[role] text").length > 0));
  assert.deepEqual(pictures, Array(6).fill(true));
});

test("the ribbon shows the cut bits, and marks the one that flips", async () => {
  const page = await openExplorer("n=16&rank=21");
  const bits = (parts) =>
    Array.from({ length: 15 }, (_, index) => Number(model.cutsOf(parts).includes(index + 1))).join("");
  const drawn = await view(page, "ribbon").locator("[data-name=bit], [data-name=flipped]").allTextContents();
  assert.equal(drawn.join(""), bits(literal(16)[20]) + bits(literal(16)[21]));
  assert.deepEqual(await texts(view(page, "ribbon"), "flipped"), ["1", "0"]);
  for (const place of ["sequence=all&rank=14", "sequence=even&rank=10^100"]) {
    assert.deepEqual(await texts(view(await openExplorer(place), "ribbon"), "flipped"), ["0", "1"]);
  }
});

test("the carpet has every row to scale, or a window, and a click moves every figure", async () => {
  const page = await openExplorer("n=16&rank=21");
  assert.deepEqual(await labels(view(page, "carpet")), ranked(16));
  const widths = await view(page, "carpet")
    .locator("[data-name=run]")
    .evaluateAll((nodes) => nodes.map((node) => node.width.baseVal.value));
  const runs = literal(16).flatMap((parts) =>
    [...new Set(parts)].map((size) => model.sumOf(parts.filter((part) => part === size))),
  );
  assert.deepEqual(
    widths.map((width) => Math.round((16 * width) / widths[0])),
    runs,
  );

  await view(page, "carpet").getByRole("option").nth(29).click();
  assert.equal((await shown(page)).rank, "30");
  await caughtUp(page);
  for (const name of ["carpet", "graph"]) assert.equal(await current(view(page, name)), ranked(16)[29]);
  assert.ok((await current(view(page, "compare"))).endsWith(nameOf(literal(16)[29])));
  assert.match(
    spelledOut((await targetLabels(view(page, "construction"), "[aria-selected=true]"))[0]),
    new RegExp(`^${literal(16)[29].join(" . ")}\\. `),
  );
  assert.deepEqual(await texts(page, "trail"), [`Trail: ${model.trailOf(literal(16)[29]).join(", ")}`]);
  assert.deepEqual(
    await labels(view(await openExplorer("n=100&rank=5000"), "carpet")),
    ranked(100).slice(4968, 5004),
  );
});

test("the graph has every node and edge, and names a node on hover, focus and touch", async () => {
  const page = await openExplorer("n=32&rank=120");
  const graph = view(page, "graph");
  assert.deepEqual(await labels(graph), ranked(32));
  const segments = async (name) =>
    (await (await shapesNamed(graph, name)).getAttribute("d")).split("M").length - 1;
  assert.deepEqual(
    [await segments("edges"), await segments("walked"), await segments("ahead")],
    [literal(32).flatMap(model.mergesOf).length - 201, 119, 82],
  );

  await graph.getByRole("option").nth(50).hover();
  assert.equal(inNotation(await graph.locator(".tip").textContent()), ranked(32)[50]);
  await page.keyboard.press("Shift");
  await graph.getByRole("listbox").focus();
  await page.keyboard.press("ArrowDown");
  assert.equal(inNotation(await graph.locator(".tip").textContent()), ranked(32)[120]);
  await page.keyboard.press("Enter");
  assert.equal(await rankOf(page), 121n);

  const phone = await openExplorer("n=32", PHONE);
  await view(phone, "graph").getByRole("option").nth(77).tap();
  assert.equal(inNotation(await view(phone, "graph").locator(".tip:visible").textContent()), ranked(32)[77]);
  assert.equal(await rankOf(phone), 78n);
});

test("where there is too much to draw, a picture says what it shows in its place", async () => {
  const page = await openExplorer("n=100&rank=5000");
  assert.match((await texts(view(page, "graph"), "title")).join(" "), /blocks of 4 and up/);
  await view(page, "graph").getByRole("option", { name: "1 step back", exact: true }).click();
  await atRest(page);
  assert.equal((await shown(page)).partition, nameOf(literal(100)[4998]));
});

test("under the explorer, the columns mark R and S, can be joined and opened, and give the trail", async () => {
  const page = await openExplorer("n=14");
  const figure = view(page, "construction");
  assert.deepEqual(
    [...(await texts(figure, "R")), ...(await texts(figure, "S"))],
    ["R(14) = 4 + 4 + 4 + 2", "S(14) = seven 2s"],
  );
  await figure.getByRole("option", { name: /^8 \+ 4 \+ 2\./ }).click();
  assert.equal((await shown(page)).partition, "8 4 2");
  await atRest(page);
  for (const [name, broken] of [
    ["Join the columns", 5],
    ["Turn the odd columns", 0],
    ["Open a column", 0],
  ]) {
    await press(figure, name);
    await atRest(page);
    assert.equal(await (await shapesNamed(figure, "broken")).count(), broken);
  }
  assert.match((await texts(figure, "sentence")).join(" "), /column 6 is the path for 6/);

  for (const [name, trail] of [
    ["Rank 86", "24, 10, 4"],
    ["Rank 123456789", "648, 306, 122, 58, 28, 14"],
  ]) {
    await press(page, name);
    await caughtUp(page);
    assert.deepEqual(await texts(view(page, "trail"), "trail"), [`Trail: ${trail}`]);
  }
});

test("compare counts the cuts in both orders", async () => {
  const page = await openExplorer();
  const figure = view(page, "compare");
  const order = model.lexicographic(16);
  assert.deepEqual(await labels(figure), [...literal(16), ...order].map(nameOf));
  assert.deepEqual(await texts(figure, "cuts-0"), Array(35).fill("1"));
  assert.deepEqual(
    await texts(figure, "cuts-1"),
    order.slice(1).map((parts, index) => String(model.differingCuts(parts, order[index]).length)),
  );
  await figure.getByRole("option").nth(50).click();
  assert.equal((await shown(page)).partition, nameOf(order[14]));
});

test("growth runs from 1 to 10^38, and a dot chooses n", async () => {
  const page = await openExplorer();
  const figure = view(page, "growth");
  const points = (await targetLabels(figure)).map((label) => label.replaceAll(" to the ", "^"));
  assert.deepEqual(points.slice(0, 3), [
    "b(1) = 1",
    `b(10^1) = ${literal(10).length}`,
    `b(10^2) = ${literal(100).length}`,
  ]);
  assert.match(points[38], /^b\(10\^38\) = .*2177.digits/);
  await figure.getByRole("option").nth(2).click();
  assert.equal((await shown(page)).partition, "1^100");
  assert.match((await texts(figure, "readout")).join(" "), /b\(100\) = 9828/);
});
