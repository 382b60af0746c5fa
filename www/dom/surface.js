import { inset } from "../draw/shapes.js";
import { aloud } from "../text/markup.js";
import { listenForDrags } from "./drag.js";
import { el, setAttribute } from "./nodes.js";
import { patch, svg } from "./patch.js";
import { onResize } from "./resize.js";
import { TargetList } from "./targets.js";

/** @import { Box, Drag, Drawing, Frame, Point, Target } from "../draw/shapes.js" */

/**
 * @template Value
 * @typedef {object} SurfaceInput
 * @property {(value: Value) => boolean} offers Which targets can be chosen.
 * @property {(target: Target<Value>) => void} choose
 * @property {(start: Point, drawing?: Drawing<Value>) => Drag | undefined} drag Only elastic drawings can be dragged.
 */

/** Below these widths a drawing is scaled down, and not laid out afresh. */
const NARROWEST = { elastic: 140, fixed: 200 };
/** The size for a surface that is shown only in print, and so cannot be measured beforehand. */
const PRINTED_SIZE = { width: 480, height: 290 };
/** A touch this many pixels outside a block still counts as on the block. */
const FINGER_SLACK = 8;
const SHAKEN_SHAPES = "[data-name=block], [data-name=moving], [data-name=size]";

/** @type {(box: Box, point: Point) => boolean} */
const contains = (box, { x, y }) => x >= box.x && x < box.x + box.w && y >= box.y && y < box.y + box.h;

/**
 * Shows drawings as SVG, laid out for its own width, so that text is never scaled.
 * @template Value
 */
export class Surface {
  #shapes = svg("g", { "aria-hidden": "true" });
  #svg = svg("svg");
  /** The moving shapes have a layer of their own, so that a frame of animation repaints nothing else. */
  #moving = svg("svg", { class: "moving", "aria-hidden": "true" });
  node = el("div", { class: "surface" }, this.#svg, this.#moving);

  /** Only an elastic surface, whose height CSS sets, has a `height`. @type {{ width: number, height?: number }} */
  #size = { width: 0 };
  /** @type {Drawing<Value> | undefined} */
  #drawing;
  /** @type {TargetList<Value>} */
  #list;
  #isElastic;
  #input;

  /**
   * @param {object} options
   * @param {boolean} options.isElastic
   * @param {boolean} options.hasTips
   * @param {SurfaceInput<Value>} [options.input] Without it, the surface is only an image.
   * @param {() => void} options.onResized Must paint the surface again.
   * @param {AbortSignal} options.signal
   */
  constructor({ isElastic, hasTips, input, onResized, signal }) {
    this.#isElastic = isElastic;
    this.#input = input;
    this.#list = new TargetList(this.#svg, { hasTips, onChoose: input?.choose });
    this.#svg.append(this.#shapes, this.#list.node);
    this.node.append(this.#list.tip);
    this.node.classList.toggle("elastic", isElastic);
    if (input && isElastic) this.#listenForDrags(input, signal);

    // Painting changes a non-elastic surface's height, so observe an empty child, which has only its width.
    const observed = isElastic ? this.node : this.node.appendChild(el("div"));
    onResize(observed, (isPrinting) => this.#measure(isPrinting) && onResized(), signal);
  }

  /**
   * @param {(frame: Frame) => Drawing<Value>} draw
   * @param {number} t
   */
  paint(draw, t) {
    const size = this.#size;
    if (size.width === 0) return;
    const narrowest = NARROWEST[this.#isElastic ? "elastic" : "fixed"];
    const frame = { ...size, width: Math.max(narrowest, size.width), t, isLive: Boolean(this.#input) };
    const drawing = draw(frame);
    const viewBox = `0 0 ${drawing.width} ${drawing.height}`;
    if (drawing.shapes !== this.#drawing?.shapes) this.#paintStill(drawing, viewBox);
    this.#drawing = drawing;
    setAttribute(this.#moving, "viewBox", viewBox);
    patch(this.#moving, drawing.moving ?? []);
  }

  get targets() {
    return this.#list.targets;
  }

  /** @param {Point} point */
  targetAt(point) {
    return this.targets.find((box) => contains(box, point));
  }

  focus() {
    this.#svg.focus({ preventScroll: true });
  }

  /**
   * Shakes the blocks in a box, and says above it why they cannot move.
   * @type {(box: Box, words: string) => void}
   */
  refuse(box, words) {
    this.#list.showNotice(box, words);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const shake = { transform: [0, -5, 5, -4, 3, 0].map((x) => `translateX(${x}px)`) };
    for (const node of this.node.querySelectorAll(SHAKEN_SHAPES)) {
      const x = Number(node.getAttribute("x"));
      if (x >= box.x && x < box.x + box.w) node.animate(shake, 380);
    }
  }

  /**
   * Returns whether the size changed.
   * @param {boolean} isPrinting
   */
  #measure(isPrinting) {
    const before = this.#size;
    const { clientWidth, clientHeight } = this.node;
    const { width, height } =
      isPrinting && clientWidth === 0 ? PRINTED_SIZE : { width: clientWidth, height: clientHeight };
    this.#size = { width, height: this.#isElastic ? height : undefined };
    return width !== before.width || this.#size.height !== before.height;
  }

  /** @type {(drawing: Drawing<Value>, viewBox: string) => void} */
  #paintStill(drawing, viewBox) {
    const { width, height } = this.#size;
    // An elastic surface shrinks or grows by --unused, to match the height of its drawing.
    const shownHeight = drawing.height * Math.min(1, width / drawing.width);
    if (height) this.node.style.setProperty("--unused", `${height - shownHeight}px`);
    setAttribute(this.#svg, "viewBox", viewBox);
    setAttribute(this.#svg, "aria-label", aloud(drawing.label));
    patch(this.#shapes, drawing.shapes);
    const offers = this.#input?.offers;
    this.#list.show((offers && drawing.targets?.filter(({ value }) => offers(value))) ?? []);
  }

  /** @type {(input: SurfaceInput<Value>, signal: AbortSignal) => void} */
  #listenForDrags(input, signal) {
    this.node.classList.add("draggable");
    /** @param {Point} start */
    const begin = (start) => {
      this.#list.reset();
      return input.drag(start, this.#drawing);
    };
    /** A dial, the current target, and the blocks that are about to move can be dragged in any direction. @param {Point} point */
    const isHandle = (point) =>
      Boolean(this.#drawing?.turnFrom?.(point) || this.targetAt(point)?.current) ||
      (this.#drawing?.moving ?? []).some(
        (shape) =>
          shape.type === "rect" && shape.name === "moving" && contains(inset(shape, -FINGER_SLACK), point),
      );
    listenForDrags(this.#svg, { begin, isHandle, signal });
  }
}
