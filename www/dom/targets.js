import { clamp, round } from "../draw/shapes.js";
import { asSentence, sentences } from "../language/formats.js";
import { aloud } from "../text/markup.js";
import { el, setAttribute, show } from "./nodes.js";
import { changeAttributes, svg } from "./patch.js";

/** @import { Box, Target } from "../draw/shapes.js" */

const NOTICE_MS = 2600;
let listsMade = 0;

/**
 * The parts of a drawing that can be pointed at, and the tip that names one. To the keyboard and to
 * screen readers they are one list: ↑ and ↓ move through it, and Enter chooses.
 * @template Value
 */
export class TargetList {
  node = svg("g");
  tip = el("div", { class: "tip", "aria-hidden": "true", hidden: "" });
  /** @type {Target<Value>[]} */
  targets = [];
  /** What was last written to each target's node. @type {import("../draw/svg-node.js").Attributes[]} */
  #attributes = [];
  #id = `targets-${listsMade++}`;
  /** The index of the target that is pointed at, or −1. */
  #cursor = -1;
  /** The index of the target at the figure's position, or −1. */
  #current = -1;
  /** Set while the tip shows a notice, which hovering must not replace. @type {ReturnType<typeof setTimeout> | undefined} */
  #noticeTimer;
  #picture;
  #hasTips;

  /**
   * @param {SVGSVGElement} picture
   * @param {{ hasTips: boolean, onChoose?: (target: Target<Value>) => void }} options
   */
  constructor(picture, { hasTips, onChoose }) {
    this.#picture = picture;
    this.#hasTips = hasTips;
    if (onChoose) this.#listen(onChoose);
  }

  /** @param {Target<Value>[]} targets */
  show(targets) {
    this.targets = targets;
    setAttribute(this.#picture, "role", targets.length > 0 ? "listbox" : "img");
    setAttribute(this.#picture, "tabindex", targets.length > 0 ? 0 : undefined);
    const nodes = /** @type {SVGElement[]} */ ([...this.node.children]);
    for (const node of nodes.slice(targets.length)) node.remove();
    this.#attributes = targets.map(({ x, y, w, h, label, details, current }, index) => {
      const node =
        nodes[index] ??
        this.node.appendChild(svg("rect", { id: `${this.#id}-${index}`, role: "option", rx: 5 }));
      const attributes = {
        x: round(x),
        y: round(y),
        width: round(w),
        height: round(h),
        "aria-label": aloud(details ? sentences(asSentence(label), details) : label),
        "aria-selected": String(Boolean(current)),
      };
      changeAttributes(node, attributes, this.#attributes[index]);
      return attributes;
    });

    // When the figure moves, the keyboard's cursor goes with it.
    const current = targets.findIndex(({ current }) => current);
    const follows =
      current !== this.#current &&
      current >= 0 &&
      this.#cursor >= 0 &&
      this.#picture.matches(":focus-visible");
    this.#current = current;
    this.#point(follows ? current : Math.min(this.#cursor, targets.length - 1));
  }

  /**
   * Shows words above a box for a few seconds.
   * @type {(box: Box, words: string) => void}
   */
  showNotice(box, words) {
    clearTimeout(this.#noticeTimer);
    this.#showTip(box, words);
    this.#noticeTimer = setTimeout(() => this.#endNotice(), NOTICE_MS);
  }

  /** Hides the tip, and points at nothing. */
  reset() {
    this.#endNotice();
    this.#point(-1);
  }

  #endNotice() {
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = undefined;
    this.tip.hidden = true;
  }

  /** @param {number} index */
  #point(index) {
    if (index < 0 && this.#cursor < 0) return;
    this.node.children[this.#cursor]?.removeAttribute("class");
    this.#cursor = index;
    const target = this.targets[index];
    if (!this.#noticeTimer) this.tip.hidden = true;
    setAttribute(this.#picture, "aria-activedescendant", target && `${this.#id}-${index}`);
    if (!target) return;
    this.node.children[index].setAttribute("class", "pointed");
    if (!this.#noticeTimer && this.#hasTips) this.#showTip(target, target.label);
  }

  /** @type {(box: Box, words: string) => void} */
  #showTip({ x, y, w }, words) {
    this.tip.hidden = false;
    show(this.tip, words);
    const width = this.tip.offsetWidth;
    this.tip.style.left = `${clamp(x + (w - width) / 2, 0, this.#picture.clientWidth - width)}px`;
    this.tip.style.top = `${y}px`;
  }

  /** @param {(target: Target<Value>) => void} onChoose */
  #listen(onChoose) {
    const picture = this.#picture;
    /** @param {Event} event */
    const indexOf = ({ target }) => [...this.node.children].indexOf(/** @type {Element} */ (target));
    /** @param {number} index */
    const choose = (index) => this.targets[index] && onChoose(this.targets[index]);
    const startIndex = () => Math.max(0, this.#current);

    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let touchTimer;

    // Not `pointerover`, which also fires when the picture moves under a mouse at rest.
    for (const type of ["pointermove", "pointerdown"]) {
      picture.addEventListener(type, (event) => {
        clearTimeout(touchTimer);
        if (!picture.matches(".dragging") && indexOf(event) !== this.#cursor) this.#point(indexOf(event));
      });
    }
    // A finger cannot hover, so the tip of what it touched stays long enough to read.
    picture.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType === "touch") touchTimer = setTimeout(() => this.#point(-1), NOTICE_MS);
      else this.#point(-1);
    });
    picture.addEventListener("pointercancel", () => this.#point(-1));
    picture.addEventListener("click", (event) => choose(indexOf(event)));
    picture.addEventListener("blur", () => this.#point(-1));
    picture.addEventListener("focus", () => picture.matches(":focus-visible") && this.#point(startIndex()));
    picture.addEventListener("keydown", (event) => {
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (move)
        this.#point(this.#cursor < 0 ? startIndex() : clamp(this.#cursor + move, 0, this.targets.length - 1));
      else if (event.key === "Enter") choose(this.#cursor);
      else if (event.key === "Escape" && this.#cursor >= 0) this.#point(-1);
      else return;
      event.preventDefault();
    });
  }
}
