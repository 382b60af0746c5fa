import { setAttribute } from "./dom.js";
import { attributesOf, spansOf, SVG_NAMESPACE } from "./svg-node.js";

/** @import { Shape } from "../views/shapes.js" */
/** @import { Attributes } from "./svg-node.js" */

/** @type {WeakMap<Element, { attributes: Attributes, text?: string }>} */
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
 * Makes a group show these shapes, touching only what changed.
 * @param {SVGElement} group
 * @param {Shape[]} shapes
 */
export function patch(group, shapes) {
  const nodes = /** @type {SVGElement[]} */ ([...group.children]);
  shapes.forEach((shape, index) => {
    if (nodes[index]?.localName === shape.type) return update(nodes[index], shape);
    const node = svg(shape.type);
    update(node, shape);
    if (nodes[index]) nodes[index].replaceWith(node);
    else group.append(node);
  });
  for (const extra of nodes.slice(shapes.length)) extra.remove();
}

/** @type {(node: SVGElement, shape: Shape) => void} */
function update(node, shape) {
  const before = drawn.get(node);
  const attributes = attributesOf(shape, (name) => `var(--${name})`);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.attributes[name]) continue;
    // Variables belong in CSS, and setting it this way passes a strict content security policy.
    if (name === "fill" || name === "stroke") node.style.setProperty(name, String(value ?? ""));
    else setAttribute(node, name, value);
  }

  const text = shape.type === "text" ? `${shape.size} ${shape.text}` : undefined;
  if (shape.type === "text" && text !== before?.text) {
    const spans = spansOf(shape.text, shape.size).map((span) =>
      Object.assign(svg("tspan", span.attributes), { textContent: span.text }),
    );
    node.replaceChildren(...spans);
  }
  drawn.set(node, { attributes, text });
}
