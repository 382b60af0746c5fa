// Finds the messages in JavaScript and in Rust.
import ts from "typescript";
import { FORM_SEPARATOR } from "../../www/language/messages.js";
import { Stop } from "../shell.js";

const TAGS = ["tr", "trAs", "trPlural"];
const RUST_ERROR = /error!\(\s*\w+,\s*"([\w-]+)",\s*"([^"]+)"/g;

/**
 * What translators call a value: `size`, `block.size` and `{ size: … }` all give "size".
 * @param {ts.Expression} value
 */
function nameOf(value) {
  if (ts.isIdentifier(value)) return value.text;
  if (ts.isPropertyAccessExpression(value)) return value.name.text;
  return ts.isObjectLiteralExpression(value) ? value.properties[0]?.name?.getText() : undefined;
}

/**
 * The nearest comment above a message that starts with "Translators:", within its declaration or statement.
 * @type {(node: ts.Node, source: string) => string[]}
 */
function notesOn(node, source) {
  const [, note] = source.slice(node.pos, node.getStart()).match(/Translators: (.*?)(?: @.*| \*\/)?$/m) ?? [];
  if (note) return [note];
  return ts.isStatement(node) ? [] : notesOn(node.parent, source);
}

/** @type {import("gettext-extractor/dist/js/parser.js").IJsExtractorFunction} */
export function extractTagged(node, file, addMessage) {
  if (!ts.isTaggedTemplateExpression(node)) return;
  const { tag, template } = node;
  const tagName = (ts.isCallExpression(tag) ? tag.expression : tag).getText();
  if (!TAGS.includes(tagName)) return;
  /** @param {string} fault */
  const refusal = (fault) => new Stop(`${file.fileName}: ${fault}, in ${node.getText()}`);
  if (!ts.findAncestor(node, ts.isFunctionLike))
    throw refusal("A message outside a function would stay in one language");

  /** The code of each named value. @type {Record<string, string>} */
  const values = {};
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const rest = spans.map(({ expression, literal }) => {
    const name = nameOf(expression);
    if (!name) throw refusal("Name each value, as in ${{ size: 2 * half }}");
    values[name] ??= expression.getText();
    if (values[name] !== expression.getText()) throw refusal(`Two values are named ${name}`);
    return `{${name}}${literal.text}`;
  });
  const head = ts.isTemplateExpression(template) ? template.head : template;
  const [text, textPlural] = (head.text + rest.join("")).split(FORM_SEPARATOR);
  if ((tagName === "trPlural") !== (textPlural !== undefined))
    throw refusal(`trPlural, and no other tag, takes two forms with “${FORM_SEPARATOR}” between`);
  // gettext checks every form of a translation against the plural.
  const lost = textPlural && Object.keys(values).find((name) => !textPlural.includes(`{${name}}`));
  if (lost) throw refusal(`The plural lacks {${lost}}. Give the value one name in both forms`);
  const context =
    tagName === "trAs" && ts.isCallExpression(tag) ? tag.arguments[0].getText().slice(1, -1) : undefined;
  addMessage({ text, textPlural, context, comments: notesOn(node, file.text) });
}

/**
 * An error's id is its context.
 * @param {string} source
 */
export const errorsIn = (source) =>
  [...source.matchAll(RUST_ERROR)].map(([, context, text]) => ({ context, text }));
