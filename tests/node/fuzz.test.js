// Mutates well-formed text. Whatever comes of it must be refused with a sentence, or read as a
// separate, much simpler reader reads it. FUZZ_SECONDS and FUZZ_SEED ask for a longer run.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { readLink, writeLink } from "../../www/player/link.js";
import { readRoute, readSpeed, readStart, writePlace } from "../../www/player/settings.js";
import { allSettings, placeSettings } from "../../www/paths/names.js";
import { partitions } from "../../www/paths/partitions.js";
import { seededRandom } from "../support/model.js";

await load();
const random = seededRandom(Number(process.env.FUZZ_SEED ?? 2003));
const pick = (items) => items[random(items.length)];
const several = (most, make) => Array.from({ length: 1 + random(most) }, make);
const NOISE = [
  ..."0011224488356799  ,,..^^++-eEn_'\"=:;*x×()[]{}$\\²³⁰∅８٣\u00a0\u200b\t<%&#?😀",
  "\ud800",
  "**",
  "000",
  "10^",
  "\\,",
  "999999999",
];

function mutated(text) {
  for (let edits = random(4); edits > 0; edits--) {
    const at = random(text.length + 1);
    text =
      text.slice(0, at) +
      pick([pick(NOISE), pick(NOISE), "", text.slice(random(text.length), at)]) +
      text.slice(at + random(2));
  }
  return text;
}

function fuzz(t, usualCases, generate, check) {
  const deadline = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);
  let [cases, accepted, slowest] = [0, 0, 0];
  for (; cases < usualCases || Date.now() < deadline; cases++) {
    const [text, start] = [mutated(generate()), performance.now()];
    try {
      check(text);
      accepted++;
    } catch (error) {
      if (!["syntax", "range", "limit"].includes(error.code))
        throw new Error(JSON.stringify(text), { cause: error });
      assert.match(error.message, /^.{10,300}(\.|\. Did you mean “[\w-]+”\?)$/s);
    }
    slowest = Math.max(slowest, performance.now() - start);
  }
  t.diagnostic(`${cases} cases, ${accepted} accepted, the slowest ${slowest.toFixed(0)} ms`);
  assert.ok(accepted > cases / 10);
}

function ascii(text) {
  const raised = text.replace(/[⁰¹²³⁴-⁹]+/g, "^$& ").normalize("NFKC");
  return raised
    .replace(/\u200b/g, "")
    .replace(/٣/g, "3")
    .replace(/\\[,; ()[\]]|\$|\s/g, " ")
    .replace(/\{,\}/g, ",")
    .replace(/\*\*/g, "^");
}

/** Every value that the text could mean to someone, as a fraction. */
function meanings(text) {
  const [, mantissa, mark, exponent = "0"] = text.match(/^(.*?)(?:([eE]|[*x×] *10 *\^|\^)(.*))?$/);
  const power = BigInt(exponent.replace(/[^\d-]/g, ""));
  const digits = BigInt(mantissa.replace(/\D/g, ""));
  const decimals = mantissa.match(/[.,](\d*)\D*$/)?.[1].length ?? 0;
  const scales = [...(decimals === 0 || decimals === 3 ? [1n] : []), 10n ** BigInt(decimals)];
  if (digits === 0n) return [[mark === "^" && power === 0n ? 1n : 0n, 1n]];
  if (mark === "^")
    return scales.map((scale) => (digits === scale ? [1n, 1n] : [digits ** power, scale ** power]));
  return scales.map((scale) =>
    power < 0n ? [digits, scale * 10n ** -power] : [digits * 10n ** power, scale],
  );
}

function numberText() {
  const digits = several(12, () => random(10)).join("");
  const grouped = digits.replace(/\B(?=(\d{3})+$)/g, pick([",", ".", " ", "_", "'"]));
  return pick([
    digits,
    grouped,
    `${digits}n`,
    `${grouped}.00`,
    `${random(99)}.${random(99)}e${random(40)}`,
    `${random(12)}^${random(99)}`,
    `10^{${random(2500)}}`,
    `2.5 × 10^${random(9)}`,
  ]);
}

test("numbers", (t) => {
  fuzz(t, 20_000, numberText, (text) => {
    const value = core.readNumber(text);
    assert.ok(meanings(ascii(text)).some(([top, bottom]) => value * bottom === top));
    assert.ok(value === 0n || !/^\W*-/.test(text));
  });
});

