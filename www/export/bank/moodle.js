// A bank as Moodle XML, which Moodle reads in question/format/xml/format.php.
import { tr } from "../../language/messages.js";
import { nameInMoodle } from "../../questions/bank-name.js";
import { tag, xmlFile, xmlOf } from "../xml.js";

/** @import { Bank, Item } from "./files.js" */

const TYPES = { bits: "shortanswer", number: "numerical", choice: "multichoice" };
const SETTINGS = {
  bits: { usecase: "0" },
  number: {},
  // Letters before the choices would clash with those of the rules.
  choice: { single: "true", answernumbering: "none" },
};

/** @type {(name: string, text: string, attributes?: Record<string, string>) => import("../xml.js").Tag} */
const field = (name, text, attributes = {}) => tag(name, attributes, tag("text", {}, text));
/** @type {(name: string, markup: string) => import("../xml.js").Tag} */
const htmlField = (name, markup) => field(name, markup, { format: "html" });

/**
 * A single slash starts a subcategory, so a name's own are doubled. One at either end would run into the
 * separator, so a space, which Moodle trims, keeps them apart.
 * @param {string} name
 */
const pathPart = (name) =>
  nameInMoodle(name)
    .replace(/^\/|\/$/g, (_, at) => (at ? "/ " : " /"))
    .replaceAll("/", "//");

/** @type {(bank: Bank) => string} */
export function moodleFile({ name, order, sections }) {
  const entries = sections.flatMap(({ kindName, level, items }) => [
    tag(
      "question",
      { type: "category" },
      field("category", `$course$/top/${[name, kindName, tr`Level ${level}`].map(pathPart).join("/")}`),
      // Only teachers see a description.
      htmlField("info", xmlOf(tr`Seed ${order.seed}`)),
    ),
    ...items.map(entry),
  ]);
  return xmlFile(tag("quiz", {}, ...entries));
}

/** @param {Item} item */
function entry({ type, name, question, solution, answers, isShuffled }) {
  return tag(
    "question",
    { type: TYPES[type] },
    field("name", name),
    htmlField("questiontext", question),
    htmlField("generalfeedback", solution),
    ...Object.entries({ defaultgrade: "1", ...SETTINGS[type] }).map(([key, value]) => tag(key, {}, value)),
    type === "choice" ? tag("shuffleanswers", {}, isShuffled ? "1" : "0") : "",
    // Moodle takes the first answer that matches. No typed answer contains *, which is its wildcard.
    ...answers.map(({ text, mistake }) =>
      tag(
        "answer",
        { fraction: mistake ? "0" : "100", format: type === "choice" ? "html" : "plain_text" },
        tag("text", {}, type === "choice" ? xmlOf(text) : text),
        htmlField("feedback", xmlOf(mistake ?? "")),
        type === "number" ? tag("tolerance", {}, "0") : "",
      ),
    ),
  );
}
