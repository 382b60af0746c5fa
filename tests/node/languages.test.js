import { po } from "gettext-parser";
import { GettextExtractor } from "gettext-extractor";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { catalogueScript, checkTranslation } from "../../scripts/languages/catalogue.js";
import { extractTagged } from "../../scripts/languages/code-messages.js";
import { extractMessages } from "../../scripts/languages/extract.js";
import { messagesInHtml, translateHtml } from "../../scripts/languages/html-messages.js";
import { poText, TEMPLATE } from "../../scripts/languages/po-files.js";
import * as api from "../../www/api/index.js";
import { legalMoves, readNumber, readPartition } from "../../www/core/core.js";
import { errorInWords } from "../../www/core/input-error.js";
import { LIGHT } from "../../www/draw/palette.js";
import { textWidth, wrap } from "../../www/draw/typeset.js";
import { bankFile } from "../../www/export/bank/files.js";
import { FORMATS } from "../../www/export/formats.js";
import { scenesFrom } from "../../www/export/series.js";
import { sheetOf } from "../../www/export/sheets.js";
import { toTikz } from "../../www/export/tikz.js";
import { inLanguage, languageFor } from "../../www/language/language.js";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { choicesOf, mistakeIn, storedMove, typedAnswer } from "../../www/questions/answers.js";
import { questionsOf } from "../../www/questions/generate.js";
import { partitionInNumerals } from "../../www/questions/in-numerals.js";
import { TOPICS } from "../../www/questions/kinds.js";
import { readRank, readTrail } from "../../www/questions/typed-numbers.js";
import { markMove } from "../../www/questions/partition-marking.js";
import { answerOf, promptOf, solutionOf } from "../../www/questions/wording.js";
import { bitCount } from "../../www/text/bits.js";
import { BOLD } from "../../www/text/markup.js";
import { amount, numeral } from "../../www/text/notation.js";
import { asSum } from "../../www/text/sums.js";
import { figureAt, shared } from "../support/figure.js";
import { loadLanguage, MESSAGES, PSEUDO, TRANSLATIONS, withEnglish } from "../support/languages.js";
import { identityOf } from "../support/question-sample.js";
import { oneIn } from "../support/sweep.js";

for (const translation of [...TRANSLATIONS, PSEUDO]) loadLanguage(translation);
const LANGUAGES = TRANSLATIONS.map(({ language }) => language);
const KINDS = Object.values(TOPICS).flat();

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail(`Nothing was thrown by ${action}`);
}

/** Checks and loads a PO file that has these entries. */
function tryLanguage(language, entries, pluralForms = "nplurals=2; plural=(n != 1);") {
  const header = `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${pluralForms}\\n"\n\n`;
  const translation = checkTranslation(language, po.parse(header + entries), MESSAGES);
  loadLanguage(translation);
  return translation;
}

test("the template is up to date, and no translation is missing, stale or broken", () => {
  const advice = "Run `node scripts/update-languages.js`.";
  assert.ok(readFileSync(TEMPLATE, "utf8") === poText(extractMessages()), advice);
  assert.ok(["es", "zh-Hans"].every((language) => LANGUAGES.includes(language)));
  for (const { language, faults } of TRANSLATIONS) assert.deepEqual(faults, [], `${language}: ${advice}`);
});

test("a missing, fuzzy, stale or broken translation is reported, and readers get the English", () => {
  const { faults } = tryLanguage(
    "qab",
    `msgid "What is ε for {way}?"\nmsgstr "ε {way} 100%?"

#, fuzzy\nmsgid "What is the trail of {way}?"\nmsgstr "{way}!"

msgid "What is the rank of {way} in B?"\nmsgstr "{way} {rank}"

msgid "Which partition has rank {rank} in B?"\nmsgstr "Which?"

msgid "Test yourself: <a>questions on bits</a>."\nmsgstr "</a>…<a>"

msgid "An old wording"\nmsgstr "…"`,
  );
  for (const fault of [
    "No longer used: An old wording",
    "Needs work: What is the trail of {way}?",
    "There is no value {rank}: What is the rank of {way} in B?",
    "It lacks {rank}: Which partition has rank {rank} in B?",
    "</a> is out of place: Test yourself: <a>questions on bits</a>.",
    "Not translated: Take {way} one step back.",
  ])
    assert.ok(faults.includes(fault), fault);
  for (const kind of ["epsilon", "trail", "rank", "unrank", "move"]) {
    const prompt = () => promptOf(questionsOf({ seed: "1", kind })(0));
    if (kind === "epsilon") assert.match(inLanguage("qab", prompt), /^ε \d.* 100%\?$/);
    else assert.equal(inLanguage("qab", prompt), prompt());
  }
});

