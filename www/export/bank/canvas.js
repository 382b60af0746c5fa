// A bank as a QTI 1.2 package, in the dialect that Canvas itself exports: one quiz, which draws a
// question from each group.
import { strToU8, zipSync } from "fflate";
import { currentLanguage, ENGLISH } from "../../language/language.js";
import { tr } from "../../language/messages.js";
import { seeded } from "../../questions/seeded.js";
import { tag, xmlFile, xmlOf } from "../xml.js";

/** @import { Bank, Item, Section } from "./files.js" */
/** @import { Tag } from "../xml.js" */

const QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2";
const PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";
const TYPES = {
  bits: "short_answer_question",
  number: "numerical_question",
  choice: "multiple_choice_question",
};
const RESPONSE = "response1";

/** @type {(bank: Bank) => Uint8Array<ArrayBuffer>} */
export function canvasFile({ name: title, order, sections }) {
  // An import overwrites anything with the same identifier, so each bank needs its own identifiers.
  const language = currentLanguage();
  const ident = `gray${seeded(JSON.stringify(order) + (language === ENGLISH ? "" : language))(2 ** 32)}`;
  const groups = sections.map((one, index) => section(one, `${ident}_${index + 1}`));
  const quiz = tag("assessment", { ident, title }, tag("section", { ident: "root_section" }, ...groups));
  const href = `${ident}/${ident}.xml`;
  const resource = tag(
    "resource",
    { identifier: ident, type: "imsqti_xmlv1p2", href },
    tag("file", { href }),
  );
  const manifest = tag(
    "manifest",
    { xmlns: PACKAGE, identifier: `${ident}_manifest` },
    tag("metadata", {}, tag("schema", {}, "IMS Content"), tag("schemaversion", {}, "1.1.3")),
    tag("organizations", {}),
    tag("resources", {}, resource),
  );
  return zipSync({
    "imsmanifest.xml": strToU8(xmlFile(manifest)),
    [href]: strToU8(xmlFile(tag("questestinterop", { xmlns: QTI }, quiz))),
  });
}

/** @type {(section: Section, ident: string) => Tag} */
function section({ kindName, level, items }, ident) {
  const points = tag("selection_extension", {}, tag("points_per_item", {}, "1"));
  return tag(
    "section",
    { ident, title: tr`${{ kind: kindName }}, level ${level}` },
    tag("selection_ordering", {}, tag("selection", {}, tag("selection_number", {}, "1"), points)),
    ...items.map((item, index) => entry(item, `${ident}_${index + 1}`)),
  );
}

/** @type {(item: Item, ident: string) => Tag} */
function entry(item, ident) {
  const { response, conditions, feedback } = item.type === "choice" ? choiceParts(item) : typedParts(item);
  const fields = Object.entries({ question_type: TYPES[item.type], points_possible: "1" }).map(
    ([label, value]) =>
      tag("qtimetadatafield", {}, tag("fieldlabel", {}, label), tag("fieldentry", {}, value)),
  );
  const score = tag("decvar", { maxvalue: "100", minvalue: "0", varname: "SCORE", vartype: "Decimal" });
  return tag(
    "item",
    { ident, title: item.name },
    tag("itemmetadata", {}, tag("qtimetadata", {}, ...fields)),
    tag("presentation", {}, material(`<div>${item.question}</div>`), response),
    tag("resprocessing", {}, tag("outcomes", {}, score), ...conditions, feedbackCondition("general_fb")),
    ...Object.entries({ general_fb: item.solution, ...feedback }).map(([ident, markup]) =>
      tag("itemfeedback", { ident }, tag("flow_mat", {}, material(markup))),
    ),
  );
}

/** @param {Item} item */
function choiceParts({ answers, isShuffled }) {
  const choices = answers.map((answer, index) => ({ ...answer, ident: String(index + 1) }));
  const wrong = choices.filter(({ mistake }) => mistake);
  const labels = choices.map(({ ident, text }) =>
    tag("response_label", { ident }, material(text, "text/plain")),
  );
  return {
    response: tag(
      "response_lid",
      { ident: RESPONSE, rcardinality: "Single" },
      tag("render_choice", { shuffle: isShuffled ? "Yes" : "No" }, ...labels),
    ),
    conditions: [
      ...wrong.map(({ ident }) => feedbackCondition(`${ident}_fb`, compare("varequal", ident))),
      scoreCondition(choices.flatMap(({ ident, mistake }) => (mistake ? [] : [compare("varequal", ident)]))),
    ],
    feedback: Object.fromEntries(wrong.map(({ ident, mistake }) => [`${ident}_fb`, xmlOf(mistake ?? "")])),
  };
}

/**
 * Canvas gives full marks to any typed answer that a condition names, whatever score that sets. So the
 * common mistakes are listed in the feedback for all wrong answers.
 * @param {Item} item
 */
function typedParts({ type, answers }) {
  const right = answers.flatMap(({ text, mistake }) => (mistake ? [] : text));
  const slips = answers.flatMap(({ text, mistake }) =>
    mistake ? tag("li", {}, tag("strong", {}, `${tr`If you typed ${text}:`} `), mistake) : [],
  );
  const exactly = tag("and", {}, compare("vargte", right[0]), compare("varlte", right[0]));
  const equals = right.map((text) => compare("varequal", text));
  const blank = tag(
    "render_fib",
    type === "number" ? { fibtype: "Decimal" } : {},
    tag("response_label", { ident: "answer1" }),
  );
  return {
    response: tag("response_str", { ident: RESPONSE, rcardinality: "Single" }, blank),
    conditions: [
      scoreCondition(type === "number" ? [tag("or", {}, ...equals, exactly)] : equals),
      feedbackCondition("general_incorrect_fb"),
    ],
    feedback: { general_incorrect_fb: xmlOf(tag("ul", {}, ...slips)) },
  };
}

/** @type {(text: string, texttype?: string) => Tag} */
const material = (text, texttype = "text/html") => tag("material", {}, tag("mattext", { texttype }, text));

/** @type {(name: string, value: string) => Tag} */
const compare = (name, value) => tag(name, { respident: RESPONSE }, value);

/** @param {string} linkrefid */
const display = (linkrefid) => tag("displayfeedback", { feedbacktype: "Response", linkrefid });

/** @type {(linkrefid: string, test?: Tag) => Tag} */
const feedbackCondition = (linkrefid, test = tag("other", {})) =>
  tag("respcondition", { continue: "Yes" }, tag("conditionvar", {}, test), display(linkrefid));

/** @param {Tag[]} tests */
const scoreCondition = (tests) =>
  tag(
    "respcondition",
    { continue: "No" },
    tag("conditionvar", {}, ...tests),
    tag("setvar", { action: "Set", varname: "SCORE" }, "100"),
    display("general_fb"),
  );
