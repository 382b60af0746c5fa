// The two moves as a reader meets them: the picture, the sentence and the paper's table, read back and
// checked against the literal models.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readPartition } from "../../www/core/core.js";
import { FORMATS } from "../../www/export/formats.js";
import { framesFor } from "../../www/export/frames.js";
import { gridOf } from "../../www/export/sheets.js";
import { styled } from "../../www/paths/path.js";
import { aloud } from "../../www/text/markup.js";
import { reflected } from "../support/bit-model.js";
import { figureAt, shared } from "../support/figure.js";
import { beatOf, literal, moveBetween, partsOf, ruleOf, stepsOf } from "../support/model.js";

const plain = (markup) => aloud(markup).replaceAll("\u00a0", " ");
const copies = (parts, size) => parts.filter((part) => part === size).length;
const sign = (epsilon) => (epsilon > 0 ? "+1" : "−1");

/** The first picture and the sentence of a figure, as it is about to step in this direction. */
function seenAt(link, direction = 1) {
  const { player, display } = figureAt(link);
  const scene = direction > 0 ? player.scene : player.path.sceneAt(player.scene, { direction });
  const prepare = display.members[0].picture.open();
  const drawing = prepare(styled(scene, display, "resting")).draw({ width: 640, t: 0, isLive: true });
  return {
    ...drawing,
    texts: (name) => drawing.shapes.flatMap((shape) => (shape.name === name ? plain(shape.text) : [])),
    sentence: plain(display.describe(scene).words),
  };
}

/** What the two moves' targets are called and lead to, tick first, if the path has these neighbours. */
function expectedTargets(isTickNext, next, previous) {
  const moves = [
    ["leads on", next],
    ["leads back", previous],
  ];
  return (isTickNext ? moves : moves.reverse()).flatMap(([leads, to], index) =>
    to ? [[`${["tick", "tock"][index]}: ${leads}`, to]] : [],
  );
}

const CASES = {
  a: ["One: split it", "a"],
  b: ["More: merge two", "b f"],
  c: ["One: split it", "c"],
  d: ["More: merge two", "d"],
  e: ["Even: split one", "e"],
  f: ["More: merge two", "b f"],
};

test("at every step of B(16) and B(21), either way, just the case that makes the move is lit", () => {
  for (const n of [16, 21])
    for (const { parts, rank, direction } of stepsOf(n)) {
      const { texts, shapes, targets } = seenAt(`n=${n}&rank=${rank}&views=rules`, direction);
      assert.deepEqual(texts("lit"), CASES[ruleOf(parts, direction).rule], `${parts}`);
      const { x, y } = shapes.find(({ name }) => name === "lit");
      const panel = targets.find((box) => x > box.x && x < box.x + box.w && y > box.y && y < box.y + box.h);
      assert.equal(panel.label, `${beatOf(rank, direction)}: leads ${direction > 0 ? "on" : "back"}`);
    }
});

test("from every partition one move leads on and the other back, and only at the ends is one stuck", () => {
  for (const n of [0, 1, 2, 3, 16, 21])
    literal(n).forEach((_, index, path) => {
      const { targets, texts } = seenAt(`n=${n}&rank=${index + 1}&views=rules`);
      const expected = expectedTargets(index % 2 === 0, path[index + 1], path[index - 1]);
      assert.deepEqual(
        targets.map(({ label, value }) => [label, partsOf(value.place)]),
        expected,
      );
      assert.equal(copies(texts("leads"), "stuck here"), 2 - expected.length);
      assert.equal(texts("lit").length > 0, index + 1 < path.length);
    });
});