test("updating a PO file keeps its translations and notes, adds what is new, and sets aside what is stale", () => {
  const old = po.parse(`# A note\nmsgid "Copy"\nmsgstr "Copia"\n\nmsgid "Gone"\nmsgstr "Ido"\n`);
  const updated = poText(MESSAGES, old);
  assert.match(updated, /# A note\n(#.*\n)+msgid "Copy"\nmsgstr "Copia"/);
  assert.match(updated, /msgid "Cancel"\nmsgstr ""/);
  assert.match(updated, /#~ msgid "Gone"\n#~ msgstr "Ido"/);
});

test("plurals follow the file's own rule, which can hold nothing but arithmetic", () => {
  const entry = `msgid "{count} bit"\nmsgid_plural "{count} bits"\nmsgstr[0] "{count} бит"\nmsgstr[1] "{count} бита"\nmsgstr[2] "{count} битов"`;
  const rule = "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)";
  tryLanguage("qac", entry, `nplurals=3; plural=${rule};`);
  assert.deepEqual(
    inLanguage("qac", () => [1, 3, 11, 21n].map(bitCount)),
    ["1 бит", "3 бита", "11 битов", "21 бит"],
  );
  assert.throws(() => tryLanguage("qad", entry, "nplurals=3; plural=alert(n);"), /valid Plural-Forms/);
});

test("a message that could not be translated soundly is refused when it is extracted", () => {
  const extract = (code) =>
    new GettextExtractor().createJsParser([extractTagged]).parseString(code, "any.js");
  assert.throws(() => extract("const TITLE = tr`Rows`;"), /outside a function/);
  assert.throws(() => extract("() => tr`Row ${index + 1}`"), /Name each value/);
  assert.throws(() => extract("() => tr`${one.size} and ${other.size}`"), /Two values are named size/);
  assert.throws(() => extract("() => trPlural(n)`${n} rows`"), /two forms/);
  assert.throws(() => extract("() => trPlural(n)`a ${size} | ${n} ${sizes}`"), /plural lacks \{size\}/);
});

test("a language tag is matched by its language and script, and anything else gets English", () => {
  const matches = {
    es: ["es", "ES", "es-MX", "es-419", "es_ES", "es_ES.UTF-8", "es_ES@euro", " spa ", "es-u-nu-latn-x-a"],
    "zh-Hans": [
      ...["zh", "zh-CN", "zh-SG", "zh-hans", "zh-Hans-HK", "zh-guoyu", "zh-Hans-CN-x-blog"],
      ...["zh-cmn-Hans", "zh-cmn", "ZH_CMN_hans_cn", "cmn", "cmn-Hans-CN"],
    ],
    en: [
      ...["en", "en-GB", "fr", "est", "", "constructor", "not a tag", "x-es", undefined],
      ...["zh-TW", "zh-Hant", "zh-cmn-Hant", "zh-cmn-TW", "zh-yue", "zh-min-nan"],
    ],
  };
  for (const [language, tags] of Object.entries(matches))
    for (const tag of tags) assert.equal(languageFor(tag), language, tag);
});

test("of several translations into one language, a tag gets the nearest", () => {
  for (const language of ["gsw-LI", "gsw-FR", "gsw", "en-NZ"]) tryLanguage(language, "");
  const nearest = { gsw_fr: "gsw-FR", "gsw-Latn-FR": "gsw-FR", "gsw-DE": "gsw", GSW: "gsw", "en-US": "en" };
  for (const [tag, language] of Object.entries(nearest)) assert.equal(languageFor(tag), language, tag);
});

test("translated text stays text, in a page, a script, an SVG, TikZ and CSV", async () => {
  const html = '<p title="Old tip">Read <a href="x.html">this</a> now</p><pre>left alone</pre>';
  assert.deepEqual(messagesInHtml(html), [{ text: "Old tip" }, { text: "Read <a>this</a> now" }]);
  assert.equal(
    translateHtml(html, (text) =>
      text === "Old tip" ? '" onclick="x' : "<a>Lee</a> <img src=x><script><!-- end -->&",
    ),
    '<p title="&quot; onclick=&quot;x"><a href="x.html">Lee</a> &lt;img src=x&gt;&lt;script&gt;&lt;!-- end --&gt;&amp;</p><pre>left alone</pre>',
  );

  const markup = String.raw`=</script><b>\\inputx & $`;
  const translation = tryLanguage(
    "qae",
    `msgid "Rank {rank} in {path}"\nmsgstr "${markup}{rank}{path}"\n\nmsgid "merge {small}+{small} into {large}"\nmsgstr "=cmd({small},{large})"`,
  );
  assert.doesNotMatch(catalogueScript(translation), /</);
  const exported = async (format) => {
    const { order } = shared(figureAt("rank=1"), { format });
    return (await inLanguage("qae", () => FORMATS[format].make({ ...order, report: async () => {} }))).join(
      "",
    );
  };
  assert.match(await exported("svg"), /=&lt;\/script&gt;&lt;b&gt;\\inputx &amp; \$/);
  assert.match(await exported("tex"), /\\textbackslash\{\}inputx \\& \\\$/);
  assert.match(await exported("csv"), /^\ufeffrank,partition,rule,ε,move\r\n1,1\^16,f,1,"cmd\(1,2\)"/);
});

test("each of Rust's errors has its id and values, an English message, and a translation", () => {
  const texts = {
    "no-parts": "",
    "not-a-part": "x",
    "not-a-power-of-two": "6",
    "zero-part": "0",
    "wrong-total": "5 = 2 2",
    "ambiguous-power": "2^3 2",
    "no-count": "4^",
    "negative-part": "-4",
    "negative-count": "4^-1",
    "fractional-part": "1.5",
    "fractional-count": "4^1.5",
    "leading-zero": "04",
    "ambiguous-product": "2x8",
    "grouped-part": "1,024",
    "sum-too-large": "2^1e38",
    "text-too-long": "1 ".repeat(60_000),
  };
  const numbers = {
    "no-number": "",
    negative: "-1",
    "not-a-number": "{text}",
    fraction: "1.5",
    "ambiguous-mark": "1.000",
    tower: "2^2^2",
    "too-wide": "2'b111",
    "rank-too-large": "1e9999",
  };
  const actions = {
    ...Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, () => api.Partition.from(text)])),
    ...Object.fromEntries(Object.entries(numbers).map(([id, text]) => [id, () => api.count(text)])),
    "rank-zero": () => api.unrank(0),
    "past-last-rank": () => api.unrank(99, { n: 4 }),
    "past-the-end": () => api.unrank("1e900", { n: "1e9" }),
    "sum-above-n": () => api.rank("8", { n: 4 }),
  };
  const errors = MESSAGES.filter(({ files }) => files[0].endsWith(".rs"));
  // Only the Rust API can be given a trail, or ask for the ends of a column.
  assert.deepEqual(
    [...Object.keys(actions), "not-a-trail", "odd-sum"].sort(),
    errors.map(({ context }) => context).sort(),
  );
  for (const [id, action] of Object.entries(actions)) {
    const error = inLanguage("es", () => thrownBy(action));
    const { text } = errors.find(({ context }) => context === id);
    assert.deepEqual(
      [error.id, error.message],
      [id, text.replace(/\{(\w+)\}/g, (_, name) => error.values[name])],
    );
    assert.deepEqual(
      withEnglish([inLanguage(PSEUDO.language, () => errorInWords(error)).replace("{text}", "")]),
      [],
    );
  }
  const inSpanish = (action) => inLanguage("es", () => errorInWords(thrownBy(action)));
  assert.equal(inSpanish(actions["negative-part"]), "Las partes son positivas: -4 es negativo.");
  assert.equal(
    inSpanish(() => api.count(-1)),
    "El número es negativo.",
  );
  assert.equal(inLanguage("es", () => thrownBy(() => api.count(-1))).message, "The number is negative.");
});

