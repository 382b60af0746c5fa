// A typed answer is read as its writer meant, or refused with a sentence, in every language.
import assert from "node:assert/strict";
import { test } from "node:test";
import { format, readPartition, trail } from "../../www/core/core.js";
import { errorInWords } from "../../www/core/input-error.js";
import { load } from "../../www/core/load.js";
import { inLanguage } from "../../www/language/language.js";
import { readBits } from "../../www/paths/bit-reading.js";
import { typedAnswer } from "../../www/questions/answers.js";
import { questionAt } from "../../www/questions/generate.js";
import { partitionInNumerals } from "../../www/questions/in-numerals.js";
import { termsOf } from "../../www/questions/number-words.js";
import { markRank, markTrail } from "../../www/questions/partition-marking.js";
import { loadLanguage, TRANSLATIONS } from "../support/languages.js";
import { seededRandom } from "../support/model.js";
import { beforeNoun, chinese, english, spanish } from "../support/spelling.js";
import { fewOrAll, oneIn } from "../support/sweep.js";

await load();
TRANSLATIONS.forEach(loadLanguage);
const random = seededRandom(Number(process.env.FUZZ_SEED ?? 2003));
const pick = (items) => items[random(items.length)];
const REFUSED = Symbol("refused");

function orRefused(read) {
  try {
    return read();
  } catch (error) {
    assert.match(errorInWords(error), /^.{5,300}[.。?？]$/su);
    return REFUSED;
  }
}

const partitionOf = (text) => format(readPartition(partitionInNumerals(text)));
const rankIs = (rank, text) =>
  markRank({ scene: { ...questionAt("1", 0, "rank").scene, rank: BigInt(rank) } }, text) === null;
const fieldOf = (kind) => typedAnswer(questionAt("1", 0, kind));

const fullWidth = (number) => String(number).replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]);
const unaccented = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");

/** For each language: ways to spell a number, to count blocks, to join a list, and to give a rank. */
const WRITERS = {
  en: {
    numbers: [english, (n) => english(n, { hyphen: " ", and: " and " }), (n) => english(n).toUpperCase()],
    stacks: [
      (count, size) => `${count} blocks of ${size}`,
      (count, size) => `(${count} blocks of size ${size})`,
    ],
    plural: (size) => pick([`${size}s`, `${size}'s`, `${english(size)}s`]),
    and: " and ",
    ranks: ["%", "rank %", "The answer is %.", "#%"],
  },
  es: {
    numbers: [spanish, (n) => beforeNoun(spanish(n)), (n) => unaccented(spanish(n))],
    stacks: [(count, size) => `${count} bloques de ${size}`, (count, size) => `${count} de ${size}`],
    plural: (size) => ({ 1: "unos", 2: "doses", 4: "cuatros", 8: "ochos" })[size] ?? `${size}s`,
    and: " y ",
    ranks: ["%", "el rango es %", "R= %."],
  },
  "zh-Hans": {
    numbers: [chinese, (n) => chinese(n).replace(/^二(?=$|[百千万])/, "两"), fullWidth],
    stacks: [(count, size) => `${count}个${size}`, (count, size) => `${count}个大小为${size}的方块`],
    plural: (size) => `个${size}`,
    and: "和",
    ranks: ["%", "第%个", "序号是%。"],
  },
};

const inEachLanguage = (check) =>
  Object.entries(WRITERS).forEach(([language, writer]) => inLanguage(language, () => check(writer)));

test("a number in words is read, whatever its size", () => {
  inEachLanguage(({ numbers, ranks, stacks }) => {
    for (let index = 1; index < 500; index++) {
      const number = index < 250 ? index : 1 + random(10 ** (3 + random(7)));
      const words = pick(numbers)(number);
      assert.ok(rankIs(number, pick(ranks).replace("%", words)), words);
      assert.equal(partitionOf(`8+${pick(stacks)(words, 1)}`), format(readPartition(`8 1^${number}`)), words);
    }
  });
});

