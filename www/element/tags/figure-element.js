import { toDirection } from "../../api/arguments.js";
import { load } from "../../core/load.js";
import { asInputError, errorInWords, inputError } from "../../core/input-error.js";
import { yieldToBrowser } from "../../dom/yield.js";
import { attributesOf, el, setAttribute } from "../../dom/nodes.js";
import { measureNow } from "../../dom/resize.js";
import { sentences } from "../../language/formats.js";
import { ENGLISH, inLanguage } from "../../language/language.js";
import { tr } from "../../language/messages.js";
import { allSettings } from "../../paths/names.js";
import { displayOf } from "../../pictures/display.js";
import { PICTURE_SETTINGS } from "../../pictures/settings.js";
import { readFlag, readSpeed } from "../../player/settings.js";
import { card } from "../card/card.js";
import { livePicture } from "../card/live-picture.js";
import { startSession } from "../../session/session.js";
import { adoptStyles } from "../styles/adopt.js";
import { readControls, readExplain, readTheme, readViews } from "../../session/look.js";
import { bareTags, originals, sessions } from "./internals.js";
import { watchLanguage } from "./page-language.js";
import { watchPageTheme } from "./page-theme.js";
import { reflectPictureAttributes, setPictureAttribute } from "../../session/picture-attributes.js";
import { askedStart, place } from "../../session/placing.js";
import { followLinks, applyPageAddress } from "./prose-links.js";
import { readHeight, Room } from "./room.js";
import { BROWSER_TIMERS, drawOneByOne, inTurn, whenNear } from "./start.js";
import { closeIfUnclosed } from "./unclosed.js";

/** @import { Settings } from "../../player/settings.js" */
/** @import { Changes } from "../../session/placing.js" */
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

const noWasm = () =>
  tr`This figure cannot run: WebAssembly is unavailable here, or the page’s security policy forbids it.`;

/** Node has no HTMLElement, and importing this file there must work. */
const Base = /** @type {typeof HTMLElement} */ (typeof window === "undefined" ? Object : HTMLElement);

/** A figure of either path. It fires `change` when its position does, and `error` on bad input. */
export class FigureElement extends Base {
  #definition;
  #root = this.attachShadow({ mode: "open" });
  #error = el("p", { part: "error", role: "alert" });
  #frame = el("div", { class: "frame starting" }, this.#error);
  #room = new Room(this.#frame);
  /** @type {Session | undefined} */
  #session;
  #isWasmLoaded = false;
  /** Asks for the figure to be drawn, near the screen or not. */
  #want = () => {};
  /** @type {Promise<void>} */
  #wanted = new Promise((resolve) => (this.#want = resolve));
  /** Settles once the figure has appeared. */
  #appeared;
  /** Calls made before the session started. @type {((session: Session) => void)[]} */
  #earlyCalls = [];
  /** Unapplied changes. Those of one tick are batched, so their order cannot matter. @type {Changes | undefined} */
  #changes;
  /** The rank and term that were last asked for. @type {Settings} */
  #start = {};
  /** The position to compare with for the next `change` event. @type {{ rank: bigint, sequence: unknown } | undefined} */
  #reported;
  /** The error for each setting that is wrong, and under "position" for the last request. @type {Map<string, Error>} */
  #problems = new Map();
  /** @type {import("../../pictures/display.js").Look} */
  #look = { views: [] };
  #isPredicting = false;
  #language = ENGLISH;
  /** @type {{ asked?: string, ofPage?: string }} */
  #theme = {};
  /** Aborting removes the card. @type {AbortController | undefined} */
  #showing;
  /** Aborting removes the listeners on the page. @type {AbortController | undefined} */
  #listening;
  #isBuilt = false;

