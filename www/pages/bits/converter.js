// Three fields for one position. Typing in any fills in the other two.
import { readNumber } from "../../core/core.js";
import { readBits } from "../../paths/bit-reading.js";
import { routeOf } from "../../player/route.js";
import { bitsOf, valueOf } from "../../text/bits.js";
import { onEntry } from "../field.js";
import { byId } from "../by-id.js";

const DIGIT_WIDTH = 11;

/**
 * @param {import("../../session/session.js").Session<import("../../paths/bits.js").WordScene>} session
 * @param {() => void} showWorking
 */
export function setUpConverter(session, showWorking) {
  const { player, playback } = session;
  /** Each reads a field, and returns the word or rank to go to and the number of bits. @type {Record<string, (text: string) => [unknown, number]>} */
  const readers = {
    word: (text) => [readBits(text), readBits(text).length],
    binary: (text) => [valueOf(readBits(text)), readBits(text).length],
    position: (text) => [
      readNumber(text),
      Math.max(player.scene.sequence, readNumber(text).toString(2).length),
    ],
  };
  const fields = Object.entries(readers).map(([name, read]) => {
    const field = onEntry(byId(`${name}-form`), async (text) => {
      const [place, length] = read(text);
      const route = routeOf(player.path, player.path.readSequence({ bits: String(length) }));
      playback.pause();
      session.memories.xor.convert = name === "word" ? "to-binary" : "to-gray";
      await player.goTo(place, route);
      player.skipReplay();
      player.revise();
      showWorking();
    });
    field.input.addEventListener("input", () => field.input.value.trim() && field.send());
    field.input.addEventListener("focus", () => field.input.select());
    field.input.addEventListener("blur", () => field.input.hasAttribute("aria-invalid") || fill());
    return field;
  });

  // What was typed while the page was loading counts as typed now, once the rest of the page is listening.
  const typed = fields.map(({ input }) => input).filter(({ value }) => value.trim());
  const early = typed.find((input) => input === document.activeElement) ?? typed[0];
  const text = early?.value;
  queueMicrotask(() => {
    if (!early) return;
    // Only the field with the focus is safe from being filled in.
    early.focus({ preventScroll: true });
    early.value = text;
    early.setSelectionRange(text.length, text.length);
    early.dispatchEvent(new Event("input", { bubbles: true }));
  });

  function fill() {
    const { sequence, rank, word } = playback.shown.position;
    [word, bitsOf(rank, sequence), String(rank)].forEach((text, index) => {
      if (document.activeElement === fields[index].input) return;
      fields[index].reset(fields[index].input.placeholder);
      fields[index].input.value = text;
    });
  }
  function fitLength() {
    const converter = byId("converter");
    converter.classList.toggle(
      "long",
      3 * (player.scene.sequence * DIGIT_WIDTH + 34) > converter.clientWidth,
    );
  }
  player.watchValues(() => [playback.shown.position, player.revision], fill);
  // Reading a width forces a layout, which a step must not pay for.
  player.watchValues(() => [player.scene.sequence], fitLength);
  addEventListener("resize", fitLength);
  fitLength();
}
