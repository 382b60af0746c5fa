import { setAttribute } from "../../dom/nodes.js";
import { allSettings, FLAGS } from "../../paths/names.js";
import { readFlag } from "../../player/settings.js";

/**
 * Gives each attribute a property that reads and writes it. The rank and the term are left out,
 * since their properties give the current position.
 * @param {{ prototype: HTMLElement }} element
 * @param {import("../../paths/names.js").Names} names
 * @returns {string[]} All the attributes.
 */
export function reflectAttributes({ prototype }, names) {
  const all = allSettings(names);
  for (const name of all.filter((name) => name !== names.rank && name !== names.term)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      /** @this {HTMLElement} */
      get() {
        const text = this.getAttribute(name);
        return FLAGS.includes(name) ? readFlag(text ?? undefined) : text;
      },
      /** @type {(this: HTMLElement, value: unknown) => void} */
      set(value) {
        const off = name === "controls" ? "none" : undefined;
        setAttribute(this, name, typeof value === "boolean" ? (value ? "" : off) : value?.toString());
      },
    });
  }
  return all;
}

/**
 * A framework may set properties before the element is defined. This passes them to the element's setters.
 * @type {(element: HTMLElement, names: import("../../paths/names.js").Names) => void}
 */
export function takeEarlyProperties(element, names) {
  for (const name of allSettings(names).reverse()) {
    if (!Object.hasOwn(element, name)) continue;
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