  /** @param {TagDefinition} definition */
  constructor(definition) {
    super();
    this.#definition = definition;
    this.#root.append(this.#room.node);

    this.#appeared = this.#begin();
    this.#appeared.catch(() => {});
    sessions.set(this, this.#appeared);
    const wording = () => tr`This tag is not closed. End it with ${{ tag: `</${this.localName}>` }}.`;
    closeIfUnclosed(this, () => this.#report("tag", inputError("syntax", wording)));

    // A framework may have set these before the element was defined.
    for (const name of allSettings(definition.path.names).reverse()) {
      if (!Object.hasOwn(this, name)) continue;
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /**
   * Settles when the figure is drawn as it was last asked to be. Rejects if wasm cannot run.
   * @returns {Promise<void>}
   */
  get ready() {
    this.#want();
    return this.#appeared.then(async ({ player, clock }) => {
      do {
        this.#apply();
        await player.settled();
      } while (this.#changes || player.progress !== null);
      clock.drawAll();
      measureNow(this.#root);
      this.#room.fit();
    });
  }

  /** @returns {any} */
  get [SCENE]() {
    this.#apply();
    return this.#session?.player.scene;
  }

  /** @param {1 | -1} direction */
  step(direction = 1) {
    this.#command(({ player }) => player.step(toDirection(direction)));
  }

  play() {
    this.#command(({ playback }) => playback.play());
  }

  pause() {
    this.#command(({ playback }) => playback.pause());
  }

  connectedCallback() {
    adoptStyles(this.#root);
    const { names } = this.#definition.path;
    if (!this.#listening) {
      originals.set(this, attributesOf(this));
      applyPageAddress(this, names);
    }
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    followLinks(this, names, signal);
    addEventListener("beforeprint", () => this.#setPrinting(true), { signal });
    addEventListener("afterprint", () => this.#setPrinting(false), { signal });
    watchLanguage(this, (language) => this.#setLanguage(language) && this.#rebuild(), signal);
    this.#rebuild();
  }

  disconnectedCallback() {
    this.#listening?.abort();
    this.#rebuild();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    const { attributes, properties } = this.#pending();
    attributes.add(name);
    delete properties[name];
    // The height is reserved at once, without waiting for the wasm, so that the page does not jump.
    if (name !== "height") return;
    this.#report(name);
    this.#attempt(name, () => (this.#room.height = readHeight(this.getAttribute(name))));
  }

  /** A figure far from the screen gets only its session, so that its properties and events work. */
  async #begin() {
    await this.#loadWasm();
    let isNear = false;
    whenNear(this, () => {
      isNear = true;
      this.#want();
    });
    if (!isNear) {
      // The yield lets the near figures take their turns first.
      yieldToBrowser().then(() => inTurn(this, () => this.#ensureSession()));
      await this.#wanted;
    }
    return inTurn(this, async () => {
      const session = this.#ensureSession();
      await yieldToBrowser();
      this.#build();
      await drawOneByOne(this.#frame);
      this.#appear(session);
      return session;
    });
  }

  async #loadWasm() {
    try {
      await yieldToBrowser().then(load);
      this.#isWasmLoaded = true;
    } catch (cause) {
      const error = new Error(inLanguage(ENGLISH, noWasm), { cause });
      this.#frame.classList.remove("starting");
      this.#report("wasm", error);
      throw error;
    }
  }

  /** @returns {Session} */
  #ensureSession() {
    const leader = bareTags.get(this)?.leader;
    if (leader instanceof FigureElement) this.#session ??= leader.#session;
    return this.#session ?? this.#startSession();
  }

  #startSession() {
    const { path } = this.#definition;
    const session = startSession(path, BROWSER_TIMERS, (action) => this.#attempt("position", action));
    this.#session = session;
    const { player, playback } = session;
    player.language = this.#language;
    const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
    playback.prefersReducedMotion = () => reducedMotion.matches;
    let scene = player.scene;
    let wasJumping = false;
    player.watch(() => {
      const isJumping = player.progress !== null;
      // An error message lasts until the next request, so the end of a long jump does not clear it.
      if (!wasJumping && (isJumping || scene !== player.scene)) this.#report("position");
      scene = player.scene;
      wasJumping = isJumping;
      this.#announceChange(scene);
    });
    reflectPictureAttributes(this, session);
    // Apply pending property changes before handling input, so that the two take effect in order.
    for (const type of ["click", "keydown", "input"])
      this.#frame.addEventListener(type, () => this.#apply(), true);

    for (const action of this.#earlyCalls.splice(0)) action(session);
    this.#apply();
    this.#reported ??= player.scene;
    return session;
  }

  #build() {
    if (this.#isBuilt) return;
    this.#isBuilt = true;
    this.#rebuild();
  }

  /** @param {Session} session */
  #appear({ player, playback, clock }) {
    clock.drawAll();
    measureNow(this.#root, playback.isPrinting);
    this.#room.open();
    player.notify();
  }

  /**
   * Printing cannot be delayed, so a figure that has not appeared is finished at once.
   * @param {boolean} isPrinting
   */
  #setPrinting(isPrinting) {
    if (!this.#isWasmLoaded) return;
    const session = this.#ensureSession();
    this.#want();
    this.#apply();
    this.#build();
    session.playback.isPrinting = isPrinting;
    session.player.notify();
    for (const node of this.#frame.querySelectorAll(".surface")) node.removeAttribute("hidden");
    this.#appear(session);
  }

  /** @param {import("../../paths/path.js").AnyPosition} position */
  #announceChange(position) {
    const reported = this.#reported;
    if (!reported || (position.rank === reported.rank && position.sequence === reported.sequence)) return;
    this.#reported = position;
    this.dispatchEvent(
      new CustomEvent("change", { bubbles: true, detail: this.#definition.detailOf(position) }),
    );
  }

  #pending() {
    if (!this.#changes) queueMicrotask(() => this.#apply());
    this.#changes ??= { attributes: new Set(), properties: {} };
    return this.#changes;
  }

  /**
   * @template Value
   * @param {string} name
   * @param {Value | null | undefined} value
   * @param {(value: Value) => unknown} read
   */
  [WRITE](name, value, read) {
    this.#whenReady(() => {
      // Writing a property twice is two requests, and each gets its event or its error.
      if (this.#changes?.properties[name] !== undefined) this.#apply();
      try {
        const text = value === null || value === undefined ? undefined : String(read(value));
        this.#pending().properties[name] = text;
      } catch (error) {
        this.#apply();
        this.#report("position", asInputError(error));
      }
    });
  }

  /** @param {(session: Session) => void} action */
  #command(action) {
    this.#whenReady((session) => {
      this.#apply();
      this.#reported ??= session.player.scene;
      this.#attempt("position", () => action(session));
    });
  }

  /** @param {(session: Session) => void} action */
  #whenReady(action) {
    if (this.#session) action(this.#session);
    else this.#earlyCalls.push(action);
  }

  #apply() {
    const session = this.#session;
    const changes = this.#changes;
    if (!session || !changes) return;
    this.#changes = undefined;
    const { player, playback } = session;
    const attributes = Object.fromEntries(
      allSettings(player.path.names).map((name) => [name, this.getAttribute(name) ?? undefined]),
    );

    // The markup's starting position fires no `change` event, but a position that a script sets does.
    if (Object.values(changes.properties).some(Boolean)) this.#reported ??= player.scene;
    this.#start = askedStart(player.path.names, this.#start, attributes, changes);
    const { sequence } = player.scene;
    place(player, { ...attributes, ...this.#start }, changes, (error) => this.#report("position", error));
    // Adding one bit animates the growth of the code, as the stepper's + button does.
    if (this.#showing && typeof sequence === "number" && player.scene.sequence === sequence + 1)
      player.replayGrowth();

    const before = JSON.stringify(this.#look);
    /** @type {Record<string, (text: string | undefined) => unknown>} */
    const setters = {
      loop: (text) => (playback.loop = readFlag(text)),
      predict: (text) => (this.#isPredicting = readFlag(text)),
      speed: (text) => (playback.speed = readSpeed(text)),
      autoplay: (text) => (readFlag(text) ? playback.autoplay() : playback.pause()),
      theme: (text) => this.#setTheme({ asked: readTheme(text) }),
      plain: (text) => (this.#look.isPlain = readFlag(text)),
      views: (text) => (this.#look.views = readViews(player.path, text)),
      explain: (text) => (this.#look.explain = readExplain(text)),
      controls: (text) => (this.#look.controls = readControls(text)),
    };
    for (const [name, set] of Object.entries(setters)) {
      if (!changes.attributes.has(name)) continue;
      this.#report(name);
      this.#attempt(name, () => set(attributes[name]));
    }
    const isLookNew = JSON.stringify(this.#look) !== before;
    if (isLookNew) {
      this.#showing?.abort();
      session.display = displayOf(player.path, this.#look, session.memories);
      player.notify();
    }
    for (const name of Object.keys(PICTURE_SETTINGS).filter((name) => changes.attributes.has(name))) {
      this.#report(name);
      this.#attempt(name, () => setPictureAttribute(session, name, attributes[name], !isLookNew));
    }
    player.conceal(this.#isPredicting || session.display.game !== undefined);
    if (isLookNew) this.#rebuild();
  }

  /** @param {{ asked?: string, ofPage?: string }} change */
  #setTheme(change) {
    const { asked, ofPage } = Object.assign(this.#theme, change);
    setAttribute(this.#frame, "data-theme", asked ?? ofPage);
    // A plain figure is transparent, so it needs a background if its theme differs from the page's.
    this.#frame.classList.toggle("opposite-theme", asked !== undefined && asked !== ofPage);
  }

  /**
   * Returns whether the language changed.
   * @param {string} language
   */
  #setLanguage(language) {
    setAttribute(this.#frame, "lang", language);
    if (language === this.#language) return false;
    this.#language = language;
    this.#showProblems();
    if (this.#session) {
      this.#session.player.language = language;
      this.#session.verdict = undefined;
    }
    return true;
  }

  /** Rebuilds the card. A detached element gets none, so that it leaks no observers or listeners. */
  #rebuild() {
    this.#showing?.abort();
    this.#showing = undefined;
    if (!this.#session || !this.#isBuilt || !this.isConnected) return;
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    watchPageTheme(this.#root, (ofPage) => this.#setTheme({ ofPage }), signal);
    const bare = bareTags.get(this);
    const session = this.#session;
    const node = inLanguage(this.#language, () =>
      bare
        ? livePicture(bare.name, session, { picture: bare.picture, signal })
        : card(session, this.#definition.headline, signal),
    );
    signal.addEventListener("abort", () => node.remove());
    this.#frame.prepend(node);
    this.#room.keepFitted(signal);
  }

  /** @type {(subject: string, action: () => unknown) => Promise<void>} */
  async #attempt(subject, action) {
    try {
      await action();
    } catch (error) {
      this.#report(subject, asInputError(error));
    }
  }

  /**
   * Shows and fires the error for a setting or a request. Without an error, clears the subject's message.
   * @param {string} subject
   * @param {Error} [error]
   */
  #report(subject, error) {
    if (error) this.#problems.set(subject, error);
    else if (!this.#problems.delete(subject)) return;
    this.#showProblems();
    if (error) this.dispatchEvent(new CustomEvent("error", { detail: error }));
  }

  #showProblems() {
    this.#error.textContent = inLanguage(this.#language, () =>
      sentences(
        ...[...this.#problems].map(([subject, error]) =>
          subject === "wasm" ? noWasm() : errorInWords(error),
        ),
      ),
    );
  }
}
