import { asInputError, errorInWords } from "../../core/input-error.js";
import { el } from "../../dom/nodes.js";
import { sentences } from "../../language/formats.js";
import { ENGLISH, inLanguage } from "../../language/language.js";
import { tr } from "../../language/messages.js";

export const noWasm = () =>
  tr`This figure cannot run: WebAssembly is unavailable here, or the page’s security policy forbids it.`;

/** The errors that a figure shows: one for each setting that is wrong, and under "position" the last request's. */
export class Problems {
  node = el("p", { part: "error", role: "alert" });
  #element;
  /** @type {Map<string, Error>} */
  #errors = new Map();
  #language = ENGLISH;

  /** @param {Element} element Fires the `error` events. */
  constructor(element) {
    this.#element = element;
  }

  /** @param {string} language */
  set language(language) {
    this.#language = language;
    this.#show();
  }

  /**
   * Shows and fires a subject's error. Without an error, clears the subject's message.
   * @type {(subject: string, error?: Error) => void}
   */
  report(subject, error) {
    if (error) this.#errors.set(subject, error);
    else if (!this.#errors.delete(subject)) return;
    this.#show();
    if (error) this.#element.dispatchEvent(new CustomEvent("error", { detail: error }));
  }

  /**
   * Runs an action, and reports bad input.
   * @type {(subject: string, action: () => unknown) => Promise<void>}
   */
  async attempt(subject, action) {
    try {
      await action();
    } catch (error) {
      this.report(subject, asInputError(error));
    }
  }

  /**
   * Like `attempt`, for a setting's new value, which replaces the error of its old one.
   * @type {(name: string, set: () => unknown) => void}
   */
  attemptSetting(name, set) {
    this.report(name);
    this.attempt(name, set);
  }

  /**
   * Clears the last request's error at the next request. The end of a long jump is not one.
   * @param {import("../../player/player.js").Player} player
   */
  clearOnMove(player) {
    let { scene, revision, progress } = player;
    player.watch(() => {
      const isNew = player.progress !== null || player.scene !== scene || player.revision !== revision;
      if (isNew && progress === null) this.report("position");
      ({ scene, revision, progress } = player);
    });
  }

  #show() {
    const inWords = () =>
      [...this.#errors].map(([subject, error]) => (subject === "wasm" ? noWasm() : errorInWords(error)));
    this.node.textContent = inLanguage(this.#language, () => sentences(...inWords()));
  }
}
