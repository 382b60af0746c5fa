// The files in languages/, as Poedit, Weblate and gettext's own tools write and check them.
import { po } from "gettext-parser";
import assert from "node:assert/strict";
import { basename } from "node:path";
import { test } from "node:test";
import { checkTranslation } from "../../scripts/languages/catalogue.js";
import { poFiles, poText, readPo, translatedLanguages } from "../../scripts/languages/po-files.js";
import { ROOT, Stop } from "../../scripts/shell.js";
import { MESSAGES } from "../support/languages.js";
import { runIn, scratch } from "../support/scratch.js";

const withHeader = (header, entries = "") =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n${header}\\n"\n\n${entries}`;

const folderOf = (...files) => scratch(Object.fromEntries(files.map((file) => [file, withHeader("")])));

/** A `Stop` ends a script with its sentence, and no stack trace. */
const assertStops = (action, sentence) =>
  assert.throws(action, (error) => error instanceof Stop && sentence.test(error.message), String(sentence));

test("a file's name gives its language's tag, however Poedit or Weblate spells it", () => {
  const tags = {
    "pt_BR.po": "pt-BR",
    "pt-pt.po": "pt-PT",
    "zh_Hans.po": "zh-Hans",
    "zh_Hant_HK.po": "zh-Hant-HK",
    "es_419.po": "es-419",
    "nb_NO.po": "nb-NO",
    "de_DE.UTF-8.po": "de-DE",
    "fr_FR@euro.po": "fr-FR",
    "sr@latin.po": "sr-Latn",
    "sr_RS@latin.po": "sr-Latn-RS",
    "uz@Cyrl.po": "uz-Cyrl",
    "ca@valencia.po": "ca-valencia",
    "en_GB.po": "en-GB",
  };
  const files = poFiles(folderOf(...Object.keys(tags), "pt_BR.mo", "messages.pot", "._pt_BR.po"));
  assert.deepEqual(Object.fromEntries([...files].map(([tag, path]) => [basename(path), tag])), tags);
});

test("a language that Intl cannot name is taken at its header's word", () => {
  const folder = scratch({
    "qaa.po": withHeader("Language: qaa"),
    "de@formal.po": withHeader("Language: de@formal"),
  });
  assert.deepEqual([...poFiles(folder).keys()], ["de-formal", "qaa"]);
});

test("a file that is no language, or no PO file, or a second of its language, gets a sentence", () => {
  for (const name of ["messages", "french", "es (1)", "es-new", "es_backup", "es.old", "sr@", "xx", "日本語"])
    assertStops(() => poFiles(folderOf(`${name}.po`)), /\.po is not named after a language/);
  assertStops(() => poFiles(folderOf("en.po")), /en\.po.*English/);
  assertStops(() => poFiles(folderOf("zh-Hans.po", "zh_Hans.po")), /zh-Hans\.po and .*zh_Hans\.po/);
  assertStops(() => poFiles(scratch({ "qaa.po": "<<<<<<< HEAD" })), /qaa\.po cannot be read/);
});

test("git ignores the compiled copy that Poedit saves", () => {
  runIn(ROOT, ["git", "check-ignore", "languages/pt_BR.mo"]);
});

test("no singular has a value that its plural lacks, since msgfmt checks every form against the plural", () => {
  for (const { text, textPlural } of MESSAGES.filter(({ textPlural }) => textPlural))
    for (const value of text.match(/\{\w+\}/g) ?? []) assert.ok(textPlural.includes(value), text);
});

test("as in msgfmt, only a form for a few counts may leave a value out, and no brace stands alone", () => {
  const once = [{ text: "once", textPlural: "{count} times", files: ["any.js"] }];
  function faultsOf(rule, ...forms) {
    const header = `Plural-Forms: nplurals=${forms.length}; plural=${rule};`;
    const entry = `msgid "once"\nmsgid_plural "{count} times"\n`;
    const text = withHeader(header, entry + forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join(""));
    return checkTranslation("qaa", po.parse(text), once).faults;
  }
  assert.deepEqual(faultsOf("n > 1", "une fois", "{count} fois"), []);
  assert.deepEqual(faultsOf("n > 1", "une fois", "des fois"), ["It lacks {count}: once"]);
  assert.deepEqual(faultsOf("n % 10 != 1", "einu sinni", "{count} sinnum"), ["It lacks {count}: once"]);
  assert.deepEqual(faultsOf("0", "一次"), ["It lacks {count}: once"]);
  assert.deepEqual(faultsOf("n > 1", "{count fois", "{count} fois"), ["A brace is out of place: once"]);
  for (const rule of ["n >", "n % 3"]) assertStops(() => faultsOf(rule, "a", "b"), /valid Plural-Forms/);
});

test("an updated file has each header that msgfmt asks for", () => {
  for (const language of translatedLanguages()) {
    const { headers } = po.parse(poText(MESSAGES, readPo(language)));
    for (const name of ["PO-Revision-Date", "Last-Translator", "Language-Team", "Language", "MIME-Version"])
      assert.ok(name in headers, `${language}: ${name}`);
  }
});