test("a partition is read as meant or refused, and is read if its stacks are kept apart", () => {
  inEachLanguage(({ numbers, stacks, plural, and }) => {
    const spell = (number) => pick([String, ...numbers])(number);
    for (let index = 0; index < fewOrAll(300, 1500); index++) {
      const sizes = [128, 32, 16, 8, 4, 2, 1].filter((size) => size === 2 || random(3) === 0);
      const link = pick([" + ", "+", ", ", "，", and, " "]);
      // "ocho mil unos" is 8000 1s to any reader, and never an 8 and a thousand 1s.
      const counts = sizes.map(() => 1 + random(pick([2, 4, 40, link === " " ? 999 : 3000])));
      const written = sizes.flatMap((size, at) => {
        const count = counts[at];
        if (count < 4 && random(2)) return Array(count).fill(spell(size));
        return pick([pick(stacks)(spell(count), spell(size)), `${spell(count)} ${plural(size)}`]);
      });
      const text = written.join(link);
      const read = orRefused(() => partitionOf(text));
      if (read === REFUSED && ([and, " "].includes(link) || /-(twos|eights)/.test(text))) continue;
      assert.equal(
        read,
        format(readPartition(sizes.map((size, at) => `${size}:${counts[at]}`).join(" "))),
        text,
      );
    }
  });
});

test("a trail is read as meant or refused, and is read if it has commas and no number has a space", () => {
  inEachLanguage(({ numbers, and }) => {
    for (let index = 0; index < fewOrAll(200, 1000); index++) {
      const partition = readPartition(`16:${random(4)} 8:${random(4)} 4:${1 + random(3)} 2:${random(30)}`);
      const sums = trail(partition).map((sum) => pick([String, ...numbers])(Number(sum)));
      const link = pick([", ", "、", " → ", " ", and]);
      const text = sums.slice(0, -1).join(link) + pick([link, and]) + sums.at(-1);
      const mistake = orRefused(() => markTrail({ scene: { partition } }, text));
      const isPlain = text === sums.join(", ") && !sums.join("").includes(" ");
      if (mistake !== REFUSED || isPlain) assert.equal(mistake, null, text);
    }
  });
});

test("what could mean two things is refused", () => {
  const UNCLEAR = {
    en: [
      "eight four",
      "eight 4 2",
      "one one one one",
      "twenty-two",
      "eleven",
      "2 hundred 1s",
      "2 sixty fours",
    ],
    es: ["ocho cuatro dos", "dos treinta y doses", "veintidós", "2 mil unos", "16 384 doses", "2,500 unos"],
    "zh-Hans": [
      "一百二个1",
      "两万五个1",
      "二二个1",
      "2十个1",
      "1万个1",
      "二十2个1",
      "两个四三个二",
      "十几个1",
    ],
  };
  for (const [language, texts] of Object.entries(UNCLEAR))
    for (const text of texts)
      assert.equal(
        inLanguage(language, () => orRefused(() => partitionOf(text))),
        REFUSED,
        text,
      );
  for (const [language, text] of [
    ["en", "twenty four"],
    ["en", "2 hundred"],
    ["es", "treinta y seis"],
    ["es", "60, veinte y seis"],
    ["zh-Hans", "二四"],
    ["zh-Hans", "二十4"],
  ])
    assert.equal(
      inLanguage(language, () => orRefused(() => fieldOf("trail").mark(text))),
      REFUSED,
      text,
    );
  for (const text of ["a", "no", "twos", "two four", "twenty second"])
    assert.equal(
      orRefused(() => fieldOf("rank").mark(text)),
      REFUSED,
      text,
    );
});

