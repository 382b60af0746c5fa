import { GettextExtractor } from "gettext-extractor";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesAt } from "../build/stamp.js";
import { ROOT } from "../shell.js";
import { errorsIn, extractTagged } from "./code-messages.js";
import { messagesInHtml } from "./html-messages.js";

/** @typedef {{ text: string, textPlural?: string, context?: string, files: string[], comments: string[] }} Message */

/**
 * Every message of the product, file by file.
 * @returns {Message[]}
 */
export function extractMessages() {
  const extractor = new GettextExtractor();
  const parser = extractor.createJsParser([extractTagged]);
  for (const path of ["www", "src"].flatMap(filesAt)) {
    const file = path.replaceAll("\\", "/");
    const source = readFileSync(join(ROOT, file), "utf8");
    if (file.endsWith(".js") && source.includes("/messages.js")) parser.parseString(source, file);
    const found = file.endsWith(".html")
      ? messagesInHtml(source)
      : file.endsWith(".rs")
        ? errorsIn(source)
        : [];
    found.forEach((message, index) =>
      extractor.addMessage({ ...message, references: [`${file}:${index}`], comments: [] }),
    );
  }
  // Line numbers keep a file's messages in order, and are then dropped, so that they cause no needless changes.
  const byPlace = new Intl.Collator("en", { numeric: true });
  return extractor
    .getMessages()
    .sort((one, other) => byPlace.compare(one.references[0], other.references[0]))
    .map(({ text, textPlural, context, references, comments }) => ({
      text: String(text),
      textPlural: textPlural ?? undefined,
      context: context ?? undefined,
      files: [...new Set(references.map((reference) => reference.replace(/:\d+$/, "")))],
      comments,
    }));
}
