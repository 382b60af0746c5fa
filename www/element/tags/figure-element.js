import { toDirection } from "../../api/arguments.js";
import { inputError } from "../../core/input-error.js";
import { attributesOf } from "../../dom/nodes.js";
import { measureNow } from "../../dom/resize.js";
import { BROWSER_TIMERS } from "../../dom/timers.js";
import { tr } from "../../language/messages.js";
import { slipsIn } from "../../paths/slips.js";
import { readHeight } from "../../session/look.js";
import { reflectPictureAttributes } from "../../session/picture-attributes.js";
import { startSession } from "../../session/session.js";
import { adoptStyles } from "../styles/adopt.js";
import { Frame } from "./frame.js";
import { bareTags, linkReporters, originals, sessions } from "./internals.js";
import { watchLanguage } from "./page-language.js";
import { takeEarlyProperties } from "./properties.js";
import { followLinks, applyPageAddress } from "./prose-links.js";
import { Requests } from "./requests.js";
import { start } from "./start.js";
import { closeIfUnclosed } from "./unclosed.js";

/** @import { Session } from "../../session/session.js" */

/**
 * What differs between <gray-partitions> and <gray-code>.
 * @typedef {object} TagDefinition
 * @property {import("../../paths/path.js").Path} path
 * @property {import("../card/card.js").Headline} headline
 * @property {(position: any) => object} detailOf For a `change` event.
 */

/** Keys of the members that the two subclasses use. As symbols, they stay out of the public interface. */
export const SCENE = Symbol();
export const WRITE = Symbol();

/** Node has no HTMLElement, and importing this file there must work. */
const Base = /** @type {typeof HTMLElement} */ (typeof window === "undefined" ? Object : HTMLElement);

/** A figure of either path. It fires `change` when its position does, and `error` on bad input. */
export class FigureElement extends Base {
  #path;
  #frame;
  #requests;
  #startUp;
  /** Set once the wasm has loaded. @type {Session | undefined} */
  #session;
  /** Aborting removes the listeners on the page. @type {AbortController | undefined} */
  #listening;

  /** @param {TagDefinition} definition */
  constructor({ path, headline, detailOf }) {
    super();
    this.#path = path;
    this.#frame = new Frame(this, headline);
    this.#requests = new Requests(this, this.#frame, detailOf);
    this.#startUp = start(this, this.#frame, () => this.#openSession());
    sessions.set(this, this.#startUp.appeared);
    linkReporters.set(this, (error) => this.#frame.problems.report("link", error));
    const wording = () => tr`This tag is not closed. End it with ${{ tag: `</${this.localName}>` }}.`;
    closeIfUnclosed(this, () => this.#frame.problems.report("tag", inputError("syntax", wording)));
    takeEarlyProperties(this, path.names);
  }

  /**
   * Settles when the figure is drawn as it was last asked to be. Rejects if wasm cannot run.
   * @returns {Promise<void>}
   */
  get ready() {
    this.#startUp.hurry();
    return this.#startUp.appeared.then(async ({ player, clock }) => {
      do {
        this.#requests.apply();
        await player.settled();
      } while (this.#requests.isPending || player.progress !== null);
      clock.drawAll();
      measureNow(this.#frame.root);
      this.#frame.room.fit();
    });
  }

  /** @returns {any} */
  get [SCENE]() {
    this.#requests.apply();
    return this.#session?.player.scene;
  }

  /**
   * @template Value
   * @param {string} name
   * @param {Value | null | undefined} value
   * @param {(value: Value) => unknown} read
   */
  [WRITE](name, value, read) {
    this.#requests.writeProperty(name, value, read);
  }

  /** @param {1 | -1} direction */
  step(direction = 1) {
    this.#requests.command(({ player }) => player.step(toDirection(direction)));
  }

  play() {
    this.#requests.command(({ playback }) => playback.play());
  }

  pause() {
    this.#requests.command(({ playback }) => playback.pause());
  }

  connectedCallback() {
    adoptStyles(this.#frame.root);
    if (!this.#listening) {
      originals.set(this, attributesOf(this));
      applyPageAddress(this, this.#path);
    }
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    followLinks(this, this.#path, signal);
    addEventListener("beforeprint", () => this.#setPrinting(true), { signal });
    addEventListener("afterprint", () => this.#setPrinting(false), { signal });
    watchLanguage(this, (language) => this.#setLanguage(language), signal);
    this.#frame.rebuild();
  }

  disconnectedCallback() {
    this.#listening?.abort();
    this.#frame.rebuild();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    this.#requests.noteAttribute(name);
    // The height is reserved at once, without waiting for the wasm, so that the page does not jump.
    const { problems, room } = this.#frame;
    if (name === "height")
      problems.attemptSetting(name, () => (room.height = readHeight(this.getAttribute(name))));
  }

  /** @returns {Session} */
  #openSession() {
    const leader = bareTags.get(this)?.leader;
    if (leader instanceof FigureElement) this.#session = leader.#session;
    if (this.#session) return this.#session;

    const { problems, language } = this.#frame;
    const session = startSession(this.#path, BROWSER_TIMERS, (action) =>
      problems.attempt("position", action),
    );
    this.#session = session;
    session.player.language = language;
    const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
    session.playback.prefersReducedMotion = () => reducedMotion.matches;
    problems.clearOnMove(session.player);
    reflectPictureAttributes(this, session);
    this.#requests.open(session);
    this.#watchForSlips();
    return session;
  }

  /** attributeChangedCallback hears only of the names that are right. */
  #watchForSlips() {
    /** @type {string | undefined} */
    let reported;
    const check = () => {
      const error = slipsIn(this.#path, this.getAttributeNames());
      if (error?.message !== reported) this.#frame.problems.report("names", error);
      reported = error?.message;
    };
    new MutationObserver(check).observe(this, { attributes: true });
    check();
  }

  /**
   * Printing cannot be delayed, so a figure that is far from the screen appears at once.
   * @param {boolean} isPrinting
   */
  #setPrinting(isPrinting) {
    if (!this.#session) return;
    this.#startUp.hurry();
    this.#requests.apply();
    this.#session.playback.isPrinting = isPrinting;
    this.#frame.appear(this.#session);
  }

  /** @param {string} language */
  #setLanguage(language) {
    if (this.#session && language !== this.#frame.language) {
      this.#session.player.language = language;
      this.#session.verdict = undefined;
    }
    this.#frame.language = language;
  }
}