test("a product is read if it can mean only one partition, and otherwise the reader is asked", () => {
  for (const [text, meant] of Object.entries({
    "3 × 4": "4^3",
    "4x3": "4^3",
    "2 * 2": "2^2",
    "2 × 4s": "4^2",
    "three × 4": "4^3",
    "3 × 4 + 2 × 5": "4^3 2^5",
    "2 × 4 + 3 × 2": "4^2 2^3",
    "4 × 2 + 2 × 3": "4^2 2^3",
    "2 × 4 + 4 × 2": "4^2 2^4",
  }))
    assert.equal(partitionOf(text), meant, text);
  for (const text of ["2 × 4", "8 + 2 × 4", "2 × 4 + 2 × 3"])
    assert.throws(() => fieldOf("unrank").mark(text), /Does “2 × 4” mean “two.4s” or “four.2s”\?/, text);
  for (const text of ["3 × 5", "2 × 2 × 2", "0x8", "2^3 × 2"])
    assert.equal(
      orRefused(() => fieldOf("unrank").mark(text)),
      REFUSED,
      text,
    );
  inEachLanguage(() => {
    for (const text of ["2 × 4", "1 × 16", "128 × 2"])
      assert.throws(
        () => partitionOf(text),
        (error) => {
          const [, ...offered] = errorInWords(error).match(/(?<=“)[^”]+/g);
          const [one, other] = text.split(" × ");
          const meant = [`${other}^${one}`, `${one}^${other}`].map(partitionOf);
          return String(offered.map(partitionOf)) === String(meant);
        },
      );
  });
});

test("a refusal quotes what was typed, and its example suits the question", () => {
  for (const [kind, texts, example] of [
    ["rank", ["twenty-four-two", "ten or two", "２×ｘ"], "25"],
    ["trail", ["10-4-2", "ten-four-two", "24 + 10"], "24, 10, 4"],
    ["unrank", ["eight-four", "two 4s × ?", "8 × ?"], "8 + 4 + five 2s"],
  ])
    for (const text of texts)
      assert.throws(
        () => fieldOf(kind).mark(text),
        ({ message }) => message.startsWith(`“${text}”`) && message.endsWith(`such as ${example}.`),
        text,
      );
});

const PIECES = [
  ..."0112248  ,,.^+-=:×x()[]{}$'#²₂８\u00a0\u200b\u0301😀。、二十百零两个和第的",
  ..."the |rank |is |two |twenty|hundred |a |and |s|th|blocks of |dos |y |mil |de |el |0x|4'b|->|\\times|\ud800".split(
    "|",
  ),
];
const READERS = () => [
  partitionOf,
  ...["rank", "trail", "unrank", "to-gray", "to-binary"].map((kind) => fieldOf(kind).mark),
];

test("any text is marked or refused with a sentence", () => {
  inEachLanguage(() => {
    const readers = READERS();
    for (let index = 0; index < fewOrAll(300, 2000); index++) {
      const text = Array.from({ length: random(7) }, () => pick(PIECES)).join("");
      for (const read of readers) orRefused(() => read(text));
    }
  });
});

// A reader whose time doubles with each word, or grows as the square of the length, would never finish.
test("no run of one piece is slow to read", () => {
  inEachLanguage(() => {
    const readers = READERS();
    for (const piece of oneIn(4, PIECES))
      for (const read of readers) orRefused(() => read(`${piece.repeat(90)}?`));
  });
  assert.throws(() => fieldOf("rank").mark(`${"the ".repeat(24)}?`), { code: "syntax" });
  for (const piece of ["\u0301\u0316", " ", "1", "(", "two 4s ", "twenty ", "3×4+"]) {
    const text = `a${piece.repeat(fewOrAll(3e3, 3e5) / piece.length)}?`;
    assert.equal(termsOf(text).at(-1).text, "?");
    for (const length of fewOrAll([1e3, 3e3], [1e5, 3e5]))
      assert.equal(
        orRefused(() => partitionOf(text.slice(0, length))),
        REFUSED,
      );
  }
});

test("a raised or lowered digit is not a bit", () => {
  for (const text of ["10¹", "0101₁₀", "①①"]) assert.throws(() => readBits(text), { code: "syntax" }, text);
});

test("no long run is slow to read as bits", () => {
  for (const piece of [" ", ".", "\u0301\u0316"])
    assert.throws(() => readBits(`0x${piece.repeat(fewOrAll(1e4, 1e6))}!`), { code: "syntax" });
});
