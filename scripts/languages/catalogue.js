// Checks a language's translations, and compiles them into a script.
import { CATALOGUES } from "../../www/language/language.js";
import { FORM_SEPARATOR, keyOf, patternOf } from "../../www/language/messages.js";
import { Stop } from "../shell.js";
import { INLINE_TAG } from "./html-messages.js";
import { entryFor, isFuzzy, staleEntries } from "./po-files.js";

/** @import { Message } from "./extract.js" */

/**
 * `usable` holds the messages that have a sound translation. The others stay in English, and `faults` says why.
 * @typedef {{ language: string, pluralRule: string, usable: (Message & { forms: string[] })[], faults: string[] }} Translation
 */

const VALUE = /\{(\w+)\}/g;
/** The rule becomes code, so it may hold only arithmetic on n. */
const PLURAL_FORMS = /^\s*nplurals\s*=\s*(\d)\s*;\s*plural\s*=([\sn\d%<>=!&|?:()]+);?\s*$/;

/** @param {Message} message */
const englishOf = ({ text, textPlural }) => (textPlural ? text + FORM_SEPARATOR + textPlural : text);

/** @param {string} text */
const valuesIn = (text) => [...text.matchAll(VALUE)].map(([, name]) => name);

/** @type {(english: string, form: string) => string | undefined} */
function faultInTags(english, form) {
  const own = new Set(english.match(INLINE_TAG));
  const tags = form.match(INLINE_TAG)?.filter((tag) => own.has(tag)) ?? [];
  const lost = [...own].find((tag) => !tags.includes(tag));
  if (lost) return `It lacks ${lost}`;
  const open = [];
  for (const tag of tags)
    if (tag[1] !== "/") open.push(tag);
    else if (open.pop() !== tag.replace("/", "")) return `${tag} is out of place`;
  return open.length > 0 ? `${open[0]} is not closed` : undefined;
}

/**
 * A plural form for only a few counts may leave a value out, as "once" does its count.
 * @type {(message: Message, form: string, isForFew: boolean) => string | undefined}
 */
function faultIn(message, form, isForFew) {
  if (message.files.every((file) => file.endsWith(".html"))) return faultInTags(message.text, form);
  const [own, used] = [englishOf(message), form].map(valuesIn);
  const unknown = used.find((name) => !own.includes(name));
  if (unknown) return `There is no value {${unknown}}`;
  if (own.length > 0 && /[{}]/.test(form.replace(VALUE, ""))) return "A brace is out of place";
  const lost = message.textPlural && isForFew ? undefined : own.find((name) => !used.includes(name));
  return lost && `It lacks {${lost}}`;
}

/**
 * A file's plural rule, and for each form whether it is for a few counts: as in msgfmt, under five up to 1,000.
 * @type {(language: string, header?: string) => { pluralRule: string, isForFew: boolean[] }}
 */
function pluralsOf(language, header) {
  const [, formCount, pluralRule] = header?.match(PLURAL_FORMS) ?? [];
  const refusal = new Stop(`The PO file of ${language} needs a valid Plural-Forms header.`);
  if (!pluralRule) throw refusal;
  const uses = Array(Number(formCount)).fill(0);
  try {
    const formFor = new Function("n", `return ${pluralRule}`);
    for (let count = 0; count <= 1000; count++) uses[Number(formFor(count))]++;
  } catch {
    throw refusal;
  }
  if (Object.values(uses).some(Number.isNaN)) throw refusal;
  return { pluralRule, isForFew: uses.map((times) => times < 5) };
}

/** @type {(language: string, data: import("./po-files.js").PoData, messages: Message[]) => Translation} */
export function checkTranslation(language, data, messages) {
  const { pluralRule, isForFew } = pluralsOf(language, data.headers?.["Plural-Forms"]);
  const faults = staleEntries(data, messages).map(({ msgid }) => `No longer used: ${msgid}`);
  const usable = messages.flatMap((message) => {
    const entry = entryFor(data, message);
    const forms = entry?.msgstr.filter(Boolean) ?? [];
    const fault =
      forms.length !== (message.textPlural ? isForFew.length : 1)
        ? "Not translated"
        : isFuzzy(entry, message)
          ? "Needs work"
          : forms.map((form, index) => faultIn(message, form, isForFew[index])).find(Boolean);
    if (!fault) return { ...message, forms };
    faults.push(`${fault}: ${message.text}`);
    return [];
  });
  return { language, pluralRule, usable, faults };
}

/**
 * A message's key, and its translation in the form that www/language/messages.js reads. The values of
 * Rust's errors go by name, and the others by their order in the English.
 * @type {(message: Translation["usable"][0]) => [string, string | string[]]}
 */
function compile(message) {
  const { context = "", files, forms, textPlural } = message;
  const isError = files[0].endsWith(".rs");
  const english = englishOf(message);
  const names = valuesIn(english);
  const patterns = forms.map((form) =>
    form.replaceAll("%", "%%").replace(VALUE, (_, name) => `%${isError ? name : names.indexOf(name)}%`),
  );
  const key = isError ? keyOf(context) : keyOf(context, patternOf(english.split(/\{\w+\}/)));
  return [key, textPlural ? patterns : patterns[0]];
}

/**
 * A script that loads a language.
 * @param {Translation} translation
 * @param {(file: string) => boolean} [isNeeded] Chooses among the JavaScript files whose messages it holds.
 */
export function catalogueScript({ language, pluralRule, usable }, isNeeded = () => true) {
  /** @type {Record<string, string | string[]>} */
  const messages = {};
  for (const message of usable) {
    if (!message.files.some((file) => file.endsWith(".rs") || (file.endsWith(".js") && isNeeded(file))))
      continue;
    const [key, patterns] = compile(message);
    if (String(messages[key] ?? patterns) !== String(patterns))
      throw new Stop(
        `“${message.text}” shares its key with another message. Name their values alike, or use trAs.`,
      );
    messages[key] = patterns;
  }
  // Escaping "<" lets the script stand inside a page.
  const json = JSON.stringify(messages).replaceAll("<", "\\u003c");
  return `(globalThis[Symbol.for("${CATALOGUES}")]??={})[${JSON.stringify(language)}]={formFor:n=>${pluralRule},messages:${json}};globalThis.dispatchEvent?.(new Event("${CATALOGUES}"));`;
}
