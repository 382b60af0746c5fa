// What Moodle's and Canvas's importers need of a file, beyond what the readers in bank-files.test.js look at.
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { load } from "../../www/core/load.js";
import { bankFile } from "../../www/export/bank/files.js";

await load();
const parse = (xml) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, "text/xml").documentElement;
const all = (node, name) => [...node.getElementsByTagName(name)];
const values = (node, name, attribute) =>
  all(node, name).map((one) => (attribute ? one.getAttribute(attribute) : one.textContent));
const distinct = (...query) => [...new Set(values(...query))].sort().join();
const fileOf = (platform, kind) =>
  bankFile(platform, { seed: "wk3", kind, level: 1, count: 6, hasMethods: true });
const TYPES = { "to-gray": "short", rank: "numerical", rule: "ordered", move: "shuffled" };

function assertNoBlankAttribute(root) {
  for (const node of [root, ...all(root, "*")])
    for (const { name, value } of node.attributes) assert.ok(value, `${node.nodeName} ${name}`);
}

test("a Canvas package names its quiz, draws one question from each group, and links all its feedback", () => {
  for (const [kind, type] of Object.entries(TYPES)) {
    const { content, name, type: mediaType, advice } = fileOf("canvas", kind);
    assert.match(`${name} ${mediaType} ${advice}`, /-canvas\.zip application\/zip It has 6 .*group\. .*QTI/);
    const files = unzipSync(content);
    const manifest = parse(strFromU8(files["imsmanifest.xml"]));
    const [href] = values(manifest, "resource", "href");
    const quiz = parse(strFromU8(files[href]));
    [manifest, quiz].forEach(assertNoBlankAttribute);
    assert.deepEqual(
      [
        manifest.nodeName,
        manifest.hasAttribute("identifier"),
        distinct(manifest, "file", "href"),
        distinct(manifest, "resource", "type"),
        distinct(manifest, "schema"),
        distinct(manifest, "schemaversion"),
      ],
      ["manifest", true, href, "imsqti_xmlv1p2", "IMS Content", "1.1.3"],
    );
    assert.match(`${manifest.namespaceURI} ${quiz.namespaceURI}`, /imscp_v1p1 .*ims_qtiasiv1p2$/);
    assert.deepEqual(
      [
        values(quiz, "section", "ident")[0],
        distinct(quiz, "selection_number"),
        distinct(quiz, "points_per_item"),
      ],
      ["root_section", "1", "1"],
    );
    assert.deepEqual(
      values(quiz, "item", "title").map((title) => title.split(", ").slice(1).join()),
      [1, 2, 3, 4, 5, 6].map((number) => `level 1,no. 00${number}`),
    );
    for (const item of all(quiz, "item")) {
      const isTyped = ["short", "numerical"].includes(type);
      const [response] = all(item, isTyped ? "response_str" : "response_lid");
      assert.equal(distinct(item, "displayfeedback", "linkrefid"), distinct(item, "itemfeedback", "ident"));
      assert.ok(
        values(item, "itemfeedback").every((html) => html.length > 20) &&
          values(item, "response_label", "ident").every(Boolean),
      );
      assert.deepEqual(
        [
          distinct(item, "varequal", "respident"),
          response.getAttribute("rcardinality"),
          distinct(item, "render_choice", "shuffle"),
          distinct(item, "render_fib", "fibtype"),
          distinct(item, "vargte"),
          distinct(item, "varlte"),
        ],
        [
          response.getAttribute("ident"),
          "Single",
          { ordered: "No", shuffled: "Yes" }[type] ?? "",
          type === "numerical" ? "Decimal" : "",
          ...Array(2).fill(type === "numerical" ? distinct(item, "varequal") : ""),
        ],
      );
      assert.deepEqual(
        [
          distinct(item, "setvar"),
          distinct(item, "setvar", "varname"),
          distinct(item, "decvar", "maxvalue"),
          distinct(item, "decvar", "varname"),
          values(item, "fieldentry")[1],
          distinct(item, "mattext", "texttype"),
        ],
        ["100", "SCORE", "100", "SCORE", "1", isTyped ? "text/html" : "text/html,text/plain"],
      );
      // Only a right answer ends the marking.
      for (const condition of all(item, "respcondition"))
        assert.equal(condition.getAttribute("continue"), all(condition, "setvar").length ? "No" : "Yes");
    }
  }
});

