// The box around a figure. With a `height` attribute, the box keeps that height and fits the figure to it.
import { el } from "../../dom/nodes.js";
import { measureNow } from "../../dom/resize.js";
import { inLanguage } from "../../language/language.js";
import { tr } from "../../language/messages.js";
import {
  LEAST_AMPLE_HEIGHT,
  LEAST_PICTURE_HEIGHT,
  LEAST_PLAIN_HEIGHT,
  MOST_PICTURE_HEIGHT,
} from "../../pictures/heights.js";

/** Classes that each save some height. An iframe that was sized for less text still fits with these. */
const SAVINGS = ["tight", "without-lead", "without-sentence"];
/** The largest gap that the text baseline leaves under an inline fallback image. */
const MOST_DESCENT = 16;

export class Room {
  node = el("div", { class: "room" });
  /** @type {number | undefined} */
  #height;
  /** The value of the `height` attribute. @type {number | undefined} */
  #askedHeight;
  #frame;
  #fallback = el("slot");
  /** The sizes that the last fit ended with. */
  #fittedSizes = "";

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    this.node.append(this.#fallback, frame);
    // The strip that says "Scroll for more" is the only part of the box that the frame does not cover.
    this.node.addEventListener("click", ({ target }) => {
      if (target === this.node) this.node.scrollBy(0, 0.7 * this.node.clientHeight);
    });
  }

  /** @param {number | undefined} height */
  set height(height) {
    this.#askedHeight = height;
    this.#fixHeight(height);
  }

  /** @param {number | undefined} height */
  #fixHeight(height) {
    this.#height = height;
    this.node.classList.toggle("fixed", height !== undefined);
    this.node.classList.remove("scrolls");
    this.node.style.cssText = `--height:${height}px`;
    this.#frame.removeAttribute("style");
    this.#fittedSizes = "";
    this.fit();
  }

  /** Shows the figure in place of its fallback, without moving what follows. */
  open() {
    const descent = this.node.offsetHeight - Number(this.#height);
    if (descent > 0 && descent < MOST_DESCENT) this.node.style.paddingBottom = `${descent}px`;
    this.#fallback.remove();
    this.#frame.classList.remove("starting");
    this.fit();
  }

  /**
   * Fits a new card, and again whenever the width changes or the card outgrows the room.
   * @param {AbortSignal} signal
   */
  keepFitted(signal) {
    // Fitting resizes the observed node, so it waits a frame to avoid a ResizeObserver loop.
    const observer = new ResizeObserver(() => this.#height && requestAnimationFrame(() => this.fit()));
    observer.observe(this.#frame);
    signal.addEventListener("abort", () => observer.disconnect());
    // Chromium reports the paper's width only after counting the pages, so freeze the height for printing.
    matchMedia("print").addEventListener(
      "change",
      ({ matches }) =>
        this.#askedHeight ? this.fit() : this.#fixHeight((matches && this.node.offsetHeight) || undefined),
      { signal },
    );
    this.#fittedSizes = "";
    this.fit();
  }

  /**
   * Resizes the elastic pictures to fit the height. If that is not enough the box scrolls, since smaller
   * text would be unreadable. Only a figure that the page scales up may be scaled down, by at most as much.
   */
  fit() {
    const room = this.#height;
    const frame = this.#frame;
    const sizes = () => [this.node.offsetWidth, frame.offsetHeight].join();
    if (!room || this.#fallback.parentNode || !this.node.offsetWidth || sizes() === this.#fittedSizes) return;
    const least = frame.querySelector(".plain") ? LEAST_PLAIN_HEIGHT : LEAST_PICTURE_HEIGHT;
    const smallestPercent = (100 * this.node.offsetWidth) / this.node.getBoundingClientRect().width;
    let percent = 100;
    /** @param {number} height The height to try for each elastic picture. */
    function excessAt(height) {
      frame.style.cssText = `--scale:${percent / 100};--gray-partitions-fit:${height}px;min-height:0`;
      measureNow(frame);
      return (frame.offsetHeight * percent) / 100 - Number(room);
    }
    frame.classList.remove(...SAVINGS);
    for (const saving of smallestPercent > 95 ? SAVINGS : [])
      if (excessAt(least) > 0) frame.classList.add(saving);
    // If the box must scroll anyway, it may as well say everything.
    if (excessAt(least) > 0) frame.classList.remove(...SAVINGS);
    while (percent - 5 >= smallestPercent && excessAt(LEAST_AMPLE_HEIGHT) > 0) percent -= 5;
    const excess = excessAt(least);
    this.node.classList.toggle("scrolls", excess > 0);
    if (excess > 0) {
      this.node.dataset.more = inLanguage(frame.lang, () => tr`Scroll for more`);
      // If the box must scroll anyway, its pictures need not be squeezed.
      excessAt(LEAST_AMPLE_HEIGHT);
    } else if (excess < 0) {
      const over = Math.max(0, excessAt(MOST_PICTURE_HEIGHT));
      const inProportion = least + ((MOST_PICTURE_HEIGHT - least) * excess) / (excess - over);
      // A picture with its own minimum height does not shrink in proportion, so also count down from MOST_PICTURE_HEIGHT.
      let height = Math.floor(Math.max(inProportion, MOST_PICTURE_HEIGHT - (100 * over) / percent));
      while (excessAt(height) > 0 && height > least) height = Math.max(least, height - 12);
    }
    frame.style.minHeight = "";
    this.#fittedSizes = sizes();
  }
}
