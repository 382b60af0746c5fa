// Reads and writes the gettext files in languages/.
import { po } from "gettext-parser";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../shell.js";

/** @import { Message } from "./extract.js" */
/** @typedef {ReturnType<typeof po.parse>} PoData */

export const TEMPLATE = join(ROOT, "languages/messages.pot");
const TEMPLATE_HEADERS = {
  "Project-Id-Version": "gray-partitions",
  "Content-Type": "text/plain; charset=UTF-8",
};

/** A file's name is its language's tag. */
export const translatedLanguages = () =>
  readdirSync(join(ROOT, "languages")).flatMap((file) => (file.endsWith(".po") ? basename(file, ".po") : []));

/** @param {string} language */
export const poFileOf = (language) => join(ROOT, `languages/${language}.po`);

/** @param {string} language */
export const readPo = (language) => po.parse(readFileSync(poFileOf(language)));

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
    headers: old?.headers ?? TEMPLATE_HEADERS,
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
