import assert from "node:assert/strict";
import { test } from "node:test";
import { init, Partition, step, unrank } from "gray-partitions";
import { seededRandom } from "../support/model.js";
import { atRest, caughtUp, frames, openExplorer, ready, texts } from "../support/site.js";

await init();

const KEYS = [
  "ArrowRight",
  "ArrowRight",
  "ArrowLeft",
  "ArrowUp",
  "ArrowDown",
  "Home",
  "End",
  " ",
  "Enter",
  "Escape",
  "Tab",
  "+",
  "-",
];
const ATTRIBUTES = {
  n: ["0", "1", "7", "16", "33", "100", "1382", "1e20", "x", null],
  sequence: ["even", "all", "odd", null, null, null],
  rank: ["1", "5", "36", "1e9", "1e250", "0", null],
  partition: ["8 4 2", "2^50", "3", null, null],
  from: ["3", null, null, null],
  to: ["30", null, null, null],
  views: [
    "blocks rules",
    "rules blocks graph",
    "blocks map rules",
    "carpet blocks ribbon rules",
    "wall map why",
    "blocks puzzle",
    "seams jump",
    "pie",
    null,
  ],
  speed: ["2", "6", "100", "max", "-1"],
  autoplay: ["", null],
  loop: ["", null],
  controls: ["none", null, null],
  theme: ["dark", "light", null],
  plain: ["", null, null],
  predict: ["", null],
  explain: ["move", "none", null, null],
};

async function assertAgreement(page) {
  // These hide what is to be compared.
  await page.locator("#walk").evaluate((node) => {
    const lacksOne = !["blocks", "rules"].every((name) => (node.views ?? name).includes(name));
    for (const name of ["plain", "predict", "explain", ...(lacksOne ? ["views"] : [])])
      node.removeAttribute(name);
  });
  await ready(page);
  await page.evaluate(() => document.querySelector("#walk").pause());
  await page.waitForFunction(
    () => !document.querySelector("#walk").shadowRoot.querySelector("progress").checkVisibility(),
  );
  await atRest(page);
  await frames(page, 3, 150);
  await caughtUp(page);
  const state = await page.evaluate(() => {
    const { rank, partition, shadowRoot } = document.querySelector("#walk");
    const part = (name) => shadowRoot.querySelector(`[part=${name}]`).textContent;
    const sequence = document.querySelector("#sequence").value;
    return { rank, partition: String(partition), sequence, shownRank: part("rank"), rule: part("rule") };
  });
  const { sum, digits } = Partition.from(state.partition);
  const options = { n: { n: sum }, even: {}, all: { all: true } }[state.sequence];
  assert.equal(state.partition, String(unrank(state.rank, options)));
  assert.match(String(state.rank), new RegExp(`^${state.shownRank.replaceAll(",", "").replace("…", ".*")}$`));

  const walk = page.locator("#walk");
  assert.ok(((await texts(walk, "lit")).at(-1) ?? "–").split(" ").includes(state.rule));
  if (state.rule !== "–") assert.equal(state.rule, step(state.partition, options).rule);
  const drawn = (await texts(walk, "digit")).filter((digit) => /^[1-9]\d*$/.test(digit));
  for (const digit of drawn) assert.ok(digits.includes(BigInt(digit)));
  if (sum <= 16n) assert.deepEqual(drawn.sort(), digits.filter(Boolean).map(String).sort());
}