test("at every word of 4 bits, the lit move and the sentence name the flip, and the other move leads back", () => {
  const FLIPS = { tick: "lip the rightmost bit", tock: "lip the bit left of the rightmost 1" };
  reflected(4).forEach((word, position, code) => {
    const link = `word=${word}&views=rules`;
    assert.deepEqual(
      seenAt(link).targets.map(({ label, value }) => [label, value.place]),
      expectedTargets(position % 2 === 0, code[position + 1], code[position - 1]),
    );
    for (const direction of [1, -1].filter((direction) => code[position + direction])) {
      const [{ texts, sentence }, beat] = [seenAt(link, direction), beatOf(position + 1, direction)];
      const opening = direction > 0 ? "Next is" : "Back, by";
      assert.equal(texts("lit").join(" "), `F${FLIPS[beat]}`);
      assert.equal(sentence, `${opening} ${beat}: f${FLIPS[beat]}, ${word} → ${code[position + direction]}.`);
    }
  });
});

test("a screen reader hears every case, where each move leads, and which cases apply", () => {
  assert.equal(
    plain(seenAt("rank=21&views=rules").label),
    "tick: leads on. How many have the largest size? One: split it (a). More: merge two (b f). That applies here. " +
      "tock: leads back. Count the largest blocks: even or odd? Even: split one (e). " +
      "Odd: count the next size present. One: split it (c). That applies here. More: merge two (d). " +
      "Take them in turn. Repeating one undoes it, so one leads on, the other back. " +
      "Starting midway? Count the blocks bigger than 1: if even, tick leads on; if odd, tock.",
  );
  assert.match(plain(seenAt("word=1000&views=rules").label), /^tick: leads back\..* tock: stuck here\./);
});

test("while readers predict, both moves are offered, and nothing says which leads on", () => {
  for (const place of ["rank=21", "rank=22", "word=0110", "word=0111"]) {
    const { texts, targets, label, sentence } = seenAt(`${place}&views=rules&predict`);
    assert.deepEqual(
      [texts("lit"), texts("leads"), targets.map((target) => target.label)],
      [[], [], ["tick", "tock"]],
    );
    assert.doesNotMatch(label, /applies|: leads/);
    assert.doesNotMatch(sentence, /tick|tock/);
  }
});

test("a wrong guess is told whether it leads back, or is neither move", () => {
  const whyNot = (link, term) => {
    const { display, player } = figureAt(`${link}&predict`);
    return plain(display.whyNot(player.scene, term) ?? "");
  };
  for (const [link, read, right, back, neither, far] of [
    ["rank=21", readPartition, "8 4 2 1 1", "4 4 4 1^4", "4 4 4 2 2", "16"],
    ["word=0110", String, "0111", "0010", "1110", "1001"],
  ]) {
    assert.equal(whyNot(link, read(right)), "");
    assert.match(whyNot(link, read(back)), /it is tock, which leads back from here\. Make the other move\.$/);
    assert.match(whyNot(link, read(neither)), /neither tick nor tock/);
    assert.match(whyNot(link, read(far)), /no single merge or split|differs from 0110 in/);
  }
});

test("every sentence gives the beat, a true reason that settles the move, and the move", () => {
  for (const { parts, next, rank, direction } of [...stepsOf(40), ...stepsOf(13)]) {
    const { sentence } = seenAt(`partition=${parts.join(" ")}&views=blocks`, direction);
    const [, opening, beat, facts, kind, size] = sentence.match(/^(.*) (t.ck): (.*), so (\w+) \w+ (\d+)/);
    const [largest, second] = [...new Set(parts)].map((size) => copies(parts, size));
    const parity = `the count of ${parts[0]}s is ${largest % 2 ? "odd" : "even"}`;
    const expected = {
      tick: `${largest === 1 ? "just" : "more than"} one block has the largest size`,
      tock: parity + (largest % 2 ? `, and the next size present has ${second > 1 ? "several" : "one"}` : ""),
    };
    assert.deepEqual(
      [opening, beat, facts, { kind, size: Number(size) }],
      [
        direction > 0 ? "Next is" : "Back, by",
        beatOf(rank, direction),
        expected[beat],
        moveBetween(parts, next),
      ],
    );
  }
});

