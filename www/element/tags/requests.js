import { asInputError } from "../../core/input-error.js";
import { attributesOf, setAttribute } from "../../dom/nodes.js";
import { allSettings } from "../../paths/names.js";
import { withoutRetired } from "../../paths/retired.js";
import { askedStart, place } from "../../session/placing.js";
import { optionsFor } from "./options.js";

/** @import { AnyPosition } from "../../paths/path.js" */
/** @import { Session } from "../../session/session.js" */

/** Takes what a page asks of a tag, by attribute, property or method, to its session. Fires `change`. */
export class Requests {
  #element;
  #frame;
  #detailOf;
  /** @type {{ session: Session, applyOptions: ReturnType<typeof optionsFor> } | undefined} */
  #opened;
  /** Calls made before the session started. @type {((session: Session) => void)[]} */
  #earlyCalls = [];
  /** Those of one tick are applied together, so their order cannot matter. @type {import("../../session/placing.js").Changes | undefined} */
  #changes;
  /** The rank and term that were last asked for. @type {import("../../player/settings.js").Settings} */
  #start = {};
  /** The position to compare with for the next `change` event. @type {AnyPosition | undefined} */
  #reported;

  /**
   * @param {Element} element
   * @param {import("./frame.js").Frame} frame
   * @param {(position: any) => object} detailOf For a `change` event.
   */
  constructor(element, frame, detailOf) {
    this.#element = element;
    this.#frame = frame;
    this.#detailOf = detailOf;
    // Pending changes are applied before the reader's input, so that the two take effect in order.
    for (const type of ["click", "keydown", "input"])
      frame.node.addEventListener(type, () => this.apply(), true);
  }

  get isPending() {
    return this.#changes !== undefined;
  }

  /**
   * Applies all that has been asked so far.
   * @param {Session} session
   */
  open(session) {
    const { player } = session;
    this.#opened = { session, applyOptions: optionsFor(session, this.#frame) };
    player.watch(() => this.#fireChange(player.scene));
    for (const action of this.#earlyCalls.splice(0)) action(session);
    this.apply();
    this.#reported ??= player.scene;
  }

  /** @param {string} name */
  noteAttribute(name) {
    const { attributes, properties } = this.#pending();
    attributes.add(name);
    delete properties[name];
  }

  /**
   * @template Value
   * @param {string} name
   * @param {Value | null | undefined} value
   * @param {(value: Value) => unknown} read
   */
  writeProperty(name, value, read) {
    this.#whenOpen(() => {
      // Writing a property twice is two requests, and each gets its event or its error.
      if (this.#changes?.properties[name] !== undefined) this.apply();
      try {
        const text = value === null || value === undefined ? undefined : String(read(value));
        this.#pending().properties[name] = text;
      } catch (error) {
        this.apply();
        this.#frame.problems.report("position", asInputError(error));
      }
    });
  }

  /** @param {(session: Session) => void} action */
  command(action) {
    this.#whenOpen((session) => {
      this.apply();
      this.#reported ??= session.player.scene;
      this.#frame.problems.attempt("position", () => action(session));
    });
  }

  /** Applies the pending changes now, and not at the end of the tick. */
  apply() {
    const changes = this.#changes;
    if (!this.#opened || !changes) return;
    for (const [name, value] of Object.entries(withoutRetired(attributesOf(this.#element))))
      setAttribute(this.#element, name, value);
    this.#changes = undefined;
    const { session, applyOptions } = this.#opened;
    const { player } = session;
    const attributes = Object.fromEntries(
      allSettings(player.path.names).map((name) => [name, this.#element.getAttribute(name) ?? undefined]),
    );

    // The markup's starting position fires no `change` event, but a position that a script sets does.
    if (Object.values(changes.properties).some(Boolean)) this.#reported ??= player.scene;
    this.#start = askedStart(player.path.names, this.#start, attributes, changes);
    const { sequence } = player.scene;
    place(player, { ...attributes, ...this.#start }, changes, (error) =>
      this.#frame.problems.report("position", error),
    );
    // Adding one bit animates the growth of the code, as the stepper's + button does.
    if (this.#frame.hasCard && player.path.sizes && player.scene.sequence === sequence + 1)
      player.replayGrowth();
    applyOptions(attributes, changes.attributes);
  }

  #pending() {
    if (!this.#changes) queueMicrotask(() => this.apply());
    this.#changes ??= { attributes: new Set(), properties: {} };
    return this.#changes;
  }

  /** @param {(session: Session) => void} action */
  #whenOpen(action) {
    if (this.#opened) action(this.#opened.session);
    else this.#earlyCalls.push(action);
  }

  /** @param {AnyPosition} position */
  #fireChange(position) {
    const reported = this.#reported;
    if (!reported || (position.rank === reported.rank && position.sequence === reported.sequence)) return;
    this.#reported = position;
    this.#element.dispatchEvent(
      new CustomEvent("change", { bubbles: true, detail: this.#detailOf(position) }),
    );
  }
}
