// Finds and replaces the messages in a page. A message is a run of text with the inline tags in it,
// such as "Start with <a>the lesson</a>.", or the value of an attribute that readers see.
import { parse } from "parse5";
import { xmlOf } from "../../www/export/xml.js";

/** @typedef {import("parse5").DefaultTreeAdapterMap["childNode"]} Node */
/**
 * `toHtml` turns the message, or a translation of it, into what stands from `start` to `end`.
 * @typedef {{ text: string, start: number, end: number, toHtml: (text: string) => string }} Place
 */

const INLINE = ["#text", "#comment", "a", "b", "cite", "code", "dfn", "i", "kbd", "span", "sub", "sup"];
const UNTRANSLATED = ["pre", "script", "style", "svg"];
const ATTRIBUTES = ["alt", "aria-label", "content", "data-label", "placeholder", "title"];
const WORD = /\p{L}{2}/u;
export const INLINE_TAG = /(<\/?\w+>)/g;

/** @type {(node: Node) => string} */
const textOf = (node) =>
  "value" in node ? node.value : "childNodes" in node ? node.childNodes.map(textOf).join("") : "";

/** @param {Node} node */
const locationOf = (node) => /** @type {import("parse5").Token.ElementLocation} */ (node.sourceCodeLocation);

/**
 * Tags lose their attributes, and are numbered if that makes two alike. In a translation, only the
 * message's own tags are markup.
 * @type {(run: Node[], html: string) => Place}
 */
function placeOfRun(run, html) {
  /** Each tag's HTML, by its name in the message. @type {Map<string, string>} */
  const tags = new Map();
  /** @type {(node: Node) => string} */
  function write(node) {
    if (!("tagName" in node)) return textOf(node);
    const { startTag } = locationOf(node);
    const opening = html.slice(startTag?.startOffset, startTag?.endOffset);
    let name = node.tagName;
    for (let number = 2; (tags.get(`<${name}>`) ?? opening) !== opening; number++)
      name = node.tagName + number;
    tags.set(`<${name}>`, opening).set(`</${name}>`, `</${node.tagName}>`);
    return `<${name}>${node.childNodes.map(write).join("")}</${name}>`;
  }
  const written = run
    .map(write)
    .join("")
    .replace(/[ \n]+/g, " ");
  const [before, after] = [/^ ?/, / ?$/].map((edge) => written.match(edge)?.[0]);
  return {
    text: written.trim(),
    start: locationOf(run[0]).startOffset,
    end: locationOf(run[run.length - 1]).endOffset,
    toHtml: (text) =>
      before +
      text
        .split(INLINE_TAG)
        .map((piece) => tags.get(piece) ?? xmlOf(piece))
        .join("") +
      after,
  };
}

/** @type {(nodes: Node[], html: string) => Place[]} */
function placesAmong(nodes, html) {
  /** @type {Node[][]} */
  const runs = [[]];
  for (const node of nodes)
    if (INLINE.includes(node.nodeName)) runs[runs.length - 1].push(node);
    else runs.push([node], []);
  return runs.flatMap((run) => {
    if (!run.some((node) => "value" in node && WORD.test(node.value)))
      return run.flatMap((node) => placesIn(node, html));
    // A number before a heading, or an empty slot, is no part of the message.
    const first = run.findIndex((node) => WORD.test(textOf(node)));
    return placeOfRun(run.slice(first), html);
  });
}

/** @type {(node: Node, html: string) => Place[]} */
function placesIn(node, html) {
  if (!("tagName" in node) || UNTRANSLATED.includes(node.tagName)) return [];
  if (node.attrs.some(({ name, value }) => name === "translate" && value === "no")) return [];
  const attributes = node.attrs.flatMap(({ name, value }) => {
    const location = locationOf(node)?.attrs?.[name];
    if (!location || !ATTRIBUTES.includes(name) || !WORD.test(value)) return [];
    /** @param {string} text */
    const toHtml = (text) => `${name}="${xmlOf(text)}"`;
    return { text: value, start: location.startOffset, end: location.endOffset, toHtml };
  });
  return [...attributes, ...placesAmong(node.childNodes, html)];
}

/** @param {string} html A page, or part of one. */
const placesOf = (html) =>
  placesAmong(parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }).childNodes, html);

/** @param {string} html */
export const messagesInHtml = (html) => placesOf(html).map(({ text }) => ({ text }));

/** @type {(html: string, translationOf: (text: string) => string | undefined) => string} */
export const translateHtml = (html, translationOf) =>
  placesOf(html).reduceRight((page, { text, start, end, toHtml }) => {
    const translation = translationOf(text);
    return translation === undefined ? page : page.slice(0, start) + toHtml(translation) + page.slice(end);
  }, html);
