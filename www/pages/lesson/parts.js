// What the lesson's figures are built from.
import { button, el, setAttribute } from "../../dom/nodes.js";

/**
 * What a clicker's two buttons do.
 * @typedef {{ back: () => void, next: () => void }} Clicker
 */

/** A line that tells what has just happened. */
export const statusLine = () => el("p", { class: "status", role: "status" });

/** @param {Node[]} controls */
export const controlRow = (...controls) => el("div", { class: "row" }, ...controls);

/**
 * A number between − and +. `set` gives it its first value.
 * @param {string} name
 * @param {{ least: number, most: number, stride?: number }} range
 * @param {(value: number, before: number) => void} onChange
 */
export function stepper(name, { least, most, stride = 1 }, onChange) {
  let value = least;
  const shown = el("b");
  const less = button("−", () => shift(-1), { "aria-label": `${name}: less` });
  const more = button("+", () => shift(1), { "aria-label": `${name}: more` });

  /** @param {number} wanted */
  function set(wanted) {
    const before = value;
    value = wanted;
    shown.textContent = String(value);
    setAttribute(less, "aria-disabled", value === least);
    setAttribute(more, "aria-disabled", value === most);
    onChange(value, before);
  }
  /** @param {number} way */
  function shift(way) {
    const wanted = value + way * stride;
    if (wanted >= least && wanted <= most) set(wanted);
  }
  const node = el("div", { class: "setting" }, name, el("div", { class: "stepper" }, less, shown, more));
  return { node, set, shift };
}