test("a number or a sum is written in the language's way, and is read back as written", () => {
  assert.deepEqual(
    ["en", "es", "zh-Hans"].map((language) =>
      inLanguage(language, () => `${numeral(1234567n)} ${amount(12n * 10n ** 20n)}`),
    ),
    ["1,234,567 1.2×10^{21}", "1\u202f234\u202f567 1,2×10^{21}", "1,234,567 1.2×10^{21}"],
  );
  for (const language of LANGUAGES)
    inLanguage(language, () => {
      for (const number of [999n, 1000n, 12345n, 100000n, 123456789012345n])
        assert.equal(readNumber(numeral(number)), number);
      assert.equal(readNumber(amount(12n * 10n ** 20n)), 12n * 10n ** 20n);
      for (let count = 1; count <= 25; count++)
        for (const size of [1, 2, 4, 8, 16, 64]) {
          const partition = readPartition(`128 ${size}:${count}`);
          const sum = asSum(partition, Infinity);
          assert.deepEqual(readPartition(partitionInNumerals(sum)), partition, sum);
        }
    });
});

test("answers are read as students of each language type them, and English still is", () => {
  const partitions = {
    es: [
      "8 + dos cuatros + un 2",
      "un 8, dos 4 y un 2",
      "Un ocho, DOS bloques de 4 y 1 bloque de tamaño 2.",
      "8 más 2 de 4 más 2",
      "8 + 2 cuatros + 2",
      "8 + two 4s + 2",
      "ocho más cuatro más cuatro más dos",
      "8, 2 cuatros y 1 dos",
    ],
    "zh-Hans": [
      "八加四加四加二",
      "8+两个4+2",
      "一个8，二个4和一个2。",
      "8＋2个4＋1个2",
      "8加两块4加2",
      "8、两个四、2",
      "8 + two 4s + 2",
    ],
  };
  const ranks = {
    es: ["R= 21", "lugar 21", "21vo", "rango 21", "el rango es 21", "el 21.º", "Posicion: 21", "the 21st"],
    "zh-Hans": ["答：21", "第21个", "序号是２１", "序号：21", "rank 21"],
  };
  for (const language of Object.keys(partitions))
    inLanguage(language, () => {
      for (const text of partitions[language])
        assert.deepEqual(readPartition(partitionInNumerals(text)).digits, [0n, 1n, 2n, 1n], text);
      for (const text of ranks[language]) assert.equal(readRank(text), 21n, text);
    });
  for (const [language, text] of [
    ["es", "nueve"],
    ["es", "6 + 3 = 9"],
    ["zh-Hans", "第九个"],
    ["en", "nine"],
  ])
    assert.equal(
      inLanguage(language, () => readRank(text)),
      9n,
    );
  // 22 is no part, and is never read as two numbers.
  assert.throws(() => inLanguage("zh-Hans", () => readPartition(partitionInNumerals("二十二"))), {
    code: "syntax",
  });
  assert.deepEqual(
    inLanguage("zh-Hans", () => readTrail("轨迹是十六、八和二")),
    [16n, 8n, 2n],
  );
  assert.equal(
    inLanguage("es", () => readPartition(partitionInNumerals("dieciseis doses")).sum),
    32n,
  );
  const question = questionsOf({ seed: "1", kind: "trail", level: 3 })(0);
  for (const [language, and] of [
    ["es", " y "],
    ["zh-Hans", "和"],
  ])
    assert.equal(
      inLanguage(language, () =>
        typedAnswer(question).mark(answerOf(question).replace(/, (\d+)$/, `${and}$1`)),
      ),
      null,
    );
});