test("after 2,000 random clicks, drags, keys, attributes and resizes, picture, rank and rule agree", async () => {
  const random = seededRandom(Number(process.env.MONKEY_SEED ?? 2003));
  const pick = (items) => items[random(items.length)];
  const page = await openExplorer("", { unfolded: true });
  // The monkey saves no files, and stays on this page even if Tab and Enter take it to a link.
  await page.addStyleTag({ content: "header.site, #tools { display: none }" });
  await page.evaluate(() =>
    addEventListener("click", (event) => event.target.closest("a") && event.preventDefault()),
  );

  await page.locator("h1").click();

  const actions = [
    () => page.keyboard.press(pick(KEYS)),
    () => page.keyboard.press(pick(KEYS)),
    async () => {
      const point = await page.evaluate(
        ([which, across, down]) => {
          const nodes = [
            ...document.querySelectorAll("#walk button, #walk input, .card button, #dock button"),
            ...document
              .querySelector("#walk")
              .shadowRoot.querySelectorAll("button, [role=option], input, svg[role]"),
            ...[...document.querySelectorAll(".card gray-partitions")].flatMap(({ shadowRoot }) => [
              ...shadowRoot.querySelectorAll("button, svg[role]"),
            ]),
          ];
          const visible = nodes.filter((node) => node.checkVisibility());
          const node = visible[which % visible.length];
          node.scrollIntoView({ block: "center" });
          const { x, y, width, height } = node.getBoundingClientRect();
          return [x + width * across, y + height * down];
        },
        [random(1000), random(100) / 100, random(100) / 100],
      );
      if (random(3) > 0) return page.mouse.click(...point);
      await page.mouse.move(...point);
      await page.mouse.down();
      await page.mouse.move(point[0] + random(300) - 150, point[1] + random(100) - 50, { steps: 2 });
      await page.mouse.up();
    },
    () => {
      const name = pick(Object.keys(ATTRIBUTES));
      return page.evaluate(
        ([name, value]) => {
          const node = document.querySelector("#walk");
          if (value === null) node.removeAttribute(name);
          else node.setAttribute(name, value);
        },
        [name, pick(ATTRIBUTES[name])],
      );
    },
  ];
  for (let count = 1; count <= 2000; count++) {
    if (random(25) === 0)
      await page.setViewportSize({ width: 320 + random(1100), height: 500 + random(500) });
    else await pick(actions)();
    if (count % 100 === 0) await assertAgreement(page);
  }
});

/** The heap without compiled code and the engine's nameless tables, which grow when the engine pleases. */
async function bytesOfData(devtools) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devtools.on("HeapProfiler.addHeapSnapshotChunk", collect);
  await devtools.send("HeapProfiler.takeHeapSnapshot");
  devtools.off("HeapProfiler.addHeapSnapshotChunk", collect);
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(""));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    const [type, name, size] = ["type", "name", "self_size"].map(
      (field) => nodes[at + fields.indexOf(field)],
    );
    const isData = /^(object|closure|bigint|.*string)$/.test(types[type]);
    if (isData || (types[type] === "array" && strings[name] !== "")) bytes += size;
  }
  return bytes;
}

test("100,000 played steps leave the DOM, the heap and the wasm no larger than 1,000 do", async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const instantiate = WebAssembly.instantiate;
      WebAssembly.instantiate = async (...args) => (window.instance = await instantiate(...args));
    });
  const page = await openExplorer("n=256", { before });
  const devtools = await page.context().newCDPSession(page);

  // Single steps draw every figure; the rest go at speed. Each measurement is taken at the same rank.
  async function measureAfter(single, total) {
    await page.evaluate(
      async ([single, total]) => {
        const element = document.querySelector("#walk");
        for (let step = 0; step < single; step++) {
          element.step();
          if (step % 10 === 0) await new Promise(requestAnimationFrame);
        }
        element.setAttribute("speed", "20000");
        element.play();
        while (element.rank <= total) await new Promise(requestAnimationFrame);
        element.pause();
        element.rank = 1;
      },
      [single, total],
    );
    await frames(page, 10);
    for (let round = 0; round < 3; round++) await page.requestGC();
    const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
    return {
      nodes,
      listeners: jsEventListeners,
      heap: await bytesOfData(devtools),
      wasm: await page.evaluate(() => window.instance.exports.memory.buffer.byteLength),
    };
  }
  const [early, late] = [await measureAfter(900, 1000), await measureAfter(2000, 100_000)];
  t.diagnostic(JSON.stringify({ early, late }));
  assert.ok(
    late.nodes <= early.nodes + 20 &&
      late.listeners <= early.listeners &&
      late.wasm <= early.wasm &&
      late.heap <= early.heap * 1.15,
  );
});
