import { setAttribute } from "./nodes.js";
import { attributesOf, spansOf, SVG_NAMESPACE } from "./svg-node.js";

/** @import { Shape } from "../draw/shapes.js" */
/** @import { Attributes } from "./svg-node.js" */

/** @type {WeakMap<Element, { key: string, attributes: Attributes, text?: string }>} */
const drawn = new WeakMap();

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 */
export function svg(tag, attributes = {}) {
  const node = document.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) setAttribute(node, name, value);
  return node;
}

/**
 * Makes a group show these shapes. A shape that it shows already keeps its node untouched, wherever
 * it now falls in the list, since laying out SVG text is the dearest part of a frame.
 * @param {SVGElement} group
 * @param {Shape[]} shapes
 */
export function patch(group, shapes) {
  const keys = shapes.map((shape) => JSON.stringify(shape));
  const wanted = new Set(keys);
  const nodes = /** @type {SVGElement[]} */ ([...group.children]);
  const byKey = new Map(nodes.map((node) => [drawn.get(node)?.key, node]));
  /** @param {Element} node */
  const isStale = (node) => !wanted.has(drawn.get(node)?.key ?? "");

  let cursor = /** @type {SVGElement | null} */ (group.firstElementChild);
  const advance = () => (cursor = /** @type {SVGElement | null} */ (cursor?.nextElementSibling ?? null));
  const discard = () => {
    const stale = cursor;
    advance();
    stale?.remove();
  };
  shapes.forEach((shape, index) => {
    let node = byKey.get(keys[index]);
    byKey.delete(keys[index]);
    if (node) {
      while (cursor && isStale(cursor)) discard();
    } else {
      node = cursor?.localName === shape.type && isStale(cursor) ? cursor : svg(shape.type);
      update(node, shape, keys[index]);
    }
    if (node === cursor) advance();
    else group.insertBefore(node, cursor);
  });
  while (cursor) discard();
}

/** @type {(node: SVGElement, shape: Shape, key: string) => void} */
function update(node, shape, key) {
  const before = drawn.get(node);
  const attributes = attributesOf(shape, (name) => `var(--${name})`);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.attributes[name]) continue;
    // Variables belong in CSS, and setting it this way passes a strict content security policy.
    // It is important, or Dark Reader would turn a fill and the text on it to one colour.
    if (name === "fill" || name === "stroke") node.style.setProperty(name, String(value ?? ""), "important");
    else setAttribute(node, name, value);
  }

  const text = shape.type === "text" ? `${shape.size} ${shape.text}` : undefined;
  if (shape.type === "text" && text !== before?.text) {
    const spans = spansOf(shape.text, shape.size).map((span) =>
      Object.assign(svg("tspan", span.attributes), { textContent: span.text }),
    );
    node.replaceChildren(...spans);
  }
  drawn.set(node, { key, attributes, text });
}