test("a seed gives the same questions in each language, and the answer as shown is marked right", () => {
  for (const kind of KINDS) {
    const sample = () =>
      Array.from({ length: 10 }, (_, index) => questionsOf({ seed: "año 二", kind })(index));
    for (const language of LANGUAGES) {
      const questions = inLanguage(language, sample);
      assert.deepEqual(questions.map(identityOf), sample().map(identityOf));
      for (const question of questions.filter(typedAnswer))
        assert.equal(
          inLanguage(language, () => typedAnswer(question).mark(answerOf(question))),
          null,
        );
    }
  }
});

test("a try that was stored in one language is explained in the next", () => {
  const [move, unrank] = ["move", "unrank"].map((kind) => questionsOf({ seed: "1", kind })(0));
  const wrong = legalMoves(move.scene.sequence, move.scene.partition).find((other) => markMove(move, other));
  const tried = inLanguage("es", () => ({ answer: storedMove(wrong), mistake: markMove(move, wrong) }));
  assert.match(tried.answer, /^(Merge|Split)/);
  assert.equal(mistakeIn(move, tried), markMove(move, wrong));
  assert.match(mistakeIn(unrank, { answer: "64", mistake: "Sin los unos…" }), /^Without any 1s/);
  assert.equal(mistakeIn(unrank, { answer: "tres doses", mistake: "Sin los unos…" }), "Sin los unos…");
});

