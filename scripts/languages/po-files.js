// Reads and writes the gettext files in languages/.
import { po } from "gettext-parser";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { ENGLISH, localeOf } from "../../www/language/language.js";
import { ROOT, Stop } from "../shell.js";

/** @import { Message } from "./extract.js" */
/** @typedef {ReturnType<typeof po.parse>} PoData */

export const TEMPLATE = join(ROOT, "languages/messages.pot");
/** msgfmt warns of a file that lacks any of these. */
const HEADERS = {
  "Project-Id-Version": "gray-partitions",
  "PO-Revision-Date": "",
  "Last-Translator": "",
  "Language-Team": "",
  "MIME-Version": "1.0",
  "Content-Type": "text/plain; charset=UTF-8",
  "Content-Transfer-Encoding": "8bit",
};
const LANGUAGE_NAMES = new Intl.DisplayNames(ENGLISH, { type: "language", fallback: "none" });

/** @param {string} path */
function parsePo(path) {
  const bytes = readFileSync(path);
  try {
    return po.parse(bytes);
  } catch (error) {
    throw new Stop(`${relative(ROOT, path)} cannot be read. ${/** @type {Error} */ (error).message}`);
  }
}

/**
 * The tag that a file is named after. Intl cannot name every language, so the file's header may vouch for one.
 * @param {string} path
 */
function languageOf(path) {
  const name = basename(path, ".po");
  const tag = localeOf(name)?.baseName;
  const file = relative(ROOT, path);
  if (!tag || !(LANGUAGE_NAMES.of(tag) || parsePo(path).headers?.Language === name))
    throw new Stop(`${file} is not named after a language. Give it a name such as fr.po or pt_BR.po.`);
  if (tag === ENGLISH) throw new Stop(`Remove ${file}: the English is in the code and the pages.`);
  return tag;
}

/** The path of each translation, by its language's tag. */
export function poFiles(folder = dirname(TEMPLATE)) {
  /** @type {Map<string, string>} */
  const paths = new Map();
  // Editors and macOS leave hidden files beside the real ones.
  for (const file of readdirSync(folder).filter((name) => /^[^.].*\.po$/.test(name))) {
    const path = join(folder, file);
    const language = languageOf(path);
    const rival = paths.get(language);
    if (rival) throw new Stop(`${relative(ROOT, rival)} and ${file} are both ${language}. Keep one.`);
    paths.set(language, path);
  }
  return paths;
}

export const translatedLanguages = () => [...poFiles().keys()];

/** @param {string} language */
export const poFileOf = (language) => String(poFiles().get(language));

/** @param {string} language */
export const readPo = (language) => parsePo(poFileOf(language));

/**
 * The messages as they were last extracted. Reading them here is far quicker than parsing the code.
 * @returns {Message[]}
 */
export const readTemplate = () =>
  Object.values(parsePo(TEMPLATE).translations)
    .flatMap(Object.values)
    .filter(({ msgid }) => msgid)
    .map(({ msgid, msgid_plural, msgctxt, comments }) => ({
      text: msgid,
      textPlural: msgid_plural,
      context: msgctxt,
      files: comments.reference.split("\n"),
      comments: [],
    }));

/** @type {(data: PoData | undefined, message: Pick<Message, "text" | "context">) => PoData["translations"][0][0] | undefined} */
export const entryFor = (data, { text, context = "" }) => data?.translations[context]?.[text];

/**
 * Whether a translation is flagged for review, or was written for another plural.
 * @type {(entry: ReturnType<typeof entryFor>, message: Message) => boolean}
 */
export const isFuzzy = (entry, { textPlural }) =>
  Boolean(entry && (entry.comments?.flag?.includes("fuzzy") || entry.msgid_plural !== textPlural));

/**
 * The entries whose English is no longer in the product.
 * @type {(data: PoData, messages: Message[]) => PoData["translations"][0][0][]}
 */
export function staleEntries(data, messages) {
  const used = new Set(messages.map((message) => entryFor(data, message)));
  return Object.values(data.translations)
    .flatMap(Object.values)
    .filter((entry) => entry.msgid && !used.has(entry));
}

/**
 * A PO file of these messages, with the translations that `old` has for them; without `old`, the template.
 * A stale translation is kept as a comment, where Poedit offers it for the reworded message.
 * @type {(messages: Message[], old?: PoData) => string}
 */
export function poText(messages, old) {
  const header = entryFor(old, { text: "" });
  /** @type {PoData} */
  const data = {
    charset: "utf-8",
    headers: { ...HEADERS, ...old?.headers },
    translations: { "": header ? { "": header } : {} },
    obsolete: { ...old?.obsolete },
  };
  for (const message of messages) {
    const { text, textPlural, context, files, comments } = message;
    const entry = entryFor(old, message);
    // With this flag, Poedit and Weblate check the names in braces.
    const hasValues = !files[0].endsWith(".html") && /\{\w+\}/.test(text + textPlural);
    (data.translations[context ?? ""] ??= {})[text] = {
      msgctxt: context,
      msgid: text,
      msgid_plural: textPlural,
      msgstr: entry?.msgstr ?? (textPlural ? ["", ""] : [""]),
      comments: {
        translator: entry?.comments?.translator,
        extracted: comments.join("\n"),
        reference: files.join("\n"),
        flag: [isFuzzy(entry, message) && "fuzzy", hasValues && "python-brace-format"]
          .filter(Boolean)
          .join(", "),
      },
    };
  }
  for (const entry of old ? staleEntries(old, messages) : [])
    if (data.obsolete)
      (data.obsolete[entry.msgctxt ?? ""] ??= {})[entry.msgid] = { ...entry, comments: undefined };
  return String(po.compile(data, { foldLength: 0 }));
}