function partitionText() {
  const form = pick([
    (size) => size,
    (size, count) => `${size}^${count}`,
    (size, count) => `${size}^{${count}}`,
    (size, count) => `${size}: ${count}`,
  ]);
  const body = several(5, () => form(2 ** random(12), random(30))).join(
    pick([" ", "+", " + ", ",", ", ", "; "]),
  );
  return pick([
    body,
    body,
    `[${body}]`,
    `{${body}}`,
    `$${body}$`,
    "88422",
    "24 = 8+8+4+2+2",
    "8²4¹2²",
    "(2^20)^3 4",
  ]);
}

/** The digits that one side of an equation could mean: each number is a size, unless it follows ^ or :. */
function plainDigits(text) {
  const digits = Array(128).fill(0n);
  const compact = text.replace(/^[ "'`]+|[ "'`]+$/g, "");
  const number = "[\\d.][\\d._']*(?:[eE][+-]?\\d+)?n?";
  const nested = "[[({][^[\\](){}]*(?:[({][^[\\](){}]*[)}] *n? *)?[\\])}]";
  const terms = (/^8*4*2*1*$/.test(compact) ? [...compact].join(" ") : text).matchAll(
    new RegExp(`(${nested}(?=\\^)|${number})["' ]*(?:[\\^:] *(${nested}|[+-]?${number}))?`, "g"),
  );
  const value = (written) => {
    const [[top, bottom]] = meanings(written.replace(/^[[({]|[\])}]$/g, "")).filter(
      ([top, bottom]) => top % bottom === 0n,
    );
    return top / bottom;
  };
  for (const [, size, count = "1"] of terms) digits[value(size).toString(2).length - 1] += value(count);
  return String(digits).replace(/(^0|,0)*$/, "");
}

test("partitions", (t) => {
  fuzz(t, 20_000, partitionText, (text) => {
    const term = core.readPartition(text);
    assert.deepEqual(
      readBack(() => core.readPartition(core.format(term))),
      term,
    );
    const readings = ascii(text)
      .split("=")
      .map((side) => {
        try {
          return plainDigits(side);
        } catch {
          return null;
        }
      });
    assert.ok(readings.includes(String(term.digits)), `${term.digits} against ${readings.join(" or ")}`);
  });
});

function linkText() {
  const values = {
    n: () => random(200),
    rank: () => pick([random(40), numberText()]),
    partition: partitionText,
    sequence: () => pick(["even", "all"]),
    from: () => random(5),
    to: () => random(90),
    speed: () => pick(["2", "0.5", "max"]),
  };
  const pairs = () =>
    several(3, () => pick(Object.keys(values))).map(
      (name) => `${name}=${pick([String, encodeURIComponent])(values[name]())}`,
    );
  return pick([
    `#${pairs().join("&")}`,
    `?${pairs().join("&")}`,
    `?${pairs().join("&")}#${pairs().join("&amp;")}`,
  ]);
}

function readPlace(settings) {
  const route = readRoute(partitions, partitions.readSequence(settings), settings);
  return { route, place: readStart(partitions, settings) ?? route.first };
}

/** Refusing what the product wrote itself is a fault, not a refusal. */
function readBack(read) {
  try {
    return read();
  } catch (error) {
    assert.fail(`Its own text was refused: ${error.message}`);
  }
}

test("links", (t) => {
  fuzz(t, 5000, linkText, (text) => {
    const address = new URL(`http://localhost/${text}`);
    const settings = readLink(address, [placeSettings(partitions.names)]);
    const reread = readLink({ search: "", hash: writeLink(settings) });
    for (const name of allSettings(partitions.names)) assert.equal(reread[name], settings[name]);
    assert.ok(readSpeed(settings.speed) > 0);

    const { route, place } = readPlace(settings);
    if (/^\d+$/.test(settings.rank)) assert.equal(place, BigInt(settings.rank));
    if (/^\d+$/.test(settings.n) && !settings.sequence) assert.equal(route.sequence, BigInt(settings.n));
    const rank = typeof place === "bigint" ? place : route.first;
    assert.deepEqual(
      readBack(() => readPlace(readLink({ search: "", hash: writeLink(writePlace(route, rank)) }))),
      {
        route,
        place: rank,
      },
    );
  });
});