test("no English escapes into a question, its marking or a bank", () => {
  const texts = inLanguage(PSEUDO.language, () =>
    KINDS.flatMap((kind) =>
      Array.from({ length: 12 }, (_, index) => questionsOf({ seed: "3", kind })(index)).flatMap(
        (question) => [
          ...[promptOf(question), answerOf(question), ...solutionOf(question)],
          ...choicesOf(question).flatMap(({ label, mistake }) => [label, mistake ?? ""]),
          ...(typedAnswer(question)
            ? ["1", "10", "1000", "1011"].map((text) => markOrRefusal(question, text))
            : []),
        ],
      ),
    ),
  );
  assert.deepEqual(withEnglish(texts), []);
  for (const kind of Object.keys(TOPICS)) {
    const { content, advice } = inLanguage(PSEUDO.language, () =>
      bankFile("moodle", { seed: "3", kind, level: 2, count: 6, hasMethods: true }),
    );
    const fields = [...content.matchAll(/<text>(.*?)<\/text>/gs)].map(([, text]) =>
      text.replace(/&lt;.*?&gt;|\$course\$\/top/g, ""),
    );
    assert.ok(fields.length > 50);
    assert.deepEqual(withEnglish([advice, ...fields]), []);
  }
});

function markOrRefusal(question, text) {
  try {
    return typedAnswer(question).mark(text) ?? "";
  } catch (error) {
    return errorInWords(error);
  }
}

test("no English escapes into any picture, along a walk or through the stages", () => {
  const walks = [
    ...["n=10", "n=16&rank=19", "sequence=all&rank=9", "sequence=even&rank=1e40"].map((place) => [
      place,
      PICTURES,
    ]),
    ...["word=001", "word=1000001"].map((place) => [place, BIT_PICTURES]),
  ];
  for (const [place, pictures] of oneIn(3, walks, 1))
    for (const name of Object.keys(pictures))
      for (const explain of pictures === PICTURES && ["blocks", "table", "rules"].includes(name)
        ? ["rule", "move"]
        : [undefined]) {
        const look = { views: [name], explain };
        const sheets = inLanguage(PSEUDO.language, () =>
          [...scenesFrom(figureAt(place).player.scene, name === "columns" ? 20 : 7, look)].map((scene) =>
            sheetOf(scene, look),
          ),
        );
        const texts = sheets.flatMap(({ label, layers }) => [
          label,
          // Python is the same in every language.
          ...layers.flatMap(({ shapes }) => shapes.flatMap(({ text, mono }) => (mono ? [] : (text ?? [])))),
        ]);
        assert.deepEqual(withEnglish(texts), [], `${name} at ${place}`);
        // A shape's name becomes its data-name, which is the same in every language.
        const shapes = sheets.flatMap(({ layers }) => layers.flatMap((layer) => layer.shapes));
        for (const shape of shapes) assert.doesNotMatch(shape.name ?? "", /[^ -~]/, `${name} at ${place}`);
      }
});

test("the rule table cuts no words, in any language or in TikZ", () => {
  for (const language of LANGUAGES) {
    const { scene } = figureAt("n=16&rank=21").player;
    const sheet = inLanguage(language, () => sheetOf(scene, { views: ["table"] }));
    assert.doesNotMatch(toTikz(sheet, LIGHT), /\p{L} (…|\\l?dots)/u);
  }
});

test("Chinese wraps between characters, keeps its bold, and starts no line with punctuation", () => {
  const sentence = `去掉所有的1，再把其余方块（2^{20}）减半：${BOLD}“10”的拼法与0至5的拼法一一对应。`;
  for (let width = 70; width < 400; width += 7) {
    const lines = wrap(sentence, width, 14);
    assert.equal(lines.join("").replaceAll(BOLD, ""), sentence.replace(BOLD, ""));
    for (const line of lines) {
      assert.ok(textWidth(line, 14) <= width, line);
      assert.doesNotMatch(line.replace(BOLD, ""), /^[，。：）”]|[（“]$/);
    }
    assert.ok(lines.at(-1).includes(BOLD));
  }
  assert.equal(textWidth("方块", 10), 20);
});

test("a picture's labels part their clauses with the language's own semicolon", () => {
  for (const link of ["n=8&views=puzzle", "n=6&views=shelf", "rank=22&views=columns&stage=8"]) {
    const figure = figureAt(link);
    // The shelf needs a second partition to list.
    figure.player.step(1);
    const [{ picture, memory }] = figure.display.members;
    const words = inLanguage("zh-Hans", () => {
      const { draw } = picture.open(undefined, memory)(figure.player.scene);
      const { label, targets = [] } = draw({ width: 600, t: 0, isLive: true });
      return [label, ...targets.map(({ details }) => details)].join();
    });
    assert.deepEqual([words.includes("；"), words.includes(";")], [true, false], `${link}: ${words}`);
  }
});
