// A bank as Moodle XML, which Moodle reads in question/format/xml/format.php.
import { html } from "./html.js";
import { tag, xmlFile } from "./xml.js";

/** @import { Group, Item, Order } from "./groups.js" */

const TYPES = { bits: "shortanswer", number: "numerical", choice: "multichoice" };
const SETTINGS = {
  bits: { usecase: "0" },
  number: {},
  // Letters before the choices would clash with those of the rules.
  choice: { single: "true", shuffleanswers: "0", answernumbering: "none" },
};
/** Moodle holds a category's name in 255 characters. */
const LONGEST_SEED = 100;

/** @type {(name: string, text: string, attributes?: Record<string, string>) => import("./xml.js").Tag} */
const field = (name, text, attributes = {}) => tag(name, attributes, tag("text", {}, text));
/** @type {(name: string, markup: string) => import("./xml.js").Tag} */
const htmlField = (name, markup) => field(name, markup, { format: "html" });

/** @type {(groups: Group[], order: Order) => Blob} */
export function moodleFile(groups, { seed }) {
  // One slash would start a category inside this one. Moodle also strips tags from a name, so the
  // description has the seed whole.
  const parent = `$course$/top/Gray paths, seed “${seed.slice(0, LONGEST_SEED).replaceAll("/", "//")}”`;
  const entries = groups.flatMap(({ name, items }) => [
    tag(
      "question",
      { type: "category" },
      field("category", `${parent}/${name}`),
      htmlField("info", html(`Seed ${seed}`)),
    ),
    ...items.map(entry),
  ]);
  return new Blob([xmlFile(tag("quiz", {}, ...entries))], { type: "application/xml" });
}

/** @param {Item} item */
function entry({ type, name, question, solution, answers }) {
  return tag(
    "question",
    { type: TYPES[type] },
    field("name", name),
    htmlField("questiontext", question),
    htmlField("generalfeedback", solution),
    ...Object.entries({ defaultgrade: "1", ...SETTINGS[type] }).map(([key, value]) => tag(key, {}, value)),
    // Moodle takes the first answer that matches. No typed one holds a *, which would match anything.
    ...answers.map(({ text, mistake }) =>
      tag(
        "answer",
        { fraction: mistake ? "0" : "100", format: type === "choice" ? "html" : "plain_text" },
        tag("text", {}, type === "choice" ? html(text) : text),
        htmlField("feedback", html(mistake ?? "")),
        type === "number" ? tag("tolerance", {}, "0") : "",
      ),
    ),
  );
}
