import { toNumber } from "../../api/arguments.js";
import { bits } from "../../paths/bits.js";
import { wordLine } from "../card/word-line.js";
import { FigureElement, SCENE, WRITE } from "./figure-element.js";
import { reflectAttributes } from "./properties.js";

/** `<gray-code>`: the reflected binary Gray code. */
export class GrayCodeElement extends FigureElement {
  static observedAttributes = reflectAttributes(this, bits.names);

  constructor() {
    super({ path: bits, headline: wordLine, detailOf: ({ rank, word }) => ({ position: rank, word }) });
  }

  /**
   * The current position, from 0; undefined until the element is ready.
   * @returns {bigint | undefined}
   */
  get position() {
    return this[SCENE]?.rank;
  }

  /** @param {import("../../api/arguments.js").NumberLike | null | undefined} position */
  set position(position) {
    this[WRITE]("position", position, toNumber);
  }

  /**
   * The current word; undefined until the element is ready.
   * @returns {string | undefined}
   */
  get word() {
    return this[SCENE]?.word;
  }

  /** @param {string | null | undefined} word */
  set word(word) {
    this[WRITE]("word", word, (text) => bits.readTerm(String(text), Number(this.getAttribute("bits"))));
  }
}
