import { attributesOf, spansOf, SVG_NAMESPACE } from "../draw/svg-node.js";

/** @import { Shape } from "../draw/shapes.js" */
/** @import { Attributes } from "../draw/svg-node.js" */

/**
 * A node, with a record of what it shows. Reading that from the DOM would cost as much as writing it.
 * @typedef {{ node: SVGElement, shape: Shape, attributes?: Attributes, text?: string }} Drawn
 */

/** @type {WeakMap<Element, Drawn[]>} */
const drawnIn = new WeakMap();
/** Pictures reuse unchanged shape objects, so their keys are cached. @type {WeakMap<Shape, string>} */
const keys = new WeakMap();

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

/** @param {Shape} shape */
function keyOf(shape) {
  let key = keys.get(shape);
  if (!key) {
    key = JSON.stringify(shape);
    keys.set(shape, key);
  }
  return key;
}

/** @param {Shape} shape */
const textOf = (shape) => (shape.type === "text" ? shape.text : undefined);

/** @type {(one: Shape, other: Shape) => boolean} */
const isAlike = (one, other) => one.type === other.type && textOf(one) === textOf(other);

/**
 * Makes a group show these shapes. A shape that is already shown keeps its node untouched, even at a
 * new index, since laying out SVG text is the slowest part of a frame. A new shape reuses the next
 * node that is not needed.
 * @param {SVGElement} group
 * @param {Shape[]} shapes
 */
export function patch(group, shapes) {
  const before = drawnIn.get(group) ?? [];
  // In most frames of an animation the shapes only move, so no matching is needed.
  if (before.length === shapes.length && before.every(({ shape }, index) => isAlike(shape, shapes[index]))) {
    before.forEach((drawn, index) => drawn.shape === shapes[index] || update(drawn, shapes[index]));
    return;
  }
  const byKey = new Map(before.map((drawn) => [keyOf(drawn.shape), drawn]));
  const stale = new Set(before);
  const kept = shapes.map((shape) => {
    const drawn = byKey.get(keyOf(shape));
    return drawn && stale.delete(drawn) ? Object.assign(drawn, { shape }) : undefined;
  });

  const placed = new Set();
  let cursor = 0;
  const after = shapes.map((shape, index) => {
    let drawn = kept[index];
    if (drawn) {
      while (stale.has(before[cursor])) cursor++;
    } else {
      let spare = cursor;
      while (stale.has(before[spare]) && before[spare].shape.type !== shape.type) spare++;
      if (stale.delete(before[spare])) {
        cursor = spare;
        drawn = before[spare];
      } else {
        drawn = { node: svg(shape.type), shape };
      }
      update(drawn, shape);
    }
    if (drawn !== before[cursor]) group.insertBefore(drawn.node, before[cursor]?.node ?? null);
    placed.add(drawn);
    while (placed.has(before[cursor])) cursor++;
    return drawn;
  });
  for (const { node } of stale) node.remove();
  drawnIn.set(group, after);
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
