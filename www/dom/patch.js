import { attributesOf, spansOf, SVG_NAMESPACE } from "../draw/svg-node.js";

/** @import { Shape } from "../draw/shapes.js" */
/** @import { Attributes } from "../draw/svg-node.js" */

/**
 * A node, with a record of what it shows. Reading that from the DOM would cost as much as writing it.
 * @typedef {{ node: SVGElement, shape: Shape, attributes?: Attributes, text?: string }} Drawn
 */

/** @type {WeakMap<Element, Drawn[]>} */
const drawnIn = new WeakMap();

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 */
export function svg(tag, attributes = {}) {
  const node = document.createElementNS(SVG_NAMESPACE, tag);
  changeAttributes(node, attributes);
  return node;
}

/**
 * Writes the attributes that differ from what they were.
 * @param {SVGElement} node
 * @param {Attributes} attributes
 * @param {Attributes} [before]
 */
export function changeAttributes(node, attributes, before) {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    // The colours are CSS variables, so they go in `style`; setProperty passes a strict security policy.
    // Without !important, the Dark Reader extension gives a fill and the text on it the same colour.
    if (name === "fill" || name === "stroke") node.style.setProperty(name, String(value ?? ""), "important");
    else if (value === undefined) node.removeAttribute(name);
    else node.setAttribute(name, String(value));
  }
}

/**
 * Makes a group show these shapes, in this order. The node at each index is kept if it has the right
 * tag, and only what differs is written to it.
 * @param {SVGElement} group
 * @param {Shape[]} shapes
 */
export function patch(group, shapes) {
  const drawn = drawnIn.get(group) ?? [];
  drawnIn.set(group, drawn);
  for (const { node } of drawn.splice(shapes.length)) node.remove();
  shapes.forEach((shape, index) => {
    const old = drawn[index];
    if (old?.shape === shape) return;
    if (old?.shape.type !== shape.type) {
      const node = svg(shape.type);
      if (old) old.node.replaceWith(node);
      else group.append(node);
      drawn[index] = { node, shape };
    }
    update(drawn[index], shape);
  });
}

/** @param {string} colour */
const asVariable = (colour) => `var(--${colour})`;

/** @type {(drawn: Drawn, shape: Shape) => void} */
function update(drawn, shape) {
  const { node } = drawn;
  const attributes = attributesOf(shape, asVariable);
  changeAttributes(node, attributes, drawn.attributes);

  const text = shape.type === "text" ? `${shape.size} ${shape.text}` : undefined;
  if (shape.type === "text" && text !== drawn.text) {
    const spans = spansOf(shape.text, shape.size).map(({ text, attributes }) =>
      attributes ? Object.assign(svg("tspan", attributes), { textContent: text }) : text,
    );
    // Plain text is quicker to set than child elements, whose styles must be computed.
    if (spans.length === 1 && typeof spans[0] === "string") node.textContent = spans[0];
    else node.replaceChildren(...spans);
  }
  Object.assign(drawn, { shape, attributes, text });
}
