import { aloud } from "../text/markup.js";
import { clamp, inset, round } from "../draw/shapes.js";
import { el, setAttribute, show } from "./nodes.js";
import { listenForDrags } from "./drag.js";
import { changeAttributes, patch, svg } from "./patch.js";
import { Sprites } from "./sprites.js";
import { onResize } from "./resize.js";

/** @import { Drag } from "./drag.js" */
/** @import { Box, Drawing, Frame, Leg, Point, Target } from "../draw/shapes.js" */

/** Below these widths a drawing is shrunk, and not laid out afresh. */
const NARROWEST = { elastic: 140, fixed: 200 };
const UNSEEN = { width: 480, height: 290 };
const REFUSAL_MS = 2600;
/** How far beside a block a finger may land. */
const FINGER_SLACK = 8;
let surfacesMade = 0;

/** @type {(box: Box, point: Point) => boolean} */
const holds = (box, { x, y }) => x >= box.x && x < box.x + box.w && y >= box.y && y < box.y + box.h;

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
  #sprites = new Sprites();
  #tip = el("div", { class: "tip", "aria-hidden": "true", hidden: "" });
  node = el("div", { class: "surface" }, this.#svg, this.#moving, this.#sprites.node, this.#tip);

  #id = `surface-${surfacesMade++}`;
  #width = 0;
  /** Set by CSS, for an elastic drawing. @type {number | undefined} */
  #height;
  #isElastic;
  /** While the tip explains a refusal, pointing does not replace it. @type {ReturnType<typeof setTimeout> | undefined} */
  #refusal;
  #t = 0;
  /** For how many milliseconds the browser keeps the picture moving by itself. */
  playsFor = 0;
  /** @type {((frame: Frame) => Drawing<Value>) | null} */
  #draw = null;
  /** @type {Target<Value>[]} */
  #targets = [];
  /** The attributes of their nodes. @type {import("./svg-node.js").Attributes[]} */
  #drawnTargets = [];
  /** The index of the target that is pointed at, or −1. */
  #cursor = -1;
  /** The index of the current target, when it was last drawn. */
  #current = -1;
  /** @type {Drawing<Value> | undefined} */
  #drawing;
  #hasTips;
  #onChoose;
  #offers;

  /**
   * @param {object} [options]
   * @param {(value: Value, target: Target<Value>) => void} [options.onChoose]
   * @param {(value: Value) => boolean} [options.offers] Which targets can be chosen; by default, all.
   * @param {(start: Point, target?: Target<Value>, drawing?: Drawing<Value>) => Drag | undefined} [options.onDrag]
   * @param {() => void} [options.onResized] A move that the browser was playing has stopped, and must be set off again.
   * @param {boolean} [options.hasTips]
   * @param {boolean} [options.isElastic]
   * @param {AbortSignal} [options.signal]
   */
  constructor({
    onChoose,
    offers = () => true,
    onDrag,
    onResized,
    hasTips = true,
    isElastic = false,
    signal,
  } = {}) {
    this.#hasTips = hasTips;
    this.#offers = offers;
    this.#onChoose = onChoose;
    this.#svg.append(this.#shapes, this.#options);
    this.#isElastic = isElastic;
    this.node.classList.toggle("elastic", isElastic);
    if (onDrag) this.#listenForDrags(onDrag, signal);
    if (onChoose) this.#listen();

    // The ruler has no height, so drawing never resizes what is being observed.
    const observed = isElastic ? this.node : this.node.appendChild(el("div"));
    const repaint = () => {
      if (!this.#measure()) return;
      const wasPlaying = this.playsFor > 0;
      this.#paint();
      if (wasPlaying) onResized?.();
    };
    onResize(observed, repaint, signal);
    // What only the print style shows has no size yet, so it is drawn at a usual one.
    const paintUnseen = () => {
      if (this.#width > 0) return;
      [this.#width, this.#height] = [UNSEEN.width, isElastic ? UNSEEN.height : undefined];
      this.#paint();
    };
    addEventListener("beforeprint", paintUnseen, { signal });
  }

  /**
   * @param {(frame: Frame) => Drawing<Value>} draw
   * @param {number} [t]
   * @param {Leg[]} [course] How `t` will go on, if that is known. The browser then plays as much of it as it can.
   */
  show(draw, t = 0, course = undefined) {
    this.#draw = draw;
    this.#t = t;
    this.#paint(course);
  }

  focus() {
    this.#svg.focus({ preventScroll: true });
  }

  /** @param {(value: Value) => boolean} fits */
  find(fits) {
    return this.#targets.find(({ value }) => fits(value));
  }

  /** @param {Point} point */
  targetAt(point) {
    return this.#targets.find((box) => holds(box, point));
  }

  /**
   * Shakes the blocks in a box, and says why they will not go.
   * @param {Box} box The words go above it.
   * @param {string} words
   */
  refuse(box, words) {
    clearTimeout(this.#refusal);
    this.#showTip(box, words);
    this.#refusal = setTimeout(() => this.#endRefusal(), REFUSAL_MS);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const shake = { transform: [0, -5, 5, -4, 3, 0].map((x) => `translateX(${x}px)`) };
    for (const node of this.node.querySelectorAll(
      "[data-name=block], [data-name=moving], [data-name=size]",
    )) {
      const x = Number(node.getAttribute("x"));
      if (x >= box.x && x < box.x + box.w) node.animate(shake, 380);
    }
  }

  #endRefusal() {
    clearTimeout(this.#refusal);
    this.#refusal = undefined;
    this.#tip.hidden = true;
  }

  /** Says whether the size changed. */
  #measure() {
    const before = [this.#width, this.#height].join();
    this.#width = this.node.clientWidth;
    if (this.#isElastic) this.#height = this.node.clientHeight;
    return [this.#width, this.#height].join() !== before;
  }

  /** @param {Leg[]} [course] */
  #paint(course) {
    const draw = this.#draw;
    this.playsFor = 0;
    if (!draw || this.#width === 0) return;
    const frame = {
      width: Math.max(NARROWEST[this.#isElastic ? "elastic" : "fixed"], this.#width),
      height: this.#height,
      t: this.#t,
      isLive: this.#onChoose !== undefined,
    };
    const drawing = draw(frame);
    const { width, height, label, shapes, moving } = drawing;
    const viewBox = `0 0 ${width} ${height}`;
    // Sprites are in the page's pixels, so they cannot go with a drawing that is shrunk.
    const plays = course && moving && width === this.#width;
    if (plays) this.playsFor = this.#sprites.play(drawing, course, (t) => draw({ ...frame, t }));
    else this.#sprites.clear();
    setAttribute(this.#moving, "viewBox", viewBox);
    patch(this.#moving, plays ? [] : (moving ?? []));
    const isKept = shapes === this.#drawing?.shapes;
    this.#drawing = drawing;
    if (isKept) return;
    // An elastic drawing gives back any height that it does not need, and takes more rather than shrink its text.
    const shownHeight = height * Math.min(1, this.#width / width);
    if (this.#height) this.node.style.setProperty("--unused", `${this.#height - shownHeight}px`);

    this.#targets = (this.#onChoose && drawing.targets?.filter(({ value }) => this.#offers(value))) || [];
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
    // The keyboard's place follows the figure's.
    const current = this.#targets.findIndex(({ current }) => current);
    const follows =
      current !== this.#current && current >= 0 && this.#cursor >= 0 && this.#svg.matches(":focus-visible");
    this.#current = current;
    this.#point(follows ? current : Math.min(this.#cursor, this.#targets.length - 1));
  }

  #drawTargets() {
    const nodes = /** @type {SVGElement[]} */ ([...this.#options.children]);
    for (const node of nodes.slice(this.#targets.length)) node.remove();
    this.#drawnTargets = this.#targets.map(({ x, y, w, h, label, details, current }, index) => {
      const node =
        nodes[index] ??
        this.#options.appendChild(svg("rect", { id: `${this.#id}-${index}`, role: "option", rx: 5 }));
      const attributes = {
        x: round(x),
        y: round(y),
        width: round(w),
        height: round(h),
        "aria-label": aloud(details ? `${label}. ${details}` : label),
        "aria-selected": String(Boolean(current)),
      };
      changeAttributes(node, attributes, this.#drawnTargets[index]);
      return attributes;
    });
  }

  /** @param {number} index */
  #point(index) {
    if (index < 0 && this.#cursor < 0) return;
    this.#options.children[this.#cursor]?.removeAttribute("class");
    this.#cursor = index;
    const target = this.#targets[index];
    if (!this.#refusal) this.#tip.hidden = true;
    setAttribute(this.#svg, "aria-activedescendant", target && `${this.#id}-${index}`);
    if (!target) return;
    this.#options.children[index].setAttribute("class", "pointed");
    if (!this.#refusal && this.#hasTips) this.#showTip(target, target.label);
  }

  /** @type {(target: Box, words: string) => void} */
  #showTip(target, words) {
    this.#tip.hidden = false;
    show(this.#tip, words);
    const half = this.#tip.offsetWidth / 2;
    this.#tip.style.left = `${clamp(target.x + target.w / 2, half, this.#width - half) - half}px`;
    this.#tip.style.top = `${target.y}px`;
  }

  /** @type {(onDrag: (start: Point, target?: Target<Value>, drawing?: Drawing<Value>) => Drag | undefined, signal?: AbortSignal) => void} */
  #listenForDrags(onDrag, signal) {
    this.node.classList.add("draggable");
    /** @param {Point} start */
    const begin = (start) => {
      this.#endRefusal();
      this.#point(-1);
      return onDrag(start, this.targetAt(start), this.#drawing);
    };
    /** What the picture shows as about to move can go any way. @param {Point} point */
    const isHandle = (point) =>
      Boolean(this.targetAt(point)?.current) ||
      (this.#drawing?.moving ?? []).some(
        (shape) =>
          shape.type === "rect" && shape.name === "moving" && holds(inset(shape, -FINGER_SLACK), point),
      );
    listenForDrags(this.#svg, { begin, isHandle, signal });
  }

  #listen() {
    /** @param {Event} event */
    const indexOf = ({ target }) => [...this.#options.children].indexOf(/** @type {Element} */ (target));
    const picture = this.#svg;
    // Not `pointerover`, which also comes when the picture moves under a mouse at rest.
    for (const type of ["pointermove", "pointerdown"]) {
      picture.addEventListener(type, (event) => {
        if (indexOf(event) !== this.#cursor && !picture.matches(".dragging")) this.#point(indexOf(event));
      });
    }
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
    return Math.max(0, this.#current);
  }

  /** @param {number} index */
  #choose(index) {
    const target = this.#targets[index];
    if (target) this.#onChoose?.(target.value, target);
  }
}