test("a Moodle question is worth one mark, has one kind of answer, and says which of its texts are HTML", () => {
  for (const [kind, type] of Object.entries(TYPES)) {
    const quiz = parse(fileOf("moodle", kind).content);
    assertNoBlankAttribute(quiz);
    const settings = ["defaultgrade", "usecase", "tolerance", "single", "answernumbering", "shuffleanswers"];
    assert.equal(
      settings.map((name) => distinct(quiz, name)).join(),
      { short: "1,0,,,,", numerical: "1,,0,,,", ordered: "1,,,true,none,0", shuffled: "1,,,true,none,1" }[
        type
      ],
    );
    assert.deepEqual(
      [
        ...["info", "questiontext", "generalfeedback", "feedback", "answer"].map((name) =>
          distinct(quiz, name, "format"),
        ),
        distinct(quiz, "answer", "fraction"),
      ],
      ["html", "html", "html", "html", /short|numerical/.test(type) ? "plain_text" : "html", "0,100"],
    );
    for (const answer of all(quiz, "answer"))
      assert.equal(distinct(answer, "feedback") === "", answer.getAttribute("fraction") === "100");
  }
});

test("a question's tables are true and have headers, and its solution repeats none of its notation", () => {
  const htmlOf = (kind, field) =>
    values(parse(fileOf("moodle", kind).content), field).map((html) => parse(`<div>${html}</div>`));
  const rowsOf = (html) =>
    all(html, "tr").map((row) =>
      [...row.childNodes]
        .map((cell) => cell.textContent)
        .join("|")
        .replaceAll("\u00a0", " "),
    );
  for (const html of htmlOf("move", "questiontext"))
    assert.match(html.textContent, /if even, tick leads on.*leads back\. Tick: .* Tock: /);
  for (const html of htmlOf("rule", "questiontext")) {
    assert.equal(distinct(html, "th", "scope"), "col");
    assert.deepEqual(rowsOf(html), [
      "Rule|Move|Largest blocks|Next size present|ε",
      "(a)|tick: split one largest|one|any|−1",
      "(b)|tick: merge two largest|3, 5, …|any|−1",
      "(c)|tock: split the one of next size|odd|one|+1",
      "(d)|tock: merge two of next size|odd|more|+1",
      "(e)|tock: split one largest|even|any|−1",
      "(f)|tick: merge two largest|even|any|+1",
    ]);
  }
  assert.deepEqual(rowsOf(htmlOf("rank", "questiontext")[0]).slice(0, 5), [
    "Column|Has",
    "0|rank 1",
    "1|rank 2",
    "2|ranks 3 to 4",
    "3|ranks 5 to 6",
  ]);
  for (const [kind, hint, tables] of [
    ["to-gray", "Type only the bits, with no spaces.", 0],
    ["rank", "Type only the number.", 1],
    ["epsilon", "?", 0],
    ["unrank", "?", 1],
  ]) {
    const [[question], [solution]] = ["questiontext", "generalfeedback"].map((field) => htmlOf(kind, field));
    assert.ok(
      question.firstChild.textContent.endsWith(hint) && all(question, "table").length === tables,
      kind,
    );
    assert.deepEqual(
      [values(question, "strong").slice(1), values(solution, "strong")],
      [["Notation: ", "Method: "], ["Answer: "]],
    );
    assert.ok(all(solution, "ol")[0].childNodes.length > 1);
  }
});
