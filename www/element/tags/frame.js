import { el, setAttribute } from "../../dom/nodes.js";
import { measureNow } from "../../dom/resize.js";
import { ENGLISH, inLanguage } from "../../language/language.js";
import { card } from "../card/card.js";
import { livePicture } from "../card/live-picture.js";
import { bareTags } from "./internals.js";
import { watchPageTheme } from "./page-theme.js";
import { Problems } from "./problems.js";
import { Room } from "./room.js";

/** @import { Session } from "../../session/session.js" */

/** All that is in a tag's shadow root: the card and the errors, in the page's language and theme. */
export class Frame {
  #element;
  #headline;
  /** Set once the figure has appeared. @type {Session | undefined} */
  #session;
  #language = ENGLISH;
  /** @type {{ asked?: string, ofPage?: string }} */
  #theme = {};
  /** Aborting removes the card. @type {AbortController | undefined} */
  #showing;

  /**
   * @param {HTMLElement} element
   * @param {import("../card/card.js").Headline} headline
   */
  constructor(element, headline) {
    this.#element = element;
    this.#headline = headline;
    this.problems = new Problems(element);
    this.node = el("div", { class: "frame starting" }, this.problems.node);
    this.room = new Room(this.node);
    this.root = element.attachShadow({ mode: "open" });
    this.root.append(this.room.node);
  }

  get hasCard() {
    return this.#showing !== undefined;
  }

  get language() {
    return this.#language;
  }

  set language(language) {
    setAttribute(this.node, "lang", language);
    if (language === this.#language) return;
    this.#language = language;
    this.problems.language = language;
    this.rebuild();
  }

  /** @param {{ asked?: string, ofPage?: string }} change */
  setTheme(change) {
    const { asked, ofPage } = Object.assign(this.#theme, change);
    setAttribute(this.node, "data-theme", asked ?? ofPage);
    // A plain figure is transparent, so it needs a background if its theme differs from the page's.
    this.node.classList.toggle("opposite-theme", asked !== undefined && asked !== ofPage);
  }

  /**
   * Shows the figure in place of its fallback, with every picture up to date.
   * @param {Session} session
   */
  appear(session) {
    if (!this.#session) {
      this.#session = session;
      this.rebuild();
    }
    session.player.notify();
    session.clock.drawAll();
    measureNow(this.root, session.playback.isPrinting);
    this.room.open();
  }

  /**
   * Keeps the fallback, and says that the wasm cannot run.
   * @param {Error} error
   */
  fail(error) {
    this.node.classList.remove("starting");
    this.problems.report("wasm", error);
  }

  removeCard() {
    this.#showing?.abort();
    this.#showing = undefined;
  }

  /** Makes the card afresh. A detached element gets none, so that it leaks no observers or listeners. */
  rebuild() {
    this.removeCard();
    const session = this.#session;
    if (!session || !this.#element.isConnected) return;
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    watchPageTheme(this.root, (ofPage) => this.setTheme({ ofPage }), signal);
    const bare = bareTags.get(this.#element);
    const node = inLanguage(this.#language, () =>
      bare
        ? livePicture(bare.name, session, { picture: bare.picture, signal })
        : card(session, this.#headline, signal),
    );
    signal.addEventListener("abort", () => node.remove());
    this.node.prepend(node);
    this.room.keepFitted(signal);
  }
}
