import { aloud } from "../text/notation.js";
import { clamp, round } from "../draw/shapes.js";
import { el, setAttribute, show } from "./nodes.js";
import { patch, svg } from "./patch.js";

/** @import { Frame, Drawing, Target } from "../draw/shapes.js" */

const NARROWEST = 200;
let surfacesMade = 0;

/**
 * Shows a drawing at the width that it is given, so that text is never scaled. To the keyboard and
 * to screen readers its targets are one list: ↑ and ↓ move through it, and Enter chooses.
 * @template Value
 */
export class Surface {
  #shapes = svg("g", { "aria-hidden": "true" });
  #options = svg("g");
  #svg = svg("svg");
  /** A layer of its own, so that a frame of animation repaints nothing else. */
  #moving = svg("svg", { class: "moving", "aria-hidden": "true" });
  #tip = el("div", { class: "tip", "aria-hidden": "true", hidden: "" });
  node = el("div", { class: "surface" }, this.#svg, this.#moving, this.#tip);

  #id = `surface-${surfacesMade++}`;
  #width = 0;
  #t = 0;
  /** @type {((frame: Frame) => Drawing<Value>) | null} */
  #draw = null;
  /** @type {Target<Value>[]} */
  #targets = [];
  /** The index of the target that is pointed at, or −1. */
  #cursor = -1;
  /** @type {unknown} */
  #drawnShapes;
  #onChoose;
  #offers;

  /**
   * @param {object} [options]
   * @param {(value: Value, target: Target<Value>) => void} [options.onChoose]
   * @param {(value: Value) => boolean} [options.offers] Which targets can be chosen; by default, all.
   * @param {AbortSignal} [options.signal]
   */
  constructor({ onChoose, offers = () => true, signal } = {}) {
    this.#offers = offers;
    this.#onChoose = onChoose;
    this.#svg.append(this.#shapes, this.#options);
    if (onChoose) this.#listen();

    // The ruler has no height, so drawing never resizes what is being observed.
    const ruler = el("div");
    this.node.prepend(ruler);
    const observer = new ResizeObserver(() => this.#measure() && this.#paint());
    observer.observe(ruler);
    signal?.addEventListener("abort", () => observer.disconnect());
  }

  /** @param {(frame: Frame) => Drawing<Value>} draw */
  show(draw, t = 0) {
    this.#draw = draw;
    this.#t = t;
    if (this.#width === 0) this.#measure();
    this.#paint();
  }

  focus() {
    this.#svg.focus({ preventScroll: true });
  }

  /** Says whether the width changed. */
  #measure() {
    const before = this.#width;
    this.#width = this.node.clientWidth;
    return this.#width !== before;
  }

  #paint() {
    if (!this.#draw || this.#width === 0) return;
    const {
      width,
      height,
      label,
      shapes,
      moving = [],
      targets,
    } = this.#draw({
      width: Math.max(NARROWEST, this.#width),
      t: this.#t,
    });
    const viewBox = `0 0 ${width} ${height}`;
    setAttribute(this.#moving, "viewBox", viewBox);
    patch(this.#moving, moving);
    if (shapes === this.#drawnShapes) return;
    this.#drawnShapes = shapes;

    this.#targets = (this.#onChoose && targets?.filter(({ value }) => this.#offers(value))) || [];
    const isList = this.#targets.length > 0;
    const attributes = {
      viewBox,
      role: isList ? "listbox" : "img",
      tabindex: isList ? 0 : undefined,
    };
    for (const [name, value] of Object.entries({ ...attributes, "aria-label": aloud(label) }))
      setAttribute(this.#svg, name, value);
    patch(this.#shapes, shapes);
    this.#drawTargets();
    this.#point(Math.min(this.#cursor, this.#targets.length - 1));
  }

  #drawTargets() {
    const options = this.#options;
    while (options.children.length > this.#targets.length) options.lastChild?.remove();
    this.#targets.forEach(({ x, y, w, h, label, current }, index) => {
      const node =
        options.children[index] ??
        options.appendChild(svg("rect", { id: `${this.#id}-${index}`, role: "option", rx: 5 }));
      const box = { x: round(x), y: round(y), width: round(w), height: round(h) };
      const attributes = { ...box, "aria-label": aloud(label), "aria-selected": Boolean(current) };
      for (const [name, value] of Object.entries(attributes)) setAttribute(node, name, value);
    });
  }

  /** @param {number} index */
  #point(index) {
    if (index < 0 && this.#cursor < 0) return;
    this.#options.children[this.#cursor]?.removeAttribute("class");
    this.#cursor = index;
    const target = this.#targets[index];
    this.#tip.hidden = !target;
    setAttribute(this.#svg, "aria-activedescendant", target && `${this.#id}-${index}`);
    if (!target) return;
    this.#options.children[index].setAttribute("class", "pointed");
    show(this.#tip, target.label);
    const half = this.#tip.offsetWidth / 2;
    this.#tip.style.left = `${clamp(target.x + target.w / 2, half, this.#width - half) - half}px`;
    this.#tip.style.top = `${target.y}px`;
  }

  #listen() {
    /** @param {Event} event */
    const indexOf = ({ target }) => [...this.#options.children].indexOf(/** @type {Element} */ (target));
    const picture = this.#svg;
    picture.addEventListener("pointerover", (event) => this.#point(indexOf(event)));
    // A finger cannot hover, so what it touched keeps its name until the focus moves on.
    picture.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.#point(-1));
    picture.addEventListener("pointercancel", () => this.#point(-1));
    picture.addEventListener("click", (event) => this.#choose(indexOf(event)));
    picture.addEventListener("blur", () => this.#point(-1));
    picture.addEventListener("focus", () => picture.matches(":focus-visible") && this.#point(this.#home()));
    picture.addEventListener("keydown", (event) => {
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (move)
        this.#point(
          this.#cursor < 0 ? this.#home() : clamp(this.#cursor + move, 0, this.#targets.length - 1),
        );
      else if (event.key === "Enter") this.#choose(this.#cursor);
      else if (event.key === "Escape" && this.#cursor >= 0) this.#point(-1);
      else return;
      event.preventDefault();
    });
  }

  #home() {
    return Math.max(
      0,
      this.#targets.findIndex(({ current }) => current),
    );
  }

  /** @param {number} index */
  #choose(index) {
    const target = this.#targets[index];
    if (target) this.#onChoose?.(target.value, target);
  }
}
