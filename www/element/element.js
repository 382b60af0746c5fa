import styles from "../../pkg/element-css.js";
import { toDirection, toNumber } from "../api/arguments.js";
import { Partition, toPartition } from "../api/partition.js";
import { load } from "../core/load.js";
import { asRefusal } from "../core/refusal.js";
import { DEFAULT_VIEWS } from "../figures/catalog.js";
import { routeOf } from "../player/route.js";
import { readChoice, SETTINGS } from "../player/settings.js";
import { el, setAttribute } from "../render/dom.js";
import { configure, readViews } from "./configure.js";
import { startSession } from "./session.js";
import { stage } from "./stage.js";

/** @import { NumberLike } from "../api/arguments.js" */
/** @import { PartitionLike } from "../api/partition.js" */
/** @import { Session } from "./session.js" */

const NO_WASM =
  "This figure cannot run: WebAssembly is unavailable here, or the page’s security policy forbids it.";

/** Node has no HTMLElement, and importing this file there must work. */
const Base = /** @type {typeof HTMLElement} */ (typeof window === "undefined" ? Object : HTMLElement);

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** `<gray-partitions>`. It fires `change` when its position does, and `error` on bad input. */
export class GrayPartitionsElement extends Base {
  static observedAttributes = [...SETTINGS];

  #error = el("p", { part: "error", role: "alert" });
  #frame = el("div", { class: "frame" }, this.#error);
  #fallback = el("slot");
  /** @type {Session | undefined} */
  #session;
  #loaded;
  /** @type {Promise<void> | undefined} */
  #arrival;
  /** The attributes that are yet to be applied. They wait for each other, so their order cannot matter. @type {Set<string>} */
  #changed = new Set();
  #look = { views: DEFAULT_VIEWS, isQuiet: false };
  /** @type {AbortController | undefined} */
  #staged;

  constructor() {
    super();
    // A constructed sheet passes a policy that forbids <style>.
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#fallback, this.#frame);

    this.#loaded = load().then(
      () => this.#start(),
      (cause) => {
        const error = new Error(NO_WASM, { cause });
        this.#report(error);
        throw error;
      },
    );
    this.#loaded.catch(() => {});

    // A framework may have set these before the element was defined.
    for (const name of /** @type {const} */ (["partition", "rank"])) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /**
   * Settles when the figure shows the position that was last asked for. Rejects if wasm cannot run.
   * @returns {Promise<void>}
   */
  get ready() {
    return this.#loaded.then(async () => {
      this.#applyAttributes();
      for (let awaited; awaited !== this.#arrival;) await (awaited = this.#arrival);
    });
  }

  /**
   * The current rank; undefined until the element is ready.
   * @returns {bigint | undefined}
   */
  get rank() {
    this.#applyAttributes();
    return this.#session?.player.rest.rank;
  }

  /** @param {NumberLike | undefined} rank */
  set rank(rank) {
    if (rank !== undefined) this.#ask(({ player }) => player.goTo(toNumber(rank)));
  }

  /**
   * The current partition; undefined until the element is ready.
   * @returns {Partition | undefined}
   */
  get partition() {
    this.#applyAttributes();
    return this.#session && toPartition(this.#session.player.rest.partition);
  }

  /** @param {PartitionLike | undefined} value */
  set partition(value) {
    if (value === undefined) return;
    this.#ask(({ player }) => {
      const partition = Partition.from(value);
      const keepsRoute =
        this.hasAttribute("n") || this.hasAttribute("sequence") || partition.sum === player.route.sequence;
      return player.goTo(partition, keepsRoute ? player.route : routeOf(partition.sum));
    });
  }

  /** @param {1 | -1} direction */
  step(direction = 1) {
    this.#ask(({ player }) => player.step(toDirection(direction)));
  }

  play() {
    this.#whenStarted(({ playback }) => playback.play());
  }

  pause() {
    this.#whenStarted(({ playback }) => playback.pause());
  }

  connectedCallback() {
    this.#restage();
  }

  disconnectedCallback() {
    this.#restage();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    this.#changed.add(name);
    queueMicrotask(() => this.#applyAttributes());
  }

  #start() {
    const session = (this.#session = startSession(this, (action) => this.#attempt(action)));
    const { player } = session;
    let reported = player.rest;
    let isStarting = true;
    player.watch(() => {
      const { rank, sequence, partition } = player.rest;
      if (rank === reported.rank && sequence === reported.sequence) return;
      reported = player.rest;
      if (isStarting) return;
      this.#error.firstChild?.remove();
      this.dispatchEvent(
        new CustomEvent("change", { bubbles: true, detail: { rank, partition: toPartition(partition) } }),
      );
    });
    this.#applyAttributes();
    isStarting = false;
    this.#fallback.remove();
    if (!this.#staged) this.#restage();
  }

  #applyAttributes() {
    const [session, changed] = [this.#session, this.#changed];
    if (!session || changed.size === 0) return;
    this.#changed = new Set();
    this.#error.textContent = "";
    const settings = Object.fromEntries(SETTINGS.map((name) => [name, this.getAttribute(name) ?? undefined]));
    this.#awaitToo(configure(session, settings, changed));

    if (changed.has("theme")) {
      this.#attempt(() =>
        setAttribute(this.#frame, "data-theme", readChoice("theme", settings.theme, ["light", "dark"])),
      );
    }
    const before = JSON.stringify(this.#look);
    if (changed.has("views")) this.#attempt(() => (this.#look.views = readViews(settings.views)));
    if (changed.has("controls"))
      this.#attempt(
        () => (this.#look.isQuiet = Boolean(readChoice("controls", settings.controls, ["none"]))),
      );
    if (JSON.stringify(this.#look) !== before) this.#restage();
  }

  /** Rebuilds what is shown. Off the page, nothing is: no observer, frame request or listener is left. */
  #restage() {
    this.#staged?.abort();
    this.#staged = undefined;
    if (!this.#session || !this.isConnected) return;
    const { signal } = (this.#staged = new AbortController());
    const node = stage(this.#session, this.#look, signal);
    signal.addEventListener("abort", () => node.remove());
    this.#frame.prepend(node);
  }

  /** @param {(session: Session) => void} action */
  #whenStarted(action) {
    this.#applyAttributes();
    if (this.#session) action(this.#session);
    else
      this.#loaded.then(
        () => this.#whenStarted(action),
        () => {},
      );
  }

  /** @param {(session: Session) => unknown} action */
  #ask(action) {
    this.#whenStarted((session) => this.#awaitToo(this.#attempt(() => action(session))));
  }

  /** @param {Promise<void>} arrival */
  #awaitToo(arrival) {
    this.#arrival = Promise.all([this.#arrival, arrival]).then(() => {});
  }

  /** @param {() => unknown} action */
  async #attempt(action) {
    try {
      await action();
    } catch (error) {
      this.#report(asRefusal(error));
    }
  }

  /** @param {Error} error */
  #report(error) {
    this.#error.textContent = error.message;
    this.dispatchEvent(new CustomEvent("error", { detail: error }));
  }
}