test("the sentence calls only the path's own end stuck, and words the steps of B/2", () => {
  for (const [link, expected] of [
    ["rank=36", /It is stuck, so the path ends here\.$/],
    ["rank=22&to=22", /^This walk ends here\.$/],
    ["sequence=all", /^Next is tick: there are no blocks, so add a 1\.$/],
    [
      "sequence=all&rank=4",
      /^Next is tock: the count of 2s is odd, and there is no next size, so add a 1\.$/,
    ],
    ["sequence=all&rank=12", /^Next is tock: the count of 2s is even, so split a 2\.$/],
  ])
    assert.match(seenAt(link).sentence, expected);
});

test("in the table as drawn, just one row fits each step: it is lit, and names the beat and the move", () => {
  for (const { parts, next, rank, direction } of stepsOf(40)) {
    const { shapes, texts } = seenAt(`n=40&rank=${rank}&views=table`, direction);
    const cells = shapes.flatMap(({ text }) => text ?? []).slice(5);
    const rows = [0, 1, 2, 3, 4, 5].map((row) => cells.slice(6 * row, 6 * row + 6));
    const sizes = [...new Set(parts), 1, 1];
    const [largest, second] = sizes.map((size) => (size > 1 ? copies(parts, size) : 0));
    const fits = (words, count) =>
      ({
        any: true,
        one: count === 1,
        more: count !== 1,
        odd: count % 2 === 1,
        even: count % 2 === 0,
        "3, 5, …": count > 1 && count % 2 === 1,
      })[words];
    const { rule, epsilon } = ruleOf(parts, direction);
    const fitting = rows.filter(
      (row) => fits(row[2], largest) && fits(row[3], second) && row[4] === sign(epsilon),
    );
    assert.deepEqual(fitting, [texts("lit")]);
    const [[letter, beat, , , , move]] = fitting;
    assert.deepEqual(
      [letter, beat, { kind: move.split(" ")[0], size: sizes[move.endsWith("largest") ? 0 : 1] }],
      [rule, beatOf(rank, direction), moveBetween(parts, next)],
    );
    assert.ok(
      texts("table-reason")
        .join(" ")
        .includes(`so ε = ${sign(epsilon)}.`),
    );
  }
});

test("the middle blocks are counted truly, and only beside the paper's table", () => {
  const COUNTS = "zero one two three four five six seven".split(" ");
  literal(16)
    .slice(0, -1)
    .forEach((parts, index) => {
      const marks = (views) => seenAt(`rank=${index + 1}&views=${views}`).texts("middle");
      const count = parts.filter((part) => part > 1 && part < parts[0]).length;
      assert.match(marks("blocks+table")[0], new RegExp(`^${COUNTS[count]} middle block`));
      assert.deepEqual([...marks("blocks+map"), ...marks("blocks+rules")], []);
    });
});

test("every export of the two moves has the lit case, and lights nothing while readers predict", async () => {
  for (const [place, words] of [
    ["rank=21", "merge two"],
    ["word=0110", "the rightmost bit"],
  ]) {
    const orderOf = (format, fields) => shared(figureAt(`${place}&views=rules`), { format }, fields).order;
    const lit = (sheet) => sheet.layers.flatMap(({ shapes }) => shapes).filter(({ name }) => name === "lit");
    const [frame] = framesFor(orderOf("gif", { steps: "2" }));
    for (const sheet of [gridOf(orderOf("svg")), frame.draw()])
      assert.ok(
        plain(
          lit(sheet)
            .map(({ text }) => text)
            .join(" "),
        ).includes(words),
      );
    assert.deepEqual(lit(gridOf(orderOf("svg", { predict: true }))), []);
    for (const format of ["svg", "tex"]) {
      const file = String(await FORMATS[format].make({ ...orderOf(format), report: async () => {} }));
      for (const wanted of ["tick", "tock", "leads on", "leads back"])
        assert.ok(file.includes(wanted), wanted);
      assert.doesNotMatch(file, /undefined|NaN/);
    }
  }
});
