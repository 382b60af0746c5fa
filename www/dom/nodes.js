import { formatted } from "../text/markup.js";

/**
 * Makes an element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/**
 * @param {Node | string} content
 * @param {() => void} action
 * @param {Record<string, string>} [attributes]
 */
export function button(content, action, attributes) {
  const node = el("button", { type: "button", ...attributes }, content);
  node.addEventListener("click", action);
  return node;
}

/** @param {string} markup In the format of text/markup.js; never user input. */
export const rich = (markup) => formatted(markup, el);

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/**
 * Renders markup (see text/markup.js) into a node, unless the node already shows that markup.
 * @param {Element} node
 * @param {string} markup
 */
export function show(node, markup) {
  if (shown.get(node) === markup) return;
  shown.set(node, markup);
  node.replaceChildren(...rich(markup));
}

/** @param {Element} node */
export const attributesOf = (node) =>
  Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));

/**
 * Sets an attribute if it differs; undefined removes it.
 * @param {Element} node
 * @param {string} name
 * @param {string | number | boolean | undefined} value
 */
export function setAttribute(node, name, value) {
  if (value === undefined) node.removeAttribute(name);
  else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
}
