// XML and HTML as text. A string always becomes text, and only `tag` makes markup.

/** @typedef {{ xml: string }} Tag */
/** @typedef {Record<string, string | number | undefined>} Attributes */

/** What XML cannot hold, even escaped, and other control characters. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
/** @type {Record<string, string>} */
const ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

/** @param {string} text */
const escaped = (text) => text.replace(UNWRITABLE, " ").replace(/[<>&"]/g, (sign) => ENTITIES[sign]);

/** @param {(Tag | string)[]} children */
export const xmlOf = (...children) =>
  children.map((child) => (typeof child === "string" ? escaped(child) : child.xml)).join("");

/** @param {Attributes} attributes Any with an undefined value is left out. */
export const attributeList = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escaped(String(value))}"`))
    .join("");

/** @type {(name: string, attributes?: Attributes, ...children: (Tag | string)[]) => Tag} */
export const tag = (name, attributes = {}, ...children) => ({
  xml: `<${name}${attributeList(attributes)}>${xmlOf(...children)}</${name}>`,
});

/** @param {Tag} root */
export const xmlFile = (root) => `<?xml version="1.0" encoding="UTF-8"?>\n${root.xml}\n`;

/**
 * For markup that may be pasted into a page of any encoding.
 * @param {Tag} markup
 */
export const asAscii = ({ xml }) =>
  xml.replace(/[^\n -~]/gu, (character) => `&#${character.codePointAt(0)};`);
